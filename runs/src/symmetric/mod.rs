//! The commands of `verify` that rest on the nets of symmetric fullerenes. They take minutes, so
//! they have no checkpoints or shards; they work upwards through bands of sizes, and a run that is
//! stopped has printed every band that it finished.

mod bands;
pub mod counts;
mod fitting;
pub mod groups;
pub mod spirals;
mod verdicts;

pub use bands::Session;
