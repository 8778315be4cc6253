//! Lets the caller interrupt a long computation, and learn that it is long.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::{Error, Invariant};

/// After this long on one graph, an invariant is slow.
const PATIENCE: Duration = Duration::from_secs(2);
/// Elementary steps between two looks at the watcher: some milliseconds.
const STEPS_PER_LOOK: usize = 1 << 20;

/// Consulted many times a second during a long computation. A flag is a watcher too.
pub trait Watcher {
    /// Whether to give up, with [`Error::Stopped`].
    fn should_stop(&self) -> bool;

    /// Called once when an invariant has taken two seconds on one graph, of `order` vertices.
    fn warn_of_delay(&self, _invariant: Invariant, _order: usize) {}
}

impl Watcher for AtomicBool {
    fn should_stop(&self) -> bool {
        self.load(Ordering::Relaxed)
    }
}

/// One computation's link to its watcher.
pub(crate) struct Watch<'a> {
    watcher: Option<&'a dyn Watcher>,
    pub invariant: Invariant,
    order: usize,
    steps: usize,
    /// Set at the first look, so that short computations never read the clock.
    started: Option<Instant>,
    has_warned: bool,
}

impl<'a> Watch<'a> {
    pub fn new(watcher: Option<&'a dyn Watcher>, invariant: Invariant, order: usize) -> Self {
        Self {
            watcher,
            invariant,
            order,
            steps: 0,
            started: None,
            has_warned: false,
        }
    }

    /// Accounts for about `steps` elementary steps.
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.steps += steps;
        if self.steps < STEPS_PER_LOOK {
            return Ok(());
        }
        self.look()
    }

    #[cold]
    pub fn look(&mut self) -> Result<(), Error> {
        self.steps = 0;
        let Some(watcher) = self.watcher else {
            return Ok(());
        };
        if !self.has_warned && self.started.get_or_insert_with(Instant::now).elapsed() > PATIENCE {
            self.has_warned = true;
            watcher.warn_of_delay(self.invariant, self.order);
        }
        match watcher.should_stop() {
            true => Err(Error::Stopped(self.invariant)),
            false => Ok(()),
        }
    }

    pub fn out_of_reach(&self) -> Error {
        Error::OutOfReach {
            invariant: self.invariant,
            order: self.order,
        }
    }
}
