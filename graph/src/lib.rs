//! Plane graphs for Fullerite: an owned, validated [`PlaneGraph`] for files and tests, and the
//! borrowed [`DualView`] through which checks read a generator's current graph.

mod canonical;
mod class;
pub mod formats;
#[cfg(feature = "petgraph")]
mod interop;
mod plane;
pub mod simd;
pub mod simple;
pub mod symmetry;
mod view;
mod wind;

pub use canonical::CanonicalCode;
pub use class::{Class, UnknownClass};
pub use plane::{GraphError, PlaneGraph};
#[doc(hidden)]
pub use view::DualEditor;
pub use view::{Dart, DualTable, DualView, Face, Growth, Sense};
