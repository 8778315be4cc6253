//! Users' files: graphs, names and tables, from a path, a stream or a text.

mod names;
mod ordered;
mod record;
mod records;
mod table;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::Arc;

use crate::{Error, Result};
pub use record::Record;
pub use records::Records;

type Listener = dyn Fn(&str) + Send + Sync;

/// How to read. The format is told from the content.
#[derive(Clone, Default)]
pub struct Input {
    order: Option<usize>,
    listener: Option<Arc<Listener>>,
}

impl Input {
    /// Reads any format, and drops the notes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the number of vertices for pentagon indices that do not give their own.
    pub fn with_order(self, order: Option<usize>) -> Self {
        Self { order, ..self }
    }

    /// Sends remarks on the input, each a whole sentence, to `listener`.
    pub fn on_note(mut self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        self.listener = Some(Arc::new(listener));
        self
    }

    /// Opens a file, or standard input for `-`. A name stands for itself if no file has it.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Records> {
        let path = path.as_ref();
        if path == Path::new("-") {
            if io::stdin().is_terminal() {
                self.note("Reading standard input until it is closed.");
            }
            return self.read("standard input", io::stdin());
        }
        let file = path.display().to_string();
        if path.is_dir() {
            let cause = io::Error::new(io::ErrorKind::IsADirectory, "it is a folder");
            return Err(Error::Open { file, cause });
        }
        match File::open(path) {
            Ok(stream) => self.read(&file, stream),
            Err(_) if names::is_spiral(&file) => self.parse(&file),
            Err(cause) => Err(Error::Open { file, cause }),
        }
    }

    /// Reads `text` as the content of a file.
    pub fn parse(&self, text: &str) -> Result<Records> {
        self.read("argument", io::Cursor::new(text.to_owned()))
    }

    /// Reads a stream, which messages call `file`.
    pub fn read(&self, file: &str, stream: impl Read + Send + 'static) -> Result<Records> {
        Records::new(file.into(), Box::new(stream), self.order)
    }

    fn note(&self, text: &str) {
        if let Some(listener) = &self.listener {
            listener(text);
        }
    }
}
