//! The graphs with the least values of an expression, in memory that depends only on how many.

use std::collections::BTreeMap;

use anyhow::Result;
use fullerite_graph::{CanonicalCode, DualView, PlaneGraph, Sense};
use fullerite_invariants::{Invariants, Number, Quantity};
use fullerite_molecule::{Printer, Style};
use fullerite_spiral::Spiral;
use rayon::prelude::*;

use super::Columns;
use crate::files::Output;
use crate::listing::{Consumer, Selection, Source};
use crate::outcome::Outcome;
use crate::stop::Stop;

/// The graphs that a thread prints between writes.
const BATCH: usize = 16;

/// What to rank and write.
pub struct Best<'a> {
    /// The graphs.
    pub source: &'a Source,
    /// The filters.
    pub selection: &'a Selection,
    /// What to minimise.
    pub by: &'a Quantity,
    /// How many isomers to keep.
    pub count: usize,
    /// The format.
    pub style: Style,
    /// What a CSV row has after the description.
    pub columns: &'a Columns,
}

/// The value, then what breaks ties whatever the order of the search: size and identity.
type Rank = (Number, usize, Identity);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Identity {
    Fullerene(Spiral),
    Other(CanonicalCode),
}

struct Entry {
    senses: &'static [Sense],
    /// Kept only where no spiral can rebuild it.
    dual: Option<PlaneGraph>,
}

/// One thread's best. Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Shortlist<'a> {
    best: &'a Best<'a>,
    entries: BTreeMap<Rank, Entry>,
}

impl Shortlist<'_> {
    fn consider(&mut self, graph: Invariants<'_>, senses: &'static [Sense]) -> Result<()> {
        if senses.is_empty() {
            return Ok(());
        }
        let Self { best, entries } = self;
        best.selection.supervisor.ask(graph, |graph| {
            let (value, order) = (best.by.value(graph)?, graph.order());
            let worst = entries
                .keys()
                .next_back()
                .filter(|_| entries.len() == best.count);
            if worst.is_some_and(|worst| (&value, order) > (&worst.0, worst.1)) {
                return Ok(());
            }
            let (identity, dual) = match graph.name() {
                Some(name) => (Identity::Fullerene(name.spiral().clone()), None),
                None => {
                    let dual = graph.to_dual().canonical_form();
                    (Identity::Other(dual.canonical_code()), Some(dual))
                }
            };
            entries.insert((value, order, identity), Entry { senses, dual });
            if entries.len() > best.count {
                entries.pop_last();
            }
            Ok(())
        })
    }
}

impl Consumer for Shortlist<'_> {
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        self.consider(Invariants::of_view(view), self.best.selection.senses(view)?)
    }

    fn take_dual(&mut self, dual: &PlaneGraph) -> Result<()> {
        let senses = self.best.selection.senses_of_dual(dual)?;
        self.consider(Invariants::of_dual(dual)?, senses)
    }
}

impl Best<'_> {
    /// Writes the graphs, least first, and counts them. If stopped while ranking, it writes none.
    pub fn write(&self, output: &Output, stop: Stop) -> Result<(Outcome, u64)> {
        let threads = rayon::current_num_threads();
        let shortlist = |_| Shortlist {
            best: self,
            entries: BTreeMap::new(),
        };
        let mut shortlists: Vec<_> = (0..threads).map(shortlist).collect();
        if self.source.feed(&mut shortlists, stop)? == Outcome::Stopped {
            return Ok((Outcome::Stopped, 0));
        }
        let all: BTreeMap<_, _> = shortlists
            .into_iter()
            .flat_map(|list| list.entries)
            .collect();
        let winners: Vec<_> = (1..).zip(all).take(self.count).collect();
        let mut total = 0;
        for batch in winners.chunks(threads * BATCH) {
            if stop.is_requested() {
                return Ok((Outcome::Stopped, total));
            }
            let records = (batch.par_iter())
                .map(|(index, (rank, entry))| self.record(*index, &rank.2, entry));
            output.write(&records.collect::<Result<Vec<_>>>()?.concat())?;
            total += (batch
                .iter()
                .map(|(_, (_, entry))| entry.senses.len() as u64))
            .sum::<u64>();
        }
        Ok((Outcome::Done, total))
    }

    fn record(&self, index: u64, identity: &Identity, entry: &Entry) -> Result<Vec<u8>> {
        let dual = match identity {
            Identity::Fullerene(spiral) => &spiral.wind_up()?,
            Identity::Other(_) => entry.dual.as_ref().expect("it has no spiral"),
        };
        let mut printer = Printer::new(self.style);
        self.columns
            .prepare(&mut printer, Invariants::of_dual(dual)?)?;
        printer.print_dual(dual, entry.senses, Some(index))?;
        Ok(printer.take())
    }
}
