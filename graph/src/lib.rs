//! Plane graphs for Fullerite: an owned, validated [`PlaneGraph`] for files and tests, and the
//! borrowed [`DualView`] through which checks read a generator's current graph.

mod canonical;
pub mod formats;
mod interop;
mod plane;
pub mod simple;
pub mod symmetry;
mod view;

pub use canonical::CanonicalCode;
pub use plane::{GraphError, PlaneGraph};
pub use view::{Dart, DualTable, DualView, Face, Growth, Sense};
