//! Generates each fullerene, IPR fullerene or cubic polyhedron with faces of at most six sides
//! exactly once, in constant memory.
//!
//! The graphs of a class form *generation trees*. Every graph but a root has one canonical
//! reduction, whose result is its parent, and a [`Search`] walks the trees depth first (Brinkmann,
//! Goedgebeur and McKay, *The Generation of Fullerenes*, 2012).
//!
//! ```
//! use fullerite_generator::{Class, Node, Search};
//! use std::ops::ControlFlow;
//!
//! let mut isomers = 0;
//! let _ = Search::new(Class::Fullerenes, 60..=60)?.run(&mut |_: Node<'_>| {
//!     isomers += 1;
//!     ControlFlow::Continue(())
//! });
//! assert_eq!(isomers, 1812);
//! # Ok::<(), fullerite_generator::SearchError>(())
//! ```

mod ancestry;
mod canonical;
mod error;
mod faces;
mod limits;
pub mod nets;
mod roots;
mod rules;
mod search;
mod simd;
mod surgery;
pub mod symmetric;
mod walk;

pub use ancestry::Ancestry;
pub use error::SearchError;
pub use fullerite_graph::Class;
pub use limits::MAX_ORDER;
pub use search::Search;
pub use walk::frontier::Frontier;
pub use walk::shard::Shard;
pub use walk::visitor::{Node, Visitor};

/// Names the generation trees, their labelling and their division into shards. A [`Frontier`] or a [`Shard`]
/// means the same work under equal versions, and nothing under another.
pub const TREE_VERSION: u32 = 3;

#[cfg(test)]
mod tests;
