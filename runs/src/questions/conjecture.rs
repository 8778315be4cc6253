//! Any check as a conjecture: at each size it holds or is refuted.

use std::marker::PhantomData;

use anyhow::Result;
use fullerite_generator::Node;
use fullerite_invariants::Invariants;
use serde::{Deserialize, Serialize};

use crate::check::{Check, Tally};
use crate::outcome::Status;
use crate::question::{Presentation, Question, Size, cells};
use crate::state::{Totals, is_zero};
use crate::supervisor::label;
use crate::words::grouped;

const HEADER: [&str; 5] = ["n", "checked", "counterexamples", "witness", "status"];

/// The question whether a check holds for every graph.
pub fn conjecture<C: Check>(new_check: impl Fn() -> C + 'static) -> Question {
    Question::new(
        move || Refuter(new_check()),
        Conjecture::<C::Tally>(PhantomData),
    )
}

/// Counts a check's counterexamples, and names the least.
pub(super) struct Refuter<C>(pub C);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Refutation<T> {
    #[serde(skip_serializing_if = "is_zero")]
    pub counterexamples: u64,
    /// The first alphabetically, which does not depend on the order of the search.
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<String>,
    pub tally: T,
}

impl<T> Refutation<T> {
    pub fn enter(&mut self, counterexamples: u64, witness: Option<String>) {
        self.counterexamples += counterexamples;
        self.witness = self.witness.take().into_iter().chain(witness).min();
    }
}

impl<T: Tally> Tally for Refutation<T> {
    fn add(&mut self, other: Self) {
        self.enter(other.counterexamples, other.witness);
        self.tally.add(other.tally);
    }
}

impl<C: Check> Check for Refuter<C> {
    type Tally = Refutation<C::Tally>;

    #[inline]
    fn holds(&mut self, node: Node<'_>, refutation: &mut Self::Tally) -> bool {
        let holds = self.0.holds(node, &mut refutation.tally);
        if !holds {
            refutation.enter(1, Some(label(&Invariants::of_view(node.view()))));
        }
        holds
    }

    #[inline]
    fn pass(&mut self, node: Node<'_>) {
        self.0.pass(node);
    }

    fn take_failure(&mut self) -> Option<anyhow::Error> {
        self.0.take_failure()
    }

    fn statistics<'a>(checks: impl Iterator<Item = &'a mut Self>) -> Option<String> {
        C::statistics(checks.map(|refuter| &mut refuter.0))
    }
}

#[derive(Default)]
pub(super) struct Conjecture<T>(PhantomData<T>);

impl<T: Tally> Conjecture<T> {
    pub fn verdict(&self, size: &Size<'_>, comparison: Status) -> Result<Status> {
        let refutation: Refutation<T> = size.totals.tally()?;
        Ok(match comparison {
            Status::Mismatch => Status::Mismatch,
            _ if refutation.counterexamples > 0 => Status::Refuted,
            Status::Partial => Status::Partial,
            _ => Status::Holds,
        })
    }

    pub fn row(&self, size: &Size<'_>, checked: u64, status: Status) -> Result<Vec<String>> {
        let refutation: Refutation<T> = size.totals.tally()?;
        let witness = refutation.witness.unwrap_or_default();
        let mut row = cells![size.n, checked, refutation.counterexamples, witness, status];
        row.extend(refutation.tally.cells());
        Ok(row)
    }
}

impl<T: Tally> Presentation for Conjecture<T> {
    fn header(&self) -> Vec<&'static str> {
        [&HEADER, T::COLUMNS].concat()
    }

    fn status(&self, size: &Size<'_>) -> Result<Status> {
        self.verdict(size, self.comparison(size)?)
    }

    fn rows(&self, size: &Size<'_>, status: Status) -> Result<Vec<Vec<String>>> {
        Ok(vec![self.row(size, size.totals.census.graphs(), status)?])
    }

    fn summary(&self, graphs: &str, all_sizes: &Totals) -> Result<String> {
        let count = all_sizes.tally::<Refutation<T>>()?.counterexamples;
        let verb = if count == 1 { "fails" } else { "fail" };
        Ok(format!("Checked {graphs}: {} {verb}.", grouped(count)))
    }

    fn expects_counterexamples(&self) -> bool {
        true
    }
}
