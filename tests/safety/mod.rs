//! What every command promises: it destroys no data, hides no unfinished work, and can be stopped.
#![cfg(unix)]

mod closed_pipes;
mod files;
mod stopping;

use std::path::Path;
use std::process::Command;

use crate::support::{self, Finished};

/// A folder that holds the isomers of C50 as `a.pc`, for shell commands that name the binaries.
struct Shell(tempfile::TempDir);

impl Shell {
    fn new() -> Self {
        let shell = Self(tempfile::tempdir().unwrap());
        shell.run("fullerite generate --n 50 >a.pc").exits(0);
        shell
    }

    fn command(&self, line: &str) -> Command {
        let binaries = Path::new(env!("CARGO_BIN_EXE_verify")).parent().unwrap();
        let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
        let mut command = Command::new("sh");
        command.args(["-c", line]).current_dir(&self.0);
        command
            .env("PATH", path)
            .env("FULLERITE_STATE_DIR", "state");
        command
    }

    fn run(&self, line: &str) -> Finished {
        support::run(self.command(line))
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }

    fn has(&self, name: &str) -> bool {
        self.0.path().join(name).exists()
    }

    /// Asserts exit 2 with `cause`, and that `file` is as it was.
    #[track_caller]
    fn spares(&self, file: &str, line: &str, cause: &str) {
        let before = self.read(file);
        let refusal = self.run(line);
        assert!(refusal.stderr.contains(cause), "{line}: {}", refusal.stderr);
        assert!(self.read(file) == before, "{line}");
        refusal.exits(2);
    }
}
