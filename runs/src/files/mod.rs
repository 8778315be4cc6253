//! The one way to open an output, so that no command destroys data.
//!
//! A command declares each file that it reads or writes to one [`Files`], which refuses a second
//! use of a file that is written, under whatever name. An [`Output`] leaves an existing file as it
//! was until it has a first record.

mod identity;
mod output;

use std::path::Path;

use anyhow::{Result, bail, ensure};

use identity::{Identity, Standard};
pub use output::Output;
pub(crate) use output::{draft_beside, put_in_place};

/// The files of one command. Declare inputs before outputs.
#[derive(Default)]
pub struct Files {
    uses: Vec<Use>,
    reads_a_pipe: bool,
}

struct Use {
    /// As an error message names it: `the input a.pc`.
    name: String,
    identity: Identity,
    is_written: bool,
}

impl Files {
    /// The files of a command that reads `path`, or standard input for `-`.
    pub fn reading(path: &Path) -> Self {
        let (name, identity) = match is_dash(path) {
            true => ("standard input".to_owned(), Identity::of(Standard::Input)),
            false => (
                format!("the input {}", path.display()),
                Identity::of_path(path).filter(|_| path.exists()),
            ),
        };
        let reads_a_pipe = identity.as_ref().is_some_and(Identity::is_pipe);
        let read = |identity| Use {
            name,
            identity,
            is_written: false,
        };
        Self {
            uses: identity.map(read).into_iter().collect(),
            reads_a_pipe,
        }
    }

    /// Standard output.
    pub fn stdout(&mut self) -> Result<Output> {
        self.declare("standard output".to_owned(), Identity::of(Standard::Output))?;
        Ok(Output::stdout())
    }

    /// The value of `--out`, where none or `-` is standard output.
    pub fn out(&mut self, path: Option<&Path>) -> Result<Output> {
        match path {
            Some(path) if !is_dash(path) => self.file("--out", path),
            _ => self.stdout(),
        }
    }

    /// A file for a command whose standard output has another use. `role` is its flag.
    pub fn file(&mut self, role: &str, path: &Path) -> Result<Output> {
        self.reserve(role, path)?;
        Output::file(path, self.reads_a_pipe)
    }

    /// Declares a file that is replaced whole, as a checkpoint is.
    pub fn reserve(&mut self, role: &str, path: &Path) -> Result<()> {
        ensure!(
            !is_dash(path),
            "{role} cannot be -, since standard output is in use; name a file (./- is one)"
        );
        let (name, identity) = (
            format!("{role} {}", path.display()),
            Identity::of_path(path),
        );
        let log = Identity::of(Standard::Error).filter(|log| !log.is_pipe());
        let is_log = identity.is_some() && identity == log;
        if is_log && identity != Identity::of(Standard::Output) {
            bail!("{name} and standard error are the same file: one would overwrite the other");
        }
        self.declare(name, identity)
    }

    fn declare(&mut self, name: String, identity: Option<Identity>) -> Result<()> {
        let Some(identity) = identity else {
            return Ok(());
        };
        match self.uses.iter().find(|other| other.identity == identity) {
            Some(other) if other.is_written => bail!(
                "{name} and {} are the same file: one would overwrite the other",
                other.name
            ),
            Some(other) => bail!(
                "{name} would overwrite the input file: it is the same file as {}",
                other.name
            ),
            None => self.uses.push(Use {
                name,
                identity,
                is_written: true,
            }),
        }
        Ok(())
    }
}

fn is_dash(path: &Path) -> bool {
    path == Path::new("-")
}
