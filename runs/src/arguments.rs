//! Arguments that mean the same in every command.

use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{anyhow, bail, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use fullerite_generator::symmetric::NetSearch;
use fullerite_generator::{Class, MAX_ORDER, Shard};
use fullerite_graph::symmetry::PointGroup;

use crate::state::Job;

const MAX_THREADS: usize = 4096;

/// `--n N`, or `--max N` with an optional `--min M`.
#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub struct Sizes {
    /// One size: the number of vertices (carbon atoms)
    #[arg(long, value_name = "N", conflicts_with_all = ["min", "max"])]
    pub n: Option<usize>,
    /// The smallest size, with --max [default: the smallest in the class]
    #[arg(long, value_name = "M")]
    pub min: Option<usize>,
    /// Every size up to N
    #[arg(long, value_name = "N")]
    pub max: Option<usize>,
}

impl Sizes {
    /// Whether any of the three was given.
    pub fn is_given(self) -> bool {
        self.n.or(self.min).or(self.max).is_some()
    }

    /// The sizes asked for, with even ends. Step through them by 2.
    pub fn range(self, class: Class) -> anyhow::Result<RangeInclusive<usize>> {
        self.range_up_to(class, MAX_ORDER)
    }

    /// The same, for a source that reaches `limit` vertices.
    pub fn range_up_to(self, class: Class, limit: usize) -> anyhow::Result<RangeInclusive<usize>> {
        let others = match limit {
            NetSearch::MAX_ORDER => " here, and further only for the groups T, Td, Th, I and Ih",
            _ => "",
        };
        for (flag, size) in [("--n", self.n), ("--min", self.min), ("--max", self.max)] {
            let Some(size) = size else { continue };
            ensure!(
                size <= limit,
                "{flag} {size} is too large: sizes go up to {limit} vertices{others}"
            );
            ensure!(
                size % 2 == 0,
                "{flag} {size} is odd: a cubic graph has an even number of vertices"
            );
        }
        match (self.n, self.min, self.max) {
            (Some(n), ..) => Ok(n..=n),
            (None, _, None) => bail!("give a size: --n N, or --max N with an optional --min M"),
            (None, Some(min), Some(max)) if min > max => bail!("--min {min} is above --max {max}"),
            (None, min, Some(max)) => Ok(min.unwrap_or(class.first_size().min(max))..=max),
        }
    }
}

/// The sizes of a job, and how its graphs are generated.
#[derive(clap::Args, Clone, Copy, Debug)]
pub struct Scope {
    #[command(flatten)]
    pub sizes: Sizes,
    /// Turn off every look-ahead and length bound: slower, with the same answer
    #[arg(long)]
    pub no_pruning: bool,
}

impl Scope {
    pub fn job(self, command: &str, class: Class) -> anyhow::Result<Job> {
        self.job_of_groups(command, class, &[])
    }

    /// A job for the graphs with one of some point groups, or for all if none is given.
    pub fn job_of_groups(
        self,
        command: &str,
        class: Class,
        groups: &[PointGroup],
    ) -> anyhow::Result<Job> {
        let mut job = Job::new(command, class, 0..=0);
        (job.groups, job.no_pruning) = (groups.to_vec(), self.no_pruning);
        job.groups.sort();
        job.groups.dedup();
        let listing = job.listing();
        listing.validate()?;
        (job.min, job.max) = (self.sizes.range_up_to(class, listing.largest_order())?).into_inner();
        Ok(job)
    }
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

/// `--threads T`.
#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub struct Threads {
    /// The number of threads [default: all cores]
    #[arg(long, value_name = "T", value_parser = Threads::parse)]
    pub threads: Option<usize>,
}

impl Threads {
    /// The number of threads to use.
    pub fn count(self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.threads.unwrap_or_else(cores)
    }

    /// Sizes rayon's global pool, once per process, and returns the number of threads.
    pub fn install(self) -> anyhow::Result<usize> {
        let count = self.count();
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count);
        // As text, since rayon's error has its own words again as its source.
        (pool.build_global()).map_err(|cause| anyhow!("cannot start {count} threads: {cause}"))?;
        Ok(count)
    }

    /// The clap value parser.
    pub fn parse(text: &str) -> Result<usize, String> {
        let count = text.parse().ok().filter(|t| (1..=MAX_THREADS).contains(t));
        count.ok_or_else(|| format!("the number of threads must be from 1 to {MAX_THREADS}"))
    }
}

/// The clap value parser for `--class`.
pub fn class_parser() -> impl TypedValueParser<Value = Class> {
    let value = |class: Class| {
        PossibleValue::new(class.name()).help(match class {
            Class::Fullerenes => "All fullerenes",
            Class::Ipr => "Fullerenes with isolated pentagons",
            Class::Barnette => "Cubic polyhedra with faces of at most six sides",
        })
    };
    PossibleValuesParser::new(Class::ALL.map(value)).try_map(|name| name.parse::<Class>())
}

/// Reads M as the shard 0/M, which checks it.
pub fn parse_shard_count(text: &str) -> anyhow::Result<Shard> {
    Ok(Shard::new(0, text.parse()?)?)
}

/// A clap value parser for a positive time such as `90s`, `1h30m` or, as Slurm spells it,
/// `12:00:00`. A bare number is seconds.
pub fn parse_duration(text: &str) -> Result<Duration, String> {
    let duration = match text.parse() {
        Ok(seconds) => Duration::try_from_secs_f64(seconds).ok(),
        Err(_) => slurm_duration(text).or_else(|| humantime::parse_duration(text).ok()),
    };
    let duration = duration.filter(|duration| !duration.is_zero());
    duration.ok_or_else(|| "expected a positive time such as 90s, 1h30m or 12:00:00".to_owned())
}

/// `M:S`, `H:M:S`, `D-H`, `D-H:M` or `D-H:M:S`.
fn slurm_duration(text: &str) -> Option<Duration> {
    let number = |digits: &str| {
        let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit());
        digits
            .parse::<u32>()
            .ok()
            .filter(|_| is_plain)
            .map(u64::from)
    };
    let (days, clock) = match text.split_once('-') {
        Some((days, clock)) => (Some(number(days)?), clock),
        None => (None, text),
    };
    let parts: Vec<u64> = clock.split(':').map(number).collect::<Option<_>>()?;
    let [hours, minutes, seconds] = match (days, &parts[..]) {
        (_, &[hours, minutes, seconds]) => [hours, minutes, seconds],
        (None, &[minutes, seconds]) => [0, minutes, seconds],
        (Some(_), &[hours, minutes]) => [hours, minutes, 0],
        (Some(_), &[hours]) => [hours, 0, 0],
        _ => return None,
    };
    let hours = 24 * days.unwrap_or(0) + hours;
    Some(Duration::from_secs(60 * (60 * hours + minutes) + seconds))
}
