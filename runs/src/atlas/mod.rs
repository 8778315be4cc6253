//! The order of Fowler and Manolopoulos's *Atlas of Fullerenes*: by size, then by least spiral.

mod key;
mod listing;
mod spill;

#[doc(hidden)]
pub use listing::{Index, Sorted};

const SPILL_FAILED: &str = "cannot use the temporary folder for sorting (TMPDIR sets it)";
