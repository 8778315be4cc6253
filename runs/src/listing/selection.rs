//! Which graphs to keep, and in how many mirror forms.

use std::sync::Arc;

use anyhow::Result;
use fullerite_generator::symmetric::NetSearch;
use fullerite_graph::symmetry::{PointGroup, Symmetry, pentagons_are_apart};
use fullerite_graph::{DualTable, DualView, PlaneGraph, Sense};
use fullerite_invariants::{Condition, Invariants};

use crate::supervisor::Supervisor;

/// A graph must pass every filter. The default keeps each graph once.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// The point groups to keep, or none for all.
    pub groups: Vec<PointGroup>,
    /// Whether to leave out the group C1.
    pub symmetric: bool,
    /// Whether to leave out the graphs that differ from their mirror images.
    pub achiral: bool,
    /// The least distance between two pentagons, in the dual.
    pub min_pentagon_distance: Option<usize>,
    /// Whether a chiral graph comes once in each hand.
    pub oriented: bool,
    /// What must be true of a graph. It is asked only of those that pass the other filters.
    pub condition: Option<Condition>,
    /// Watches the condition's long computations.
    #[doc(hidden)]
    pub supervisor: Arc<Supervisor>,
}

impl Selection {
    /// The senses in which to write the graph: none if it is filtered out. Fails where the
    /// condition has no value, or is interrupted.
    #[inline]
    pub fn senses(&self, view: DualView<'_>) -> Result<&'static [Sense]> {
        let senses = self.senses_by_shape(view);
        let is_kept = !senses.is_empty() && self.meets_condition(Invariants::of_view(view))?;
        Ok(if is_kept { senses } else { &[] })
    }

    /// Like [`senses`](Self::senses), for a dual of any size.
    pub fn senses_of_dual(&self, dual: &PlaneGraph) -> Result<&'static [Sense]> {
        let senses = match self.min_pentagon_distance {
            Some(_) => self.senses_by_shape(DualTable::new(dual)?.view()),
            None if self.needs_group() => self.senses_of(Symmetry::of(dual)?.point_group()),
            None => &[Sense::Clockwise],
        };
        let is_kept = !senses.is_empty() && self.meets_condition(Invariants::of_dual(dual)?)?;
        Ok(if is_kept { senses } else { &[] })
    }

    #[inline]
    fn meets_condition(&self, graph: Invariants<'_>) -> Result<bool> {
        match &self.condition {
            Some(condition) => self.supervisor.ask(graph, |graph| condition.holds(graph)),
            None => Ok(true),
        }
    }

    #[inline]
    fn senses_by_shape(&self, view: DualView<'_>) -> &'static [Sense] {
        if self
            .min_pentagon_distance
            .is_some_and(|least| !pentagons_are_apart(view, least))
        {
            return &[];
        }
        match self.needs_group() {
            true => self.senses_of(Symmetry::of_view(view).point_group()),
            false => &[Sense::Clockwise],
        }
    }

    #[inline]
    fn needs_group(&self) -> bool {
        !self.groups.is_empty() || self.symmetric || self.achiral || self.oriented
    }

    pub(super) fn senses_of(&self, group: PointGroup) -> &'static [Sense] {
        let has_group = self.groups.is_empty() || self.groups.contains(&group);
        if !has_group
            || self.symmetric && group == PointGroup::C1
            || self.achiral && group.is_chiral()
        {
            &[]
        } else if self.oriented && group.is_chiral() {
            &Sense::BOTH
        } else {
            &[Sense::Clockwise]
        }
    }

    /// The groups of the fullerenes that are kept, unless C1 is among them.
    pub(super) fn net_groups(&self) -> Option<Vec<PointGroup>> {
        let is_kept = |group: &PointGroup| !self.senses_of(*group).is_empty();
        (!is_kept(&PointGroup::C1)).then(|| NetSearch::all_groups().filter(is_kept).collect())
    }

    /// Whether some groups are named, and all are among T, Td, Th, I and Ih.
    pub fn is_tetrahedral(&self) -> bool {
        !self.groups.is_empty() && self.groups.iter().all(|group| group.contains_tetrahedral())
    }
}
