//! Ctrl-C, SIGTERM and `--time-limit`, as one question.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::Context;

static SIGNALLED: AtomicBool = AtomicBool::new(false);

/// Says when a run should stop cleanly. The default has no time limit and catches no signal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stop {
    deadline: Option<Instant>,
}

impl Stop {
    /// Starts the clock and catches Ctrl-C and SIGTERM, once per process.
    ///
    /// A second signal does no more than the first, because schedulers and shells often deliver
    /// two, and the second must not cut the last checkpoint short.
    pub fn install(time_limit: Option<Duration>) -> anyhow::Result<Self> {
        ctrlc::set_handler(|| SIGNALLED.store(true, Ordering::Relaxed))
            .context("cannot catch Ctrl-C")?;
        let deadline = time_limit.and_then(|limit| Instant::now().checked_add(limit));
        Ok(Self { deadline })
    }

    /// Whether a signal came or the time is up. It reads the clock, so keep it out of hot loops.
    pub fn is_requested(self) -> bool {
        SIGNALLED.load(Ordering::Relaxed) || self.time_left() == Some(Duration::ZERO)
    }

    /// The time until the limit, if there is one.
    pub fn time_left(self) -> Option<Duration> {
        let left = |deadline: Instant| deadline.saturating_duration_since(Instant::now());
        self.deadline.map(left)
    }
}
