//! The CSV of a run, and the comparison with the published figures behind its `status` column.

use super::findings::Tally;
use super::job::{Job, Question};
use super::record::Record;
use super::witnesses::name;
use crate::common::{Outcome, Status, Table};
use fullerite_runs::published::{Column, Published};

/// The published columns that a job is compared with.
pub fn columns(job: Job) -> &'static [Column] {
    match job.command {
        Question::Counts | Question::Barnette => Column::of(job.class),
        Question::Spiral => &[
            Column::Fullerenes,
            Column::NoPentagonSpiral,
            Column::NoSpiral,
        ],
    }
}

/// Compares `columns` at one size. An incomplete count can already be too large.
pub fn compare(
    published: &Published,
    columns: &[Column],
    n: usize,
    tally: &Tally,
    is_complete: bool,
) -> Status {
    let pair = |&column: &Column| Some((tally.get(column), published.get(column, n)?));
    let mut pairs = columns.iter().filter_map(pair).peekable();
    let is_published = pairs.peek().is_some();
    let differs = |(ours, theirs)| ours > theirs || (is_complete && ours < theirs);
    // Every graph of the Barnette class is Hamiltonian by a theorem, whatever its size.
    if pairs.any(differs) || tally.non_hamiltonian > 0 {
        Status::Mismatch
    } else if !is_complete {
        Status::Partial
    } else if is_published {
        Status::Match
    } else {
        Status::Unpublished
    }
}

/// Prints each size once, in rising order.
pub struct Report<'a> {
    table: Table,
    published: &'a Published,
    next_size: usize,
    outcome: Outcome,
}

impl<'a> Report<'a> {
    pub fn new(
        writer: crate::common::Output,
        job: Job,
        published: &'a Published,
    ) -> anyhow::Result<Self> {
        let header: &[&str] = match job.command {
            Question::Counts => &["n", "class", "count", "published", "status"],
            Question::Barnette => &[
                "n",
                "min_face_3",
                "min_face_4",
                "fullerenes",
                "hamiltonian",
                "non_hamiltonian",
                "status",
            ],
            Question::Spiral => &[
                "n",
                "scope",
                "checked",
                "no_pentagon_spiral",
                "no_spiral",
                "witness",
                "status",
            ],
        };
        Ok(Self {
            table: Table::new(writer, header)?,
            published,
            next_size: job.min,
            outcome: Outcome::Done,
        })
    }

    pub fn published(&self) -> &'a Published {
        self.published
    }

    /// Prints the rows that have become final.
    pub fn catch_up(&mut self, record: &Record) -> anyhow::Result<()> {
        while record.is_complete_at(self.next_size) {
            self.print_next_size(record)?;
        }
        Ok(())
    }

    /// Prints all the rest. A finished shard is done, although its rows are partial.
    pub fn finish(&mut self, record: &Record) -> anyhow::Result<Outcome> {
        while self.next_size <= record.job.max {
            self.print_next_size(record)?;
        }
        Ok(match self.outcome {
            Outcome::Stopped if record.is_finished() => Outcome::Done,
            outcome => outcome,
        })
    }

    fn print_next_size(&mut self, record: &Record) -> anyhow::Result<()> {
        let (n, published) = (self.next_size, self.published);
        self.next_size += 2;
        let tally = record.findings.at(n);
        let status =
            |columns: &[_]| compare(published, columns, n, &tally, record.is_complete_at(n));
        let columns = columns(record.job);
        match record.job.command {
            Question::Counts => columns.iter().try_for_each(|&column| {
                let figure = published.get(column, n).map(|figure| figure.to_string());
                let (class, count) = (column.name().to_owned(), tally.get(column).to_string());
                self.row(
                    n,
                    [class, count, figure.unwrap_or_default()],
                    status(&[column]),
                )
            }),
            Question::Barnette => {
                let counts = [
                    tally.min_face_3,
                    tally.min_face_4,
                    tally.fullerenes,
                    tally.hamiltonian,
                    tally.non_hamiltonian,
                ];
                self.row(n, counts.map(|count| count.to_string()), status(columns))
            }
            Question::Spiral => self.spiral_row(record, n, "all", status(columns)),
        }
    }

    /// Names the least witness, so that the row does not depend on which was found first.
    pub fn spiral_row(
        &mut self,
        record: &Record,
        n: usize,
        scope: &str,
        status: Status,
    ) -> anyhow::Result<()> {
        let names = record.findings.witnesses_at(n).map(name);
        let names: Vec<String> = names.collect::<anyhow::Result<_>>()?;
        let tally = record.findings.at(n);
        let cells = [
            scope.to_owned(),
            tally.fullerenes.to_string(),
            tally.no_pentagon_spiral.to_string(),
            tally.no_spiral.to_string(),
            names.into_iter().min().unwrap_or_default(),
        ];
        self.row(n, cells, status)
    }

    fn row<const N: usize>(
        &mut self,
        n: usize,
        cells: [String; N],
        status: Status,
    ) -> anyhow::Result<()> {
        self.outcome = self.outcome.max(status.outcome());
        let cells = [n.to_string()].into_iter().chain(cells);
        self.table.row(cells.chain([status.to_string()]))
    }
}
