//! A parallel map over records that delivers its results in input order.
//!
//! One thread reads batches, workers map them, and the calling thread puts them in order. The
//! reader needs a ticket for each batch and gets it back on delivery, which bounds the memory.
//!
//! rayon's bridge loses the order. pariter keeps it, but holds finished results back until more
//! input comes, so that rows and errors would wait on a slow pipe.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;

use fullerite_graph::formats::Graph;

use super::{Record, Records};
use crate::{Error, Result};

const BATCHES_PER_THREAD: usize = 8;
const MAX_BATCH_EDGES: usize = 8192;

type Batch = Vec<Result<Record>>;

enum Event<T, E> {
    /// Empty at the end of the file.
    Read(Batch),
    Mapped(usize, Vec<Result<T, E>>),
    Panicked(Box<dyn std::any::Any + Send>),
}

impl Records {
    /// Maps the records on as many threads as the current rayon pool has, each with its own state.
    /// Every result before the first error reaches `sink`, in order, on the calling thread.
    pub fn map_ordered<S, T: Send + 'static, E: From<Error> + Send + 'static>(
        self,
        new_state: impl Fn() -> S + Sync,
        map: impl Fn(&mut S, &Record) -> Result<T, E> + Sync,
        sink: impl FnMut(T) -> Result<ControlFlow<()>, E>,
    ) -> Result<ControlFlow<()>, E> {
        let threads = rayon::current_num_threads();
        let refused = |cause| Error::Threads {
            count: threads,
            cause,
        };
        let (report, events) = mpsc::channel();
        let (take_ticket, tickets) = mpsc::sync_channel(BATCHES_PER_THREAD * threads);
        let (assign, jobs) = mpsc::channel::<(usize, Batch)>();
        let (jobs, is_over) = (Mutex::new(jobs), AtomicBool::new(false));
        let reader_report = report.clone();
        // Never joined: it may be waiting on a pipe long after the outcome is known.
        thread::Builder::new()
            .spawn(move || {
                report_panic(&reader_report, || {
                    self.read_batches(&take_ticket, &reader_report)
                });
            })
            .map_err(refused)?;
        let work = || {
            let mut state = new_state();
            let next_job = || jobs.lock().ok()?.recv().ok();
            while let Some((number, batch)) = next_job() {
                let wanted = batch
                    .into_iter()
                    .take_while(|_| !is_over.load(Ordering::Relaxed));
                let results = wanted.map(|record| map(&mut state, &record?)).collect();
                report.send(Event::Mapped(number, results)).ok();
            }
        };
        thread::scope(|scope| {
            let assign = assign;
            for _ in 0..threads {
                thread::Builder::new()
                    .spawn_scoped(scope, || report_panic(&report, work))
                    .map_err(refused)?;
            }
            let outcome = deliver(&events, &assign, &tickets, sink);
            is_over.store(true, Ordering::Relaxed);
            outcome
        })
    }

    fn read_batches<T, E>(
        mut self,
        tickets: &mpsc::SyncSender<()>,
        report: &mpsc::Sender<Event<T, E>>,
    ) {
        while tickets.send(()).is_ok() {
            let batch = self.next_batch();
            let is_last = batch.is_empty();
            if report.send(Event::Read(batch)).is_err() || is_last {
                return;
            }
        }
    }

    /// Batches start at one record, so that a few hard graphs still spread over the threads.
    fn next_batch(&mut self) -> Batch {
        let length = 1 + self.count_so_far() / 64;
        let (mut batch, mut edges) = (Batch::new(), 0);
        while (batch.len() as u64) < length
            && edges < MAX_BATCH_EDGES
            && let Some(record) = self.next()
        {
            edges += record.as_ref().map_or(0, |record| match &record.graph {
                Graph::Plane(graph) => graph.edge_count(),
                Graph::Simple(graph) => 1 + graph.edge_count().max(graph.vertex_count()),
            });
            batch.push(record);
        }
        batch
    }
}

/// A thread that died silently would leave the calling thread waiting for ever.
fn report_panic<T, E>(report: &mpsc::Sender<Event<T, E>>, work: impl FnOnce()) {
    if let Err(panic) = catch_unwind(AssertUnwindSafe(work)) {
        report.send(Event::Panicked(panic)).ok();
    }
}

fn deliver<T, E>(
    events: &mpsc::Receiver<Event<T, E>>,
    assign: &mpsc::Sender<(usize, Batch)>,
    tickets: &mpsc::Receiver<()>,
    mut sink: impl FnMut(T) -> Result<ControlFlow<()>, E>,
) -> Result<ControlFlow<()>, E> {
    let (mut assigned, mut delivered, mut is_read) = (0, 0, false);
    let mut waiting = BTreeMap::new();
    while !is_read || delivered < assigned {
        match events.recv().expect("the caller holds a sender") {
            Event::Read(batch) if batch.is_empty() => is_read = true,
            Event::Read(batch) => {
                assign.send((assigned, batch)).ok();
                assigned += 1;
            }
            Event::Mapped(number, results) => drop(waiting.insert(number, results)),
            Event::Panicked(panic) => resume_unwind(panic),
        }
        while let Some(results) = waiting.remove(&delivered) {
            for result in results {
                if sink(result?)?.is_break() {
                    return Ok(ControlFlow::Break(()));
                }
            }
            delivered += 1;
            tickets.try_recv().ok();
        }
    }
    Ok(ControlFlow::Continue(()))
}
