//! CSV output.

use std::fmt::Display;
use std::io::{self, Stdout, Write};

use anyhow::Context;

/// A CSV table with one header row. Its errors keep their I/O cause, so a closed pipe stays quiet.
pub struct Table<W: Write = Stdout>(csv::Writer<W>);

impl Table {
    /// A table on standard output, with its header written and flushed.
    pub fn stdout(header: &[&str]) -> anyhow::Result<Self> {
        Self::new(io::stdout(), header)
    }
}

impl<W: Write> Table<W> {
    /// A table on `writer`, with its header written and flushed.
    pub fn new(writer: W, header: &[&str]) -> anyhow::Result<Self> {
        let mut table = Self(csv::Writer::from_writer(writer));
        table.row(header)?;
        Ok(table)
    }

    /// Writes a row and flushes it. For mixed types pass `[&n as &dyn Display, &status]`.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Display>) -> anyhow::Result<()> {
        self.buffered_row(cells)?;
        self.flush()
    }

    /// Writes one of many quick rows, which [`flush`](Self::flush) must follow.
    pub fn buffered_row(
        &mut self,
        cells: impl IntoIterator<Item = impl Display>,
    ) -> anyhow::Result<()> {
        let cells = cells.into_iter().map(|cell| cell.to_string());
        let written = self.0.write_record(cells);
        let written = written.map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(cause) => cause,
            other => io::Error::other(format!("{other:?}")),
        });
        written.context(CANNOT_WRITE)
    }

    /// Sends the rows so far on their way.
    pub fn flush(&mut self) -> anyhow::Result<()> {
        self.0.flush().context(CANNOT_WRITE)
    }
}

const CANNOT_WRITE: &str = "cannot write the CSV";
