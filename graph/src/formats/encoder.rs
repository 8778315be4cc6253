//! Appends graphs to a buffer in one format.

use std::io::{self, Write};

#[cfg(target_arch = "x86_64")]
use super::avx512::Avx512;
use super::corners::Corners;
use super::lists::Lists;
use super::{Format, WriteError, adjacency, ascii, graph6, planar_code};
use crate::simple::SimpleGraph;
use crate::{DualView, PlaneGraph, Sense};

/// Appends records to a buffer. A file is the format's [`header`](Format::header), then records.
///
/// Keep one for each thread: after its first graph, writing from a view allocates nothing.
///
/// ```
/// use fullerite_graph::formats::{Encoder, Format};
/// use fullerite_graph::{DualTable, PlaneGraph, Sense};
/// let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
/// let mut out = Vec::new();
/// Encoder::new(Format::Ascii).dual(DualTable::new(&k4)?.view(), Sense::Clockwise, &mut out)?;
/// assert_eq!(out, b"4 bcd,adc,abd,acb\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Encoder {
    format: Format,
    corners: Option<Corners>,
    #[cfg(target_arch = "x86_64")]
    vectors: Option<Box<Avx512>>,
}

impl Encoder {
    /// An encoder for `format`.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            corners: None,
            #[cfg(target_arch = "x86_64")]
            vectors: Avx512::detect(),
        }
    }

    /// Appends `graph` with its own vertex numbers.
    pub fn plane(&mut self, graph: &PlaneGraph, out: &mut Vec<u8>) -> Result<(), WriteError> {
        write(self.format, graph, out)
    }

    /// Appends `graph` with its own vertex numbers, embedding it if the format needs that.
    pub fn simple(&mut self, graph: &SimpleGraph, out: &mut Vec<u8>) -> Result<(), WriteError> {
        match self.format {
            Format::Graph6 | Format::Sparse6 => write(self.format, graph, out),
            _ => self.plane(&graph.embed()?, out),
        }
    }

    /// Appends the triangulation of `view`; `Anticlockwise` gives its mirror image.
    pub fn dual(
        &mut self,
        view: DualView<'_>,
        sense: Sense,
        out: &mut Vec<u8>,
    ) -> Result<(), WriteError> {
        #[cfg(target_arch = "x86_64")]
        if (self.format_at(view.face_count()), sense) == (Format::PlanarCode, Sense::Clockwise)
            && let Some(lists) = self.vectors.as_mut().and_then(|v| v.dual(view))
        {
            out.push(view.face_count() as u8);
            out.extend_from_slice(lists);
            return Ok(());
        }
        write(self.format, &(view, sense), out)
    }

    /// Appends the cubic graph of `view`; `Anticlockwise` gives its mirror image.
    pub fn cubic(
        &mut self,
        view: DualView<'_>,
        sense: Sense,
        out: &mut Vec<u8>,
    ) -> Result<(), WriteError> {
        let format = self.format_at(view.order());
        #[cfg(target_arch = "x86_64")]
        if let Some(lists) = self.vectors.as_mut().and_then(|v| v.cubic(view, sense)) {
            if format != Format::PlanarCode {
                return write(self.format, &lists, out);
            }
            out.push(lists.len() as u8);
            out.extend_from_slice(lists.as_flattened());
            return Ok(());
        }
        let corners = self.corners.get_or_insert_with(Corners::new);
        corners.load(view, sense);
        if format == Format::PlanarCode {
            corners.write_planar_code(out);
            return Ok(());
        }
        write(self.format, corners, out)
    }

    /// Records of single bytes have no byte order, so both planar codes share their fast writers.
    fn format_at(&self, vertices: usize) -> Format {
        match self.format {
            Format::PlanarCodeBigEndian if vertices <= u8::MAX.into() => Format::PlanarCode,
            format => format,
        }
    }
}

fn write(format: Format, graph: &impl Lists, out: &mut Vec<u8>) -> Result<(), WriteError> {
    let (vertices, limit) = (graph.order(), format.max_vertices());
    if vertices > limit {
        return Err(WriteError::TooLarge { vertices, limit });
    }
    match format {
        Format::PlanarCode => planar_code::write(graph, u16::to_le_bytes, out),
        Format::PlanarCodeBigEndian => planar_code::write(graph, u16::to_be_bytes, out),
        Format::Graph6 => graph6::write_graph6(graph, out),
        Format::Sparse6 => graph6::write_sparse6(graph, out),
        Format::Ascii => ascii::write(graph, out),
        Format::Adjacency => adjacency::write(graph, out),
    }
    Ok(())
}

/// Writes a whole planar code file, header included, and flushes it.
pub fn write_planar_code<'a>(
    mut file: impl Write,
    graphs: impl IntoIterator<Item = &'a PlaneGraph>,
) -> io::Result<()> {
    file.write_all(Format::PlanarCode.header())?;
    let mut record = Vec::new();
    for graph in graphs {
        record.clear();
        write(Format::PlanarCode, graph, &mut record).map_err(io::Error::other)?;
        file.write_all(&record)?;
    }
    file.flush()
}
