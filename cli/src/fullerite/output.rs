//! The output formats.

use anyhow::{Result, ensure};
use fullerite_graph::formats::Format;

use crate::describe;

/// The value of `--format`.
#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormatName {
    /// Binary clockwise lists; 16-bit above 255 vertices
    #[value(aliases = ["planar_code", "planar"])]
    PlanarCode,
    /// nauty's adjacency matrix, without the embedding
    #[value(alias = "g6")]
    Graph6,
    /// nauty's edge list, without the embedding
    #[value(alias = "s6")]
    Sparse6,
    /// plantri's letters, up to 159 vertices
    Ascii,
    /// Clockwise lists counted from 0, as one JSON array a line
    Adjacency,
    /// One name a line; fullerenes only
    Spiral,
    /// The columns of `inspect`
    Csv,
}

impl FormatName {
    /// `None` for the formats that describe a graph and do not list its edges.
    pub fn graph_format(self) -> Option<Format> {
        match self {
            Self::PlanarCode => Some(Format::PlanarCode),
            Self::Graph6 => Some(Format::Graph6),
            Self::Sparse6 => Some(Format::Sparse6),
            Self::Ascii => Some(Format::Ascii),
            Self::Adjacency => Some(Format::Adjacency),
            Self::Spiral | Self::Csv => None,
        }
    }

    pub fn header(self) -> Vec<u8> {
        match self {
            Self::Csv => (describe::HEADER.join(",") + "\n").into_bytes(),
            _ => self.graph_format().map_or(&[][..], Format::header).to_vec(),
        }
    }

    /// Refuses before any work a size that the format cannot hold.
    pub fn check_capacity(self, vertices: usize) -> Result<()> {
        let limit = self.graph_format().map_or(usize::MAX, Format::max_vertices);
        ensure!(
            vertices <= limit,
            "this format holds at most {limit} vertices, and these graphs have up to {vertices}"
        );
        Ok(())
    }
}

/// The size at which a thread hands its buffer over: that of a pipe on Linux.
pub const BLOCK: usize = 1 << 16;
