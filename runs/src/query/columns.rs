//! The columns that follow those of a description.

use std::sync::Arc;

use anyhow::Result;
use fullerite_invariants::{Error, Invariant, Invariants, Quantity};
use fullerite_molecule::{Description, Printer};

use crate::supervisor::Supervisor;

/// Invariants, each once, and last the value that the graphs are ranked by.
#[derive(Clone, Debug, Default)]
pub struct Columns {
    invariants: Vec<Invariant>,
    rank: Option<Quantity>,
    supervisor: Arc<Supervisor>,
}

impl Columns {
    /// The invariants that were asked for, then those of `rank`, then `rank` if it is none of them.
    pub fn new(asked: &[Invariant], rank: Option<&Quantity>, supervisor: Arc<Supervisor>) -> Self {
        let mut invariants = Vec::new();
        for &invariant in (asked.iter()).chain(rank.into_iter().flat_map(Quantity::invariants)) {
            if !invariants.contains(&invariant) {
                invariants.push(invariant);
            }
        }
        let is_new = |rank: &&Quantity| {
            let text = rank.to_string();
            text.parse::<Invariant>().is_err() && !Description::HEADER.contains(&&*text)
        };
        Self {
            invariants,
            rank: rank.filter(is_new).cloned(),
            supervisor,
        }
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.invariants.is_empty() && self.rank.is_none()
    }

    /// Their titles. The user's expression is not one, since a spreadsheet would evaluate it.
    pub fn titles(&self) -> impl Iterator<Item = &'static str> {
        let names = self.invariants.iter().map(|invariant| invariant.name());
        names.chain(self.rank.as_ref().map(|_| "by"))
    }

    /// The cells of one graph.
    pub fn cells(&self, graph: Invariants<'_>) -> Result<Vec<String>> {
        self.supervisor.ask(graph, |graph| {
            let values = self
                .invariants
                .iter()
                .map(|&invariant| graph.get(invariant));
            let mut values = values.collect::<Result<Vec<_>, Error>>()?;
            values.extend(
                self.rank
                    .as_ref()
                    .map(|rank| rank.value(graph))
                    .transpose()?,
            );
            Ok(values.iter().map(ToString::to_string).collect())
        })
    }

    /// Gives `printer` the cells for the graph that it prints next.
    #[inline]
    pub fn prepare(&self, printer: &mut Printer, graph: Invariants<'_>) -> Result<()> {
        if !self.is_empty() {
            printer.set_further_cells(self.cells(graph)?);
        }
        Ok(())
    }
}
