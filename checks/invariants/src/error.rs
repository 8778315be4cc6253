//! Why a graph has no value for an invariant or an expression.

use crate::Invariant;

/// Why there is no value.
#[derive(Clone, Debug, thiserror::Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    /// The [`Watcher`](crate::Watcher) asked to stop.
    #[error("stopped while computing {0}")]
    Stopped(Invariant),
    #[error("{invariant} is out of reach: this graph of {order} vertices needs too much memory")]
    OutOfReach { invariant: Invariant, order: usize },
    #[error("the integer program for {invariant} failed: {cause}")]
    Solver { invariant: Invariant, cause: String },
    /// A part of an expression, such as a division by zero, has no value.
    #[error("`{part}` has no value: {cause}")]
    Undefined { part: String, cause: &'static str },
}
