//! Users' files: graphs, names, tables and molecules, from a path, a stream or a text.

mod chemistry;
mod columns;
mod context;
mod detect;
mod entry;
mod format;
mod label;
mod lines;
mod lists;
mod molecule;
mod names;
mod ordered;
mod record;
mod records;
mod spirals;
mod table;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::Arc;

use crate::{Error, Result};
pub use format::InputFormat;
pub use label::{Isomers, Numbering};
pub use record::Record;
pub use records::Records;

type Listener = dyn Fn(&str) + Send + Sync;

/// How to read. The format is told from the content, unless one is set.
#[derive(Clone, Default)]
pub struct Input {
    order: Option<usize>,
    format: Option<InputFormat>,
    isomers: Option<Arc<dyn Isomers>>,
    numbering: Option<Numbering>,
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

    /// Takes files to be in this format, in place of guessing.
    pub fn with_format(self, format: Option<InputFormat>) -> Self {
        Self { format, ..self }
    }

    /// Looks labels such as `C60:1812` up in `isomers`. Without this they are errors.
    pub fn with_isomers(mut self, isomers: Arc<dyn Isomers>) -> Self {
        self.isomers = Some(isomers);
        self
    }

    /// Says what the numbers of labels count. By default, as in the literature, a number that can
    /// be that of an IPR isomer is one.
    pub fn with_numbering(self, numbering: Option<Numbering>) -> Self {
        Self { numbering, ..self }
    }

    /// Sends remarks on the input, each a whole sentence, to `listener`.
    pub fn on_note(mut self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        self.listener = Some(Arc::new(listener));
        self
    }

    /// Opens a file, or standard input for `-`. A name, a label or SMILES stands for itself if no
    /// file has it.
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
            Err(_) if names::stands_for_itself(&file) => self.parse(&file),
            Err(cause) => Err(Error::Open { file, cause }),
        }
    }

    /// Reads `text` as the content of a file.
    pub fn parse(&self, text: &str) -> Result<Records> {
        self.read("argument", io::Cursor::new(text.to_owned()))
    }

    /// Reads a stream, which messages call `file`.
    pub fn read(&self, file: &str, stream: impl Read + Send + 'static) -> Result<Records> {
        Records::new(file.into(), Box::new(stream), self.clone())
    }

    fn note(&self, text: &str) {
        if let Some(listener) = &self.listener {
            listener(text);
        }
    }
}
