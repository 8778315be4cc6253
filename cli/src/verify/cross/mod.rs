//! `verify cross`: the generator's set of graphs beside the patch enumerator's, or a user's list.

mod comparison;
mod evidence;
mod list;
mod report;
mod sides;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use crate::common::{Class, Outcome, Sizes, Stop, Threads, parse_duration};
use evidence::Evidence;
use list::{List, Listed};
use report::Report;
use sides::Sides;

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
    if let Some(range) = &range {
        sides::enumeration(args.class, *range.end())?;
    }
    let evidence = Evidence::new(args.out)?;
    args.threads.install()?;
    let read = |path| List::read(path, args.class, range.as_ref(), &evidence);
    let mut list = args.input.as_deref().map(read).transpose()?;
    // Only now, so that Ctrl-C still ends a wait for input.
    let stop = Stop::install(args.time_limit)?;
    let sides = Sides::new(args.class, !args.no_pruning, stop);

    let mut sizes: BTreeSet<usize> = range.iter().flat_map(|r| r.clone().step_by(2)).collect();
    sizes.extend(list.iter().flat_map(List::sizes));
    let mut report = Report::new(args.class, evidence)?;
    for n in sizes {
        let is_asked_for = range.as_ref().is_none_or(|r| r.contains(&n));
        let generated = match is_asked_for {
            true => sides.generate(n)?,
            false => Some(Vec::new()),
        };
        let other = match &mut list {
            Some(list) => Some(list.take(n)),
            None => sides.glue(n)?.map(Listed::from),
        };
        match generated.zip(other) {
            Some((generated, other)) => report.compare(n, is_asked_for, generated, other)?,
            None => report.partial(n)?,
        }
    }
    Ok(report.finish(if list.is_some() {
        "the list"
    } else {
        "the patch enumerator"
    }))
}
