//! Runs and times one side of a row, and reads back what it counted.

use std::collections::{BTreeMap, HashMap};
use std::fmt;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Command, Output, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use fullerite_graph::formats::Format;

use crate::install::Peer;
use crate::subtrees::{Scope, Subtrees, Work};

/// The number of fullerenes of each size that has any.
pub type Counts = BTreeMap<usize, u64>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Job {
    Verify {
        args: String,
        threads: usize,
        portable: bool,
    },
    /// Two one-thread runs of `verify` at once, which share nothing but the machine.
    TwoCopies(String),
    /// `fullerite generate`, with its planar code thrown away.
    Generate {
        max: usize,
        threads: usize,
    },
    Buckygen(String),
    /// The library, on this thread.
    Search(Scope, Work),
    /// On a sample of the Barnette class in the subtrees for this size.
    Cubhamg(usize),
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Verify {
                args,
                threads,
                portable,
            } => {
                let switch = if *portable {
                    "FULLERITE_PORTABLE=1 "
                } else {
                    ""
                };
                write!(f, "{switch}verify {args} --threads {threads}")
            }
            Self::TwoCopies(args) => write!(f, "two copies of verify {args} --threads 1"),
            Self::Generate { max, threads } => {
                write!(
                    f,
                    "fullerite generate --max {max} --format planar-code --threads {threads}"
                )
            }
            Self::Buckygen(args) => write!(f, "buckygen {args}"),
            Self::Search(scope, work) => write!(f, "{work} {scope}"),
            Self::Cubhamg(n) => write!(f, "nauty-cubhamg {}", Scope::Subtrees(*n)),
        }
    }
}

pub struct Sample {
    pub seconds: f64,
    pub graphs: u64,
    pub counts: Counts,
    /// Among the fullerenes of the largest size.
    pub ipr_share: Option<f64>,
}

impl Sample {
    pub fn new(seconds: f64, mut counts: Counts) -> Self {
        counts.retain(|_, count| *count > 0);
        Self {
            seconds,
            graphs: counts.values().sum(),
            counts,
            ipr_share: None,
        }
    }
}

pub struct Runner {
    buckygen: Option<Peer>,
    cubhamg: Option<Peer>,
    subtrees: Subtrees,
    /// What each `Generate` job writes, from a run that is not timed.
    written: HashMap<Job, Counts>,
}

impl Runner {
    /// Installs the peers that `jobs` need, so that nothing fails after an hour of timing.
    pub fn new<'a>(jobs: impl Iterator<Item = &'a Job>, quick: bool) -> Result<Self> {
        let jobs: Vec<_> = jobs.collect();
        let needs_buckygen = jobs.iter().any(|job| matches!(job, Job::Buckygen(_)));
        let needs_cubhamg = jobs.iter().any(|job| matches!(job, Job::Cubhamg(_)));
        Ok(Self {
            buckygen: needs_buckygen.then(Peer::buckygen).transpose()?,
            cubhamg: needs_cubhamg.then(Peer::cubhamg).transpose()?,
            subtrees: Subtrees::load(quick)?,
            written: HashMap::new(),
        })
    }

    pub fn run(&mut self, job: &Job) -> Result<Sample> {
        match job {
            Job::Verify {
                args,
                threads,
                portable,
            } => run_verify(args, *threads, *portable),
            Job::TwoCopies(args) => {
                let copy = || run_verify(args, 1, false);
                let (first, second) = std::thread::scope(|scope| {
                    let other = scope.spawn(copy);
                    (copy(), other.join().expect("the copy does not panic"))
                });
                let (first, second) = (first?, second?);
                Ok(Sample {
                    seconds: first.seconds.midpoint(second.seconds),
                    graphs: first.graphs + second.graphs,
                    ..first
                })
            }
            Job::Generate { max, threads } => {
                let args = format!("generate --max {max} --format planar-code");
                let mut command = ours(env!("CARGO_BIN_EXE_fullerite"), &args, *threads);
                if !self.written.contains_key(job) {
                    self.written
                        .insert(job.clone(), count_planar_code(&mut command)?);
                }
                let (seconds, _) = time(command.stdout(Stdio::null()))?;
                Ok(Sample::new(seconds, self.written[job].clone()))
            }
            Job::Buckygen(args) => {
                let mut command = self.buckygen.as_ref().context("not installed")?.command()?;
                let (seconds, output) = time(command.args(args.split(' ')).stdout(Stdio::null()))?;
                let summary = String::from_utf8_lossy(&output.stderr);
                Ok(Sample::new(
                    seconds,
                    summary.lines().filter_map(buckygen_count).collect(),
                ))
            }
            Job::Search(scope, work) => self.subtrees.time(*scope, *work),
            Job::Cubhamg(n) => self.time_cubhamg(*n),
        }
    }

    fn time_cubhamg(&self, n: usize) -> Result<Sample> {
        let (graphs, sparse6) = self.subtrees.sample(n)?;
        let mut file = tempfile::NamedTempFile::new()?;
        file.write_all(&sparse6)?;
        let mut command = self.cubhamg.as_ref().context("not installed")?.command()?;
        let (seconds, output) = time(command.arg(file.path()))?;
        let summary = String::from_utf8_lossy(&output.stderr);
        let has_read_all = summary.contains(&format!(" {graphs} graphs read"));
        ensure!(
            has_read_all && output.stdout.is_empty(),
            "expected {graphs} cycles: {summary}"
        );
        Ok(Sample::new(seconds, [(n, graphs)].into()))
    }
}

const PORTABLE: &str = "FULLERITE_PORTABLE";

fn run_verify(args: &str, threads: usize, portable: bool) -> Result<Sample> {
    let mut command = ours(env!("CARGO_BIN_EXE_verify"), args, threads);
    command.arg("--no-checkpoint");
    let (seconds, output) = time(command.envs(portable.then_some((PORTABLE, "1"))))?;
    verify_sample(seconds, &output.stdout)
}

fn ours(program: &str, args: &str, threads: usize) -> Command {
    let mut command = Command::new(program);
    command
        .args(args.split(' '))
        .arg(format!("--threads={threads}"))
        .env_remove(PORTABLE);
    command
}

fn time(command: &mut Command) -> Result<(f64, Output)> {
    let start = Instant::now();
    let output = command.output()?;
    let seconds = start.elapsed().as_secs_f64();
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{}: {errors}", output.status);
    Ok((seconds, output))
}

fn verify_sample(seconds: f64, csv: &[u8]) -> Result<Sample> {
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

/// buckygen's "vertices" are those of the dual.
fn buckygen_count(line: &str) -> Option<(usize, u64)> {
    let line = line.strip_prefix("Number of fullerenes generated with ")?;
    let (faces, count) = line.split_once(" vertices: ")?;
    Some((
        2 * faces.parse::<usize>().ok()? - 4,
        count.trim().parse().ok()?,
    ))
}

/// Gigabytes go by, so the records are only measured: a cubic graph takes its size and `4n` bytes.
fn count_planar_code(command: &mut Command) -> Result<Counts> {
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let mut stream = BufReader::with_capacity(1 << 16, child.stdout.take().context("no pipe")?);
    let mut counts = Counts::new();
    let mut length = Format::PlanarCode.header().len() as u64;
    loop {
        let skipped = io::copy(&mut stream.by_ref().take(length), &mut io::sink())?;
        ensure!(skipped == length, "the planar code is cut short");
        let Some(&n) = stream.fill_buf()?.first() else {
            break;
        };
        *counts.entry(n.into()).or_default() += 1;
        length = 1 + 4 * u64::from(n);
    }
    ensure!(child.wait()?.success(), "it failed");
    command.stderr(Stdio::piped());
    Ok(counts)
}
