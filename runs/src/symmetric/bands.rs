//! Takes a range of sizes a band at a time, with progress and a way to stop.

use std::ops::{ControlFlow, RangeInclusive};
use std::time::Duration;

use anyhow::{Result, ensure};
use fullerite_generator::symmetric::{Census, NetSearch};
use fullerite_graph::symmetry::PointGroup;

use crate::arguments::Threads;
use crate::engine::RunOptions;
use crate::share_bar::ShareBar;
use crate::stop::Stop;

/// Sizes up to this are quick enough for one band.
const FIRST_BAND: usize = 120;

/// The sizes of a command, and when it should stop.
pub struct Session {
    pub(super) sizes: RangeInclusive<usize>,
    pub(super) stop: Stop,
}

impl Session {
    /// Sizes the global pool of threads, and starts the clock.
    pub fn start(sizes: RangeInclusive<usize>, options: &RunOptions) -> Result<Self> {
        let long_run = &options.long_run;
        ensure!(
            long_run.checkpoint.is_none() && long_run.shard.is_none() && long_run.results.is_none(),
            "a run on nets has no checkpoints or shards: divide it by size, with --min and --max"
        );
        Self::with_threads(sizes, options.threads, options.time_limit)
    }

    /// The same, for a command that has no options for long runs.
    pub fn with_threads(
        sizes: RangeInclusive<usize>,
        threads: Threads,
        time_limit: Option<Duration>,
    ) -> Result<Self> {
        threads.install()?;
        let stop = Stop::install(time_limit)?;
        Ok(Self { sizes, stop })
    }

    /// Rising, with even ends. Each band repeats some of the work below it, so they grow by a third.
    pub(super) fn bands(&self) -> Vec<RangeInclusive<usize>> {
        let (least, mut most) = (*self.sizes.start(), *self.sizes.end());
        let mut bands = Vec::new();
        while most > FIRST_BAND && most / 8 * 6 >= least {
            bands.push(most / 8 * 6 + 2..=most);
            most = most / 8 * 6;
        }
        bands.push(least..=most);
        bands.reverse();
        bands
    }

    /// Counts the isomers of these groups in one band, unless it is stopped.
    pub(super) fn census(
        &self,
        groups: &[PointGroup],
        band: RangeInclusive<usize>,
    ) -> Result<Option<Census>> {
        let bar = bar(&band);
        let pause = |share| self.pause(&bar, share);
        Ok(NetSearch::new(groups, band)?.count(pause))
    }

    pub(super) fn pause(&self, bar: &ShareBar, share: f64) -> ControlFlow<()> {
        bar.show(share);
        self.stop.flow()
    }
}

pub(super) fn bar(band: &RangeInclusive<usize>) -> ShareBar {
    ShareBar::logging(format!("Nets at {}", sizes_in_words(band)))
}

pub(super) fn sizes_in_words(sizes: &RangeInclusive<usize>) -> String {
    match (sizes.start(), sizes.end()) {
        (least, most) if least == most => format!("n = {least}"),
        (least, most) => format!("n = {least} to {most}"),
    }
}

/// The groups and counts of one size.
pub(super) fn at(census: &Census, n: usize) -> Vec<(PointGroup, u64)> {
    let from_n = census.range((n, PointGroup::C1)..(n + 1, PointGroup::C1));
    from_n.map(|(&(_, group), &count)| (group, count)).collect()
}
