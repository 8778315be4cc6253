//! Ctrl-C, SIGTERM and `--time-limit`, as one question.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use anyhow::Context;
use signal_hook::consts::{SIGINT, SIGTERM};

static SIGNALLED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Says when a run should stop cleanly. The default has no time limit and catches no signal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stop {
    deadline: Option<Instant>,
}

impl Stop {
    /// Starts the clock and catches Ctrl-C and SIGTERM. SIGHUP is left alone, so `nohup` works.
    ///
    /// A second signal does no more than the first, because schedulers and shells often deliver
    /// two, and the second must not cut the last checkpoint short.
    pub fn install(time_limit: Option<Duration>) -> anyhow::Result<Self> {
        for signal in [SIGINT, SIGTERM] {
            signal_hook::flag::register(signal, SIGNALLED.clone())
                .context("cannot catch Ctrl-C")?;
        }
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
