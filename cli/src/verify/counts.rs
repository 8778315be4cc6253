//! `verify counts`.

use anyhow::{Result, ensure};
use fullerite_generator::symmetric::NetSearch;
use fullerite_runs::arguments::Scope;
use fullerite_runs::engine::{self, RunOptions};
use fullerite_runs::questions;
use fullerite_runs::symmetric::{self, Session};

use super::arguments::ClassChoice;
use crate::common::{Class, Outcome};

const EXAMPLES: &str = "\
Examples:
  verify counts --max 120
  verify counts --method symmetry --max 400
  verify counts --class ipr --n 160
  verify counts --class barnette --min 60 --max 80";

/// Count the graphs of a class, and compare with the published counts
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    class: ClassChoice,
    /// How to count
    #[arg(long, value_enum, default_value_t)]
    method: Method,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    run: RunOptions,
}

#[derive(clap::ValueEnum, Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Method {
    /// Generate every graph
    #[default]
    Generation,
    /// Fullerenes only, to 1,000 vertices: a formula, and the achiral isomers from their nets
    Symmetry,
}

pub fn run(args: &Args) -> Result<Outcome> {
    if args.method == Method::Symmetry {
        let class = args.class.plain().ok();
        ensure!(
            class == Some(Class::Fullerenes),
            "--method symmetry counts only --class fullerenes: no such formula is known for any other"
        );
        ensure!(
            !args.scope.no_pruning,
            "--no-pruning goes only with --method generation"
        );
        let sizes = (args.scope.sizes).range_up_to(Class::Fullerenes, NetSearch::MAX_ORDER)?;
        return symmetric::counts::run(&Session::start(sizes, &args.run)?);
    }
    let job = args.class.counts_job(args.scope)?;
    let question = questions::built_in(&job)?;
    engine::run(job, &question, &args.run, None)
}
