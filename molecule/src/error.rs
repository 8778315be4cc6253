//! What can go wrong in this crate.

use std::io;

use fullerite_graph::GraphError;
use fullerite_graph::formats::WriteError;
use fullerite_spiral::{Name, SpiralError};

/// A result with this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure, whose message is whole: it names the place and the cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    /// A file could not be opened.
    #[error("cannot read {file}: {cause}")]
    Open { file: String, cause: io::Error },
    /// A record is damaged, or is not the kind of graph that was asked for. Numbers count from 1.
    #[error("{file}: record {index}{}: {cause}", in_line(*.line))]
    Record {
        file: String,
        index: u64,
        line: Option<u64>,
        cause: String,
    },
    /// The relaxed coordinates failed their check, and are withheld.
    #[error("no sound geometry was found for {name}: {flaw}")]
    Geometry { name: Name, flaw: String },
    /// The system refused a thread.
    #[error("cannot start {count} threads: {cause}")]
    Threads { count: usize, cause: io::Error },
    /// A request that cannot be met, such as a record or a face that does not exist.
    #[error("{0}")]
    Request(String),
    #[error(transparent)]
    Graph(#[from] GraphError),
    #[error(transparent)]
    Spiral(#[from] SpiralError),
    #[error(transparent)]
    Write(#[from] WriteError),
}

fn in_line(line: Option<u64>) -> String {
    line.map_or_else(String::new, |line| format!(" (line {line})"))
}
