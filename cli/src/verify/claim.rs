//! `verify claim`.

use std::path::PathBuf;

use anyhow::Result;
use fullerite_graph::symmetry::PointGroup;
use fullerite_invariants::Condition;
use fullerite_runs::Job;
use fullerite_runs::arguments::Scope;
use fullerite_runs::engine::{self, RunOptions};
use fullerite_runs::questions;

use crate::common::{Class, Outcome, class_parser};

const EXAMPLES: &str = "\
Examples:
  verify claim 'diameter >= sqrt(n)' --max 140
  verify claim 'clar <= (n - 12) / 6' --class ipr --max 100 --out counterexamples.planar
  verify claim 'gap > 0 or n % 6 != 0' --group I,Ih --max 500

A claim compares n, the columns of `fullerite inspect` and the invariants that
`fullerite inspect --help` lists, with + - * / // % ^, and, or, not, and the functions
abs, floor, ceil, round, min, max, sqrt, cbrt, exp, log, log2, log10, sin, cos and tan.";

/// Check a claim of your own on every graph of a class
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// What should be true of each graph, in quotes
    #[arg(value_name = "CLAIM", allow_hyphen_values = true)]
    claim: Condition,
    #[command(flatten)]
    scope: Scope,
    /// The graphs to check
    #[arg(long, value_parser = class_parser(), default_value_t)]
    class: Class,
    #[command(flatten)]
    groups: Groups,
    /// Save counterexamples here as planar code [default: a new file]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    run: RunOptions,
}

#[derive(clap::Args, Debug)]
pub struct Groups {
    /// Make the claim only of this point group; repeat for several
    #[arg(long = "group", value_name = "G", value_delimiter = ',')]
    pub groups: Vec<PointGroup>,
}

pub fn job(claim: &Condition, scope: Scope, class: Class, groups: &Groups) -> Result<Job> {
    let mut job = scope.job_of_groups("claim", class, &groups.groups)?;
    job.arguments = vec![claim.to_string()];
    Ok(job)
}

pub fn run(args: &Args) -> Result<Outcome> {
    let job = job(&args.claim, args.scope, args.class, &args.groups)?;
    let question = questions::built_in(&job)?;
    engine::run(job, &question, &args.run, args.out.as_deref())
}
