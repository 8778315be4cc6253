//! What a plan asks of Slurm.

use std::num::NonZeroU32;
use std::path::PathBuf;
use std::time::Duration;

use fullerite_generator::Shard;

use crate::arguments::{Threads, parse_duration, parse_shard_count};

/// A task stops this long before Slurm would kill it, or after three quarters of a short limit.
const SAFETY_MARGIN: Duration = Duration::from_secs(120);

#[derive(clap::Args, Debug)]
pub struct PlanOptions {
    /// The number of shards, each one task of the job array
    #[arg(long, value_name = "M", value_parser = parse_shard_count)]
    pub(super) shards: Shard,
    /// The folder for results, checkpoints and logs, which every node must see [default: named
    /// after the run]
    #[arg(long, value_name = "DIR")]
    pub(super) results: Option<PathBuf>,
    /// Where to write the script [default: DIR/submit.sh]
    #[arg(long, value_name = "FILE")]
    pub(super) script: Option<PathBuf>,
    /// Slurm's time limit for each task, which saves a checkpoint and ends shortly before it:
    /// 12h, 12:00:00 or 1-00:00:00. A bare number is seconds
    #[arg(long, value_name = "TIME", default_value = "12h", value_parser = parse_duration)]
    pub(super) time_limit: Duration,
    /// The cores for each task
    #[arg(long, value_name = "T", default_value = "1", value_parser = Threads::parse)]
    pub(super) threads: usize,
    /// The memory for each job, as for sbatch --mem
    #[arg(long, value_name = "SIZE", default_value = "500M", value_parser = parse_memory)]
    pub(super) memory: String,
    /// Run at most N tasks at a time [default: as many as Slurm will]
    #[arg(long, value_name = "N")]
    pub(super) throttle: Option<NonZeroU32>,
}

impl PlanOptions {
    pub(super) fn working_time(&self) -> Duration {
        self.time_limit - SAFETY_MARGIN.min(self.time_limit / 4)
    }
}

fn parse_memory(text: &str) -> Result<String, &'static str> {
    let size = text.to_ascii_uppercase();
    let units = ["KB", "MB", "GB", "TB", "K", "M", "G", "T"];
    let digits = units.iter().find_map(|unit| size.strip_suffix(unit));
    let digits = digits.unwrap_or(&size);
    match !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        true => Ok(size.trim_end_matches('B').to_owned()),
        false => Err("expected a whole number with a unit, such as 500M or 2G"),
    }
}
