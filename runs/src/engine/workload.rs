//! Cuts a job into bands of sizes, and says how much of it is left.
//!
//! A band's rows are final only when its whole tree has been walked, and that tree holds every
//! graph up to the band's largest size. So all bands but the last are repeated work. The one before
//! the last is therefore kept tiny, and those before it halve, so that rows come at doubling times
//! and together cost about 3% of the run.

use fullerite_generator::{Class, Shard};

use crate::published::{Column, Published};
use crate::state::{Job, State};

/// How many times the work of its predecessor the last band is.
const LAST_STEP: f64 = 64.0;
const STEP: f64 = 2.0;
/// A band of this many graphs ends too soon to be worth cutting.
const INSTANT: f64 = 5_000.0;

/// The expected size of a job, from the published counts. Work is measured in graphs walked.
pub struct Workload {
    job: Job,
    shards: f64,
    /// Indexed by half the size.
    works: Vec<f64>,
    /// Each band's largest size, rising.
    band_ends: Vec<usize>,
}

impl Workload {
    pub fn new(job: &Job, shard: Shard) -> Self {
        let shards = shard.count() as f64;
        let walked = match job.ipr_filter {
            true => Class::Fullerenes,
            false => job.class,
        };
        let works = (0..=job.max).step_by(2).scan(0.0, |sum, n| {
            *sum += expected(walked, n) / shards;
            Some(*sum)
        });
        let mut workload = Self {
            job: job.clone(),
            shards,
            works: works.collect(),
            band_ends: vec![job.max],
        };
        // The partition into shards depends on the largest size, so a shard is one band.
        if shard.count() == 1 {
            workload.cut_bands();
        }
        workload
    }

    fn cut_bands(&mut self) {
        let (mut above, mut step) = (self.work(self.job.max), LAST_STEP);
        for n in self.job.sizes().rev() {
            let work = self.work(n);
            if above > INSTANT && work * step <= above {
                self.band_ends.insert(0, n);
                (above, step) = (work, STEP);
            }
        }
    }

    /// The largest size of the band that `state` is in, or is about to start.
    pub fn current_band_end(&self, state: &State) -> usize {
        let mut ends = self.band_ends.iter().copied();
        let under_way = state.band.as_ref().map(|band| band.max);
        let end = under_way.or_else(|| ends.find(|&end| end >= state.next_size));
        end.unwrap_or(self.job.max)
    }

    /// The graphs that this shard should visit from `min` to `max`.
    pub fn graphs(&self, min: usize, max: usize) -> f64 {
        let sizes = (min..=max).step_by(2);
        sizes.map(|n| expected(self.job.class, n)).sum::<f64>() / self.shards
    }

    /// All the graphs that this shard should visit, to three figures.
    pub fn rough_total(&self) -> u64 {
        let graphs = self.graphs(self.job.min, self.job.max) as u64;
        let unit = 10_u64.pow(graphs.max(100).ilog10() - 2);
        (graphs + unit / 2) / unit * unit
    }

    /// The work that `state` has still to do.
    pub fn work_left(&self, state: &State) -> f64 {
        if state.is_finished() {
            return 0.0;
        }
        let (start, end) = (state.next_size, self.current_band_end(state));
        let later = self.band_ends.iter().filter(|&&later| later > end);
        let done = state.findings.graphs_from(start) as f64 / self.graphs(start, end).max(1.0);
        self.work(end) * (1.0 - done).max(0.0) + later.map(|&later| self.work(later)).sum::<f64>()
    }

    /// The work of a band that ends at `max`.
    pub fn work(&self, max: usize) -> f64 {
        self.works[max / 2]
    }
}

fn expected(class: Class, n: usize) -> f64 {
    let figure = |&column: &Column| Published::built_in().expected(column, n);
    Column::of(class).iter().map(figure).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::whole;

    #[test]
    fn bands_start_small_rise_steadily_and_repeat_little_work() {
        for class in [Class::Fullerenes, Class::Ipr, Class::Barnette] {
            for max in [140, 200, 316, 500] {
                let workload = Workload::new(
                    &Job::new("counts", class, class.first_size()..=max),
                    whole(),
                );
                let works: Vec<f64> = (workload.band_ends.iter())
                    .map(|&end| workload.work(end))
                    .collect();
                let (last, earlier) = works.split_last().unwrap();
                assert!(earlier[0] <= INSTANT, "{class} {max}");
                assert!(earlier.iter().sum::<f64>() < 0.04 * last, "{class} {max}");
                assert!(earlier.windows(2).all(|pair| pair[1] < 4.0 * pair[0]));
            }
        }
    }

    #[test]
    fn a_shard_or_a_single_size_is_one_band() {
        let job = Job::new("counts", Class::Fullerenes, 20..=200);
        let sharded = Workload::new(&job, Shard::new(1, 4).unwrap());
        assert_eq!(sharded.band_ends, [200]);
        let single = Workload::new(&Job { min: 200, ..job }, whole());
        assert_eq!(single.band_ends, [200]);
    }
}
