//! Progress that is known only as a share of the work: a bar on a terminal, or rare lines in a log.

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::words::{note, rough_time};

const STEPS: u64 = 1000;
const FIRST_LOG_LINE: Duration = Duration::from_secs(10);
const LONGEST_SILENCE: Duration = Duration::from_secs(600);

/// It clears itself when dropped.
pub(crate) struct ShareBar {
    bar: ProgressBar,
    label: String,
    started: Instant,
    /// `None` if there is to be no log.
    next_log_line: Mutex<Option<Duration>>,
}

impl ShareBar {
    /// A bar on a terminal, and otherwise lines.
    pub(crate) fn logging(label: String) -> Self {
        Self::new(label, ProgressBar::new(STEPS), Some(FIRST_LOG_LINE))
    }

    /// A bar on a terminal if `is_shown`, and otherwise nothing.
    pub(crate) fn optional(label: &str, is_shown: bool) -> Self {
        let bar = if is_shown {
            ProgressBar::new(STEPS)
        } else {
            ProgressBar::hidden()
        };
        Self::new(label.to_owned(), bar, None)
    }

    fn new(label: String, bar: ProgressBar, first_line: Option<Duration>) -> Self {
        let style = ProgressStyle::with_template("[{bar:12}] {wide_msg}");
        let style = style.expect("the template is valid").progress_chars("=> ");
        Self {
            bar: bar.with_style(style).with_finish(ProgressFinish::AndClear),
            label,
            started: Instant::now(),
            next_log_line: Mutex::new(first_line),
        }
    }

    pub(crate) fn show(&self, share: f64) {
        let elapsed = self.started.elapsed();
        let left = match share > 0.01 {
            true => rough_time(elapsed.as_secs_f64() * (1.0 - share) / share),
            false => "unknown time".to_owned(),
        };
        let line = format!("{}: {:.0}%, {left} left", self.label, 100.0 * share);
        let mut next = self
            .next_log_line
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        if !self.bar.is_hidden() {
            self.bar.set_message(line);
            self.bar.set_position((share * STEPS as f64) as u64);
        } else if next.is_some_and(|next| elapsed >= next) {
            note(line);
            *next = Some(elapsed + elapsed.min(LONGEST_SILENCE));
        }
    }
}
