//! The visitors, one a thread. This is the hot loop: it is compiled once for each check, allocates
//! nothing, and touches only its own thread's memory until the slice ends.

use std::mem::take;
use std::ops::ControlFlow;
use std::time::Duration;

use fullerite_generator::{Frontier, MAX_ORDER, Node, Search, Visitor};
use fullerite_spiral::Verdict;

use super::findings::{Findings, Tally, Witness};
use super::job::Question;

/// What is asked of each graph, beyond counting it.
pub trait Check: Default + Send + 'static {
    /// Enters the answer in `tally`, and returns false for a counterexample.
    fn holds(&mut self, node: Node<'_>, tally: &mut Tally) -> bool;

    /// Takes note of an ancestor that is not checked.
    fn pass(&mut self, _node: Node<'_>) {}

    /// A line for the summary on how the checks went.
    fn statistics<'a>(_checks: impl Iterator<Item = &'a mut Self>) -> Option<String> {
        None
    }
}

#[derive(Default)]
struct Nothing;

impl Check for Nothing {
    #[inline(always)]
    fn holds(&mut self, _: Node<'_>, _: &mut Tally) -> bool {
        true
    }
}

impl Check for fullerite_barnette::Checker {
    #[inline(always)]
    fn holds(&mut self, node: Node<'_>, tally: &mut Tally) -> bool {
        let is_hamiltonian = self.check(node.view(), node.depth(), node.growth());
        match is_hamiltonian {
            true => tally.hamiltonian += 1,
            false => tally.non_hamiltonian += 1,
        }
        is_hamiltonian
    }

    #[inline(always)]
    fn pass(&mut self, node: Node<'_>) {
        self.follow(node.view(), node.depth(), node.growth());
    }

    fn statistics<'a>(checks: impl Iterator<Item = &'a mut Self>) -> Option<String> {
        let mut total = fullerite_barnette::Statistics::default();
        checks.for_each(|check| total.merge(check.take_statistics()));
        (total.graphs() > 0).then(|| total.to_string())
    }
}

impl Check for fullerite_spiral::Checker {
    #[inline(always)]
    fn holds(&mut self, node: Node<'_>, tally: &mut Tally) -> bool {
        let verdict = self.check(node.view(), node.depth(), node.growth());
        if verdict != Verdict::FromPentagon {
            tally.no_pentagon_spiral += 1;
            tally.no_spiral += u64::from(verdict == Verdict::NoSpiral);
        }
        verdict != Verdict::NoSpiral
    }
}

/// Aligned to a pair of cache lines, which is what processors fetch, so that threads share none.
#[repr(align(128))]
struct Worker<C> {
    check: C,
    /// Indexed by half the order.
    tallies: [Tally; MAX_ORDER / 2 + 1],
    witnesses: Vec<Witness>,
}

impl<C: Check> Worker<C> {
    fn new() -> Self {
        Self {
            check: C::default(),
            tallies: [Tally::default(); _],
            witnesses: Vec::new(),
        }
    }

    /// Ends the slice, so that the counterexample is saved at once.
    #[cold]
    fn keep(&mut self, node: Node<'_>) -> ControlFlow<()> {
        self.witnesses.push(Witness(node.view().to_dual()));
        ControlFlow::Break(())
    }

    fn take_findings(&mut self) -> Findings {
        let tallies = (0..).step_by(2).zip(self.tallies.iter_mut().map(take));
        Findings {
            tallies: tallies.filter(|(_, tally)| tally.graphs() > 0).collect(),
            witnesses: take(&mut self.witnesses),
        }
    }
}

impl<C: Check> Visitor for Worker<C> {
    #[inline(always)]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        let tally = &mut self.tallies[node.order() / 2];
        match node.smallest_face() {
            3 => tally.min_face_3 += 1,
            4 => tally.min_face_4 += 1,
            _ => tally.fullerenes += 1,
        }
        match self.check.holds(node, tally) {
            true => ControlFlow::Continue(()),
            false => self.keep(node),
        }
    }

    #[inline(always)]
    fn pass(&mut self, node: Node<'_>) {
        self.check.pass(node);
    }
}

/// All the threads' workers. The check is chosen here, once a slice.
pub trait Crew {
    fn size(&self) -> usize;

    /// Works for about `slice`, and returns the findings of the graphs that left the frontier.
    fn advance(&mut self, search: &Search, frontier: &mut Frontier, slice: Duration) -> Findings;

    fn statistics(&mut self) -> Option<String>;
}

impl<C: Check> Crew for Vec<Worker<C>> {
    fn size(&self) -> usize {
        self.len()
    }

    fn advance(&mut self, search: &Search, frontier: &mut Frontier, slice: Duration) -> Findings {
        // A break only means a witness, which is among the findings.
        let _ = search.advance(frontier, self, slice);
        let mut findings = Findings::default();
        (self.iter_mut()).for_each(|worker| findings.add(worker.take_findings()));
        findings
    }

    fn statistics(&mut self) -> Option<String> {
        C::statistics(self.iter_mut().map(|worker| &mut worker.check))
    }
}

pub fn for_check<C: Check>(threads: usize) -> Box<dyn Crew> {
    let workers: Vec<Worker<C>> = (0..threads).map(|_| Worker::new()).collect();
    Box::new(workers)
}

pub fn for_question(question: Question, threads: usize) -> Box<dyn Crew> {
    match question {
        Question::Counts => for_check::<Nothing>(threads),
        Question::Barnette => for_check::<fullerite_barnette::Checker>(threads),
        Question::Spiral => for_check::<fullerite_spiral::Checker>(threads),
    }
}
