//! The command line of a program that runs its user's own check.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use fullerite_generator::Class;
use fullerite_graph::simd::Simd;

use crate::arguments::{Scope, class_parser};
use crate::check::Check;
use crate::engine::{self, RunOptions};
use crate::exit::exit;
use crate::merge::{self, MergeOptions};
use crate::outcome::Outcome;
use crate::parsing::parse_command_line;
use crate::plan::{self, PlanOptions};
use crate::question::Question;
use crate::questions::conjecture;
use crate::state::Job;
use crate::stop::Stop;

/// Check a conjecture on every graph of a class
#[derive(clap::Parser)]
enum Command {
    /// Check the graphs, and print a row for each size
    Run {
        #[command(flatten)]
        graphs: Graphs,
        /// Save counterexamples here as planar code [default: a new file]
        #[arg(long, value_name = "FILE")]
        out: Option<PathBuf>,
        #[command(flatten)]
        options: RunOptions,
    },
    /// Add up the results of shards, and print the CSV of the whole run
    Merge(MergeOptions),
    /// Estimate a sharded run, and write its Slurm script
    Plan {
        #[command(flatten)]
        graphs: Graphs,
        #[command(flatten)]
        options: PlanOptions,
    },
}

#[derive(clap::Args)]
struct Graphs {
    #[command(flatten)]
    scope: Scope,
    /// The graphs to check
    #[arg(long, value_parser = class_parser(), default_value_t)]
    class: Class,
}

/// The whole of a program with the subcommands `run`, `merge` and `plan`, whose options, files and
/// exit codes are those of `verify`. It calls `new_check` once for each thread.
///
/// `name` marks checkpoints and results, and those of another name are refused. So change it
/// whenever the check or its tally changes.
pub fn main<C: Check>(name: &str, new_check: impl Fn() -> C + 'static) -> ExitCode {
    exit(run(name, parse_command_line(), conjecture(new_check)))
}

fn run(name: &str, command: Command, question: Question) -> Result<Outcome> {
    Simd::requested()?;
    Stop::enforce(None)?;
    let job = |graphs: Graphs| -> Result<Job> {
        let mut job = graphs.scope.job("run", graphs.class)?;
        job.program = Some(name.to_owned());
        Ok(job)
    };
    match command {
        Command::Run {
            graphs,
            out,
            options,
        } => engine::run(job(graphs)?, &question, &options, out.as_deref()),
        Command::Merge(options) => merge::run(&options, |stored| {
            ensure!(
                stored.program.as_deref() == Some(name),
                "the results are from `{stored}`, and this check is {name}"
            );
            Ok(question)
        }),
        Command::Plan { graphs, options } => plan::run(&job(graphs)?, &question, &options),
    }
}
