//! The depth-first walk through the generation trees, and its division: among threads, over time
//! ([`frontier`]) and among machines ([`shard`]).

pub mod fertility;
pub mod frontier;
pub mod parallel;
pub mod shard;
pub mod visitor;
pub mod walker;
