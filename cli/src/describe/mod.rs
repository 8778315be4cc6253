//! `fullerite inspect` and `fullerite draw`: what one graph is, in words and as a picture.

mod description;
pub mod layout;
pub mod outer_face;
pub mod svg;

pub use description::{Description, HEADER};
