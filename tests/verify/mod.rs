//! The `verify` binary.

mod arguments;
mod checkpoints;
mod claim;
mod fixtures;
mod own_check;
mod plan;
mod published;
mod shards;
#[cfg(unix)]
mod slurm;
mod stopping;

use std::fs;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;

use crate::support::{self, Finished};

/// A working folder that is also the state folder, so that no test touches the user's.
struct Sandbox(TempDir, fn(&[&str]) -> Command);

impl Sandbox {
    fn new() -> Self {
        Self::for_program(support::verify)
    }

    fn for_program(program: fn(&[&str]) -> Command) -> Self {
        Self(TempDir::new().unwrap(), program)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// The sorted names in a folder, which need not exist.
    fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).into_iter().flatten();
        let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<String> = names.collect();
        names.sort();
        names
    }

    /// Edits a stored file and gives it a correct checksum.
    fn forge(&self, name: &str, from: &str, to: &str) {
        let text = self.read(name);
        assert!(text.contains(from), "{from} is not in {text}");
        let body = text[..text.rfind("crc32").unwrap()].replacen(from, to, 1);
        let checksum = crc32fast::hash(body.as_bytes());
        self.write(name, &format!("{body}crc32 {checksum:08x}\n"));
    }

    fn enter(&self, mut command: Command) -> Command {
        command.current_dir(self.0.path());
        command.env("FULLERITE_STATE_DIR", self.path("state"));
        command
    }

    fn command(&self, arguments: &str) -> Command {
        let arguments: Vec<&str> = arguments.split_whitespace().collect();
        self.enter(self.1(&arguments))
    }

    fn run(&self, arguments: &str) -> Finished {
        support::run(self.command(arguments))
    }

    /// The CSV of a run that must succeed.
    #[track_caller]
    fn csv(&self, arguments: &str) -> String {
        self.run(arguments).exits(0).text().to_owned()
    }

    /// Asserts exit 2, no CSV and one line that mentions every one of `words`.
    #[track_caller]
    fn refuses(&self, arguments: &str, words: &[&str]) {
        let refusal = self.run(arguments).exits(2);
        assert_eq!(refusal.text(), "", "{arguments}");
        assert_eq!(refusal.stderr.lines().count(), 1, "{}", refusal.stderr);
        words.iter().for_each(|word| says(&refusal, word));
    }

    fn start(&self, arguments: &str) -> Running {
        let mut command = self.command(arguments);
        command.stdout(Stdio::piped()).stderr(Stdio::null());
        Running(command.spawn().unwrap())
    }
}

/// A process that does not outlive its test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

#[track_caller]
fn says(finished: &Finished, words: &str) {
    let stderr = &finished.stderr;
    assert!(stderr.contains(words), "`{words}` is not in: {stderr}");
}

#[track_caller]
fn wait_until(mut condition: impl FnMut() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(120), "waited in vain");
        std::thread::sleep(Duration::from_millis(5));
    }
}

/// The `status` of each row.
fn statuses(csv: &str) -> Vec<&str> {
    let rows = csv.lines().skip(1);
    rows.map(|row| row.rsplit(',').next().unwrap()).collect()
}

#[track_caller]
fn assert_all(csv: &str, rows: usize, status: &str) {
    assert_eq!(statuses(csv), vec![status; rows], "{csv}");
}
