//! The records of one file.

use std::io::Read;
use std::sync::Arc;

use fullerite_graph::formats::{Graph, ReadError, Reader};
use fullerite_spiral::Spiral;

use super::table::{self, Layout, Rows};
use super::{Record, names, record};
use crate::{Error, Result};

/// The records of one file. Iteration ends after the first error.
pub struct Records {
    file: Arc<str>,
    content: Content,
    /// The size of spirals that do not give their own.
    order: Option<usize>,
    count: u64,
    has_failed: bool,
}

enum Content {
    Stream(Reader<'static>),
    Table(Rows),
}

impl Records {
    pub(super) fn new(
        file: Arc<str>,
        stream: Box<dyn Read + Send>,
        order: Option<usize>,
    ) -> Result<Self> {
        let mut reader = Reader::new(stream).map_err(|error| located(&file, error))?;
        let content = match reader.peek_text(table::MAX_PREAMBLE).and_then(Layout::find) {
            Some(layout) => Content::Table(Rows::new(Box::new(reader.into_text()), layout)),
            None => Content::Stream(reader),
        };
        Ok(Self {
            file,
            content,
            order,
            count: 0,
            has_failed: false,
        })
    }

    /// The number of records read so far.
    pub(super) fn count_so_far(&self) -> u64 {
        self.count
    }

    /// The record numbered `index`, from 1.
    pub fn pick(mut self, index: u64) -> Result<Record> {
        if index == 0 {
            return Err(Error::Request("--index counts from 1".into()));
        }
        for record in &mut self {
            let record = record?;
            if record.index == index {
                return Ok(record);
            }
        }
        Err(Error::Request(format!(
            "{}: there is no record {index}, as the file holds {}",
            self.file, self.count
        )))
    }

    fn read(&mut self) -> Result<Option<Record>> {
        let spiral = match &mut self.content {
            Content::Table(rows) => rows.next_spiral(self.order),
            Content::Stream(reader) => {
                match reader
                    .foreign_line(names::is_filler)
                    .map_err(|error| located(&self.file, error))?
                {
                    Some(line) => names::parse_line(&line, self.order).map(Some),
                    None => {
                        let graph = reader
                            .next()
                            .transpose()
                            .map_err(|error| located(&self.file, error))?;
                        return Ok(graph.map(|graph| self.record(graph, false)));
                    }
                }
            }
        };
        let wind_up = |spiral: Option<Spiral>| Ok(spiral.map(|s| s.wind_up()).transpose()?);
        match spiral.and_then(wind_up) {
            Ok(dual) => Ok(dual.map(|dual| self.record(Graph::Plane(dual), true))),
            Err(cause) => Err(record::locate(
                &self.file,
                self.count + 1,
                self.line(),
                cause,
            )),
        }
    }

    fn record(&mut self, graph: Graph, is_spiral: bool) -> Record {
        self.count += 1;
        Record {
            index: self.count,
            graph,
            is_spiral,
            file: self.file.clone(),
            line: self.line(),
        }
    }

    fn line(&self) -> Option<u64> {
        match &self.content {
            Content::Stream(reader) => reader.line_number(),
            Content::Table(rows) => Some(rows.line_number()),
        }
    }
}

impl Iterator for Records {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let record = self.read();
        self.has_failed = record.is_err();
        record.transpose()
    }
}

fn located(file: &str, error: ReadError) -> Error {
    record::locate(file, error.record, error.line, error.cause)
}
