//! Graphs done, the rate and the time left: a bar on a terminal, and rare lines in a log.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::workload::Workload;
use crate::state::State;
use crate::words::{grouped, note, rough_time};

const BAR_STEPS: u64 = 1000;
const FIRST_LOG_LINE: Duration = Duration::from_secs(5);
const LONGEST_SILENCE: Duration = Duration::from_secs(600);
/// The trial counts for as much as this share of the work. The tree is so lopsided that a smaller
/// part of the run says little about the rest.
const TRIAL_WEIGHT: f64 = 0.2;

pub struct Progress {
    bar: ProgressBar,
    started: Instant,
    next_log_line: Duration,
    graphs_at_start: u64,
    work_at_start: f64,
    /// Seconds per unit of work.
    trial_pace: Option<f64>,
}

impl Progress {
    pub fn new(workload: &Workload, state: &State) -> Self {
        let style = ProgressStyle::with_template("[{bar:12}] {wide_msg}");
        let style = style.expect("the template is valid").progress_chars("=> ");
        Self {
            bar: ProgressBar::new(BAR_STEPS).with_style(style),
            started: Instant::now(),
            next_log_line: FIRST_LOG_LINE,
            graphs_at_start: state.findings.graphs_from(0),
            work_at_start: workload.work_left(state),
            trial_pace: None,
        }
    }

    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    pub fn set_trial_pace(&mut self, pace: Option<f64>) {
        self.trial_pace = pace;
    }

    /// Without a trial, it is unknown until some graph has been visited.
    pub fn seconds_left(&self, workload: &Workload, state: &State) -> Option<f64> {
        let left = workload.work_left(state);
        let (mut seconds, mut work) = (self.elapsed().as_secs_f64(), self.work_at_start - left);
        if let Some(pace) = self.trial_pace {
            seconds += pace * TRIAL_WEIGHT * self.work_at_start;
            work += TRIAL_WEIGHT * self.work_at_start;
        }
        (work > 0.0).then(|| left * seconds / work)
    }

    pub fn show(&mut self, workload: &Workload, state: &State) {
        let elapsed = self.elapsed();
        if self.bar.is_hidden() && elapsed < self.next_log_line {
            return;
        }
        let graphs = state.findings.graphs_from(0);
        let rate = (graphs - self.graphs_at_start) as f64 / elapsed.as_secs_f64();
        let left = self.seconds_left(workload, state);
        let left = left.map_or("unknown time".to_owned(), rough_time);
        let (done, rate) = (grouped(graphs), grouped(rate as u64));
        let line = format!("{done} graphs, {rate} a second, {left} left");
        if self.bar.is_hidden() {
            note(line);
            self.next_log_line = elapsed + elapsed.min(LONGEST_SILENCE);
        } else {
            let share = graphs as f64 / workload.graphs(state.job.min, state.job.max);
            self.bar.set_message(line);
            self.bar.set_position((share * BAR_STEPS as f64) as u64);
        }
    }

    /// Takes the bar off the terminal while `print` writes to it.
    pub fn hide<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
