//! `verify groups`.

use std::time::Duration;

use anyhow::Result;
use fullerite_runs::arguments::parse_duration;
use fullerite_runs::symmetric::{Session, groups};

use crate::common::{Class, Outcome, Sizes, Threads, class_parser};

const EXAMPLES: &str = "\
Examples:
  verify groups --max 100
  verify groups --class ipr --min 140 --max 160";

/// Count the fullerenes of each point group, and compare with the published counts
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    sizes: Sizes,
    /// The graphs to count: fullerenes or ipr
    #[arg(long, value_parser = class_parser(), default_value_t)]
    class: Class,
    #[command(flatten)]
    threads: Threads,
    /// Stop cleanly after this long, such as 60s or 8h
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    time_limit: Option<Duration>,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let sizes = (args.sizes).range_up_to(args.class, groups::largest_order(args.class)?)?;
    groups::run(
        &Session::with_threads(sizes, args.threads, args.time_limit)?,
        args.class,
    )
}
