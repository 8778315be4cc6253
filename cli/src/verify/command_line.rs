//! The arguments of `verify`.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::ensure;
use fullerite_generator::Shard;

use super::job::{Job, Question};
use super::{merge, plan};
use crate::common::{Class, CompletionsArgs, ManArgs, Sizes, Threads, parse_duration};

const EXAMPLES: &str = "\
Examples:
  verify counts --max 100                     recount the fullerenes
  verify barnette --max 316 --time-limit 60s  check Barnette's conjecture for a minute
  verify spiral --n 380                       find a fullerene with no spiral

CSV goes to standard output; progress and a summary go to standard error.

Exit codes:
  0  done, and nothing contradicts the published results
  1  a mismatch or an unexpected counterexample
  2  bad arguments, bad input or an I/O error
  3  stopped early";

const COUNTS_EXAMPLES: &str = "\
Examples:
  verify counts --max 120
  verify counts --class ipr --n 160
  verify counts --class barnette --min 60 --max 80";

const BARNETTE_EXAMPLES: &str = "\
Examples:
  verify barnette --max 100
  verify barnette --max 316 --checkpoint night.checkpoint --time-limit 8h
  verify barnette --max 316 --shard 7/1000 --results shards
  verify barnette --input graphs.g6 --time-limit 10s";

const SPIRAL_EXAMPLES: &str = "\
Examples:
  verify spiral --n 380 --out c380.planar
  verify spiral --max 120
  verify spiral --input c380.planar";

const MERGE_EXAMPLES: &str = "\
Examples:
  verify merge shards > barnette.csv
  verify merge shards --list-missing 1000";

const PLAN_EXAMPLES: &str = "\
Examples:
  verify plan barnette --max 316 --shards 1000 --results shards
  sh shards/submit.sh --partition=long";

/// The arguments that only make sense when graphs are generated.
const GENERATING: [&str; 9] = [
    "min",
    "max",
    "no_pruning",
    "out",
    "checkpoint",
    "checkpoint_every",
    "no_checkpoint",
    "shard",
    "results",
];

/// Generate every fullerene, and check published counts and conjectures on all of them
#[derive(clap::Parser, Debug)]
#[command(name = "verify", version, after_help = EXAMPLES)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(clap::Subcommand, Debug)]
pub enum Command {
    /// Count the graphs of a class, and compare with the published counts
    #[command(after_help = COUNTS_EXAMPLES)]
    Counts(Counts),
    /// Find a Hamiltonian cycle in every cubic polyhedron with faces of at most six sides
    #[command(after_help = BARNETTE_EXAMPLES)]
    Barnette(Barnette),
    /// Look for fullerenes that have no face spiral
    #[command(after_help = SPIRAL_EXAMPLES)]
    Spiral(Spiral),
    Cross(super::cross::Args),
    Ancestry(super::ancestry::Args),
    /// Add up the results of shards, and print the CSV of the whole run
    #[command(after_help = MERGE_EXAMPLES)]
    Merge(merge::Args),
    /// Estimate a sharded run, and write its Slurm script
    #[command(after_help = PLAN_EXAMPLES)]
    Plan(plan::Args),
    Completions(CompletionsArgs),
    Man(ManArgs),
}

#[derive(clap::Args, Debug)]
pub struct Counts {
    #[command(flatten)]
    pub class: ClassChoice,
    #[command(flatten)]
    pub run: RunArgs,
}

#[derive(clap::Args, Debug)]
pub struct Barnette {
    /// Check the cubic graphs in FILE, or - for standard input, with --time-limit for the whole file.
    /// --n gives the size of bare pentagon indices
    #[arg(long, value_name = "FILE", conflicts_with_all = GENERATING)]
    pub input: Option<PathBuf>,
    /// Save counterexamples here as planar code [default: a new file for each]
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub run: RunArgs,
}

#[derive(clap::Args, Debug)]
pub struct Spiral {
    /// Count the spirals of the fullerenes in FILE, or - for standard input. --n gives the size of
    /// bare pentagon indices
    #[arg(long, value_name = "FILE", conflicts_with_all = GENERATING)]
    #[arg(conflicts_with_all = ["exhaustive", "time_limit"])]
    pub input: Option<PathBuf>,
    /// With --n, test every isomer, even if a symmetric one has no spiral
    #[arg(long)]
    pub exhaustive: bool,
    /// Save the fullerenes that have no spiral here as planar code
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub run: RunArgs,
}

#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub struct ClassChoice {
    /// The graphs to count [default: fullerenes]
    #[arg(long, value_parser = crate::common::class_parser())]
    class: Option<Class>,
    /// With --class ipr, filter the fullerene tree: slower, and a cross-check of the usual method
    #[arg(long)]
    ipr_filter: bool,
}

#[derive(clap::Args, Clone, Copy, Debug)]
pub struct Scope {
    #[command(flatten)]
    pub sizes: Sizes,
    /// Turn off every look-ahead and length bound: slower, with the same answer
    #[arg(long)]
    no_pruning: bool,
}

impl Scope {
    pub fn job(self, command: Question, choice: ClassChoice) -> anyhow::Result<Job> {
        ensure!(
            command == Question::Counts || choice.class.is_none(),
            "--class is only for counts"
        );
        let class = match command {
            Question::Barnette => Class::Barnette,
            Question::Counts | Question::Spiral => choice.class.unwrap_or_default(),
        };
        ensure!(
            class == Class::Ipr || !choice.ipr_filter,
            "--ipr-filter needs --class ipr"
        );
        let (min, max) = self.sizes.range(class)?.into_inner();
        Ok(Job {
            command,
            class,
            min,
            max,
            no_pruning: self.no_pruning,
            ipr_filter: choice.ipr_filter,
        })
    }
}

#[derive(clap::Args, Debug)]
pub struct RunArgs {
    #[command(flatten)]
    pub scope: Scope,
    #[command(flatten)]
    pub threads: Threads,
    /// Stop cleanly after this long, such as 60s or 8h
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    pub time_limit: Option<Duration>,
    #[command(flatten)]
    pub long_run: LongRun,
}

#[derive(clap::Args, Debug)]
#[command(next_help_heading = "Long runs")]
pub struct LongRun {
    /// Save progress to FILE, and resume from it [default: in your state folder, if the run will
    /// take over ten minutes]
    #[arg(long, value_name = "FILE")]
    pub checkpoint: Option<PathBuf>,
    /// The longest time between checkpoints
    #[arg(long, value_name = "TIME", default_value = "30s", value_parser = parse_duration)]
    pub checkpoint_every: Duration,
    /// Neither read nor write a checkpoint in your state folder
    #[arg(long, conflicts_with_all = ["checkpoint", "checkpoint_every"])]
    pub no_checkpoint: bool,
    /// Do only part R of M, counting from 0
    #[arg(long, value_name = "R/M")]
    pub shard: Option<Shard>,
    /// Write the finished shard's result into DIR, for `verify merge`
    #[arg(long, value_name = "DIR")]
    pub results: Option<PathBuf>,
}

/// Reads M as the shard 0/M, which checks it.
pub fn parse_shard_count(text: &str) -> anyhow::Result<Shard> {
    Ok(Shard::new(0, text.parse()?)?)
}
