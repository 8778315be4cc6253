//! `verify cross`: the generator's set of graphs beside the patch enumerator's, or a user's list.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use fullerite_runs::cross::Cross;

use crate::common::{Class, Files, Outcome, Sizes, Stop, Threads, parse_duration};
use crate::input::Reading;

/// Compare the generator's graphs with those of an independent enumerator, or with your own list
///
/// The two sets are compared graph by graph, and any graph on one side alone is saved. A whole size
/// is held in memory, so sizes stop at 150 vertices, and at 120 in the Barnette class.
#[derive(clap::Args, Debug)]
#[command(after_help = "Examples:
  verify cross --max 60
  verify cross --class barnette --max 40
  buckygen 80d -d | verify cross --n 80 --input -")]
pub struct Args {
    #[command(flatten)]
    sizes: Sizes,
    /// The graphs to compare
    #[arg(long, value_parser = crate::common::class_parser(), default_value_t)]
    class: Class,
    /// Audit this list (- for standard input), at the sizes given or else at those it holds
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Save missing, foreign and repeated graphs in this folder [default: the current one]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Switch off every pruning rule, on both sides
    #[arg(long)]
    no_pruning: bool,
    /// Stop after this long, such as 90s or 10m
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    threads: Threads,
}

/// Runs the command.
pub fn run(args: Args) -> Result<Outcome> {
    let needs_range = args.sizes.is_given() || args.input.is_none();
    let range = needs_range.then(|| args.sizes.range(args.class));
    let range = range.transpose()?;
    let stop = Stop::enforce(args.time_limit)?;
    let only_size = range
        .as_ref()
        .filter(|r| r.start() == r.end())
        .map(|r| *r.end());
    let mut files = args
        .input
        .as_deref()
        .map_or_else(Files::default, Files::reading);
    let csv = files.stdout()?;
    let cross = Cross::new(args.class, range, !args.no_pruning, args.out)?;
    args.threads.install()?;
    let list = args
        .input
        .map(|path| args.reading.input(only_size).open(path));
    cross.run(list.transpose()?, csv, stop)
}
