//! What can be wrong with a spiral or a graph.

use thiserror::Error;

/// Why a text, a spiral or a graph is not a fullerene. Places in a spiral count from 1.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SpiralError {
    #[error("the graph is not the dual of a fullerene")]
    NotFullerene,
    #[error("{word:?} is neither a pentagon index nor part of a fullerene's name")]
    UnknownWord { word: String },
    #[error("the brackets do not pair up")]
    UnpairedBracket,
    #[error("expected 12 pentagon indices, found {found}")]
    PentagonCount { found: usize },
    #[error("pentagon indices must rise, and {index} follows {previous}")]
    NotRising { previous: usize, index: usize },
    #[error("pentagon index {index} is not between 1 and {faces}, the number of faces")]
    IndexOutOfRange { index: usize, faces: usize },
    #[error("jumps must be pairs of a place, rising from 3 to {faces}, and a length below that")]
    BadJump { faces: usize },
    #[error("the pentagon indices do not say how many vertices the fullerene has")]
    MissingOrder,
    #[error("the name gives two sizes, {first} and {second}")]
    TwoOrders { first: usize, second: usize },
    #[error("no fullerene has {order} vertices")]
    ImpossibleOrder { order: usize },
    #[error("the fullerene has {order} vertices, and at most {limit} are supported")]
    TooLarge { order: usize, limit: usize },
    #[error("the spiral does not close: face {place} of {faces} does not fit")]
    DoesNotClose { place: usize, faces: usize },
}
