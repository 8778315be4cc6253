//! `verify plan`.

use anyhow::{Context, Result, ensure};
use fullerite_invariants::Condition;
use fullerite_runs::arguments::Scope;
use fullerite_runs::plan::{self, PlanOptions};
use fullerite_runs::questions;

use super::arguments::ClassChoice;
use super::claim::{self, Groups};
use crate::common::{Class, Outcome};

const EXAMPLES: &str = "\
Examples:
  verify plan barnette --max 316 --shards 1000 --results shards
  verify plan claim 'gap < 1' --max 200 --shards 100 --results gaps
  sh shards/submit.sh --partition=long";

/// Estimate a sharded run, and write its Slurm script
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The command to plan; a planned spiral run tests every isomer
    #[arg(value_name = "COMMAND")]
    command: Planned,
    /// The claim, for that command; put it in brackets if it starts with a minus
    #[arg(value_name = "CLAIM")]
    claim: Option<Condition>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    class: ClassChoice,
    #[command(flatten)]
    groups: Groups,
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
    /// Check a claim of your own on each
    Claim,
}

pub fn run(args: &Args) -> Result<Outcome> {
    ensure!(
        matches!(args.command, Planned::Counts | Planned::Claim) || !args.class.is_given(),
        "--class and --ipr-filter are only for counts, and --class for claim"
    );
    ensure!(
        args.command == Planned::Claim || args.claim.is_none() && args.groups.groups.is_empty(),
        "a claim and --group are only for `verify plan claim`"
    );
    let job = match args.command {
        Planned::Counts => args.class.counts_job(args.scope)?,
        Planned::Barnette => args.scope.job("barnette", Class::Barnette)?,
        Planned::Spiral => args.scope.job("spiral", Class::Fullerenes)?,
        Planned::Claim => {
            let claim = args
                .claim
                .as_ref()
                .context("give the claim after `verify plan claim`")?;
            claim::job(claim, args.scope, args.class.plain()?, &args.groups)?
        }
    };
    plan::run(&job, &questions::built_in(&job)?, &args.options)
}
