//! Reading and writing planar code, graph6, sparse6, plantri's ASCII code and adjacency lists.
//!
//! ```
//! use fullerite_graph::formats::{Encoder, Format, Reader};
//! let mut text = Vec::new();
//! let mut encoder = Encoder::new(Format::Graph6);
//! for graph in Reader::new(&b"4 bcd,adc,abd,acb\n"[..])? {
//!     encoder.simple(&graph?.to_simple(), &mut text)?;
//! }
//! assert_eq!(text, b"C~\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod adjacency;
mod ascii;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod corners;
mod encoder;
mod error;
mod graph6;
mod gzip;
mod lists;
mod planar_code;
mod reader;
mod source;
mod text;
mod utf16;

use std::borrow::Cow;

pub use encoder::{Encoder, write_planar_code};
pub use error::{Cause, ReadError, WriteError};
pub use reader::Reader;
#[doc(hidden)]
pub use text::is_comment;

use crate::simple::{EmbedError, SimpleGraph};
use crate::{GraphError, PlaneGraph};

/// The most vertices that a graph in a file may have.
pub const MAX_VERTICES: usize = 20_000;

/// The most edges that a graph in a file may have: over three times those of any planar one.
pub const MAX_EDGES: usize = 10 * MAX_VERTICES;

/// A file format for graphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Binary clockwise neighbour lists; 16-bit little-endian above 255 vertices.
    PlanarCode,
    /// nauty's adjacency matrix, one graph a line, without the embedding.
    Graph6,
    /// nauty's edge list, one graph a line, without the embedding.
    Sparse6,
    /// plantri's `4 bcd,adc,abd,acb`, one graph a line.
    Ascii,
    /// `[[1,2,3],[0,3,2],[0,1,3],[0,2,1]]`: clockwise lists counted from 0, one graph a line.
    Adjacency,
    /// Planar code as nauty reads and writes it: 16-bit big-endian above 255 vertices, and
    /// otherwise the same as [`Self::PlanarCode`].
    PlanarCodeBigEndian,
}

impl Format {
    /// What precedes the first graph of a file.
    pub const fn header(self) -> &'static [u8] {
        match self {
            Self::PlanarCode | Self::PlanarCodeBigEndian => b">>planar_code<<",
            _ => b"",
        }
    }

    /// The most vertices that a graph written in this format may have.
    pub const fn max_vertices(self) -> usize {
        match self {
            Self::Ascii => ascii::MAX_VERTICES,
            _ => u16::MAX as usize,
        }
    }
}

/// A graph as a file holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Graph {
    /// From a format that records the embedding.
    Plane(PlaneGraph),
    /// From a format that does not, or from lists that are no plane rotation system.
    Simple(SimpleGraph),
}

impl Graph {
    /// The graph with these neighbours, counted from 0, embedded if they are a plane rotation system.
    ///
    /// Every edge is listed at both of its ends, or else every edge at only one.
    pub fn from_lists<L: AsRef<[usize]>>(lists: &[L]) -> Result<Self, GraphError> {
        let darts = lists
            .iter()
            .enumerate()
            .flat_map(|(vertex, list)| list.as_ref().iter().map(move |&other| (vertex, other)));
        let simple = match PlaneGraph::from_rotations(lists) {
            Err(GraphError::NotPlanar { .. } | GraphError::Disconnected) => {
                SimpleGraph::from_edges(lists.len(), darts.filter(|(a, b)| a < b))
            }
            Err(error @ GraphError::OneWayEdge { .. }) => {
                SimpleGraph::from_edges(lists.len(), darts).map_err(|_| error)
            }
            plane => return plane.map(Self::Plane),
        };
        simple.map(Self::Simple)
    }

    /// The graph with its embedding, which is computed if the file had none.
    pub fn to_plane(&self) -> Result<Cow<'_, PlaneGraph>, EmbedError> {
        match self {
            Self::Plane(graph) => Ok(Cow::Borrowed(graph)),
            Self::Simple(graph) => graph.embed().map(Cow::Owned),
        }
    }

    /// The graph without an embedding.
    pub fn to_simple(&self) -> Cow<'_, SimpleGraph> {
        match self {
            Self::Plane(graph) => Cow::Owned(graph.into()),
            Self::Simple(graph) => Cow::Borrowed(graph),
        }
    }
}
