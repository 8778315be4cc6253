//! Work on other threads, for which Python waits without the GIL and awake to Ctrl-C.
//!
//! Each piece of work has a thread pool of its own. So no thread outlives it, and a process that
//! forks between two calls, as `multiprocessing` does, inherits no pool that has lost its threads.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use fullerite_runs::arguments::Threads;
use fullerite_runs::query::Supervisor;
use pyo3::prelude::*;

use crate::errors::{exception, log, warn};

/// The time between looks for a signal.
const TICK: Duration = Duration::from_millis(50);
/// How long dropping waits for the threads. Only one that is blocked on its input takes longer.
const PATIENCE: Duration = Duration::from_secs(2);
/// The items that may wait to be taken, which bounds the memory.
const BACKLOG: usize = 8;

enum Event<T> {
    Item(T),
    Note(String),
    Failure(anyhow::Error),
}

/// The working side of a [`Background`].
pub struct Outbox<T> {
    sender: SyncSender<Event<T>>,
    pub supervisor: Arc<Supervisor>,
}

impl<T> Outbox<T> {
    /// Waits for room. Fails once the items are no longer wanted.
    pub fn send(&self, item: T) -> Result<()> {
        self.sender
            .send(Event::Item(item))
            .map_err(|_| anyhow!("interrupted"))
    }

    pub fn note(&self, text: &str) {
        self.sender.send(Event::Note(text.into())).ok();
    }
}

/// Dropping it stops the work.
pub struct Background<T> {
    /// The lock only makes it `Sync`, as Python's objects must be.
    receiver: Option<Mutex<Receiver<Event<T>>>>,
    supervisor: Arc<Supervisor>,
    thread: Option<JoinHandle<()>>,
    has_warned: bool,
}

impl<T: Send + 'static> Background<T> {
    pub fn start(
        threads: Threads,
        work: impl FnOnce(&Arc<Outbox<T>>) -> Result<()> + Send + 'static,
    ) -> PyResult<Self> {
        let (sender, receiver) = mpsc::sync_channel(BACKLOG);
        let supervisor = Arc::<Supervisor>::default();
        let outbox = Arc::new(Outbox {
            sender,
            supervisor: supervisor.clone(),
        });
        let run = move || {
            let count = threads.count();
            let pool = rayon::ThreadPoolBuilder::new().num_threads(count);
            let worked =
                pool.build_scoped(|thread| thread.run(), |pool| pool.install(|| work(&outbox)));
            let worked = worked.with_context(|| format!("cannot start {count} threads"));
            if let Ok(Err(error)) | Err(error) = worked {
                outbox.sender.send(Event::Failure(error)).ok();
            }
        };
        Ok(Self {
            thread: Some(thread::Builder::new().spawn(run)?),
            receiver: Some(receiver.into()),
            supervisor,
            has_warned: false,
        })
    }

    /// The next item, or `None` when the work is done.
    pub fn next(&mut self, py: Python<'_>) -> PyResult<Option<T>> {
        while let Some(Ok(receiver)) = self.receiver.as_mut().map(Mutex::get_mut) {
            py.check_signals()?;
            if let (Some(delay), false) = (self.supervisor.delay(), self.has_warned) {
                self.has_warned = true;
                warn(py, delay)?;
            }
            let ready = receiver.try_recv();
            match ready.or_else(|_| py.detach(move || receiver.recv_timeout(TICK))) {
                Ok(Event::Item(item)) => return Ok(Some(item)),
                Ok(Event::Note(text)) => log(py, &text)?,
                Ok(Event::Failure(error)) => return Err(exception(error)),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        // A panic must not pass for the end of the list.
        if let Some(Err(panic)) = self.thread.take().map(JoinHandle::join) {
            std::panic::resume_unwind(panic);
        }
        Ok(None)
    }
}

impl<T> Drop for Background<T> {
    fn drop(&mut self) {
        self.supervisor.cancel();
        self.receiver = None;
        let started = Instant::now();
        let is_running = |thread: &JoinHandle<()>| !thread.is_finished();
        while self.thread.as_ref().is_some_and(is_running) && started.elapsed() < PATIENCE {
            thread::sleep(Duration::from_micros(100));
        }
    }
}
