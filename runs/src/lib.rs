//! Runs any check over a search.

pub mod listing;
mod outcome;
mod stop;

// What follows serves the two binaries, and is no stable interface.
#[doc(hidden)]
pub mod arguments;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod published;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod words;

pub use outcome::Outcome;
#[doc(hidden)]
pub use outcome::{Status, exit, is_closed_pipe};
pub use stop::Stop;
