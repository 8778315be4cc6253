//! `verify barnette --input`: a Hamiltonian cycle, or a refusal, for each cubic graph of a file.

use std::fmt::Display;
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use fullerite_barnette::{Answer, CubicGraph};
use fullerite_molecule::{Input, Record};

use crate::common::{Files, Outcome, Stop, Table, grouped, note};

/// How often rows are flushed, and the clock and signals looked at.
const TICK: Duration = Duration::from_millis(50);
/// How long a stopped run goes on listing graphs, with only a short search in each. It is enough for the
/// rest of most files, and an endless or stalled pipe cannot hold the run up.
const GRACE: Duration = Duration::from_secs(1);

struct Row {
    index: u64,
    order: usize,
    answer: Answer,
}

/// The rows so far. `table` is `None` once the run is over.
struct Report {
    table: Option<Table>,
    yes: u64,
    no: u64,
    undecided: u64,
}

/// Decides the graphs in `path`. `time_limit` is for the whole run.
pub fn run(path: &Path, input: Input, time_limit: Option<Duration>) -> Result<Outcome> {
    let stop = Stop::install(time_limit)?;
    let report = Arc::new(Mutex::new(Report {
        table: None,
        yes: 0,
        no: 0,
        undecided: 0,
    }));
    let lock = || report.lock().unwrap_or_else(PoisonError::into_inner);
    let (finish, finished) = mpsc::channel();
    let (path, shared) = (path.to_owned(), report.clone());
    std::thread::Builder::new()
        .spawn(move || finish.send(decide_all(&path, input, stop, &shared)).ok())
        .context("cannot start a thread")?;

    let mut stopped_at = None;
    let is_complete = loop {
        let ending = finished.recv_timeout(TICK);
        lock().table.as_mut().map_or(Ok(()), Table::flush)?;
        match ending {
            Ok(result) => break result.map(|()| true)?,
            Err(RecvTimeoutError::Disconnected) => bail!("the search failed"),
            Err(RecvTimeoutError::Timeout) => {}
        }
        if stop.is_requested() && stopped_at.get_or_insert_with(Instant::now).elapsed() > GRACE {
            break false;
        }
    };
    lock().close(is_complete)
}

fn decide_all(path: &Path, input: Input, stop: Stop, report: &Mutex<Report>) -> Result<()> {
    let lock = || report.lock().unwrap_or_else(PoisonError::into_inner);
    let csv = Files::reading(path).stdout()?;
    let records = input.open(path)?;
    lock().table = Some(Table::new(csv, &["index", "n", "hamiltonian", "cycle"])?);
    // Errors pass through the sink, so that it can call off the searches on later records.
    let has_failed = AtomicBool::new(false);
    let should_stop = || has_failed.load(Ordering::Relaxed) || stop.is_requested();
    let sink = |row: Result<Row>| {
        let written = row.and_then(|row| lock().add(row));
        has_failed.store(written.is_err(), Ordering::Relaxed);
        written.map(ControlFlow::Continue)
    };
    let map = |(): &mut (), record: &Record| Ok(decide(record, should_stop));
    records.map_ordered(|| (), map, sink).map(drop)
}

fn decide(record: &Record, should_stop: impl FnMut() -> bool) -> Result<Row> {
    let graph = record.cubic()?;
    let order = graph.vertex_count();
    let cubic = CubicGraph::new((0..order).map(|vertex| graph.neighbours(vertex)));
    let answer = cubic
        .map_err(|cause| record.error(cause))?
        .find_cycle(should_stop);
    Ok(Row {
        index: record.index,
        order,
        answer,
    })
}

impl Report {
    fn add(&mut self, row: Row) -> Result<()> {
        let Some(table) = &mut self.table else {
            bail!("the run is over");
        };
        let (count, word, cycle) = match row.answer {
            Answer::Cycle(cycle) => (&mut self.yes, "yes", cycle),
            Answer::NoCycle => (&mut self.no, "no", Vec::new()),
            Answer::Undecided => (&mut self.undecided, "undecided", Vec::new()),
        };
        *count += 1;
        table.buffered_row([
            &row.index as &dyn Display,
            &row.order,
            &word,
            &FromOne(cycle),
        ])
    }

    fn close(&mut self, is_complete: bool) -> Result<Outcome> {
        self.table
            .take()
            .map_or(Ok(()), |mut table| table.flush())?;
        let [yes, no, undecided] = [self.yes, self.no, self.undecided].map(grouped);
        note(format!(
            "{yes} Hamiltonian (each cycle certified), {no} not Hamiltonian, {undecided} undecided."
        ));
        if !is_complete {
            note("Stopped before the end of the input.");
        }
        let is_done = is_complete && self.undecided == 0;
        Ok(if is_done {
            Outcome::Done
        } else {
            Outcome::Stopped
        })
    }
}

/// Vertices counted from 1, with spaces between.
struct FromOne(Vec<usize>);

impl Display for FromOne {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut separator = "";
        self.0.iter().try_for_each(|vertex| {
            write!(
                f,
                "{}{}",
                std::mem::replace(&mut separator, " "),
                vertex + 1
            )
        })
    }
}
