//! One side of a row: something to time, and what it counted.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::process::{Command, Output};
use std::rc::Rc;
use std::time::Instant;

use anyhow::{Result, ensure};

/// The number of fullerenes of each size that has any.
pub type Counts = BTreeMap<usize, u64>;

/// A job that is ready to be timed, once a round.
pub type Timer = Box<dyn Fn() -> Result<Sample>>;

/// Jobs with one label are one job, which rows may share.
#[derive(Clone)]
pub struct Job {
    pub label: String,
    prepare: Rc<dyn Fn() -> Result<Timer>>,
}

impl Job {
    /// `prepare` installs peers and makes inputs, and returns what is to be timed. Every job is
    /// prepared before any is timed, so that nothing fails late.
    pub fn new<T: Fn() -> Result<Sample> + 'static>(
        label: impl Into<String>,
        prepare: impl Fn() -> Result<T> + 'static,
    ) -> Self {
        Self {
            label: label.into(),
            prepare: Rc::new(move || Ok(Box::new(prepare()?))),
        }
    }

    /// Each round times the next of `jobs`.
    pub fn in_turn(label: impl Into<String>, jobs: Vec<Self>) -> Self {
        Self::new(label, move || {
            let timers: Vec<Timer> = jobs.iter().map(Self::prepare).collect::<Result<_>>()?;
            let rounds = Cell::new(0);
            Ok(move || timers[rounds.replace(rounds.get() + 1) % timers.len()]())
        })
    }

    pub fn prepare(&self) -> Result<Timer> {
        (self.prepare)()
    }
}

pub struct Sample {
    pub seconds: f64,
    pub graphs: u64,
    pub counts: Counts,
    /// Among the fullerenes of the largest size.
    pub ipr_share: Option<f64>,
}

impl Sample {
    pub fn new(seconds: f64, mut counts: Counts) -> Self {
        counts.retain(|_, count| *count > 0);
        Self {
            seconds,
            graphs: counts.values().sum(),
            counts,
            ipr_share: None,
        }
    }
}

/// The wall-clock seconds and the output of a command, which must succeed.
pub fn time(command: &mut Command) -> Result<(f64, Output)> {
    let start = Instant::now();
    let output = command.output()?;
    let seconds = start.elapsed().as_secs_f64();
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{}: {errors}", output.status);
    Ok((seconds, output))
}
