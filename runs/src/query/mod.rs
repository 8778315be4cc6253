//! Invariants and expressions over many graphs: further columns, the best few, and stopping.

mod best;
mod columns;

pub use best::Best;
pub use columns::Columns;

pub use crate::supervisor::{Supervisor, is_interruption, unless_interrupted};
