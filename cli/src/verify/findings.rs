//! What has been found so far. Findings of disjoint sets of graphs add up in any order.

use std::collections::BTreeMap;

use anyhow::{Context, ensure};
use fullerite_graph::PlaneGraph;
use serde::{Deserialize, Serialize};

use fullerite_runs::published::Column;

/// Bounds memory and files if a faulty checker should reject everything. All are still counted.
pub const MAX_WITNESSES_PER_SIZE: usize = 100;

/// The counts at one size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tally {
    #[serde(skip_serializing_if = "is_zero")]
    pub min_face_3: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub min_face_4: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub fullerenes: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub hamiltonian: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub non_hamiltonian: u64,
    /// Includes those with no spiral at all.
    #[serde(skip_serializing_if = "is_zero")]
    pub no_pentagon_spiral: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub no_spiral: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

impl Tally {
    pub fn graphs(&self) -> u64 {
        self.min_face_3 + self.min_face_4 + self.fullerenes
    }

    /// The count to compare with a published column.
    pub fn get(&self, column: Column) -> u64 {
        match column {
            Column::MinFace3 => self.min_face_3,
            Column::MinFace4 => self.min_face_4,
            Column::Fullerenes | Column::Ipr => self.fullerenes,
            Column::NoPentagonSpiral => self.no_pentagon_spiral,
            Column::NoSpiral => self.no_spiral,
        }
    }

    fn add(&mut self, other: &Self) {
        self.min_face_3 += other.min_face_3;
        self.min_face_4 += other.min_face_4;
        self.fullerenes += other.fullerenes;
        self.hamiltonian += other.hamiltonian;
        self.non_hamiltonian += other.non_hamiltonian;
        self.no_pentagon_spiral += other.no_pentagon_spiral;
        self.no_spiral += other.no_spiral;
    }
}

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
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    pub tallies: BTreeMap<usize, Tally>,
    pub witnesses: Vec<Witness>,
}

impl Findings {
    pub fn at(&self, n: usize) -> Tally {
        self.tallies.get(&n).copied().unwrap_or_default()
    }

    /// The sum over all sizes.
    pub fn total(&self) -> Tally {
        let mut total = Tally::default();
        self.tallies.values().for_each(|tally| total.add(tally));
        total
    }

    /// The number of graphs with at least `min` vertices.
    pub fn graphs_from(&self, min: usize) -> u64 {
        let tallies = self.tallies.range(min..);
        tallies.map(|(_, tally)| tally.graphs()).sum()
    }

    pub fn witnesses_at(&self, n: usize) -> impl Iterator<Item = &Witness> {
        (self.witnesses.iter()).filter(move |witness| witness.order() == n)
    }

    pub fn add(&mut self, other: Self) {
        for (n, tally) in other.tallies {
            self.tallies.entry(n).or_default().add(&tally);
        }
        for witness in other.witnesses {
            if self.witnesses_at(witness.order()).count() < MAX_WITNESSES_PER_SIZE {
                self.witnesses.push(witness);
            }
        }
    }

    /// Forgets the sizes from `min` up.
    pub fn discard_from(&mut self, min: usize) {
        self.tallies.retain(|&n, _| n < min);
        self.witnesses.retain(|witness| witness.order() < min);
    }
}
