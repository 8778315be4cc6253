//! Users' files: graphs, names and tables, from a path or standard input.

mod ordered;
mod record;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use fullerite_graph::formats::Reader;

pub use record::Record;

/// The records of one file. Iteration ends after the first error.
pub struct Records {
    file: Arc<str>,
    reader: Reader<'static>,
    count: u64,
}

/// Opens `path`, or standard input for `-`. `n` is the size of spirals that do not give their own.
pub fn open(path: &Path, _n: Option<usize>) -> Result<Records> {
    let (file, stream): (Arc<str>, Box<dyn Read + Send>) = if path == Path::new("-") {
        if io::stdin().is_terminal() {
            eprintln!("Reading standard input.");
        }
        ("standard input".into(), Box::new(io::stdin()))
    } else {
        let name = path.display().to_string();
        ensure!(!path.is_dir(), "cannot read {name}: it is a folder");
        let stream = File::open(path).with_context(|| format!("cannot read {name}"))?;
        (name.into(), Box::new(stream))
    };
    let reader = Reader::new(stream).context(file.clone())?;
    Ok(Records {
        file,
        reader,
        count: 0,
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
}

impl Iterator for Records {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        let graph = self.reader.next()?.context(self.file.clone());
        self.count += 1;
        Some(graph.map(|graph| Record {
            index: self.count,
            graph,
            file: self.file.clone(),
            line: self.reader.line_number(),
        }))
    }
}
