//! Runs the binaries and finds the peers.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// How a command ended.
#[derive(Debug)]
pub struct Finished {
    pub code: Option<i32>,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Finished {
    /// Standard output as text.
    pub fn text(&self) -> &str {
        std::str::from_utf8(&self.stdout).expect("standard output is text")
    }

    /// Asserts the exit code.
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "standard error: {}", self.stderr);
        self
    }
}

pub fn verify(args: &[&str]) -> Command {
    command(env!("CARGO_BIN_EXE_verify"), args)
}

pub fn fullerite(args: &[&str]) -> Command {
    command(env!("CARGO_BIN_EXE_fullerite"), args)
}

/// A program in the folder `FULLERITE_PEERS`. Tests that call this are `#[ignore]`d and have
/// `peer` in their names.
pub fn peer(name: &str, args: &[&str]) -> Command {
    let folder = std::env::var_os("FULLERITE_PEERS").expect("FULLERITE_PEERS names a folder");
    command(Path::new(&folder).join(name), args)
}

/// A path below the workspace's root.
pub fn workspace_file(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

pub fn run(command: Command) -> Finished {
    run_with_input(command, &[])
}

pub fn run_with_input(mut command: Command, input: &[u8]) -> Finished {
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().expect("the program starts");
    let mut stdin = child.stdin.take().expect("standard input is piped");
    let output = std::thread::scope(|scope| {
        // A program may refuse its input without reading all of it.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().expect("the program ends")
    });
    Finished {
        code: output.status.code(),
        stdout: output.stdout,
        stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
    }
}

fn command(program: impl AsRef<Path>, args: &[&str]) -> Command {
    let mut command = Command::new(program.as_ref());
    command.args(args);
    command
}
