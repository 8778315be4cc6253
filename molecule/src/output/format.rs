//! The formats that are written.

use fullerite_graph::formats::Format;

use crate::{Description, Error, Result};

/// A format to write. A file is its [`header`](Self::header), then records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum OutputFormat {
    /// Binary clockwise lists; 16-bit above 255 vertices
    #[cfg_attr(feature = "clap", value(aliases = ["planar_code", "planar"]))]
    PlanarCode,
    /// The same, with 16-bit entries big-endian, as nauty reads them
    #[cfg_attr(feature = "clap", value(name = "planar-code-be"))]
    PlanarCodeBigEndian,
    /// nauty's adjacency matrix, without the embedding
    #[cfg_attr(feature = "clap", value(alias = "g6"))]
    Graph6,
    /// nauty's edge list, without the embedding
    #[cfg_attr(feature = "clap", value(alias = "s6"))]
    Sparse6,
    /// plantri's letters, up to 159 vertices
    Ascii,
    /// Clockwise lists counted from 0, as one JSON array a line
    Adjacency,
    /// One name a line; fullerenes only
    Spiral,
    /// The columns of `inspect`
    Csv,
    /// Relaxed coordinates in ångström; fullerenes only
    Xyz,
    /// The same with a Kekulé structure, as MOL records
    #[cfg_attr(feature = "clap", value(alias = "mol"))]
    Sdf,
}

impl OutputFormat {
    /// `None` for the formats that do more, or less, than list a graph's edges.
    pub fn graph_format(self) -> Option<Format> {
        match self {
            Self::PlanarCode => Some(Format::PlanarCode),
            Self::PlanarCodeBigEndian => Some(Format::PlanarCodeBigEndian),
            Self::Graph6 => Some(Format::Graph6),
            Self::Sparse6 => Some(Format::Sparse6),
            Self::Ascii => Some(Format::Ascii),
            Self::Adjacency => Some(Format::Adjacency),
            Self::Spiral | Self::Csv | Self::Xyz | Self::Sdf => None,
        }
    }

    /// Whether it would garble a terminal.
    pub fn is_binary(self) -> bool {
        matches!(self, Self::PlanarCode | Self::PlanarCodeBigEndian)
    }

    /// Whether it holds coordinates.
    pub fn is_molecule(self) -> bool {
        matches!(self, Self::Xyz | Self::Sdf)
    }

    /// What precedes the first record.
    pub fn header(self) -> Vec<u8> {
        match self {
            Self::Csv => (Description::HEADER.join(",") + "\n").into_bytes(),
            _ => self.graph_format().map_or(&[][..], Format::header).to_vec(),
        }
    }

    /// Refuses before any work a size that the format cannot hold.
    pub fn check_capacity(self, vertices: usize) -> Result<()> {
        let limit = self.graph_format().map_or(usize::MAX, Format::max_vertices);
        if vertices <= limit {
            return Ok(());
        }
        Err(Error::Request(format!(
            "this format holds at most {limit} vertices, and these graphs have up to {vertices}"
        )))
    }
}

/// How to write a polyhedron.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    /// The format.
    pub format: OutputFormat,
    /// Whether the formats that list edges get the triangulation in place of the cubic graph.
    pub is_dual: bool,
}

impl Style {
    /// The vertices written for a polyhedron with `order` vertices.
    pub fn vertex_count(self, order: usize) -> usize {
        if self.is_dual { order / 2 + 2 } else { order }
    }
}
