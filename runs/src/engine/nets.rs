//! A job of symmetric fullerenes, which come from their nets and not from the tree.
//!
//! A search of nets cannot be paused. So each band's shard is worked through in small parts, which
//! divide as shards do, and the band's frontier is how many steps of [`STEPS`] are done.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use cpu_time::ProcessTime;
use fullerite_generator::Shard;
use fullerite_generator::symmetric::NetSearch;
use indicatif::{ProgressBar, ProgressStyle};

use super::{LONG_RUN, Run};
use crate::question::NetCheck;
use crate::state::{Band, Job};

const STEP_BITS: u32 = 10;
const STEPS: u64 = 1 << STEP_BITS;
/// Parts grow until they take this long, or several times as long as the first, which shows what
/// a part costs to set up.
const PART_TIME: Duration = Duration::from_secs(1);
/// No band ends below this size.
const FIRST_BAND_END: usize = 60;
/// Tetrahedral nets are few and are listed size by size, so their bands are narrow and undivided.
const TETRAHEDRAL_BAND: usize = 100;

/// The largest size of the band that starts at `min`. Each band ends at two thirds of the next, so
/// that rows come early and little work is repeated. Every shard must cut alike.
fn band_end(job: &Job, min: usize) -> usize {
    if job.listing().selection.is_tetrahedral() {
        return job.max.min(min.next_multiple_of(TETRAHEDRAL_BAND));
    }
    let ends = std::iter::successors(Some(job.max), |end| Some(end / 3 * 2));
    let ends = ends.take_while(|&end| end >= min.max(FIRST_BAND_END));
    ends.last().unwrap_or(job.max)
}

/// The steps of `shard` from `done` to `done + stride`, where `stride` is a power of two that
/// divides `done`. Numbered with their bits reversed, they are one residue class.
fn part(search: NetSearch, shard: Shard, done: u64, stride: u64) -> Result<NetSearch> {
    let (index, count) = (
        done.reverse_bits() >> (u64::BITS - STEP_BITS),
        STEPS / stride,
    );
    let count = shard
        .count()
        .checked_mul(count)
        .context("there are too many shards")?;
    let index = shard.index() + shard.count() * index;
    Ok(search.with_part(index.try_into()?, count.try_into()?)?)
}

impl Run<'_> {
    pub(super) fn work_on_nets(&mut self, check: &NetCheck) -> Result<()> {
        let style = ProgressStyle::with_template("[{bar:12}] {msg}, {eta} left")?;
        let bar = ProgressBar::new(STEPS).with_style(style.progress_chars("=> "));
        let (cpu_before, cpu) = (self.state.cpu_seconds, ProcessTime::try_now()?);
        let is_undivided = self.state.job.listing().selection.is_tetrahedral();
        let first_stride = if is_undivided { STEPS } else { 1 };
        let (mut stride, mut first_time) = (first_stride, None);
        while bar.suspend(|| self.catch_up())? {
            let (job, min) = (&self.state.job, self.state.next_size);
            let max = band_end(job, min);
            let done = self.state.band.as_ref().map_or(Some(0), |band| {
                let done = band.frontier.parse().ok();
                done.filter(|&done| done < STEPS && band.max == max && !is_undivided)
            });
            let done = done.context("the checkpoint's place among the nets is damaged")?;
            let search = NetSearch::new(&job.groups, min..=max)?;
            let search = part(search, self.state.shard, done, stride)?;
            bar.set_message(format!("n = {min} to {max}"));
            bar.set_position(done);
            self.storage.save_if_due(&self.state, PART_TIME)?;

            let started = Instant::now();
            let found = check(&search, self.workers.threads());
            self.state.cpu_seconds = cpu_before + cpu.elapsed().as_secs_f64();
            let Some(found) = found? else { break };
            self.state.findings.add(found, self.question.add)?;
            let (time, done) = (started.elapsed(), done + stride);
            if time.as_secs_f64() * (STEPS / stride) as f64 > LONG_RUN {
                bar.suspend(|| self.storage.start_automatic(&self.state));
            }
            if done == STEPS {
                (self.state.next_size, self.state.band) = (max + 2, None);
                (stride, first_time) = (first_stride, None);
                bar.reset();
                continue;
            }
            let frontier = done.to_string();
            self.state.band = Some(Band { max, frontier });
            let is_short = time < PART_TIME.max(4 * *first_time.get_or_insert(time));
            if is_short && done.is_multiple_of(2 * stride) {
                stride *= 2;
            }
        }
        bar.finish_and_clear();
        Ok(())
    }
}
