//! How the rows of a run compared with the published figures.

use std::collections::BTreeMap;

use cpu_time::ProcessTime;

use super::bands::sizes_in_words;
use crate::outcome::{Outcome, Status};
use crate::words::{note, rough_time};

/// The status of each finished size: `mismatch` if any of its rows has that.
#[derive(Default)]
pub(super) struct Verdicts(BTreeMap<usize, Status>);

impl Verdicts {
    /// Compares a count of size `n`, and gives the cells `published` and `status`.
    pub(super) fn compare(&mut self, n: usize, count: u64, published: Option<u64>) -> [String; 2] {
        let status = match published {
            None => Status::Unpublished,
            Some(figure) if figure == count => Status::Match,
            Some(_) => Status::Mismatch,
        };
        self.enter(n, status);
        [
            published
                .map(|figure| figure.to_string())
                .unwrap_or_default(),
            status.to_string(),
        ]
    }

    pub(super) fn enter(&mut self, n: usize, status: Status) {
        let known = self.0.entry(n).or_insert(status);
        if status == Status::Mismatch {
            *known = status;
        }
    }

    /// Says which sizes had each status, and how long the run took.
    pub(super) fn summarise(&self, is_stopped: bool) -> Outcome {
        let sizes: Vec<(usize, Status)> = self.0.iter().map(|(&n, &status)| (n, status)).collect();
        let lines = [
            (Status::Match, "Equal to the published figures"),
            (Status::Unpublished, "No figure is published"),
            (Status::Mismatch, "MISMATCH"),
        ];
        for (status, words) in lines {
            let runs = sizes
                .chunk_by(|a, b| a.1 == b.1)
                .filter(|run| run[0].1 == status);
            let runs: Vec<_> = runs
                .map(|run| sizes_in_words(&(run[0].0..=run[run.len() - 1].0)))
                .collect();
            if !runs.is_empty() {
                note(format_args!("{words}: {}.", runs.join(", ")));
            }
        }
        if is_stopped {
            note("Stopped early: the sizes that have no row are not done.");
        }
        if let Ok(time) = ProcessTime::try_now() {
            note(format_args!(
                "CPU time: {}.",
                rough_time(time.as_duration().as_secs_f64())
            ));
        }
        let ending = if is_stopped {
            Outcome::Stopped
        } else {
            Outcome::Done
        };
        sizes
            .iter()
            .map(|(_, status)| status.outcome())
            .fold(ending, Outcome::max)
    }
}
