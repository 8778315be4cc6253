//! A user's expression as a conjecture, on a whole class or on some point groups.

use std::sync::Arc;

use anyhow::{Context, Result, bail};
use fullerite_generator::{Class, Node};
use fullerite_graph::symmetry::PointGroup;
use fullerite_invariants::{Condition, Invariants};
use serde::{Deserialize, Serialize};

use super::claim_on_nets::ClaimOnNets;
use super::conjecture::{Conjecture, Refutation, Refuter};
use crate::check::{Check, Tally};
use crate::outcome::Status;
use crate::published;
use crate::question::{Figure, Presentation, Question, Size};
use crate::state::{Job, Totals, is_zero};
use crate::supervisor::Supervisor;
use crate::words::grouped;

/// The question of a job whose one argument is the claim. A stored job is parsed like any other.
pub fn question(job: &Job) -> Result<Question> {
    let [text] = &job.arguments[..] else {
        bail!("`{job}` does not have exactly one claim");
    };
    let condition: Condition = text.parse().with_context(|| format!("in `{job}`"))?;
    let presentation = Claim {
        conjecture: Conjecture::default(),
        groups: job.groups.clone(),
        uses_nets: job.uses_nets(),
    };
    let on_nets = ClaimOnNets {
        condition: condition.clone(),
        is_ipr: job.class == Class::Ipr,
        supervisor: Supervisor::audible(),
    };
    let groups = job.groups.clone();
    let new_team = move |threads| {
        let supervisor = Arc::new(Supervisor::audible());
        let checker = |_| Checker {
            condition: condition.clone(),
            groups: groups.clone(),
            supervisor: supervisor.clone(),
            failure: None,
        };
        (0..threads).map(checker).map(Refuter).collect()
    };
    let mut question = Question::of_teams(new_team, presentation);
    if job.uses_nets() {
        question.net_check = Some(Box::new(move |search, threads| {
            on_nets.check::<Skipped>(search, threads)
        }));
    }
    Ok(question)
}

struct Checker {
    condition: Condition,
    /// The groups that the claim is about, or none for all.
    groups: Vec<PointGroup>,
    supervisor: Arc<Supervisor>,
    failure: Option<anyhow::Error>,
}

impl Checker {
    #[inline]
    fn decide(&mut self, graph: Invariants<'_>, skipped: &mut Skipped) -> bool {
        if !self.groups.is_empty() && !self.groups.contains(&graph.symmetry().point_group()) {
            skipped.other_groups += 1;
            return true;
        }
        let verdict = self
            .supervisor
            .ask(graph, |graph| self.condition.holds(graph));
        verdict.unwrap_or_else(|failure| {
            self.failure = Some(failure);
            false
        })
    }
}

impl Check for Checker {
    type Tally = Skipped;

    #[inline]
    fn holds(&mut self, node: Node<'_>, skipped: &mut Skipped) -> bool {
        self.decide(Invariants::of_view(node.view()), skipped)
    }

    fn take_failure(&mut self) -> Option<anyhow::Error> {
        self.failure.take()
    }
}

/// The graphs that are in the census, and that the claim is not about.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Skipped {
    #[serde(skip_serializing_if = "is_zero")]
    other_groups: u64,
}

impl Tally for Skipped {
    fn add(&mut self, other: Self) {
        self.other_groups += other.other_groups;
    }
}

fn checked(totals: &Totals) -> Result<u64> {
    let skipped = totals.tally::<Refutation<Skipped>>()?.tally.other_groups;
    (totals.census.graphs().checked_sub(skipped)).context("the stored counts contradict each other")
}

struct Claim {
    conjecture: Conjecture<Skipped>,
    groups: Vec<PointGroup>,
    /// The census then has only the groups' graphs.
    uses_nets: bool,
}

impl Presentation for Claim {
    fn header(&self) -> Vec<&'static str> {
        self.conjecture.header()
    }

    fn figures(&self, size: &Size<'_>) -> Result<Vec<Figure>> {
        match self.uses_nets {
            true => Ok(Vec::new()),
            false => self.conjecture.figures(size),
        }
    }

    fn comparison(&self, size: &Size<'_>) -> Result<Status> {
        let row =
            published::groups(size.state.job.class, size.n).filter(|_| !self.groups.is_empty());
        let published = row.map(|row| self.groups.iter().filter_map(|group| row.get(group)).sum());
        let of_groups = Some(checked(&size.totals)?).zip(published);
        Ok(size.compare_pairs(size.pairs(&self.figures(size)?).chain(of_groups)))
    }

    fn status(&self, size: &Size<'_>) -> Result<Status> {
        self.conjecture.verdict(size, self.comparison(size)?)
    }

    fn rows(&self, size: &Size<'_>, status: Status) -> Result<Vec<Vec<String>>> {
        let row = self.conjecture.row(size, checked(&size.totals)?, status)?;
        Ok(vec![row])
    }

    fn summary(&self, graphs: &str, all_sizes: &Totals) -> Result<String> {
        if self.groups.is_empty() {
            return self.conjecture.summary(graphs, all_sizes);
        }
        let groups = Vec::from_iter(self.groups.iter().map(PointGroup::to_string)).join(" or ");
        let count = grouped(checked(all_sizes)?);
        let graphs = match self.uses_nets {
            true => format!("{graphs} with the point group {groups}"),
            false => format!("the {count} with the point group {groups} among {graphs}"),
        };
        self.conjecture.summary(&graphs, all_sizes)
    }

    fn expects_counterexamples(&self) -> bool {
        true
    }
}
