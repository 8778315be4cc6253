//! What a search refuses.

use thiserror::Error;

use crate::limits::MAX_ORDER;

/// Why a search cannot be set up.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SearchError {
    #[error("{order} vertices is beyond the generator's limit of {MAX_ORDER}")]
    TooLarge { order: usize },
    #[error("the smallest size, {min}, is above the largest, {max}")]
    EmptyRange { min: usize, max: usize },
    #[error("a shard is written R/M, with R from 0 to M - 1")]
    BadShard,
    #[error("the saved position is not one of this search")]
    BadFrontier,
    #[error("the graph is not in the class and sizes searched")]
    NotInClass,
    #[error("the generator does not reach the graph")]
    NotReached,
}
