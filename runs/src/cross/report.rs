//! The CSV rows and the closing summary.

use std::fmt::Display;

use anyhow::Result;
use fullerite_graph::Class;
use fullerite_patches::Code;

use super::comparison::Comparison;
use super::evidence::Evidence;
use super::list::{Listed, row_of};
use crate::files::Output;
use crate::outcome::{Outcome, Status};
use crate::published::{Column, Published};
use crate::table::Table;
use crate::words::{grouped, note};

const HEADER: [&str; 8] = [
    "n",
    "class",
    "generator",
    "other",
    "only_generator",
    "only_other",
    "duplicates",
    "status",
];

/// The rows so far, and their totals.
pub struct Report {
    class: Class,
    table: Table,
    evidence: Evidence,
    outcome: Outcome,
    /// The sums of the five numeric columns after `class`.
    totals: [u64; 5],
}

impl Report {
    pub fn new(csv: Output, class: Class, evidence: Evidence) -> Result<Self> {
        Ok(Self {
            class,
            table: Table::new(csv, &HEADER)?,
            evidence,
            outcome: Outcome::Done,
            totals: [0; 5],
        })
    }

    /// Writes the rows of one size, each after its graphs are saved.
    pub fn compare(
        &mut self,
        n: usize,
        is_asked_for: bool,
        mut generated: Vec<Code>,
        mut other: Listed,
    ) -> Result<()> {
        for &column in Column::of(self.class) {
            let class = self.class;
            let take_row = |codes: &mut Vec<Code>| match class {
                Class::Barnette => {
                    let is_in_row = |code: &mut Code| row_of(class, code.smallest_face()) == column;
                    codes.extract_if(.., is_in_row).collect()
                }
                _ => std::mem::take(codes),
            };
            let uncoded = other.uncoded.get(&column).copied().unwrap_or(0);
            let found = Comparison::new(
                take_row(&mut generated),
                take_row(&mut other.codes),
                uncoded,
            );
            for (kind, codes) in found.differences() {
                let name = format!("{}-{n}-{kind}", column.name());
                self.evidence.save(&name, codes)?;
            }
            let published = match is_asked_for {
                true => Published::built_in().get(column, n),
                false => Some(0),
            };
            let cells = found.cells();
            if let Some(figure) = published.filter(|&figure| figure != cells[0]) {
                let name = column.name();
                note(format_args!(
                    "The published count of {name} at n = {n} is {figure}."
                ));
            }
            for (total, cell) in self.totals.iter_mut().zip(cells) {
                *total += cell;
            }
            self.row(n, column, cells, found.status(published))?;
        }
        Ok(())
    }

    /// Half a comparison says nothing, so these rows have no figures.
    pub fn partial(&mut self, n: usize) -> Result<()> {
        let mut columns = Column::of(self.class).iter();
        columns.try_for_each(|&column| self.row(n, column, [""; 5], Status::Partial))
    }

    fn row(
        &mut self,
        n: usize,
        column: Column,
        figures: [impl Display; 5],
        status: Status,
    ) -> Result<()> {
        self.outcome = self.outcome.max(status.outcome());
        let mut cells = vec![n.to_string(), column.name().to_owned()];
        cells.extend(figures.iter().map(ToString::to_string));
        cells.push(status.to_string());
        self.table.row(cells)
    }

    pub fn finish(self, other: &str) -> Outcome {
        let [generated, _, missing, foreign, repeats] = self.totals.map(grouped);
        note(match self.outcome {
            Outcome::Done => format!(
                "The generator and {other} have the same graphs, {generated} in all, each once."
            ),
            Outcome::Stopped => format!(
                "Stopped early. At the finished sizes the generator and {other} have the same \
                 graphs, {generated} in all."
            ),
            Outcome::Contradiction => format!(
                "Mismatch between the generator and {other}: {missing} missing from {other}, \
                 {foreign} foreign, {repeats} repeated."
            ),
        });
        self.outcome
    }
}
