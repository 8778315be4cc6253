//! Jobs that run Fullerite's own binaries: today's, or the last release's.

use std::collections::HashMap;
use std::fmt;
use std::io::{self, BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use fullerite_graph::formats::Format;

use crate::install::{RELEASE, release_folder};
use crate::job::{Counts, Job, Sample, time};

/// The older spelling, which the release knows too.
const PORTABLE: (&str, &str) = ("FULLERITE_PORTABLE", "1");
const AVX2: (&str, &str) = ("FULLERITE_SIMD", "avx2");

/// A command line, on one thread unless told otherwise.
#[derive(Clone)]
pub struct Ours {
    program: &'static str,
    /// Split as a shell would.
    args: String,
    threads: usize,
    /// The variable that picks the vector path.
    path: Option<(&'static str, &'static str)>,
    is_released: bool,
    /// Reads the output of a run that is not timed. Without it the output is a count or a table.
    counter: Option<Counter>,
}

/// Finds the number of graphs of each size in a command's output.
pub type Counter = fn(&mut dyn BufRead) -> Result<Counts>;

pub fn verify(args: impl Into<String>) -> Ours {
    Ours {
        program: "verify",
        ..fullerite(args)
    }
}

pub fn fullerite(args: impl Into<String>) -> Ours {
    Ours {
        program: "fullerite",
        args: args.into(),
        threads: 1,
        path: None,
        is_released: false,
        counter: None,
    }
}

impl Ours {
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    pub fn portable(mut self) -> Self {
        self.path = Some(PORTABLE);
        self
    }

    pub fn avx2(mut self) -> Self {
        self.path = Some(AVX2);
        self
    }

    /// The same command line, given to the last release.
    pub fn released(mut self) -> Self {
        self.is_released = true;
        self
    }

    /// For output that is no table of counts. The timed runs throw it away.
    pub fn counted_by(mut self, counter: Counter) -> Self {
        self.counter = Some(counter);
        self
    }

    pub fn command(&self) -> Result<Command> {
        let today = match self.program {
            "verify" => env!("CARGO_BIN_EXE_verify"),
            _ => env!("CARGO_BIN_EXE_fullerite"),
        };
        let mut command = Command::new(match self.is_released {
            true => release_folder()?.join(self.program),
            false => PathBuf::from(today),
        });
        command
            .args(shlex::split(&self.args).context("the quotes do not pair up")?)
            .arg(format!("--threads={}", self.threads))
            .env_remove(PORTABLE.0)
            .env_remove(AVX2.0)
            .envs(self.path);
        Ok(command)
    }

    fn count(&self, counter: Counter) -> Result<Counts> {
        let mut command = self.command()?;
        let mut child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let stream = child.stdout.take().context("no pipe")?;
        let counts = counter(&mut BufReader::with_capacity(1 << 16, stream))?;
        ensure!(child.wait()?.success(), "it failed");
        Ok(counts)
    }

    fn time(&self, written: Option<&Counts>) -> Result<Sample> {
        let mut command = self.command()?;
        // A folder of its own, so that no run goes on from an earlier one's checkpoint.
        let state = tempfile::tempdir()?;
        command.env("FULLERITE_STATE_DIR", state.path());
        if let Some(counts) = written {
            let (seconds, _) = time(command.stdout(Stdio::null()))?;
            return Ok(Sample::new(seconds, counts.clone()));
        }
        let (seconds, output) = time(&mut command)?;
        match String::from_utf8_lossy(&output.stdout).trim().parse() {
            // A bare total, as from `--count`, is filed under size 0.
            Ok(total) => Ok(Sample::new(seconds, [(0, total)].into())),
            Err(_) => table_sample(seconds, &output.stdout),
        }
    }
}

impl fmt::Display for Ours {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((variable, value)) = self.path {
            write!(f, "{variable}={value} ")?;
        }
        write!(
            f,
            "{} {} --threads {}",
            self.program, self.args, self.threads
        )?;
        if self.is_released {
            write!(f, " at {RELEASE}")?;
        }
        Ok(())
    }
}

impl From<Ours> for Job {
    fn from(ours: Ours) -> Self {
        Self::new(ours.to_string(), move || {
            // This builds the release, if it is needed.
            ours.command()?;
            let written = ours
                .counter
                .map(|counter| ours.count(counter))
                .transpose()?;
            let ours = ours.clone();
            Ok(move || ours.time(written.as_ref()))
        })
    }
}

fn table_sample(seconds: f64, csv: &[u8]) -> Result<Sample> {
    let (mut counts, mut graphs) = (Counts::new(), 0);
    for row in csv::Reader::from_reader(csv).deserialize() {
        let row: HashMap<String, String> = row?;
        let number = |columns: &[&str]| -> Result<u64> {
            let cell = columns.iter().find_map(|&column| row.get(column));
            Ok(cell.context("a column is missing")?.parse()?)
        };
        counts.insert(
            number(&["n"])? as usize,
            number(&["count", "checked", "fullerenes"])?,
        );
        graphs += number(&["count", "checked", "hamiltonian"])?;
    }
    Ok(Sample {
        graphs,
        ..Sample::new(seconds, counts)
    })
}

/// Gigabytes go by, so the records are only measured: a cubic graph of up to 255 vertices takes its
/// size and `4n` bytes.
pub fn planar_code(stream: &mut dyn BufRead) -> Result<Counts> {
    let mut counts = Counts::new();
    let mut length = Format::PlanarCode.header().len() as u64;
    loop {
        let skipped = io::copy(&mut (&mut *stream).take(length), &mut io::sink())?;
        ensure!(skipped == length, "the planar code is cut short");
        let Some(&n) = stream.fill_buf()?.first() else {
            break;
        };
        *counts.entry(n.into()).or_default() += 1;
        length = 1 + 4 * u64::from(n);
    }
    Ok(counts)
}
