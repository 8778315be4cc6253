//! The `verify` command.

mod ancestry;
mod arguments;
mod barnette;
mod claim;
mod counts;
mod cross;
mod groups;
mod merge;
mod plan;
mod spiral;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use fullerite_graph::simd::Simd;

use crate::common::{self, CompletionsArgs, ManArgs, Outcome, Stop};

const EXAMPLES: &str = "\
Examples:
  verify counts --max 100                     recount the fullerenes
  verify barnette --max 316 --time-limit 60s  check Barnette's conjecture for a minute
  verify spiral --n 380                       find a fullerene with no spiral
  verify claim 'diameter >= 5' --max 100      check a claim of your own

CSV goes to standard output; progress and a summary go to standard error.

Exit codes:
  0  done, and nothing contradicts the published results
  1  a mismatch or an unexpected counterexample, or a refuted claim
  2  bad arguments, bad input or an I/O error
  3  stopped early";

/// Generate every fullerene, and check published counts and conjectures on all of them
#[derive(Parser)]
#[command(name = "verify", version, after_help = EXAMPLES)]
enum Command {
    Counts(counts::Args),
    Groups(groups::Args),
    Barnette(barnette::Args),
    Spiral(spiral::Args),
    Claim(claim::Args),
    Cross(cross::Args),
    Ancestry(ancestry::Args),
    Merge(merge::Args),
    Plan(plan::Args),
    Completions(CompletionsArgs),
    Man(ManArgs),
}

/// Runs the process's command line.
pub fn main() -> ExitCode {
    common::exit(run(common::parse_command_line()))
}

fn run(command: Command) -> anyhow::Result<Outcome> {
    Simd::requested()?;
    Stop::enforce(None)?;
    match command {
        Command::Counts(args) => counts::run(&args),
        Command::Groups(args) => groups::run(&args),
        Command::Barnette(args) => barnette::run(&args),
        Command::Spiral(args) => spiral::run(args),
        Command::Claim(args) => claim::run(&args),
        Command::Cross(args) => cross::run(args),
        Command::Ancestry(args) => ancestry::run(args),
        Command::Merge(args) => merge::run(&args),
        Command::Plan(args) => plan::run(&args),
        Command::Completions(args) => args.run(Command::command()),
        Command::Man(args) => args.run(Command::command()),
    }
}
