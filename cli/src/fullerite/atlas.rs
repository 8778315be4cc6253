//! `--sort atlas`: graphs shrink to their least spirals, which are sorted and wound up again.
//!
//! The vertex numbers then come from the spiral, so the output does not depend on the search.

use anyhow::{Context, Result, ensure};
use fullerite_graph::{DualTable, DualView, Sense};
use fullerite_runs::listing::{Consumer, Selection, Source};
use fullerite_spiral::{Fullerene, Jump, Spiral};
use rayon::prelude::*;

use super::printer::{Printer, Style};
use super::spill::Spill;
use crate::common::{Outcome, Output, Stop};

/// Keys that a thread holds before it spills them: 6 MB.
const RUN: usize = 1 << 18;
/// Graphs that a thread winds up between writes.
const BATCH: usize = 256;
const SPILL_FAILED: &str = "cannot use the temporary folder for sorting (TMPDIR sets it)";

/// What goes in the `index` column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Numbering {
    /// The rank among all isomers of the size, filtered out or not.
    AmongAll,
    Omitted,
}

/// A spiral as bytes that sort in Atlas order. No fullerene in range has over 252 faces.
///
/// In order: half of n, the number of jumps, the jumps, the pentagons, the copies to write.
type Key = [u8; 23];
const JUMPS: usize = 2;
const PENTAGONS: usize = 10;
const COPIES: usize = 22;

fn pack(spiral: &Spiral, copies: usize) -> Result<Key> {
    let jumps = spiral.jumps();
    ensure!(
        2 * jumps.len() <= PENTAGONS - JUMPS,
        "a spiral has too many jumps to sort"
    );
    let mut key = Key::default();
    (key[0], key[1], key[COPIES]) = ((spiral.order() / 2) as u8, jumps.len() as u8, copies as u8);
    for (slots, jump) in key[JUMPS..].as_chunks_mut().0.iter_mut().zip(jumps) {
        *slots = [jump.place as u8, jump.length as u8];
    }
    key[PENTAGONS..COPIES].copy_from_slice(&spiral.pentagons().map(|face| face as u8));
    Ok(key)
}

fn unpack(key: &Key) -> Result<Spiral> {
    let numbers = key.map(usize::from);
    let pairs = numbers[JUMPS..].as_chunks().0.iter().take(numbers[1]);
    let jumps: Vec<_> = pairs
        .map(|&[place, length]| Jump { place, length })
        .collect();
    Ok(Spiral::new(
        2 * numbers[0],
        &numbers[PENTAGONS..COPIES],
        &jumps,
    )?)
}

/// Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Collector<'a> {
    selection: &'a Selection,
    numbering: Numbering,
    keys: Vec<Key>,
    spill: &'a Spill<{ size_of::<Key>() }>,
}

impl Consumer for Collector<'_> {
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        let copies = self.selection.senses(view).len();
        if copies > 0 || self.numbering == Numbering::AmongAll {
            self.keys
                .push(pack(&Fullerene::from_view(view)?.atlas_spiral(), copies)?);
        }
        if self.keys.len() == RUN {
            self.spill.store(&mut self.keys).context(SPILL_FAILED)?;
        }
        Ok(())
    }
}

/// Writes the graphs in Atlas order and counts them. If stopped while collecting, it writes none.
pub fn write_sorted(
    source: &Source,
    selection: &Selection,
    numbering: Numbering,
    style: Style,
    output: &Output,
    stop: Stop,
) -> Result<(Outcome, u64)> {
    let (threads, spill) = (rayon::current_num_threads(), Spill::default());
    let collector = |_| Collector {
        selection,
        numbering,
        keys: Vec::new(),
        spill: &spill,
    };
    let mut collectors: Vec<_> = (0..threads).map(collector).collect();
    if source.feed(&mut collectors, stop)? == Outcome::Stopped {
        return Ok((Outcome::Stopped, 0));
    }
    let unstored = collectors
        .into_iter()
        .map(|collector| collector.keys)
        .collect();
    let mut sorted = spill.merge(unstored).context(SPILL_FAILED)?;

    let mut winders =
        Vec::from_iter((0..threads).map(|_| (Printer::new(style), DualTable::default())));
    let (mut size, mut rank, mut total) = (0, 0, 0);
    while !stop.is_requested() {
        let mut batch = Vec::new();
        while batch.len() < threads * BATCH
            && let Some(key) = sorted.next()
        {
            let key = key.context(SPILL_FAILED)?;
            (size, rank) = (key[0], if key[0] == size { rank + 1 } else { 1 });
            if key[COPIES] > 0 {
                batch.push((key, (numbering == Numbering::AmongAll).then_some(rank)));
                total += u64::from(key[COPIES]);
            }
        }
        if batch.is_empty() {
            return Ok((Outcome::Done, total));
        }
        let shares = winders.par_iter_mut().zip(batch.par_chunks(BATCH));
        shares.try_for_each(|((printer, table), share)| print(share, printer, table))?;
        for (printer, _) in &mut winders {
            output.write(&printer.buffer)?;
            printer.buffer.clear();
        }
    }
    Ok((Outcome::Stopped, total))
}

fn print(share: &[(Key, Option<u64>)], printer: &mut Printer, table: &mut DualTable) -> Result<()> {
    for (key, index) in share {
        table.load(&unpack(key)?.wind_up()?)?;
        printer.print(table.view(), &Sense::BOTH[..key[COPIES].into()], *index)?;
    }
    Ok(())
}
