//! Hamiltonian cycles in cubic graphs.
//!
//! [`CubicGraph`] decides any one cubic graph. [`Checker`] is for a generator's stream of cubic
//! polyhedra with faces of at most six sides, where it repairs each parent's cycle for its children.
//! Either way a cycle counts only once `fullerite-certificate` has accepted it, and only an
//! exhaustive search answers "no".

mod audit;
mod checker;
mod cubic;
mod exact;
mod rotations;
mod statistics;
mod trees;

pub use checker::Checker;
pub use cubic::{Answer, CubicGraph, NotCubic};
pub use statistics::{Slowest, Stage, Statistics};
