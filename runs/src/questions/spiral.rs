//! `verify spiral`: has each fullerene a face spiral?

use anyhow::Result;
use fullerite_generator::Node;
use fullerite_spiral::{Checker, Fullerene, Verdict};
use serde::{Deserialize, Serialize};

use crate::check::{Check, Tally};
use crate::outcome::Status;
use crate::published::Column;
use crate::question::{Figure, Presentation, Size, cells};
use crate::state::{Totals, Witness, is_zero};
use crate::symmetric::spirals::HEADER;
use crate::words::grouped;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct SpiralTally {
    /// Includes those with no spiral at all.
    #[serde(skip_serializing_if = "is_zero")]
    pub(super) no_pentagon_spiral: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub(super) no_spiral: u64,
}

impl Tally for SpiralTally {
    fn add(&mut self, other: Self) {
        self.no_pentagon_spiral += other.no_pentagon_spiral;
        self.no_spiral += other.no_spiral;
    }
}

impl Check for Checker {
    type Tally = SpiralTally;

    #[inline]
    fn holds(&mut self, node: Node<'_>, tally: &mut SpiralTally) -> bool {
        let verdict = self.check(node.view(), node.depth(), node.growth());
        if verdict != Verdict::FromPentagon {
            tally.no_pentagon_spiral += 1;
            tally.no_spiral += u64::from(verdict == Verdict::NoSpiral);
        }
        verdict != Verdict::NoSpiral
    }
}

pub struct Spiral;

impl Presentation for Spiral {
    fn header(&self) -> Vec<&'static str> {
        HEADER.to_vec()
    }

    fn figures(&self, size: &Size<'_>) -> Result<Vec<Figure>> {
        let tally: SpiralTally = size.totals.tally()?;
        Ok(vec![
            (Column::Fullerenes, size.totals.census.fullerenes),
            (Column::NoPentagonSpiral, tally.no_pentagon_spiral),
            (Column::NoSpiral, tally.no_spiral),
        ])
    }

    fn rows(&self, size: &Size<'_>, status: Status) -> Result<Vec<Vec<String>>> {
        Ok(vec![row(size, "all", status)?])
    }

    fn summary(&self, graphs: &str, all_sizes: &Totals) -> Result<String> {
        let tally: SpiralTally = all_sizes.tally()?;
        Ok(format!(
            "Checked {graphs}: {} with no spiral from a pentagon, {} with none at all.",
            grouped(tally.no_pentagon_spiral),
            grouped(tally.no_spiral)
        ))
    }

    fn cost_exponent(&self) -> f64 {
        0.7
    }
}

/// Names the least witness, so that the row does not depend on which was found first.
pub(super) fn row(size: &Size<'_>, scope: &str, status: Status) -> Result<Vec<String>> {
    let names = size.state.findings.witnesses_at(size.n).map(name);
    let names: Vec<String> = names.collect::<Result<_>>()?;
    let tally: SpiralTally = size.totals.tally()?;
    Ok(cells![
        size.n,
        scope,
        size.totals.census.fullerenes,
        tally.no_pentagon_spiral,
        tally.no_spiral,
        names.into_iter().min().unwrap_or_default(),
        status,
    ])
}

pub(super) fn name(witness: &Witness) -> Result<String> {
    Ok(Fullerene::from_dual(&witness.0)?.name().to_string())
}
