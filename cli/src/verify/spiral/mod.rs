//! `verify spiral`.

mod input;

use std::path::PathBuf;

use anyhow::Result;
use fullerite_generator::symmetric::NetSearch;
use fullerite_graph::symmetry::PointGroup;
use fullerite_runs::arguments::Scope;
use fullerite_runs::engine::{self, RunOptions};
use fullerite_runs::questions;
use fullerite_runs::symmetric::{Session, spirals};

use super::arguments::GENERATING;
use crate::common::{Class, Outcome};
use crate::input::Reading;

const EXAMPLES: &str = "\
Examples:
  verify spiral --n 380 --out c380.planar
  verify spiral --max 120
  verify spiral --group D3,T --max 500 --out found.planar
  verify spiral --input c380.planar";

/// Look for fullerenes that have no face spiral
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Count the spirals of the fullerenes in FILE, or - for standard input. --n gives the size of
    /// bare pentagon indices
    #[arg(long, value_name = "FILE", conflicts_with_all = GENERATING)]
    #[arg(conflicts_with_all = ["exhaustive", "time_limit"])]
    input: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Test only the isomers of this point group, from their nets; repeat for several
    #[arg(long = "group", value_name = "G", value_delimiter = ',')]
    #[arg(conflicts_with_all = ["input", "exhaustive", "no_pruning"])]
    groups: Vec<PointGroup>,
    /// With --n, test every isomer, even if a symmetric one has no spiral
    #[arg(long)]
    exhaustive: bool,
    /// Save the fullerenes that have no spiral here as planar code
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    run: RunOptions,
}

pub fn run(mut args: Args) -> Result<Outcome> {
    if let Some(path) = &args.input {
        args.run.threads.install()?;
        return input::run(path, args.reading.input(args.scope.sizes.n));
    }
    if !args.groups.is_empty() {
        let limit = NetSearch::largest_order(&args.groups);
        let sizes = args.scope.sizes.range_up_to(Class::Fullerenes, limit)?;
        let session = Session::start(sizes, &args.run)?;
        return spirals::run(&session, &args.groups, args.out.as_deref());
    }
    let job = args.scope.job("spiral", Class::Fullerenes)?;
    let (question, out) = (questions::built_in(&job)?, args.out.as_deref());
    let long_run = &args.run.long_run;
    let is_part_of_a_sum = long_run.shard.is_some() || long_run.results.is_some();
    let needs_only_a_witness =
        args.scope.sizes.n.is_some() && !args.exhaustive && !is_part_of_a_sum;
    if needs_only_a_witness
        && let Some(outcome) =
            questions::symmetric::find_witness(&job, &question, &mut args.run, out)?
    {
        return Ok(outcome);
    }
    engine::run(job, &question, &args.run, out)
}
