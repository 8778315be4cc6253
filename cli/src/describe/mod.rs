//! `fullerite inspect` and `fullerite draw`: what one graph is, in words and as a picture.

mod description;
mod draw;
mod inspect;
mod layout;
mod outer_face;
mod svg;

pub use description::{Description, HEADER};
pub use draw::{DrawArgs, draw};
pub use inspect::{InspectArgs, inspect};
