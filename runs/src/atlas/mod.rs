//! The order of Fowler and Manolopoulos's *Atlas of Fullerenes*: by size, then by least spiral.

mod catalogue;
mod key;
mod listing;
mod numbers;
mod records;
mod spill;

#[doc(hidden)]
pub use listing::{Index, Sorted};
pub use numbers::Atlas;
pub use records::RecordSorter;

const SPILL_FAILED: &str = "cannot use the temporary folder for sorting (TMPDIR sets it)";
