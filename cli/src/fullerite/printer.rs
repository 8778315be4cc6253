//! Turns dual views into records, in a buffer of the thread's own.

use std::io::Write;

use anyhow::Result;
use fullerite_graph::formats::Encoder;
use fullerite_graph::{DualView, Sense};
use fullerite_spiral::Fullerene;

use super::output::{BLOCK, FormatName};
use crate::common::Output;
use crate::describe::Description;

/// How to write a graph.
#[derive(Clone, Copy)]
pub struct Style {
    pub format: FormatName,
    pub is_dual: bool,
}

impl Style {
    /// The vertices written for a polyhedron with `order` vertices.
    pub fn vertex_count(self, order: usize) -> usize {
        if self.is_dual { order / 2 + 2 } else { order }
    }
}

pub struct Printer {
    style: Style,
    encoder: Option<Encoder>,
    pub buffer: Vec<u8>,
}

impl Printer {
    pub fn new(style: Style) -> Self {
        Self {
            style,
            encoder: style.format.graph_format().map(Encoder::new),
            buffer: Vec::new(),
        }
    }

    /// Appends the graph once in each sense. A CSV row without an `index` starts with an empty cell.
    #[inline]
    pub fn print(
        &mut self,
        view: DualView<'_>,
        senses: &[Sense],
        index: Option<u64>,
    ) -> Result<()> {
        let out = &mut self.buffer;
        for &sense in senses {
            match &mut self.encoder {
                Some(encoder) if self.style.is_dual => encoder.dual(view, sense, out)?,
                Some(encoder) => encoder.cubic(view, sense, out)?,
                None if self.style.format == FormatName::Csv => {
                    push_row(&Description::of_view(view), index, out)?;
                }
                None => writeln!(out, "{}", Fullerene::from_view(view)?.name())?,
            }
        }
        Ok(())
    }

    pub fn is_full(&self) -> bool {
        self.buffer.len() >= BLOCK
    }

    /// Empties the buffer into `output`, numbering CSV rows as they arrive there.
    pub fn flush(&mut self, output: &Output) -> Result<()> {
        let written = match self.style.format {
            FormatName::Csv => output.write_numbered(&self.buffer),
            _ => output.write(&self.buffer),
        };
        self.buffer.clear();
        written
    }
}

pub fn push_row(description: &Description, index: Option<u64>, out: &mut Vec<u8>) -> Result<()> {
    let mut cells = description.cells(index.unwrap_or_default());
    if index.is_none() {
        cells[0].clear();
    }
    let mut writer = csv::WriterBuilder::new()
        .buffer_capacity(256)
        .from_writer(out);
    writer.write_record(cells)?;
    Ok(writer.flush()?)
}
