//! Which graphs to keep, and in how many mirror forms.

use std::sync::Arc;

use anyhow::Result;
use fullerite_graph::symmetry::{PointGroup, Symmetry, pentagons_are_apart};
use fullerite_graph::{DualView, Sense};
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
        if self.groups.is_empty() && !self.symmetric && !self.oriented {
            return &[Sense::Clockwise];
        }
        let symmetry = Symmetry::of_view(view);
        let has_group = self.groups.is_empty() || self.groups.contains(&symmetry.point_group());
        if !has_group || self.symmetric && symmetry.order() == 1 {
            &[]
        } else if self.oriented && symmetry.is_chiral() {
            &Sense::BOTH
        } else {
            &[Sense::Clockwise]
        }
    }

    /// Whether the lattice nets hold every fullerene that would be kept.
    pub fn is_tetrahedral(&self) -> bool {
        !self.groups.is_empty() && self.groups.iter().all(|group| group.contains_tetrahedral())
    }
}
