//! Expansions and reductions: their names, how they lie in a graph, and carrying them out.
//!
//! [`strip`] draws an expansion in the parent, and [`reduction`] follows it in the child. Nothing
//! here knows which reduction is canonical.

pub mod mesh;
pub mod moves;
pub mod reduce;
pub mod reduction;
pub mod strip;
