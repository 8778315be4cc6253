//! Fixes the formula's coefficients from the main generator. No published count goes in.

use anyhow::{Context, Result, ensure};
use fullerite_formula::Formula;
use fullerite_generator::Class;
use fullerite_generator::symmetric::Census;
use fullerite_graph::DualView;
use fullerite_graph::symmetry::Symmetry;

use super::bands::at;
use crate::listing::{Consumer, Listing};
use crate::outcome::Outcome;
use crate::stop::Stop;

/// The largest size that is generated.
pub(super) const FITTED_TO: usize = Formula::LEAST_MAX_ORDER;

#[derive(Default)]
struct Sorter(Census);

impl Consumer for Sorter {
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        let group = Symmetry::of_view(view).point_group();
        *self.0.entry((view.order(), group)).or_default() += 1;
        Ok(())
    }
}

/// `None` if it was stopped.
pub(super) fn fit(stop: Stop) -> Result<Option<Formula>> {
    let (source, _) = Listing::new(Class::Fullerenes, 0..=FITTED_TO).whole_class()?;
    let mut sorters: Vec<_> = (0..rayon::current_num_threads())
        .map(|_| Sorter::default())
        .collect();
    if source.feed_showing(&mut sorters, stop, true)? == Outcome::Stopped {
        return Ok(None);
    }
    let isomers = |n| sorters.iter().flat_map(|sorter| at(&sorter.0, n)).collect();
    Ok(Some(Formula::fit(FITTED_TO, isomers)?))
}

/// The number of fullerenes with `n` vertices, and the number with mirror images apart.
pub(super) fn totals(formula: &Formula, n: usize, achiral: u64) -> Result<(u64, u64)> {
    let oriented = u64::try_from(formula.oriented(n)?).context("the count is too large")?;
    ensure!(
        oriented >= achiral && (oriented - achiral).is_multiple_of(2),
        "the formula and the nets disagree at n = {n}: of {oriented} oriented fullerenes, \
         {achiral} are achiral, and the rest cannot be paired with their mirror images"
    );
    Ok(((oriented + achiral) / 2, oriented))
}
