//! `verify barnette`: is each graph Hamiltonian?

use anyhow::Result;
use fullerite_barnette::{Checker, Statistics};
use fullerite_generator::Node;
use serde::{Deserialize, Serialize};

use crate::check::{Check, Tally};
use crate::outcome::Status;
use crate::question::{Presentation, Size, cells};
use crate::state::{Totals, is_zero};
use crate::words::grouped;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct CycleTally {
    #[serde(skip_serializing_if = "is_zero")]
    hamiltonian: u64,
    #[serde(skip_serializing_if = "is_zero")]
    non_hamiltonian: u64,
}

impl CycleTally {
    #[inline]
    pub(super) fn enter(&mut self, is_hamiltonian: bool) -> bool {
        match is_hamiltonian {
            true => self.hamiltonian += 1,
            false => self.non_hamiltonian += 1,
        }
        is_hamiltonian
    }
}

impl Tally for CycleTally {
    fn add(&mut self, other: Self) {
        self.hamiltonian += other.hamiltonian;
        self.non_hamiltonian += other.non_hamiltonian;
    }
}

impl Check for Checker {
    type Tally = CycleTally;

    #[inline]
    fn holds(&mut self, node: Node<'_>, tally: &mut CycleTally) -> bool {
        tally.enter(self.check(node.view(), node.depth(), node.growth()))
    }

    #[inline]
    fn pass(&mut self, node: Node<'_>) {
        self.follow(node.view(), node.depth(), node.growth());
    }

    fn statistics<'a>(checks: impl Iterator<Item = &'a mut Self>) -> Option<String> {
        let mut total = Statistics::default();
        checks.for_each(|check| total.merge(check.take_statistics()));
        (total.graphs() > 0).then(|| total.to_string())
    }
}

pub struct Barnette;

impl Presentation for Barnette {
    fn header(&self) -> Vec<&'static str> {
        vec![
            "n",
            "min_face_3",
            "min_face_4",
            "fullerenes",
            "hamiltonian",
            "non_hamiltonian",
            "status",
        ]
    }

    fn status(&self, size: &Size<'_>) -> Result<Status> {
        // Every graph of the class is Hamiltonian by a theorem, whatever its size.
        Ok(match size.totals.tally::<CycleTally>()?.non_hamiltonian {
            0 => size.compare(&self.figures(size)?),
            _ => Status::Mismatch,
        })
    }

    fn rows(&self, size: &Size<'_>, status: Status) -> Result<Vec<Vec<String>>> {
        let (census, tally) = (size.totals.census, size.totals.tally::<CycleTally>()?);
        Ok(vec![cells![
            size.n,
            census.min_face_3,
            census.min_face_4,
            census.fullerenes,
            tally.hamiltonian,
            tally.non_hamiltonian,
            status,
        ]])
    }

    fn summary(&self, graphs: &str, all_sizes: &Totals) -> Result<String> {
        let tally: CycleTally = all_sizes.tally()?;
        Ok(format!(
            "Checked {graphs}: {} with a certified Hamiltonian cycle, {} with none.",
            grouped(tally.hamiltonian),
            grouped(tally.non_hamiltonian)
        ))
    }
}
