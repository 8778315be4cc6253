//! Which shards of a run are present.
//!
//! Shard R/M is R/2M with (R+M)/2M, so shards form a binary forest whose roots have an odd M.
//! Invariant: the shards present lie in one such forest, and none is an ancestor of another. So no
//! graph is in two of them.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Range;

use fullerite_generator::Shard;

/// Ordered by M, then by R.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Part {
    count: u64,
    index: u64,
}

impl Part {
    fn ancestors(self) -> impl Iterator<Item = Self> {
        (1..=self.count.trailing_zeros()).map(move |halvings| Self {
            count: self.count >> halvings,
            index: self.index % (self.count >> halvings),
        })
    }

    fn halves(self) -> [Self; 2] {
        let count = 2 * self.count;
        [self.index, self.index + self.count].map(|index| Self { count, index })
    }

    fn root_count(self) -> u64 {
        self.count >> self.count.trailing_zeros()
    }
}

impl From<Shard> for Part {
    fn from(shard: Shard) -> Self {
        Self {
            count: shard.count(),
            index: shard.index(),
        }
    }
}

/// Consecutive shards of one partition.
#[derive(Debug, PartialEq, Eq)]
pub struct Gap {
    pub indices: Range<u64>,
    pub count: u64,
}

impl fmt::Display for Gap {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, last, count) = (self.indices.start, self.indices.end - 1, self.count);
        match last - first {
            0 => write!(formatter, "{first}/{count}"),
            1 => write!(formatter, "{first}/{count}, {last}/{count}"),
            _ => write!(formatter, "{first}/{count} to {last}/{count}"),
        }
    }
}

/// A set of disjoint shards, each with a label such as its file's name.
#[derive(Default)]
pub struct Coverage {
    present: BTreeMap<Part, String>,
    /// Each ancestor of a present shard, with the label of one such shard.
    divided: BTreeMap<Part, String>,
}

impl Coverage {
    /// The label of a present shard that may have graphs in common with `shard`.
    fn overlap(&self, shard: Shard) -> Option<&str> {
        let part = Part::from(shard);
        let (first, label) = self.present.first_key_value()?;
        if first.root_count() != part.root_count() {
            return Some(label);
        }
        let mut lineage = part.ancestors().chain([part]);
        let above = lineage.find_map(|ancestor| self.present.get(&ancestor));
        above.or(self.divided.get(&part)).map(String::as_str)
    }

    /// Adds a shard, or returns the label of one that it overlaps.
    pub fn insert(&mut self, shard: Shard, label: String) -> Result<(), String> {
        if let Some(other) = self.overlap(shard) {
            return Err(other.to_owned());
        }
        let part = Part::from(shard);
        (self.divided).extend(part.ancestors().map(|ancestor| (ancestor, label.clone())));
        self.present.insert(part, label);
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.present.len()
    }

    /// What is missing, in shards of `count` and, where a part of one is present, in its halves.
    /// If no such shards can complete the set, the error is the least count that could.
    pub fn missing(&self, count: u64) -> Result<Vec<Shard>, u64> {
        let root = self.present.keys().next().map(|part| part.root_count());
        if let Some(root) = root.filter(|&root| root != Part { count, index: 0 }.root_count()) {
            return Err(root);
        }
        let mut parts = Vec::from_iter((0..count).map(|index| Part { count, index }));
        let mut missing = Vec::new();
        while let Some(part) = parts.pop() {
            let mut lineage = part.ancestors().chain([part]);
            if self.divided.contains_key(&part) {
                parts.extend(part.halves());
            } else if !lineage.any(|ancestor| self.present.contains_key(&ancestor)) {
                missing.extend(Shard::new(part.index, part.count));
            }
        }
        Ok(missing)
    }

    /// What is missing, in shards no coarser than the coarsest present.
    pub fn gaps(&self) -> Vec<Gap> {
        let count = self.present.keys().next().map_or(1, |part| part.count);
        let touched = || self.present.keys().chain(self.divided.keys());
        let indices = touched().filter(|part| part.count == count);
        let indices: BTreeSet<u64> = indices.map(|part| part.index).collect();
        let mut gaps = Vec::new();
        let mut start = 0;
        for end in indices.into_iter().chain([count]) {
            let indices = start..end;
            gaps.extend((start < end).then_some(Gap { indices, count }));
            start = end + 1;
        }
        let divided = self.divided.keys().filter(|part| part.count >= count);
        for half in divided.flat_map(|part| part.halves()) {
            if !self.present.contains_key(&half) && !self.divided.contains_key(&half) {
                let (indices, count) = (half.index..half.index + 1, half.count);
                gaps.push(Gap { indices, count });
            }
        }
        gaps
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gaps(shards: &str) -> Result<String, String> {
        let mut coverage = Coverage::default();
        for shard in shards.split(' ') {
            coverage.insert(shard.parse().unwrap(), shard.to_owned())?;
        }
        let gaps: Vec<String> = coverage.gaps().iter().map(Gap::to_string).collect();
        Ok(gaps.join(", "))
    }

    #[test]
    fn subdivided_shards_complete_a_set() {
        for shards in ["0/1", "1/2 0/2", "0/3 1/6 4/12 10/12 2/3"] {
            assert_eq!(gaps(shards).unwrap(), "", "{shards}");
        }
    }

    #[test]
    fn gaps_are_named() {
        assert_eq!(gaps("1/8 4/8").unwrap(), "0/8, 2/8, 3/8, 5/8 to 7/8");
        assert_eq!(gaps("0/2 3/8").unwrap(), "1/4, 7/8");
    }

    #[test]
    fn overlaps_are_refused_in_either_order() {
        for (first, second) in [
            ("0/2", "0/2"),
            ("1/2", "7/8"),
            ("0/2", "1/3"),
            ("0/1", "2/3"),
        ] {
            assert_eq!(gaps(&format!("{first} {second}")), Err(first.to_owned()));
            assert_eq!(gaps(&format!("{second} {first}")), Err(second.to_owned()));
        }
    }
}
