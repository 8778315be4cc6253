//! `verify barnette`.

mod input;

use std::path::PathBuf;

use anyhow::Result;
use fullerite_runs::arguments::Scope;
use fullerite_runs::engine::{self, RunOptions};
use fullerite_runs::questions;

use super::arguments::GENERATING;
use crate::common::{Class, Outcome};
use crate::input::Reading;

const EXAMPLES: &str = "\
Examples:
  verify barnette --max 100
  verify barnette --max 316 --checkpoint night.checkpoint --time-limit 8h
  verify barnette --max 316 --shard 7/1000 --results shards
  verify barnette --input graphs.g6 --time-limit 10s";

/// Find a Hamiltonian cycle in every cubic polyhedron with faces of at most six sides
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Check the cubic graphs in FILE, or - for standard input, with --time-limit for the whole file.
    /// --n gives the size of bare pentagon indices
    #[arg(long, value_name = "FILE", conflicts_with_all = GENERATING)]
    input: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Save counterexamples here as planar code [default: a new file for each]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    run: RunOptions,
}

pub fn run(args: &Args) -> Result<Outcome> {
    if let Some(path) = &args.input {
        args.run.threads.install()?;
        return input::run(
            path,
            args.reading.input(args.scope.sizes.n),
            args.run.time_limit,
        );
    }
    let job = args.scope.job("barnette", Class::Barnette)?;
    let question = questions::built_in(&job)?;
    engine::run(job, &question, &args.run, args.out.as_deref())
}
