//! Walks a job's bands in short slices. Between slices no thread is working and the record is
//! exact, so everything else happens there: rows, witnesses, progress, checkpoints and stopping.

use std::mem::replace;
use std::time::Duration;

use cpu_time::ProcessTime;
use fullerite_generator::{Frontier, Search};

use super::crew::Crew;
use super::progress::Progress;
use super::record::{Band, Record};
use super::report::Report;
use super::safekeeping::Safekeeping;
use super::summary::summarise;
use super::trial;
use super::witnesses::WitnessFiles;
use super::workload::Workload;
use crate::common::{Outcome, Stop, Threads, grouped, note, rough_time};

const SLICE: Duration = Duration::from_millis(250);
const SHORTEST_SLICE: Duration = Duration::from_millis(5);
/// How long a run works before it estimates its length.
const WARM_UP: Duration = Duration::from_millis(200);
const TRIAL: Duration = Duration::from_millis(500);
/// The largest share of a run's work that a trial may waste.
const TRIAL_SHARE: f64 = 0.003;
/// A run of more seconds than this checkpoints unasked.
const LONG_RUN: f64 = 600.0;

pub struct Run<'a> {
    pub record: Record,
    pub crew: Box<dyn Crew>,
    pub report: Report<'a>,
    pub witnesses: WitnessFiles<'a>,
    pub safekeeping: Safekeeping<'a>,
    pub stop: Stop,
}

impl Run<'_> {
    /// Works until done or told to stop, then prints the remaining rows.
    pub fn finish(mut self) -> anyhow::Result<Outcome> {
        let worked = self.work();
        // The record is exact even after an error, such as a closed pipe, so it is worth keeping.
        let kept = self.safekeeping.save(&self.record);
        worked.and(kept)?;
        self.witnesses.finish(&self.record)?;
        let outcome = self.report.finish(&self.record)?;
        summarise(&self.record, self.report.published());
        self.crew.statistics().into_iter().for_each(note);
        self.safekeeping.close(&self.record)?;
        Ok(outcome)
    }

    fn work(&mut self) -> anyhow::Result<()> {
        let workload = Workload::new(self.record.job, self.record.shard);
        let mut progress = Progress::new(&workload, &self.record);
        let (cpu_before, cpu) = (self.record.cpu_seconds, ProcessTime::try_now()?);
        let mut band = self.record.open_band()?;
        let mut has_estimated = false;
        loop {
            progress.hide(|| {
                self.witnesses.catch_up(&self.record)?;
                self.report.catch_up(&self.record)
            })?;
            if self.record.is_finished() || self.stop.is_requested() {
                return Ok(());
            }
            if progress.elapsed() >= WARM_UP {
                if !replace(&mut has_estimated, true) {
                    self.estimate(&workload, &mut progress)?;
                }
                let left = progress.seconds_left(&workload, &self.record);
                if progress.elapsed().as_secs_f64() + left.unwrap_or(0.0) > LONG_RUN {
                    progress.hide(|| self.safekeeping.start_automatic(&self.record));
                }
                progress.show(&workload, &self.record);
            }
            let slice = self.slice();
            self.safekeeping.save_if_due(&self.record, slice)?;
            band = self.advance(band, &workload, slice)?;
            self.record.cpu_seconds = cpu_before + cpu.elapsed().as_secs_f64();
        }
    }

    fn slice(&self) -> Duration {
        let limits = [self.stop.time_left(), self.safekeeping.interval()];
        let slice = limits.into_iter().flatten().fold(SLICE, Duration::min);
        slice.max(SHORTEST_SLICE)
    }

    /// Works for one slice on `band`, or else on the next band. Returns it unless it is finished.
    fn advance(
        &mut self,
        band: Option<(Search, Frontier)>,
        workload: &Workload,
        slice: Duration,
    ) -> anyhow::Result<Option<(Search, Frontier)>> {
        let record = &mut self.record;
        let max = workload.current_band_end(record);
        let (search, mut frontier) = match band {
            Some(band) => band,
            None => {
                let search = record.job.search(record.next_size..=max, record.shard)?;
                let frontier = search.start();
                (search, frontier)
            }
        };
        (record.findings).add(self.crew.advance(&search, &mut frontier, slice));
        if frontier.is_done() {
            (record.next_size, record.band) = (max + 2, None);
            return Ok(None);
        }
        record.band = Some(Band {
            max,
            frontier: frontier.to_string(),
        });
        Ok(Some((search, frontier)))
    }

    /// Says how long the run will take.
    fn estimate(&self, workload: &Workload, progress: &mut Progress) -> anyhow::Result<()> {
        let most_work = TRIAL_SHARE * workload.work_left(&self.record);
        let pace = trial::pace(self.record.job, TRIAL, most_work)?;
        let cores = self.crew.size().min(Threads::default().count());
        progress.set_trial_pace(pace.map(|pace| pace / cores as f64));
        let left = progress.seconds_left(workload, &self.record);
        let line = format!(
            "About {} graphs in all: {} to go on this machine (threads: {}).",
            grouped(workload.rough_total()),
            left.map_or("an unknown time".to_owned(), |left| format!(
                "roughly {}",
                rough_time(left)
            )),
            self.crew.size()
        );
        progress.hide(|| note(line));
        Ok(())
    }
}
