//! The closing summary, in plain words.

use std::collections::BTreeMap;

use anyhow::Result;
use fullerite_generator::Class;

use crate::outcome::Status;
use crate::published::Column;
use crate::question::Question;
use crate::state::State;
use crate::words::{grouped, note, rough_time};

pub fn summarise(state: &State, question: &Question) -> Result<()> {
    note(totals(state, question)?);
    comparisons(state, question)?.into_iter().for_each(note);
    note(format_args!(
        "CPU time: {} ({:.4} core-hours).",
        rough_time(state.cpu_seconds),
        state.cpu_seconds / 3600.0
    ));
    Ok(())
}

fn totals(state: &State, question: &Question) -> Result<String> {
    let all_sizes = state.findings.all_sizes(question.add)?;
    let kind = match state.job.class {
        Class::Fullerenes => "fullerenes",
        Class::Ipr => "IPR fullerenes",
        Class::Barnette => "cubic polyhedra with faces of at most six sides",
    };
    let (count, sizes) = (
        grouped(all_sizes.census.graphs()),
        span(state.job.min, state.job.max),
    );
    let graphs = format!("{count} {kind} at {sizes}");
    question.presentation.summary(&graphs, &all_sizes)
}

/// What can be said of a size, in the order in which it is said.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Remark {
    Equal,
    Unpublished(Column),
    Partial,
    Refuted,
    Mismatch,
}

fn comparisons(state: &State, question: &Question) -> Result<Vec<String>> {
    let mut sizes: BTreeMap<Remark, Vec<usize>> = BTreeMap::new();
    for n in state.job.sizes() {
        let size = question.size(state, n);
        let figures = question.presentation.figures(&size)?;
        let mut remark = |remark| sizes.entry(remark).or_default().push(n);
        let status = question.presentation.status(&size)?;
        match question.presentation.comparison(&size)? {
            _ if status == Status::Mismatch => remark(Remark::Mismatch),
            Status::Match => remark(Remark::Equal),
            Status::Partial => remark(Remark::Partial),
            _ => {}
        }
        if status == Status::Refuted {
            remark(Remark::Refuted);
        }
        for figure in figures {
            if size.compare(&[figure]) == Status::Unpublished {
                remark(Remark::Unpublished(figure.0));
            }
        }
    }
    let words = |remark| match remark {
        Remark::Equal => "Complete and equal to the published figures".to_owned(),
        Remark::Unpublished(column) => format!("No published figure for {}", column.name()),
        Remark::Partial if state.is_sharded() && state.is_finished() => {
            format!("Shard {} is finished; partial until merged", state.shard)
        }
        Remark::Partial => "Unfinished, so partial".to_owned(),
        Remark::Refuted => "Refuted".to_owned(),
        Remark::Mismatch => "MISMATCH with the published results".to_owned(),
    };
    let line = |(remark, sizes): (_, Vec<_>)| format!("{}: {}.", words(remark), spans(&sizes));
    Ok(sizes.into_iter().map(line).collect())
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
