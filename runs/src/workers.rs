//! The visitors, one a thread. This is the hot loop: it is compiled once for each check, allocates
//! nothing, and touches only its own thread's memory until the slice ends.

use std::mem::take;
use std::ops::ControlFlow;
use std::time::Duration;

use anyhow::Result;
use fullerite_generator::{Frontier, MAX_ORDER, Node, Search, Visitor};

use crate::check::Check;
use crate::state::{Census, Findings, MAX_WITNESSES_PER_SIZE, Totals, Witness};

/// One thread's count at one size.
#[derive(Default)]
struct Slot<T> {
    census: Census,
    tally: T,
    /// Over all slices.
    witnesses: usize,
}

/// Aligned to a pair of cache lines, which is what processors fetch, so that threads share none.
#[repr(align(128))]
struct Worker<C: Check> {
    check: C,
    /// Indexed by half the order.
    slots: Vec<Slot<C::Tally>>,
    witnesses: Vec<Witness>,
    failure: Option<anyhow::Error>,
}

impl<C: Check> Worker<C> {
    /// The first counterexample of a size ends the slice, so that it is saved at once.
    #[cold]
    fn keep(&mut self, node: Node<'_>) -> ControlFlow<()> {
        self.failure = self.check.take_failure();
        if self.failure.is_some() {
            return ControlFlow::Break(());
        }
        let kept = &mut self.slots[node.order() / 2].witnesses;
        if *kept < MAX_WITNESSES_PER_SIZE {
            self.witnesses.push(Witness(node.view().to_dual()));
            *kept += 1;
        }
        match kept {
            1 => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    }

    fn take_findings(&mut self) -> Result<Findings> {
        self.failure.take().map_or(Ok(()), Err)?;
        let slots = (0..).step_by(2).zip(&mut self.slots);
        let used = slots.filter(|(_, slot)| slot.census.graphs() > 0);
        let totals = used.map(|(n, slot)| {
            let totals = Totals::new(take(&mut slot.census), &take(&mut slot.tally))?;
            Ok((n, totals))
        });
        Ok(Findings {
            totals: totals.collect::<Result<_>>()?,
            witnesses: take(&mut self.witnesses),
        })
    }
}

impl<C: Check> Visitor for Worker<C> {
    // Inlined by force, so that the check runs inside the walker's loop.
    #[inline(always)]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        let slot = &mut self.slots[node.order() / 2];
        match node.smallest_face() {
            3 => slot.census.min_face_3 += 1,
            4 => slot.census.min_face_4 += 1,
            _ => slot.census.fullerenes += 1,
        }
        match self.check.holds(node, &mut slot.tally) {
            true => ControlFlow::Continue(()),
            false => self.keep(node),
        }
    }

    #[inline]
    fn pass(&mut self, node: Node<'_>) {
        self.check.pass(node);
    }
}

/// All the threads' workers. The check is chosen here, once a slice.
pub trait Workers {
    fn threads(&self) -> usize;

    /// Works for about `slice`, and returns the findings of the graphs that left the frontier.
    /// After an error, neither the frontier nor these workers may be used again.
    fn advance(
        &mut self,
        search: &Search,
        frontier: &mut Frontier,
        slice: Duration,
    ) -> Result<Findings>;

    fn statistics(&mut self) -> Option<String>;
}

impl<C: Check> Workers for Vec<Worker<C>> {
    fn threads(&self) -> usize {
        self.len()
    }

    fn advance(
        &mut self,
        search: &Search,
        frontier: &mut Frontier,
        slice: Duration,
    ) -> Result<Findings> {
        // A break means a witness, which is among the findings, or a failure.
        let _ = search.advance(frontier, self, slice);
        let mut findings = Findings::default();
        for worker in self {
            findings.add(worker.take_findings()?, Totals::add::<C::Tally>)?;
        }
        Ok(findings)
    }

    fn statistics(&mut self) -> Option<String> {
        C::statistics(self.iter_mut().map(|worker| &mut worker.check))
    }
}

pub fn for_checks<C: Check>(checks: impl Iterator<Item = C>) -> Box<dyn Workers> {
    let worker = |check| Worker {
        check,
        slots: (0..=MAX_ORDER / 2).map(|_| Slot::default()).collect(),
        witnesses: Vec::new(),
        failure: None,
    };
    Box::new(Vec::from_iter(checks.map(worker)))
}
