//! Sorts more fixed-size keys than fit in memory: sorted runs go to a temporary file, then merge.
//!
//! The crate extsort is no faster, sorts on one thread, and keeps a file open for each run. With
//! the usual limit of 1,024 files that fails above about 270 million keys.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

/// The keys that a thread holds before it stores them.
const RUN_BYTES: usize = 6 << 20;
/// How many keys of each run are in memory during the merge.
const WINDOW: u64 = 256;

/// The runs so far, which threads share. The file vanishes with the process.
#[derive(Default)]
pub struct Spill<const N: usize>(Mutex<Runs>);

#[derive(Default)]
struct Runs {
    file: Option<File>,
    /// Places in the file, counted in keys.
    spans: Vec<Range<u64>>,
}

impl<const N: usize> Spill<N> {
    /// Adds `key` to a thread's own `keys`, and stores those once they are many.
    pub fn push(&self, keys: &mut Vec<[u8; N]>, key: [u8; N]) -> io::Result<()> {
        keys.push(key);
        // A power of two, so that the vector is full.
        match keys.len() == 1 << (RUN_BYTES / N).ilog2() {
            true => self.store(keys),
            false => Ok(()),
        }
    }

    /// Moves `keys` to the file as one run.
    fn store(&self, keys: &mut Vec<[u8; N]>) -> io::Result<()> {
        keys.sort_unstable();
        let runs = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let file = match &mut runs.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile()?),
        };
        file.write_all(keys.as_flattened())?;
        let start = runs.spans.last().map_or(0, |span| span.end);
        runs.spans.push(start..start + keys.len() as u64);
        keys.clear();
        Ok(())
    }

    /// The stored keys together with those of `unstored`, in rising order.
    pub fn merge(self, unstored: Vec<Vec<[u8; N]>>) -> io::Result<Merge<N>> {
        let runs = self.0.into_inner().unwrap_or_else(PoisonError::into_inner);
        let on_disk = runs.spans.into_iter().map(|span| (Vec::new(), span));
        let in_memory = unstored.into_iter().map(|mut keys| {
            keys.sort_unstable_by(|a, b| b.cmp(a));
            (keys, 0..0)
        });
        let mut merge = Merge {
            file: runs.file,
            runs: on_disk.chain(in_memory).collect(),
            heads: BinaryHeap::new(),
        };
        (0..merge.runs.len()).try_for_each(|run| merge.advance(run))?;
        Ok(merge)
    }
}

pub struct Merge<const N: usize> {
    file: Option<File>,
    /// Each run's next keys in falling order, and the rest of it in the file.
    runs: Vec<(Vec<[u8; N]>, Range<u64>)>,
    heads: BinaryHeap<Reverse<([u8; N], usize)>>,
}

impl<const N: usize> Merge<N> {
    fn advance(&mut self, run: usize) -> io::Result<()> {
        let (keys, span) = &mut self.runs[run];
        if keys.is_empty()
            && let Some(file) = &mut self.file
        {
            let length = WINDOW.min(span.end - span.start);
            keys.resize(length as usize, [0; N]);
            file.seek(SeekFrom::Start(span.start * N as u64))?;
            file.read_exact(keys.as_flattened_mut())?;
            keys.reverse();
            span.start += length;
        }
        self.heads.extend(keys.pop().map(|key| Reverse((key, run))));
        Ok(())
    }
}

impl<const N: usize> Iterator for Merge<N> {
    type Item = io::Result<[u8; N]>;

    fn next(&mut self) -> Option<Self::Item> {
        let Reverse((key, run)) = self.heads.pop()?;
        Some(self.advance(run).map(|()| key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_on_disk_and_in_memory_merge_into_one_order() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut run = |length| Vec::from_iter((0..length).map(|_| rng.u16(..).to_be_bytes()));
        let (stored, unstored) = ([0, 1, 256, 257, 1000].map(&mut run), [300, 0].map(run));
        let mut expected = [stored.concat(), unstored.concat()].concat();
        expected.sort_unstable();

        let spill = Spill::default();
        for mut keys in stored {
            spill.store(&mut keys).unwrap();
        }
        let merged: io::Result<Vec<_>> = spill.merge(unstored.into()).unwrap().collect();
        assert_eq!(merged.unwrap(), expected);
    }
}
