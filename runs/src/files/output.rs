//! One stream that threads append whole records to.

use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::mem::take;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use super::identity::resolve;
use crate::stop;

/// Where records go. Nothing is written before the first one, or else [`finish`](Self::finish).
pub struct Output {
    /// `None` for standard output.
    path: Option<PathBuf>,
    stream: Mutex<Stream>,
}

struct Stream {
    sink: Sink,
    header: Vec<u8>,
    rows: u64,
}

enum Sink {
    Stdout,
    /// A regular file, old or yet to be made, that has not been touched.
    Untouched {
        needs_draft: bool,
    },
    Open(File),
    /// Stands in for a file that a pipe may still be feeding to this very command.
    Draft(NamedTempFile),
}

impl Output {
    fn new(path: Option<&Path>, sink: Sink) -> Self {
        let (header, rows) = (Vec::new(), 0);
        Self {
            path: path.map(Path::to_owned),
            stream: Mutex::new(Stream { sink, header, rows }),
        }
    }

    pub(super) fn stdout() -> Self {
        Self::new(None, Sink::Stdout)
    }

    /// Proves that `path` can be written, and leaves it as it is.
    pub(super) fn file(path: &Path, may_be_input: bool) -> Result<Self> {
        refuse_stored_work(path)?;
        let probe = || {
            let is_new = !path.exists();
            let file = File::options().append(true).create(true).open(path)?;
            let metadata = file.metadata()?;
            if is_new {
                fs::remove_file(resolve(path))?;
            }
            let needs_draft = may_be_input && metadata.len() > 0;
            // Closing a named pipe would tell its reader that the list has ended.
            io::Result::Ok(match metadata.is_file() {
                true => Sink::Untouched { needs_draft },
                false => Sink::Open(file),
            })
        };
        let sink = probe().with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Self::new(Some(path), sink))
    }

    /// Makes `STEM.EXTENSION` in `folder`, or `STEM.2.EXTENSION` and so on if that exists.
    pub fn fresh(folder: &Path, stem: &str, extension: &str) -> Result<Self> {
        let (mut path, mut copy) = (folder.join(format!("{stem}.{extension}")), 1);
        loop {
            match File::create_new(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => copy += 1,
                file => {
                    let file = file.with_context(|| format!("cannot create {}", path.display()))?;
                    return Ok(Self::new(Some(&path), Sink::Open(file)));
                }
            }
            path.set_file_name(format!("{stem}.{copy}.{extension}"));
        }
    }

    /// Sets what precedes the first record.
    #[must_use]
    pub fn with_header(self, header: impl Into<Vec<u8>>) -> Self {
        self.stream().header = header.into();
        self
    }

    /// Refuses a terminal if the records are planar code.
    pub fn refuse_terminal(self, is_binary: bool) -> Result<Self> {
        ensure!(
            !(is_binary && self.path.is_none() && io::stdout().is_terminal()),
            "planar code is binary and would garble the terminal; redirect it with `> FILE`, or \
             choose a text format such as `--format spiral` (buckygen: -a)"
        );
        Ok(self)
    }

    /// The path, or `standard output`.
    pub fn name(&self) -> String {
        let path = self.path.as_ref();
        path.map_or("standard output".to_owned(), |p| p.display().to_string())
    }

    /// Appends whole records.
    pub fn write(&self, records: &[u8]) -> Result<()> {
        match records.is_empty() {
            true => Ok(()),
            false => self.send(&mut self.stream(), records),
        }
    }

    /// Appends CSV rows whose first cell is empty, and fills that with their place in the output.
    pub fn write_numbered(&self, rows: &[u8]) -> Result<()> {
        if rows.is_empty() {
            return Ok(());
        }
        let (mut stream, mut numbered) = (self.stream(), Vec::with_capacity(2 * rows.len()));
        for row in rows.split_inclusive(|&byte| byte == b'\n') {
            stream.rows += 1;
            write!(numbered, "{}", stream.rows)?;
            numbered.extend_from_slice(row);
        }
        self.send(&mut stream, &numbered)
    }

    /// Ends a complete output, which may be empty.
    pub fn finish(&self) -> Result<()> {
        ensure!(!stop::is_interrupted(), "interrupted");
        let mut stream = self.stream();
        self.send(&mut stream, &[])?;
        match (
            std::mem::replace(&mut stream.sink, Sink::Stdout),
            &self.path,
        ) {
            (Sink::Draft(draft), Some(path)) => {
                let file = put_in_place(draft, path).with_context(|| self.cannot_write())?;
                stream.sink = Sink::Open(file);
            }
            (sink, _) => stream.sink = sink,
        }
        Ok(())
    }

    /// Waits until a regular file is on the disk.
    pub fn sync(&self) -> Result<()> {
        match &self.stream().sink {
            Sink::Open(file) if file.metadata()?.is_file() => {
                file.sync_all().with_context(|| self.cannot_write())
            }
            _ => Ok(()),
        }
    }

    fn stream(&self) -> MutexGuard<'_, Stream> {
        self.stream.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn cannot_write(&self) -> String {
        format!("cannot write {}", self.name())
    }

    fn send(&self, stream: &mut Stream, records: &[u8]) -> Result<()> {
        if let (&Sink::Untouched { needs_draft }, Some(path)) = (&stream.sink, &self.path) {
            // Again, since a checkpoint may have appeared there meanwhile.
            refuse_stored_work(path)?;
            stream.sink = match needs_draft.then(|| draft_beside(path)) {
                Some(Ok(draft)) => Sink::Draft(draft),
                // A file may be writable in a folder that is not.
                _ => Sink::Open(File::create(path).with_context(|| self.cannot_write())?),
            };
        }
        let header = take(&mut stream.header);
        let write = |sink: &mut dyn Write| {
            sink.write_all(&header)?;
            sink.write_all(records)?;
            sink.flush()
        };
        let written = stop::watched(|| match &mut stream.sink {
            Sink::Stdout => write(&mut io::stdout()),
            Sink::Open(file) => write(file),
            Sink::Draft(draft) => write(draft.as_file_mut()),
            Sink::Untouched { .. } => unreachable!("the file was opened above"),
        });
        written.with_context(|| self.cannot_write())
    }
}

/// A new file that can replace `path`. Its name is random, since neither locks nor process numbers
/// keep the nodes of a cluster apart.
pub(crate) fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let path = resolve(path);
    let mut prefix = path.file_name().unwrap_or_default().to_owned();
    prefix.push(".");
    let mut builder = tempfile::Builder::new();
    builder.prefix(&prefix).rand_bytes(10).suffix(".tmp");
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let draft = builder.tempfile_in(path.parent().unwrap_or(Path::new(".")))?;
    if let Ok(old) = fs::metadata(&path) {
        draft.as_file().set_permissions(old.permissions()).ok();
    }
    Ok(draft)
}

/// Replaces `path`, so that after any crash it holds the old contents or the new.
pub(crate) fn put_in_place(draft: NamedTempFile, path: &Path) -> io::Result<File> {
    let path = resolve(path);
    draft.as_file().sync_all()?;
    let file = draft.persist(&path)?;
    // This makes the rename durable where folders can be synced, which Windows and some network
    // file systems do not allow. Without it a power cut brings back the old contents.
    if let Some(folder) = path.parent() {
        File::open(folder).and_then(|folder| folder.sync_all()).ok();
    }
    Ok(file)
}

/// Checkpoints and results hold hours of work, also those of other commands.
fn refuse_stored_work(path: &Path) -> Result<()> {
    let mut start = Vec::new();
    if path.is_file()
        && let Ok(file) = File::open(path)
    {
        file.take(32).read_to_end(&mut start).ok();
    }
    for kind in ["checkpoint", "result"] {
        ensure!(
            !start.starts_with(format!("fullerite {kind} ").as_bytes()),
            "cannot write {}: it is a Fullerite {kind}, which would be lost",
            path.display()
        );
    }
    Ok(())
}
