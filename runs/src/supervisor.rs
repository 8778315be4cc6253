//! Watches the long computations of all a command's threads.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::Result;
use fullerite_graph::formats::{Encoder, Format};
use fullerite_invariants::{Error, Invariant, Invariants, Watcher};

use crate::outcome::Outcome;
use crate::stop::Stop;
use crate::words::note;

/// How long a graph in hand may take after a stop, so that the work before it need not be dropped.
const GRACE: Duration = Duration::from_millis(500);

/// Interrupts every computation once the process is to stop, or one of them has failed. The
/// default prints nothing.
#[derive(Debug, Default)]
pub struct Supervisor {
    is_audible: bool,
    is_cancelled: AtomicBool,
    stop_seen_at: OnceLock<Instant>,
    delay: OnceLock<String>,
    failure: OnceLock<String>,
}

impl Supervisor {
    /// One that reports the first slow computation on standard error.
    pub fn audible() -> Self {
        Self {
            is_audible: true,
            ..Self::default()
        }
    }

    /// Interrupts the computations at once.
    pub fn cancel(&self) {
        self.is_cancelled.store(true, Relaxed);
    }

    /// The report of the first slow computation, if there has been one.
    pub fn delay(&self) -> Option<&str> {
        self.delay.get().map(String::as_str)
    }

    /// What such a report says.
    pub fn words_for_delay(invariant: Invariant, order: usize) -> String {
        format!(
            "{invariant} is slow at this size: one graph of {order} vertices has taken seconds, \
             and may take far longer. Ctrl-C stops it."
        )
    }

    /// Asks something of a graph under watch. An error names the graph.
    #[inline]
    pub fn ask<'a, T>(
        &'a self,
        graph: Invariants<'a>,
        question: impl FnOnce(&mut Invariants<'a>) -> Result<T, Error>,
    ) -> Result<T> {
        let mut graph = graph.watched_by(self);
        question(&mut graph).map_err(|cause| self.fail(&graph, cause))
    }

    #[cold]
    fn fail(&self, graph: &Invariants<'_>, cause: Error) -> anyhow::Error {
        if !matches!(cause, Error::Stopped(_)) {
            self.failure
                .get_or_init(|| format!("{}: {cause}", label(graph)));
            self.cancel();
        }
        // The threads that a failure interrupts report that failure, so any of them may be heard.
        match self.failure.get() {
            Some(failure) => anyhow::Error::msg(failure.clone()),
            None => cause.into(),
        }
    }
}

impl Watcher for Supervisor {
    fn should_stop(&self) -> bool {
        self.is_cancelled.load(Relaxed)
            || Stop::current().is_requested()
                && self.stop_seen_at.get_or_init(Instant::now).elapsed() > GRACE
    }

    fn warn_of_delay(&self, invariant: Invariant, order: usize) {
        let words = Self::words_for_delay(invariant, order);
        if self.delay.set(words.clone()).is_ok() && self.is_audible {
            note(words);
        }
    }
}

/// Whether a computation was only interrupted, and did not itself fail.
pub fn is_interruption(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(Error::Stopped(_)))
}

/// Makes an interruption an ordinary stop.
pub fn unless_interrupted(result: Result<Outcome>) -> Result<Outcome> {
    match result {
        Err(error) if is_interruption(&error) => Ok(Outcome::Stopped),
        result => result,
    }
}

/// A fullerene's name, or any other cubic graph in sparse6 with canonical vertex numbers.
#[cold]
pub fn label(graph: &Invariants<'_>) -> String {
    if let Some(name) = graph.name() {
        return name.to_string();
    }
    let cubic = graph.to_dual().canonical_form().dual();
    let cubic = cubic.expect("a simple triangulation has a simple dual");
    let mut line = Vec::new();
    let written = Encoder::new(Format::Sparse6).plane(&cubic, &mut line);
    written.expect("sparse6 holds a graph of any size");
    String::from_utf8_lossy(line.trim_ascii_end()).into_owned()
}
