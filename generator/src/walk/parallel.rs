//! Shares a search between threads, at any depth.
//!
//! Invariant: each unvisited graph is below exactly one task in the queue or one untried move of a
//! busy worker. A busy worker that sees an idle one queues its shallowest moves and spawns the idle
//! one on rayon. Nobody waits, so a pool of any size works, and visitors may use rayon themselves.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use fullerite_graph::PlaneGraph;

use super::frontier::Task;
use super::visitor::Visitor;
use super::walker::Walker;

/// The most graphs that a worker visits between looks at the clock and at the other workers.
const GRAPHS_PER_POLL: usize = 256;
/// It looks sooner where they would take much longer than this, as costly visits may.
const LONGEST_POLL: Duration = Duration::from_millis(5);

pub struct Worker<'a, V> {
    pub visitor: &'a mut V,
    pub walker: Walker,
}

struct Pool<'a, V> {
    tasks: Vec<Task>,
    idle: Vec<Worker<'a, V>>,
}

struct Shared<'a, V> {
    roots: &'a [PlaneGraph],
    deadline: Option<Instant>,
    pool: Mutex<Pool<'a, V>>,
    has_idle: AtomicBool,
    is_pausing: AtomicBool,
    was_broken: AtomicBool,
}

/// Works on `tasks` until they are done, a visitor breaks or the deadline passes, and leaves in
/// them what remains.
pub fn run<'a, V: Visitor + Send>(
    roots: &'a [PlaneGraph],
    tasks: &mut Vec<Task>,
    mut idle: Vec<Worker<'a, V>>,
    deadline: Option<Instant>,
) -> ControlFlow<()> {
    let Some(first) = idle.pop() else {
        return ControlFlow::Break(());
    };
    let shared = Shared {
        roots,
        deadline,
        has_idle: AtomicBool::new(!idle.is_empty()),
        pool: Mutex::new(Pool {
            tasks: std::mem::take(tasks),
            idle,
        }),
        is_pausing: AtomicBool::new(false),
        was_broken: AtomicBool::new(false),
    };
    rayon::scope(|scope| shared.work(first, scope));
    *tasks = std::mem::take(&mut shared.pool().tasks);
    if shared.was_broken.load(Relaxed) {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}

impl<'a, V: Visitor + Send> Shared<'a, V> {
    fn pool(&self) -> MutexGuard<'_, Pool<'a, V>> {
        self.pool.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn work<'s>(&'s self, mut worker: Worker<'a, V>, scope: &rayon::Scope<'s>) {
        let _stops_the_others = PauseOnPanic(&self.is_pausing);
        loop {
            let mut pool = self.pool();
            let Some(task) = pool.tasks.pop_if(|_| !self.is_pausing.load(Relaxed)) else {
                pool.idle.push(worker);
                self.has_idle.store(true, Relaxed);
                return;
            };
            drop(pool);
            if self.perform(&task, &mut worker, scope).is_break() {
                self.was_broken.store(true, Relaxed);
                self.is_pausing.store(true, Relaxed);
            }
            self.pool()
                .tasks
                .extend(std::iter::from_fn(|| worker.walker.hand_over()));
        }
    }

    fn perform<'s>(
        &'s self,
        task: &Task,
        worker: &mut Worker<'a, V>,
        scope: &rayon::Scope<'s>,
    ) -> ControlFlow<()> {
        let Worker { visitor, walker } = worker;
        walker.take_up(task, self.roots, *visitor)?;
        let (mut graphs, mut polled_at) = (1, Instant::now());
        loop {
            for _ in 0..graphs {
                if !walker.advance() {
                    return ControlFlow::Continue(());
                }
                walker.show(*visitor)?;
            }
            let now = Instant::now();
            if now - std::mem::replace(&mut polled_at, now) > LONGEST_POLL {
                graphs = 1;
            } else if graphs < GRAPHS_PER_POLL {
                // Too little is done yet to be worth a pause or a hand-over.
                graphs *= 2;
                continue;
            }
            if self.deadline.is_some_and(|deadline| now >= deadline) {
                self.is_pausing.store(true, Relaxed);
            }
            if self.is_pausing.load(Relaxed) {
                return ControlFlow::Continue(());
            }
            if self.has_idle.load(Relaxed) {
                self.employ_idle(walker, scope);
            }
        }
    }

    fn employ_idle<'s>(&'s self, walker: &mut Walker, scope: &rayon::Scope<'s>) {
        let mut pool = self.pool();
        if let Some(helper) = pool.idle.pop() {
            self.has_idle.store(!pool.idle.is_empty(), Relaxed);
            pool.tasks.extend(walker.hand_over());
            scope.spawn(move |scope| self.work(helper, scope));
        }
    }
}

/// Without this, a visitor's panic would surface only when the other threads had finished.
struct PauseOnPanic<'a>(&'a AtomicBool);

impl Drop for PauseOnPanic<'_> {
    fn drop(&mut self) {
        self.0.fetch_or(std::thread::panicking(), Relaxed);
    }
}
