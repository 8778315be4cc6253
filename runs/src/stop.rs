//! Ctrl-C, SIGTERM and `--time-limit`, as one question.
//!
//! A command that has work to save asks the question between its steps. A watchdog thread ends any
//! other command between two writes, and ends every command whose output has stalled.

use std::io::Write;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::outcome::Outcome;

const TICK: Duration = Duration::from_millis(25);
/// How long a stopped command waits for a reader to take its output.
const PATIENCE: Duration = Duration::from_secs(2);

static SIGNALLED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static WATCH: Mutex<Watch> = Mutex::new(Watch {
    is_started: false,
    stop: Stop { deadline: None },
    is_heeded: false,
    is_ending: false,
    writes_begun: 0,
    writes_ended: 0,
});

/// What the watchdog knows.
struct Watch {
    is_started: bool,
    stop: Stop,
    /// Whether the command asks for itself if it should stop.
    is_heeded: bool,
    /// Whether the watchdog only waits for the writes under way.
    is_ending: bool,
    writes_begun: u64,
    writes_ended: u64,
}

fn watch() -> MutexGuard<'static, Watch> {
    WATCH.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Says when a run should stop cleanly. The default has no time limit and catches no signal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stop {
    deadline: Option<Instant>,
}

impl Stop {
    /// Starts the clock and catches Ctrl-C and SIGTERM, for a caller that will ask
    /// [`is_requested`](Self::is_requested). SIGHUP is left alone, so `nohup` works.
    ///
    /// A second signal does no more than the first, because schedulers and shells often deliver
    /// two, and the second must not cut the last checkpoint short. But if this library's output
    /// stalls after a stop, the process exits with 3.
    pub fn install(time_limit: Option<Duration>) -> Result<Self> {
        Self::enforce(time_limit).map(Self::heed)
    }

    /// Makes a signal or the time limit end the process with exit code 3, after a whole record.
    #[doc(hidden)]
    pub fn enforce(time_limit: Option<Duration>) -> Result<Self> {
        let mut watch = watch();
        if !watch.is_started {
            let watchdog = thread::Builder::new().spawn(keep_watch);
            watchdog.context("cannot start a thread")?;
            watch.is_started = true;
            for signal in [SIGINT, SIGTERM] {
                signal_hook::flag::register(signal, SIGNALLED.clone())
                    .context("cannot catch Ctrl-C")?;
            }
        }
        let deadline = time_limit.and_then(|limit| Instant::now().checked_add(limit));
        watch.stop = Self { deadline };
        Ok(watch.stop)
    }

    /// The one that was last installed, for code that is not handed it.
    pub(crate) fn current() -> Self {
        watch().stop
    }

    /// Promises to ask from now on, so that the process is left to end by itself.
    #[doc(hidden)]
    pub fn heed(self) -> Self {
        watch().is_heeded = true;
        self
    }

    /// Whether a signal came or the time is up. It reads the clock, so keep it out of hot loops.
    pub fn is_requested(self) -> bool {
        SIGNALLED.load(Relaxed) || self.time_left() == Some(Duration::ZERO)
    }

    /// The same, but with only this share of the time that is left.
    pub(crate) fn sooner(self, share: f64) -> Self {
        let deadline = self
            .time_left()
            .map(|left| Instant::now() + left.mul_f64(share));
        Self { deadline }
    }

    /// Breaks if a stop is requested.
    pub(crate) fn flow(self) -> ControlFlow<()> {
        match self.is_requested() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    /// The time until the limit, if there is one.
    pub fn time_left(self) -> Option<Duration> {
        let left = |deadline: Instant| deadline.saturating_duration_since(Instant::now());
        self.deadline.map(left)
    }
}

/// Whether a signal came that the command takes no notice of. Ctrl-C also ends the program that
/// feeds this one, so the input may then have been cut short.
pub(crate) fn is_interrupted() -> bool {
    SIGNALLED.load(Relaxed) && !watch().is_heeded
}

/// Does a write that may block, under the watchdog's eye.
pub(crate) fn watched<T>(write: impl FnOnce() -> T) -> T {
    let mut state = watch();
    while state.is_ending {
        drop(state);
        thread::park();
        state = watch();
    }
    state.writes_begun += 1;
    drop(state);
    let written = write();
    watch().writes_ended += 1;
    written
}

fn keep_watch() {
    let (mut ended, mut moved_at) = (0, Instant::now());
    loop {
        thread::sleep(TICK);
        let mut watch = watch();
        let is_writing = watch.writes_begun > watch.writes_ended;
        if !watch.stop.is_requested() || !is_writing || watch.writes_ended > ended {
            moved_at = Instant::now();
        }
        ended = watch.writes_ended;
        if moved_at.elapsed() > PATIENCE {
            end("Stopped: the output is blocked, and may end in the middle of a record.");
        }
        if watch.is_ending || watch.stop.is_requested() && !watch.is_heeded {
            watch.is_ending = true;
            if !is_writing {
                end(STOPPED);
            }
        }
    }
}

pub(crate) const STOPPED: &str = "Stopped: the output is incomplete.";

/// Standard error may be blocked too, so the last words get only a moment.
fn end(words: &'static str) -> ! {
    let (said, is_said) = mpsc::channel();
    let say = move || said.send(writeln!(std::io::stderr(), "{words}"));
    if thread::Builder::new().spawn(say).is_ok() {
        is_said.recv_timeout(PATIENCE / 4).ok();
    }
    signal_hook::low_level::exit(Outcome::Stopped.code().into())
}
