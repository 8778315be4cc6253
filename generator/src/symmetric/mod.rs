//! Lists the fullerenes of given point groups directly, without looking at any other.
//!
//! The dual of a fullerene is a flat surface with twelve cone points, made of lattice triangles.
//! Divided by a symmetry and cut along shortest paths, it unfolds into a polygon: a *net*. A few
//! lattice points and some inequalities describe a net, so nets can be listed, and no spiral is
//! assumed. Each is folded, and kept if it is the one chosen for its isomer. Nothing is remembered
//! from one net to the next, except among the tetrahedral nets of one size.
//!
//! This module shares no code with the main generator, so that each can check the other.
//!
//! ```
//! use fullerite_generator::symmetric::{Isomer, NetSearch};
//! use std::ops::ControlFlow;
//!
//! let mut duals = Vec::new();
//! let search = NetSearch::new(&["D3".parse()?], 60..=60)?;
//! let _ = search.run(&mut [|isomer: Isomer<'_>| {
//!     duals.push(isomer.to_dual());
//!     ControlFlow::Continue(())
//! }]);
//! assert_eq!(duals.len(), 3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cage;
mod census;
mod family;
mod fold;
mod groups;
mod isomer;
mod labelling;
mod lattice;
mod limits;
mod net;
mod poles;
mod rims;
mod search;
pub(crate) mod tetrahedral;
mod trace;
mod workers;

pub use census::Census;
pub use isomer::{Isomer, IsomerVisitor};
pub use search::{NetError, NetSearch};

#[cfg(test)]
mod tests;
