//! CSV output.

use std::cell::RefCell;
use std::fmt::Display;
use std::io;

use anyhow::Result;

use crate::files::{Files, Output};

/// The size at which buffered rows are sent on.
const BLOCK: usize = 1 << 13;

/// A CSV table with one header row. It writes whole rows only.
pub struct Table {
    output: Output,
    pending: csv::Writer<Buffer>,
}

impl Table {
    /// A table on standard output, for a command that has no other file.
    pub fn stdout(header: &[&str]) -> Result<Self> {
        Self::new(Files::default().stdout()?, header)
    }

    /// A table with its header written.
    pub fn new(output: Output, header: &[&str]) -> Result<Self> {
        let pending = csv::Writer::from_writer(Buffer::default());
        let mut table = Self { output, pending };
        table.row(header)?;
        Ok(table)
    }

    /// Writes a row at once. For mixed types pass `[&n as &dyn Display, &status]`.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Display>) -> Result<()> {
        self.buffered_row(cells)?;
        self.flush()
    }

    /// Writes one of many quick rows, which [`flush`](Self::flush) must follow.
    pub fn buffered_row(&mut self, cells: impl IntoIterator<Item = impl Display>) -> Result<()> {
        let cells = cells.into_iter().map(|cell| cell.to_string());
        self.pending.write_record(cells)?;
        self.pending.flush()?;
        let length = self.pending.get_ref().0.borrow().len();
        match length >= BLOCK {
            true => self.flush(),
            false => Ok(()),
        }
    }

    /// Sends the rows so far on their way.
    pub fn flush(&mut self) -> Result<()> {
        self.output.write(&self.pending.get_ref().0.take())
    }
}

/// Can be emptied while the csv crate's writer, which is slow to build, owns it.
#[derive(Default)]
struct Buffer(RefCell<Vec<u8>>);

impl io::Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.get_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
