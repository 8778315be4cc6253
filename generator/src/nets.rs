//! Highly symmetric fullerenes, folded from nets. [`symmetric`](crate::symmetric) has all groups.

pub use crate::symmetric::tetrahedral::tetrahedral;
