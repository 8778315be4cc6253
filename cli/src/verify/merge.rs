//! `verify merge`.

use fullerite_runs::merge::{self, MergeOptions};
use fullerite_runs::questions;

use crate::common::Outcome;

const EXAMPLES: &str = "\
Examples:
  verify merge shards > barnette.csv
  verify merge shards --list-missing 1000";

/// Add up the results of shards, and print the CSV of the whole run
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    options: MergeOptions,
}

pub fn run(args: &Args) -> anyhow::Result<Outcome> {
    merge::run(&args.options, questions::built_in)
}
