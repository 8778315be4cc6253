//! What can go wrong with a file.

use std::{fmt, io};

use thiserror::Error;

use super::{MAX_EDGES, MAX_VERTICES};
use crate::GraphError;

/// A record that could not be read, and where it is.
#[derive(Debug, Error)]
#[non_exhaustive]
pub struct ReadError {
    /// The record's number, from 1.
    pub record: u64,
    /// The line's number, from 1, in a text format.
    pub line: Option<u64>,
    /// What is wrong.
    pub cause: Cause,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "record {}", self.record)?;
        if let Some(line) = self.line {
            write!(f, " (line {line})")?;
        }
        write!(f, ": {}", self.cause)
    }
}

/// What is wrong with a record. Messages count vertices from 1.
#[derive(Debug, Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Cause {
    #[error(transparent)]
    Io(io::Error),
    #[error(transparent)]
    Graph(#[from] GraphError),
    #[error("truncated: the data ends in the middle of the graph")]
    Truncated,
    #[error("the graph has {0} vertices, above the limit of {MAX_VERTICES}")]
    TooManyVertices(u64),
    #[error("the graph has more than {MAX_EDGES} edges, which is the limit")]
    TooManyEdges,
    #[error(
        "the planar code was mangled, probably by newline conversion; \
         copy or write it again in binary mode"
    )]
    Mangled,
    #[error("{0}")]
    Malformed(String),
}

impl Cause {
    pub(super) fn malformed(message: impl Into<String>) -> Self {
        Self::Malformed(message.into())
    }
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::Truncated,
            _ => Self::Io(error),
        }
    }
}

/// Passes a vertex count that is within the limit.
pub(super) fn checked_order(vertices: u64) -> Result<usize, Cause> {
    match usize::try_from(vertices) {
        Ok(order @ ..=MAX_VERTICES) => Ok(order),
        _ => Err(Cause::TooManyVertices(vertices)),
    }
}

/// Why a graph cannot be written in a format.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum WriteError {
    #[error("the graph has {vertices} vertices, and this format holds at most {limit}")]
    TooLarge { vertices: usize, limit: usize },
    #[error(transparent)]
    Embed(#[from] crate::simple::EmbedError),
}
