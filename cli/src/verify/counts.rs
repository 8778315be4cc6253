//! `verify counts`.

use anyhow::Result;
use fullerite_runs::arguments::Scope;
use fullerite_runs::engine::{self, RunOptions};
use fullerite_runs::questions;

use super::arguments::ClassChoice;
use crate::common::Outcome;

const EXAMPLES: &str = "\
Examples:
  verify counts --max 120
  verify counts --class ipr --n 160
  verify counts --class barnette --min 60 --max 80";

/// Count the graphs of a class, and compare with the published counts
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    class: ClassChoice,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    run: RunOptions,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let job = args.class.counts_job(args.scope)?;
    let question = questions::built_in(&job)?;
    engine::run(job, &question, &args.run, None)
}
