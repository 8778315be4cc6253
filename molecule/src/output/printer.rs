//! Turns graphs into records, in a buffer of the thread's own.

use std::borrow::Cow;

use fullerite_graph::formats::{Encoder, Graph};
use fullerite_graph::{DualTable, DualView, PlaneGraph, Sense};
use fullerite_spiral::Fullerene;

use super::{OutputFormat, Style};
use crate::{Description, Geometry, Record, Result};

/// The size at which a buffer is worth handing over: that of a pipe on Linux.
const BLOCK: usize = 1 << 16;

/// A side of a polyhedron.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The graph of atoms and bonds.
    Cubic,
    /// The triangulation whose vertices are the faces.
    Dual,
}

/// Appends records to a buffer. Keep one for each thread.
///
/// ```
/// use fullerite_molecule::{Input, OutputFormat, Printer, Style};
/// let mut printer = Printer::new(Style { format: OutputFormat::Graph6, is_dual: false });
/// printer.print_record(&Input::new().parse("4 bcd,adc,abd,acb")?.pick(1)?, None)?;
/// assert_eq!(printer.bytes(), b"C~\n");
/// # Ok::<(), fullerite_molecule::Error>(())
/// ```
pub struct Printer {
    style: Style,
    encoder: Option<Encoder>,
    table: Option<DualTable>,
    further_cells: Vec<String>,
    buffer: Vec<u8>,
}

impl Printer {
    /// A printer with an empty buffer.
    pub fn new(style: Style) -> Self {
        Self {
            style,
            encoder: style.format.graph_format().map(Encoder::new),
            table: None,
            further_cells: Vec::new(),
            buffer: Vec::new(),
        }
    }

    /// The style that it was made with.
    pub fn style(&self) -> Style {
        self.style
    }

    /// Sets the cells that follow the description in the next CSV rows.
    pub fn set_further_cells(&mut self, cells: Vec<String>) {
        self.further_cells = cells;
    }

    /// Appends the graph once in each sense. A CSV row without an `index` starts with an empty cell.
    #[inline]
    pub fn print(
        &mut self,
        view: DualView<'_>,
        senses: &[Sense],
        index: Option<u64>,
    ) -> Result<()> {
        for &sense in senses {
            let out = &mut self.buffer;
            match (&mut self.encoder, self.style.format) {
                (Some(encoder), _) if self.style.is_dual => encoder.dual(view, sense, out)?,
                (Some(encoder), _) => encoder.cubic(view, sense, out)?,
                (None, OutputFormat::Csv) => self.push_row(&Description::of_view(view), index),
                (None, OutputFormat::Spiral) => self.push_name(&Fullerene::from_view(view)?),
                (None, _) => self.push_molecule(&in_sense(&view.to_cubic(), sense))?,
            }
        }
        Ok(())
    }

    /// As [`print`](Self::print), from a dual of any size.
    pub fn print_dual(
        &mut self,
        dual: &PlaneGraph,
        senses: &[Sense],
        index: Option<u64>,
    ) -> Result<()> {
        if dual.vertex_count() <= DualTable::MAX_FACES {
            let mut table = self.table.take().unwrap_or_default();
            table.load(dual)?;
            self.print(table.view(), senses, index)?;
            self.table = Some(table);
            return Ok(());
        }
        for &sense in senses {
            let dual = in_sense(dual, sense);
            let out = &mut self.buffer;
            match (&mut self.encoder, self.style.format) {
                (Some(encoder), _) if self.style.is_dual => encoder.plane(&dual, out)?,
                (Some(encoder), _) => encoder.plane(&dual.dual()?, out)?,
                (None, OutputFormat::Csv) => self.push_row(&Description::of_dual(&dual)?, index),
                (None, OutputFormat::Spiral) => self.push_name(&Fullerene::from_dual(&dual)?),
                (None, _) => self.push_molecule(&dual.dual()?)?,
            }
        }
        Ok(())
    }

    /// Appends a record that was read, whatever the style says of sides. Without a `side` it is
    /// written as the file has it, and a name as the cubic graph.
    pub fn print_record(&mut self, record: &Record, side: Option<Side>) -> Result<()> {
        let (format, out) = (self.style.format, &mut self.buffer);
        let Some(encoder) = &mut self.encoder else {
            match format {
                OutputFormat::Csv => {
                    self.push_row(&Description::of_record(record)?, Some(record.index));
                }
                OutputFormat::Spiral => self.push_name(&record.fullerene()?),
                _ => {
                    record.fullerene_dual()?;
                    let written = self.push_molecule(&record.plane_cubic()?);
                    written.map_err(|cause| record.error(cause))?;
                }
            }
            return Ok(());
        };
        let is_bare = matches!(format, OutputFormat::Graph6 | OutputFormat::Sparse6);
        let side = side.or(record.is_spiral.then_some(Side::Cubic));
        let written = match (side, &record.graph) {
            (Some(Side::Dual), _) => encoder.plane(&record.dual()?, out),
            (Some(_), Graph::Simple(_)) if is_bare => encoder.simple(&record.cubic()?, out),
            (Some(_), _) => encoder.plane(&record.plane_cubic()?, out),
            (None, Graph::Plane(graph)) => encoder.plane(graph, out),
            (None, Graph::Simple(graph)) => encoder.simple(graph, out),
        };
        written.map_err(|cause| record.error(cause))
    }

    /// The records so far.
    pub fn bytes(&self) -> &[u8] {
        &self.buffer
    }

    /// Whether there is enough for an efficient write.
    pub fn is_full(&self) -> bool {
        self.buffer.len() >= BLOCK
    }

    /// Forgets the records so far, and keeps their room.
    pub fn clear(&mut self) {
        self.buffer.clear();
    }

    /// Hands over the records so far.
    pub fn take(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.buffer)
    }

    fn push_name(&mut self, fullerene: &Fullerene) {
        self.buffer.extend(fullerene.name().to_string().bytes());
        self.buffer.push(b'\n');
    }

    fn push_molecule(&mut self, cubic: &PlaneGraph) -> Result<()> {
        let geometry = Geometry::of(cubic)?;
        let text = match self.style.format {
            OutputFormat::Sdf => geometry.sdf(),
            _ => geometry.xyz(),
        };
        self.buffer.extend_from_slice(text.as_bytes());
        Ok(())
    }

    fn push_row(&mut self, description: &Description, index: Option<u64>) {
        let mut writer = csv::WriterBuilder::new()
            .buffer_capacity(256)
            .from_writer(&mut self.buffer);
        let written =
            writer.write_record(description.cells(index).iter().chain(&self.further_cells));
        written.expect("memory takes any row");
    }
}

fn in_sense(graph: &PlaneGraph, sense: Sense) -> Cow<'_, PlaneGraph> {
    match sense {
        Sense::Clockwise => Cow::Borrowed(graph),
        Sense::Anticlockwise => Cow::Owned(graph.mirror()),
    }
}
