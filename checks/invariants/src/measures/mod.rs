//! The mathematics of each invariant.

mod cubic;
pub mod cycles;
pub mod distances;
pub mod faces;
pub mod huckel;
pub mod independence;
pub mod kekule;
mod modular;
pub mod sextets;
mod sweep;

pub use cubic::{Cubic, Dual};
