//! The CSV of a run. It outlives its reader, and leaves the caller to say what a closed pipe means.

use anyhow::Result;

use crate::exit::is_closed_pipe;
use crate::files::Output;
use crate::outcome::Outcome;
use crate::question::Question;
use crate::state::{Job, State};
use crate::table::Table;

/// Prints each size once, in rising order.
pub struct Report<'a> {
    /// `None` once the reader has gone.
    table: Option<Table>,
    question: &'a Question,
    next_size: usize,
    outcome: Outcome,
}

fn unless_closed<T>(written: Result<T>) -> Result<Option<T>> {
    match written {
        Err(error) if is_closed_pipe(&error) => Ok(None),
        written => written.map(Some),
    }
}

impl<'a> Report<'a> {
    pub fn new(output: Output, job: &Job, question: &'a Question) -> Result<Self> {
        Ok(Self {
            table: unless_closed(Table::new(output, &question.presentation.header()))?,
            question,
            next_size: job.min,
            outcome: Outcome::Done,
        })
    }

    pub fn has_reader(&self) -> bool {
        self.table.is_some()
    }

    /// Whether rows have become final.
    pub fn is_behind(&self, state: &State) -> bool {
        state.is_complete_at(self.next_size)
    }

    /// Prints the rows that have become final.
    pub fn catch_up(&mut self, state: &State) -> Result<()> {
        while self.is_behind(state) {
            self.print_next_size(state)?;
        }
        Ok(())
    }

    /// Prints all the rest. A finished shard is done, although its rows are partial.
    pub fn finish(&mut self, state: &State) -> Result<Outcome> {
        while self.next_size <= state.job.max {
            self.print_next_size(state)?;
        }
        Ok(match self.outcome {
            Outcome::Stopped if state.is_finished() => Outcome::Done,
            outcome => outcome,
        })
    }

    fn print_next_size(&mut self, state: &State) -> Result<()> {
        let size = self.question.size(state, self.next_size);
        self.next_size += 2;
        let status = self.question.presentation.status(&size)?;
        self.outcome = self.outcome.max(status.outcome());
        let rows = self.question.presentation.rows(&size, status)?;
        rows.into_iter().try_for_each(|row| self.print(row))
    }

    pub fn print(&mut self, row: Vec<String>) -> Result<()> {
        if let Some(table) = &mut self.table
            && unless_closed(table.row(row))?.is_none()
        {
            self.table = None;
        }
        Ok(())
    }
}
