//! `verify plan`.

use anyhow::{Result, ensure};
use fullerite_runs::arguments::Scope;
use fullerite_runs::plan::{self, PlanOptions};
use fullerite_runs::questions;

use super::arguments::ClassChoice;
use crate::common::{Class, Outcome};

const EXAMPLES: &str = "\
Examples:
  verify plan barnette --max 316 --shards 1000 --results shards
  sh shards/submit.sh --partition=long";

/// Estimate a sharded run, and write its Slurm script
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The command to plan; a planned spiral run tests every isomer
    #[arg(value_name = "COMMAND")]
    command: Planned,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    class: ClassChoice,
    #[command(flatten)]
    options: PlanOptions,
}

#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
enum Planned {
    /// Count the graphs
    Counts,
    /// Find a Hamiltonian cycle in each
    Barnette,
    /// Find a face spiral in each
    Spiral,
}

pub fn run(args: &Args) -> Result<Outcome> {
    ensure!(
        args.command == Planned::Counts || !args.class.is_given(),
        "--class and --ipr-filter are only for counts"
    );
    let job = match args.command {
        Planned::Counts => args.class.counts_job(args.scope)?,
        Planned::Barnette => args.scope.job("barnette", Class::Barnette)?,
        Planned::Spiral => args.scope.job("spiral", Class::Fullerenes)?,
    };
    plan::run(&job, &questions::built_in(&job)?, &args.options)
}
