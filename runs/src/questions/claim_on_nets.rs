//! A claim about symmetric fullerenes, checked on one search of nets.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use anyhow::Result;
use fullerite_generator::symmetric::{Isomer, IsomerVisitor, NetSearch};
use fullerite_graph::DualTable;
use fullerite_invariants::{Condition, Invariants, Watcher};

use super::conjecture::Refutation;
use crate::check::Tally;
use crate::state::{Census, Findings, MAX_WITNESSES_PER_SIZE, Totals, Witness};
use crate::supervisor::{Supervisor, is_interruption, label};

pub struct ClaimOnNets {
    pub condition: Condition,
    pub is_ipr: bool,
    pub supervisor: Supervisor,
}

impl ClaimOnNets {
    /// The findings, with a tally `T` of nothing, unless it was interrupted.
    pub fn check<T: Tally>(&self, search: &NetSearch, threads: usize) -> Result<Option<Findings>> {
        let worker = |_| Worker::<T> {
            claim: self,
            table: DualTable::default(),
            sizes: BTreeMap::new(),
            witnesses: Vec::new(),
            failure: None,
        };
        let mut workers: Vec<_> = (0..threads).map(worker).collect();
        if search.run(&mut workers).is_break() {
            let mut failures = workers.into_iter().filter_map(|worker| worker.failure);
            return failures
                .find(|failure| !is_interruption(failure))
                .map_or(Ok(None), Err);
        }
        let mut findings = Findings::default();
        for worker in workers {
            let totals = (worker.sizes.into_iter())
                .map(|(n, (census, refutation))| Ok((n, Totals::new(census, &refutation)?)));
            let found = Findings {
                totals: totals.collect::<Result<_>>()?,
                witnesses: worker.witnesses,
            };
            findings.add(found, Totals::add::<Refutation<T>>)?;
        }
        Ok(Some(findings))
    }
}

struct Worker<'a, T> {
    claim: &'a ClaimOnNets,
    table: DualTable,
    sizes: BTreeMap<usize, (Census, Refutation<T>)>,
    witnesses: Vec<Witness>,
    failure: Option<anyhow::Error>,
}

impl<T: Tally> Worker<'_, T> {
    fn decide(&mut self, isomer: Isomer<'_>) -> Result<()> {
        let dual;
        let graph = if isomer.load_into(&mut self.table).is_ok() {
            Invariants::of_view(self.table.view())
        } else {
            dual = isomer.to_dual();
            Invariants::of_dual(&dual)?
        };
        let counterexample = self.claim.supervisor.ask(graph, |graph| {
            Ok((!self.claim.condition.holds(graph)?).then(|| label(graph)))
        })?;
        let (census, refutation) = self.sizes.entry(isomer.order()).or_default();
        census.fullerenes += 1;
        if counterexample.is_some() {
            refutation.enter(1, counterexample);
            if refutation.counterexamples <= MAX_WITNESSES_PER_SIZE as u64 {
                self.witnesses.push(Witness(isomer.to_dual()));
            }
        }
        Ok(())
    }
}

impl<T: Tally> IsomerVisitor for Worker<'_, T> {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        if !self.claim.is_ipr || isomer.is_ipr() {
            self.failure = self.decide(isomer).err();
        }
        match self.failure {
            Some(_) => ControlFlow::Break(()),
            None => ControlFlow::Continue(()),
        }
    }

    fn pause(&mut self, _share: f64) -> ControlFlow<()> {
        match self.claim.supervisor.should_stop() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }
}
