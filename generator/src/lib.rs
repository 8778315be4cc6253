//! Generates each fullerene, IPR fullerene or cubic polyhedron with faces of at most six sides
//! exactly once, in constant memory.
//!
//! The graphs of a class form a forest. Every graph but a root has one canonical reduction, whose
//! result is its parent, and a [`Search`] walks the forest depth first (Brinkmann, Goedgebeur and
//! McKay, *The Generation of Fullerenes*, 2012).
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
mod bands;
mod barnette;
mod faces;
mod fertility;
mod frontier;
mod fullerenes;
mod ipr;
mod lanes;
mod longer;
mod mesh;
mod moves;
pub mod nets;
mod order;
mod parallel;
mod plain;
mod reduction;
mod roots;
mod rules;
mod search;
mod shard;
mod strip;
mod ties;
mod visitor;
mod walker;

pub use ancestry::Ancestry;
pub use frontier::Frontier;
pub use fullerite_graph::Class;
pub use search::{Search, SearchError};
pub use shard::Shard;
pub use visitor::{Node, Visitor};

/// The most vertices that a generated graph may have.
pub const MAX_ORDER: usize = 500;

/// Names the forest, its labelling and its division into shards. A [`Frontier`] or a [`Shard`]
/// means the same work under equal versions, and nothing under another.
pub const TREE_VERSION: u32 = 3;

#[cfg(test)]
mod tests;
