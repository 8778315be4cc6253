//! The closing summary, in plain words.

use super::job::{Job, Question};
use super::record::Record;
use super::report::{columns, compare};
use crate::common::{Class, Status, grouped, note, rough_time};
use fullerite_runs::published::Published;

pub fn summarise(record: &Record, published: &Published) {
    note(totals(record));
    comparisons(record, published).into_iter().for_each(note);
    note(format_args!(
        "CPU time: {} ({:.4} core-hours).",
        rough_time(record.cpu_seconds),
        record.cpu_seconds / 3600.0
    ));
}

fn totals(record: &Record) -> String {
    let Job { min, max, .. } = record.job;
    let total = record.findings.total();
    let kind = match record.job.class {
        Class::Fullerenes => "fullerenes",
        Class::Ipr => "IPR fullerenes",
        Class::Barnette => "cubic polyhedra with faces of at most six sides",
    };
    let graphs = format!("{} {kind} at {}", grouped(total.graphs()), span(min, max));
    match record.job.command {
        Question::Counts => format!("Generated {graphs}."),
        Question::Barnette => format!(
            "Checked {graphs}: {} with a certified Hamiltonian cycle, {} with none.",
            grouped(total.hamiltonian),
            grouped(total.non_hamiltonian)
        ),
        Question::Spiral => format!(
            "Checked {graphs}: {} with no spiral from a pentagon, {} with none at all.",
            grouped(total.no_pentagon_spiral),
            grouped(total.no_spiral)
        ),
    }
}

fn comparisons(record: &Record, published: &Published) -> Vec<String> {
    let (job, columns) = (record.job, columns(record.job));
    let sizes_with = |wanted: Status, columns: &[_]| -> Vec<usize> {
        let status = |n| {
            let tally = record.findings.at(n);
            compare(published, columns, n, &tally, record.is_complete_at(n))
        };
        job.sizes().filter(|&n| status(n) == wanted).collect()
    };
    let mut lines = Vec::new();
    let mut tell = |sizes: Vec<usize>, words: &str| {
        if !sizes.is_empty() {
            lines.push(format!("{words}: {}.", spans(&sizes)));
        }
    };
    let equal = "Complete and equal to the published figures";
    tell(sizes_with(Status::Match, columns), equal);
    for &column in columns {
        let words = format!("No published figure for {}", column.name());
        tell(sizes_with(Status::Unpublished, &[column]), &words);
    }
    let partial = match record.is_sharded() && record.is_finished() {
        true => format!("Shard {} is finished; partial until merged", record.shard),
        false => "Unfinished, so partial".to_owned(),
    };
    tell(sizes_with(Status::Partial, columns), &partial);
    let mismatch = "MISMATCH with the published results";
    tell(sizes_with(Status::Mismatch, columns), mismatch);
    lines
}

fn spans(sizes: &[usize]) -> String {
    let runs = sizes.chunk_by(|a, b| a + 2 == *b);
    let runs: Vec<String> = runs.map(|run| span(run[0], run[run.len() - 1])).collect();
    runs.join(", ")
}

fn span(min: usize, max: usize) -> String {
    match min == max {
        true => format!("n = {min}"),
        false => format!("n = {min} to {max}"),
    }
}
