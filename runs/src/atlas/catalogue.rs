//! The isomers of one size in Atlas order, to look up by number or by spiral.

use std::cmp::Ordering;
use std::io::{BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::ControlFlow;
use std::time::Duration;

use anyhow::{Context, Result};
use fullerite_generator::{Class, Node, Search, Visitor};
use fullerite_spiral::{Fullerene, Spiral};
use tempfile::SpooledTempFile;

use super::SPILL_FAILED;
use super::spill::Spill;

/// The pentagon indices. Below 380 vertices every fullerene has a spiral without jumps.
type Key = [u8; 12];

/// A larger catalogue goes to the temporary folder.
const MOST_IN_MEMORY: usize = 4 << 20;
const SLICE: Duration = Duration::from_millis(100);

pub struct Catalogue {
    order: usize,
    count: u64,
    keys: SpooledTempFile,
}

impl Catalogue {
    /// Generates the isomers. `report` is told now and then how many so far, and may end that.
    pub fn new(class: Class, order: usize, report: impl Fn(u64) -> Result<()>) -> Result<Self> {
        let (search, spill) = (Search::new(class, order..=order)?, Spill::default());
        let collector = |_| Collector {
            spill: &spill,
            keys: Vec::new(),
            count: 0,
            outcome: Ok(()),
        };
        let mut collectors: Vec<_> = (0..rayon::current_num_threads()).map(collector).collect();
        let (mut frontier, mut count) = (search.start(), 0);
        while !frontier.is_done() {
            report(count)?;
            let _ = search.advance(&mut frontier, &mut collectors, SLICE);
            for collector in &mut collectors {
                std::mem::replace(&mut collector.outcome, Ok(()))?;
            }
            count = collectors.iter().map(|collector| collector.count).sum();
        }
        let unstored = collectors.into_iter().map(|one| one.keys).collect();
        let store = || {
            let mut keys = BufWriter::new(SpooledTempFile::new(MOST_IN_MEMORY));
            (spill.merge(unstored)?).try_for_each(|key| keys.write_all(&key?))?;
            keys.into_inner().map_err(|error| error.into_error())
        };
        let keys = store().context(SPILL_FAILED)?;
        Ok(Self { order, count, keys })
    }

    pub fn count(&self) -> u64 {
        self.count
    }

    /// The spiral of the isomer with this number, from 1 to the count.
    pub fn spiral(&mut self, number: u64) -> Result<Spiral> {
        let pentagons = self.key(number)?.map(usize::from);
        Ok(Spiral::new(self.order, &pentagons, &[])?)
    }

    /// The number of the isomer whose least spiral this is.
    pub fn number(&mut self, spiral: &Spiral) -> Result<u64> {
        let (wanted, mut candidates) = (pack(spiral), 1..self.count + 1);
        while !candidates.is_empty() {
            let middle = candidates.start.midpoint(candidates.end);
            match self.key(middle)?.cmp(&wanted) {
                Ordering::Less => candidates.start = middle + 1,
                Ordering::Greater => candidates.end = middle,
                Ordering::Equal => return Ok(middle),
            }
        }
        anyhow::bail!("no isomer of C{} has the least spiral {spiral}", self.order)
    }

    fn key(&mut self, number: u64) -> Result<Key> {
        let (mut key, place) = (Key::default(), (number - 1) * size_of::<Key>() as u64);
        let sought = self.keys.seek(SeekFrom::Start(place));
        let read = sought.and_then(|_| self.keys.read_exact(&mut key));
        read.map(|()| key).context(SPILL_FAILED)
    }
}

fn pack(spiral: &Spiral) -> Key {
    spiral.pentagons().map(|index| index as u8)
}

/// Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Collector<'a> {
    spill: &'a Spill<{ size_of::<Key>() }>,
    keys: Vec<Key>,
    count: u64,
    outcome: Result<()>,
}

impl Visitor for Collector<'_> {
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        let fullerene = Fullerene::from_view(node.view()).expect("the class has only fullerenes");
        let pushed = (self.spill).push(&mut self.keys, pack(&fullerene.atlas_spiral()));
        (self.count, self.outcome) = (self.count + 1, pushed.context(SPILL_FAILED));
        match self.outcome {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        }
    }
}
