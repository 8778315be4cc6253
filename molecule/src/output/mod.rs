//! Graphs as the records of a file.

mod format;
mod printer;

pub use format::{OutputFormat, Style};
pub use printer::{Printer, Side};
