//! What has been found so far. Findings of disjoint sets of graphs add up in any order.

use std::collections::BTreeMap;

use anyhow::{Context, ensure};
use fullerite_graph::PlaneGraph;
use serde::{Deserialize, Serialize};

use super::totals::{Adder, Totals};

/// Bounds memory and files when a check rejects nearly everything. All are still counted.
pub const MAX_WITNESSES_PER_SIZE: usize = 100;

/// The dual of a counterexample, stored as clockwise neighbour lists from 0: `1 2 3, 0 3 2, ...`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Witness(pub PlaneGraph);

impl Witness {
    pub fn order(&self) -> usize {
        2 * self.0.vertex_count() - 4
    }
}

impl From<Witness> for String {
    fn from(witness: Witness) -> Self {
        let list = |rotation: &[usize]| {
            let numbers: Vec<String> = rotation.iter().map(usize::to_string).collect();
            numbers.join(" ")
        };
        let lists: Vec<String> = witness.0.rotations().map(list).collect();
        lists.join(", ")
    }
}

impl TryFrom<String> for Witness {
    type Error = anyhow::Error;

    fn try_from(text: String) -> anyhow::Result<Self> {
        let list = |list: &str| list.split_whitespace().map(str::parse).collect();
        let lists: Result<Vec<Vec<usize>>, _> = text.split(',').map(list).collect();
        let dual = PlaneGraph::from_rotations(&lists.context("a witness is not a graph")?)?;
        ensure!(dual.is_triangulation(), "a witness is not a triangulation");
        Ok(Self(dual))
    }
}

/// Everything that a set of graphs yields.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// By size.
    #[serde(rename = "tallies")]
    pub totals: BTreeMap<usize, Totals>,
    pub witnesses: Vec<Witness>,
}

impl Findings {
    pub fn at(&self, n: usize) -> Totals {
        self.totals.get(&n).cloned().unwrap_or_default()
    }

    /// The sum over all sizes.
    pub fn all_sizes(&self, add: Adder) -> anyhow::Result<Totals> {
        let mut sum = Totals::default();
        (self.totals.values()).try_for_each(|totals| add(&mut sum, totals.clone()))?;
        Ok(sum)
    }

    /// The number of graphs with at least `min` vertices.
    pub fn graphs_from(&self, min: usize) -> u64 {
        let sizes = self.totals.range(min..);
        sizes.map(|(_, totals)| totals.census.graphs()).sum()
    }

    pub fn witnesses_at(&self, n: usize) -> impl Iterator<Item = &Witness> {
        (self.witnesses.iter()).filter(move |witness| witness.order() == n)
    }

    pub fn add(&mut self, other: Self, add: Adder) -> anyhow::Result<()> {
        // Added aside, so that an error leaves the findings as they were.
        let sum = |(n, totals)| {
            let mut sum = self.at(n);
            add(&mut sum, totals).map(|()| (n, sum))
        };
        let sums: anyhow::Result<Vec<_>> = other.totals.into_iter().map(sum).collect();
        self.totals.extend(sums?);
        for witness in other.witnesses {
            if self.witnesses_at(witness.order()).count() < MAX_WITNESSES_PER_SIZE {
                self.witnesses.push(witness);
            }
        }
        Ok(())
    }

    /// Forgets the sizes from `min` up.
    pub fn discard_from(&mut self, min: usize) {
        self.totals.retain(|&n, _| n < min);
        self.witnesses.retain(|witness| witness.order() < min);
    }
}
