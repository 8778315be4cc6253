//! Walks a job's bands in short slices. Between slices no thread is working and the state is
//! exact, so everything else happens there: rows, witnesses, progress, checkpoints and stopping.

mod nets;
mod progress;
pub(crate) mod report;
pub(crate) mod summary;
pub(crate) mod trial;
pub(crate) mod witnesses;
pub(crate) mod workload;

use std::mem::replace;
use std::path::Path;
use std::time::Duration;

use cpu_time::ProcessTime;
use fullerite_generator::{Frontier, Search};
use fullerite_graph::simd::Simd;

use self::progress::Progress;
use self::report::Report;
use self::summary::summarise;
use self::witnesses::WitnessFiles;
use self::workload::Workload;
use crate::arguments::{LongRun, Threads, parse_duration};
use crate::files::Files;
use crate::outcome::Outcome;
use crate::question::Question;
use crate::state::{Band, Job, State, whole};
use crate::stop::Stop;
use crate::storage::Storage;
use crate::supervisor::is_interruption;
use crate::words::{grouped, note, rough_time};
use crate::workers::Workers;

const SLICE: Duration = Duration::from_millis(250);
const SHORTEST_SLICE: Duration = Duration::from_millis(5);
/// How long a run works before it estimates its length.
const WARM_UP: Duration = Duration::from_millis(200);
const TRIAL: Duration = Duration::from_millis(500);
/// The largest share of a run's work that a trial may waste.
const TRIAL_SHARE: f64 = 0.003;
/// A run of more seconds than this checkpoints unasked.
const LONG_RUN: f64 = 600.0;

/// How a job is run, which changes none of its rows.
#[derive(clap::Args, Debug)]
pub struct RunOptions {
    #[command(flatten)]
    pub threads: Threads,
    /// Stop cleanly after this long, such as 60s or 8h
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    pub time_limit: Option<Duration>,
    #[command(flatten)]
    pub long_run: LongRun,
}

/// Asks `question` of every graph of `job`, or of its shard, and prints the CSV and a summary.
/// Counterexamples go to `out`.
pub fn run(
    job: Job,
    question: &Question,
    options: &RunOptions,
    out: Option<&Path>,
) -> anyhow::Result<Outcome> {
    let stop = Stop::install(options.time_limit)?;
    let long_run = &options.long_run;
    let mut state = State::new(job, long_run.shard.unwrap_or_else(whole));
    let mut files = Files::default();
    let csv = files.stdout()?;
    Storage::reserve(long_run, &state, &mut files)?;
    let witnesses = WitnessFiles::open(&mut files, out, question)?;
    let workers = question.workers(options.threads.install()?);
    let storage = Storage::open(long_run, &mut state)?;
    let product = match (&long_run.results, long_run.checkpoint.as_deref().or(out)) {
        (Some(_), _) => Product::Result,
        (None, Some(_)) => Product::RowsAndFile,
        (None, None) => Product::Rows,
    };
    let run = Run {
        report: Report::new(csv, &state.job, question)?,
        state,
        question,
        workers,
        witnesses,
        storage,
        product,
        stop,
    };
    run.finish()
}

/// What a run is for, which decides what a closed pipe means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Product {
    /// The reader has all that it wants.
    Rows,
    /// The run ends, but must not pass its checkpoint or its list off as finished.
    RowsAndFile,
    /// The run goes on.
    Result,
}

pub(crate) struct Run<'a> {
    pub state: State,
    pub question: &'a Question,
    pub workers: Box<dyn Workers>,
    pub report: Report<'a>,
    pub witnesses: WitnessFiles,
    pub storage: Storage<'a>,
    pub product: Product,
    pub stop: Stop,
}

impl Run<'_> {
    /// Works until done or told to stop, then prints the remaining rows.
    pub fn finish(mut self) -> anyhow::Result<Outcome> {
        let worked = self.work();
        // The state is exact even after an error, so it is worth keeping.
        let kept = self.storage.save(&self.state);
        worked?;
        let printed = self.report.catch_up(&self.state);
        kept.and(self.witnesses.finish(&self.state)).and(printed)?;
        let outcome = self.report.finish(&self.state)?;
        let is_quiet = self.is_unwanted();
        if !is_quiet {
            summarise(&self.state, self.question)?;
            self.workers.statistics().into_iter().for_each(note);
            note(format_args!("Vector path: {}.", Simd::chosen()));
        }
        self.storage.close(&self.state, is_quiet)?;
        Ok(match outcome {
            Outcome::Stopped if is_quiet && self.product == Product::Rows => Outcome::Done,
            outcome => outcome,
        })
    }

    fn is_unwanted(&self) -> bool {
        !self.report.has_reader() && self.product != Product::Result
    }

    /// Writes the new witnesses and rows, and returns whether to go on.
    fn catch_up(&mut self) -> anyhow::Result<bool> {
        self.witnesses.catch_up(&self.state)?;
        if self.report.is_behind(&self.state) && !self.state.is_finished() {
            // Saved first, since a reader that has stalled may be the end of this process.
            self.storage.save(&self.state)?;
            self.report.catch_up(&self.state)?;
        }
        Ok(!(self.state.is_finished() || self.stop.is_requested() || self.is_unwanted()))
    }

    fn work(&mut self) -> anyhow::Result<()> {
        if let Some(check) = &self.question.net_check {
            return self.work_on_nets(check);
        }
        let workload = Workload::new(&self.state.job, self.state.shard);
        let mut progress = Progress::new(&workload, &self.state);
        let (cpu_before, cpu) = (self.state.cpu_seconds, ProcessTime::try_now()?);
        let mut band = self.state.open_band()?;
        let mut has_estimated = false;
        while progress.hide(|| self.catch_up())? {
            if progress.elapsed() >= WARM_UP {
                if !replace(&mut has_estimated, true) {
                    self.estimate(&workload, &mut progress)?;
                }
                let left = progress.seconds_left(&workload, &self.state);
                if progress.elapsed().as_secs_f64() + left.unwrap_or(0.0) > LONG_RUN {
                    progress.hide(|| self.storage.start_automatic(&self.state));
                }
                progress.show(&workload, &self.state);
            }
            let slice = self.slice();
            self.storage.save_if_due(&self.state, slice)?;
            let advanced = self.advance(band, &workload, slice);
            self.state.cpu_seconds = cpu_before + cpu.elapsed().as_secs_f64();
            band = match advanced {
                // The state is still that from before the slice.
                Err(error) if is_interruption(&error) => return Ok(()),
                band => band?,
            };
        }
        Ok(())
    }

    fn slice(&self) -> Duration {
        let limits = [self.stop.time_left(), self.storage.interval()];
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
        let state = &mut self.state;
        let max = workload.current_band_end(state);
        let (search, mut frontier) = match band {
            Some(band) => band,
            None => {
                let search = state.job.search(state.next_size..=max, state.shard)?;
                let frontier = search.start();
                (search, frontier)
            }
        };
        let found = self.workers.advance(&search, &mut frontier, slice)?;
        state.findings.add(found, self.question.add)?;
        if frontier.is_done() {
            (state.next_size, state.band) = (max + 2, None);
            return Ok(None);
        }
        state.band = Some(Band {
            max,
            frontier: frontier.to_string(),
        });
        Ok(Some((search, frontier)))
    }

    /// Says how long the run will take.
    fn estimate(&self, workload: &Workload, progress: &mut Progress) -> anyhow::Result<()> {
        let most_work = TRIAL_SHARE * workload.work_left(&self.state);
        let pace = trial::pace(&self.state.job, self.question, TRIAL, most_work)?;
        let cores = self.workers.threads().min(Threads::default().count());
        progress.set_trial_pace(pace.map(|pace| pace / cores as f64));
        let left = progress.seconds_left(workload, &self.state);
        let line = format!(
            "About {} graphs in all: {} to go on this machine (threads: {}).",
            grouped(workload.rough_total()),
            left.map_or("an unknown time".to_owned(), |left| format!(
                "roughly {}",
                rough_time(left)
            )),
            self.workers.threads()
        );
        progress.hide(|| note(line));
        Ok(())
    }
}
