//! A listing in Atlas order: graphs shrink to their least spirals, which are sorted and wound up.
//!
//! The vertex numbers then come from the spiral, so the output does not depend on the search.

use anyhow::{Context, Result};
use fullerite_graph::{DualView, PlaneGraph, Sense};
use fullerite_invariants::Invariants;
use fullerite_molecule::{Printer, Style};
use fullerite_spiral::Fullerene;
use rayon::prelude::*;

use super::SPILL_FAILED;
use super::key::{self, NARROW, NARROW_ORDER, WIDE};
use super::spill::{Merge, Spill};
use crate::files::Output;
use crate::listing::{Consumer, Selection, Source};
use crate::query::Columns;
use crate::{Outcome, Stop};

/// A thread winds up graphs with about so many vertices in all between writes.
const BATCH_VERTICES: usize = 1 << 15;

/// What goes in the `index` column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Index {
    /// The rank among all isomers of the size, filtered out or not.
    AmongAll,
    /// Nothing.
    Omitted,
}

/// What to write in Atlas order.
pub struct Sorted<'a> {
    /// The graphs.
    pub source: &'a Source,
    /// The filters.
    pub selection: &'a Selection,
    /// No graph has more vertices.
    pub largest: usize,
    /// What the CSV's rows are numbered with.
    pub index: Index,
    /// The format.
    pub style: Style,
    /// What a CSV row has after the description.
    pub columns: &'a Columns,
}

/// Keys whose tags are the copies to write. Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Collector<'a, const N: usize> {
    sorted: &'a Sorted<'a>,
    keys: Vec<[u8; N]>,
    spill: &'a Spill<N>,
}

impl<const N: usize> Collector<'_, N> {
    fn is_wanted(&self, copies: usize) -> bool {
        copies > 0 || self.sorted.index == Index::AmongAll
    }

    fn push(&mut self, fullerene: &Fullerene, copies: usize) -> Result<()> {
        let key = key::pack(&fullerene.atlas_spiral(), copies as u64)?;
        self.spill.push(&mut self.keys, key).context(SPILL_FAILED)
    }
}

impl<const N: usize> Consumer for Collector<'_, N> {
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        let copies = self.sorted.selection.senses(view)?.len();
        match self.is_wanted(copies) {
            true => self.push(&Fullerene::from_view(view)?, copies),
            false => Ok(()),
        }
    }

    fn take_dual(&mut self, dual: &PlaneGraph) -> Result<()> {
        let copies = self.sorted.selection.senses_of_dual(dual)?.len();
        match self.is_wanted(copies) {
            true => self.push(&Fullerene::from_dual(dual)?, copies),
            false => Ok(()),
        }
    }
}

impl Sorted<'_> {
    /// Writes the graphs and counts them. If stopped while collecting, it writes none.
    pub fn write(&self, output: &Output, stop: Stop) -> Result<(Outcome, u64)> {
        match self.largest <= NARROW_ORDER {
            true => self.write_by::<NARROW>(output, stop),
            false => self.write_by::<WIDE>(output, stop),
        }
    }

    fn collect<const N: usize>(&self, stop: Stop) -> Result<Option<Merge<N>>> {
        let spill = Spill::default();
        let collector = |_| Collector {
            sorted: self,
            keys: Vec::new(),
            spill: &spill,
        };
        let mut collectors: Vec<_> = (0..rayon::current_num_threads()).map(collector).collect();
        if self.source.feed(&mut collectors, stop)? == Outcome::Stopped {
            return Ok(None);
        }
        let unstored = collectors.into_iter().map(|one| one.keys).collect();
        spill.merge(unstored).context(SPILL_FAILED).map(Some)
    }

    fn write_by<const N: usize>(&self, output: &Output, stop: Stop) -> Result<(Outcome, u64)> {
        let Some(mut keys) = self.collect::<N>(stop)? else {
            return Ok((Outcome::Stopped, 0));
        };
        let (threads, share) = (
            rayon::current_num_threads(),
            BATCH_VERTICES.div_ceil(self.largest.max(1)),
        );
        let mut printers = Vec::from_iter((0..threads).map(|_| Printer::new(self.style)));
        let (mut size, mut rank, mut total) = (0, 0, 0);
        while !stop.is_requested() {
            let mut batch = Vec::new();
            while batch.len() < threads * share
                && let Some(key) = keys.next()
            {
                let key = key.context(SPILL_FAILED)?;
                let order = key::order(&key);
                (size, rank) = (order, if order == size { rank + 1 } else { 1 });
                if key::tag(&key) > 0 {
                    batch.push((key, (self.index == Index::AmongAll).then_some(rank)));
                    total += key::tag(&key);
                }
            }
            if batch.is_empty() {
                return Ok((Outcome::Done, total));
            }
            let shares = printers.par_iter_mut().zip(batch.par_chunks(share));
            shares.try_for_each(|(printer, share)| print(share, self.columns, printer))?;
            for printer in &mut printers {
                output.write(printer.bytes())?;
                printer.clear();
            }
        }
        Ok((Outcome::Stopped, total))
    }
}

fn print<const N: usize>(
    share: &[([u8; N], Option<u64>)],
    columns: &Columns,
    printer: &mut Printer,
) -> Result<()> {
    for (key, index) in share {
        let senses = &Sense::BOTH[..key::tag(key) as usize];
        let dual = key::spiral(key)?.wind_up()?;
        columns.prepare(printer, Invariants::of_dual(&dual)?)?;
        printer.print_dual(&dual, senses, *index)?;
    }
    Ok(())
}
