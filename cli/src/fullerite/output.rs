//! Where graphs go: one stream that threads append whole records to.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, ensure};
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

pub struct Output {
    name: String,
    stream: Mutex<Stream>,
}

struct Stream {
    writer: Box<dyn Write + Send>,
    rows: u64,
}

impl Output {
    /// Creates the file, or takes standard output if there is no path or it is `-`.
    pub fn open(path: Option<&Path>, is_binary: bool) -> Result<Self> {
        let (name, writer): (_, Box<dyn Write + Send>) = match path {
            Some(path) if path != Path::new("-") => {
                let name = path.display().to_string();
                let file = File::create(path).with_context(|| format!("cannot write {name}"))?;
                (name, Box::new(file))
            }
            _ => {
                ensure!(
                    !(is_binary && io::stdout().is_terminal()),
                    "planar code is binary and would garble the terminal; redirect it with \
                     `> FILE`, or choose a text format such as `--format spiral` (buckygen: -a)"
                );
                ("standard output".to_owned(), Box::new(io::stdout()))
            }
        };
        let stream = Mutex::new(Stream { writer, rows: 0 });
        Ok(Self { name, stream })
    }

    pub fn write(&self, records: &[u8]) -> Result<()> {
        self.send(|stream| stream.writer.write_all(records))
    }

    /// Writes CSV rows whose first cell is empty, and fills that with their place in the output.
    pub fn write_numbered(&self, rows: &[u8]) -> Result<()> {
        self.send(|stream| {
            let mut numbered = Vec::with_capacity(2 * rows.len());
            for row in rows.split_inclusive(|&byte| byte == b'\n') {
                stream.rows += 1;
                write!(numbered, "{}", stream.rows)?;
                numbered.extend_from_slice(row);
            }
            stream.writer.write_all(&numbered)
        })
    }

    fn send(&self, write: impl FnOnce(&mut Stream) -> io::Result<()>) -> Result<()> {
        let mut stream = self.stream.lock().unwrap_or_else(PoisonError::into_inner);
        let written = write(&mut stream).and_then(|()| stream.writer.flush());
        written.with_context(|| format!("cannot write {}", self.name))
    }
}
