//! Users' files: graphs, names and tables, from a path or standard input.

mod names;
mod ordered;
mod record;
mod table;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use fullerite_graph::formats::{Graph, Reader};
use fullerite_spiral::Spiral;

use crate::common::note;
pub use record::Record;
use table::{Layout, Rows};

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

/// Opens `path`, or standard input for `-`. `n` is the size of spirals that do not give their own.
pub fn open(path: &Path, n: Option<usize>) -> Result<Records> {
    let (file, stream): (Arc<str>, Box<dyn Read + Send>) = if path == Path::new("-") {
        if io::stdin().is_terminal() {
            note("Reading standard input until it is closed.");
        }
        ("standard input".into(), Box::new(io::stdin()))
    } else {
        let name = path.display().to_string();
        ensure!(!path.is_dir(), "cannot read {name}: it is a folder");
        match File::open(path) {
            Ok(stream) => (name.into(), Box::new(stream)),
            Err(_) if names::is_spiral(&name) => {
                ("argument".into(), Box::new(io::Cursor::new(name)))
            }
            Err(error) => return Err(error).with_context(|| format!("cannot read {name}")),
        }
    };
    let mut reader = Reader::new(stream).context(file.clone())?;
    let content = match reader.peek_text(table::MAX_PREAMBLE).and_then(Layout::find) {
        Some(layout) => Content::Table(Rows::new(Box::new(reader.into_text()), layout)),
        None => Content::Stream(reader),
    };
    Ok(Records {
        file,
        content,
        order: n,
        count: 0,
        has_failed: false,
    })
}

impl Records {
    /// The record numbered `index`, from 1.
    pub fn pick(mut self, index: u64) -> Result<Record> {
        ensure!(index > 0, "--index counts from 1");
        for record in &mut self {
            let record = record?;
            if record.index == index {
                return Ok(record);
            }
        }
        bail!(
            "{}: there is no record {index}, as the file holds {}",
            self.file,
            self.count
        )
    }

    fn read(&mut self) -> Result<Option<Record>> {
        let spiral = match &mut self.content {
            Content::Table(rows) => rows.next_spiral(self.order),
            Content::Stream(reader) => {
                match reader
                    .foreign_line(names::is_filler)
                    .context(self.file.clone())?
                {
                    Some(line) => names::parse_line(&line, self.order).map(Some),
                    None => {
                        let graph = reader.next().transpose().context(self.file.clone())?;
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
