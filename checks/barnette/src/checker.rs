//! Decides each graph of a generator's depth-first search, starting from its parent's cycle.

use fullerite_certificate::forest::{Forest, MAX_FACES, check_forest};
use fullerite_graph::{DualView, Growth};

use crate::audit::audit;
use crate::trees::Finder;
use crate::{Answer, CubicGraph, Stage, Statistics};

/// One graph in this many is audited, which takes several hundred times as long as its check.
const AUDIT_EVERY: u32 = 16_384;
/// Attempts to build a cycle before the exact solver takes over.
const BUILDS: usize = 200;
/// What one turn of the general search costs, in steps of the finder.
const STEPS_PER_TURN: u64 = 20_000;

#[derive(Clone)]
#[repr(C, align(64))]
struct Ancestor {
    forest: Forest,
    /// The number of faces of its graph, or 0 while `forest` is not a cycle of that graph.
    faces: usize,
}

/// Decides cubic polyhedra with faces of at most six sides. Use one for each thread.
///
/// ```
/// use fullerite_barnette::Checker;
/// use fullerite_graph::{DualTable, PlaneGraph};
/// let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
/// assert!(Checker::new().check(DualTable::new(&k4)?.view(), 0, None));
/// # Ok::<(), fullerite_graph::GraphError>(())
/// ```
#[derive(Default)]
pub struct Checker {
    /// The last graph at each depth.
    ancestors: Vec<Ancestor>,
    finder: Finder,
    statistics: Statistics,
    until_audit: u32,
}

impl Checker {
    /// A checker that has seen no graph.
    pub fn new() -> Self {
        Self::default()
    }

    /// True if a Hamiltonian cycle was found and certified, false if there is none.
    ///
    /// `growth` relates the graph to the last one checked or followed at `depth - 1`. That is only a
    /// hint: the certificate is checked on the whole graph.
    ///
    /// # Panics
    ///
    /// The first graph and every 16,384th after it is also built as a cubic graph, validated, and
    /// its cycle checked as a list of vertices. If that fails, the program has a fault.
    #[inline]
    pub fn check(&mut self, view: DualView<'_>, depth: usize, growth: Option<Growth>) -> bool {
        let is_certified = |forest: &Forest| check_forest(view, forest).is_ok();
        let stage = self.find_forest(view, depth, growth, is_certified);
        // The exact solver's cycles are lists already.
        if self.until_audit == 0 {
            self.until_audit = AUDIT_EVERY;
            if stage.is_some() {
                audit(view, &self.ancestors[depth].forest).expect("the audit of a certified cycle");
            }
        }
        self.until_audit -= 1;
        let is_hamiltonian = stage.is_some() || self.decide_exactly(view);
        self.statistics
            .add(view, stage.unwrap_or(Stage::Exact), *self.finder.steps());
        is_hamiltonian
    }

    /// Follows the search through a graph that is not to be checked or counted. Handing a cycle
    /// down through it is cheaper than building one for each of its children.
    pub fn follow(&mut self, view: DualView<'_>, depth: usize, growth: Option<Growth>) {
        self.find_forest(view, depth, growth, |_| true);
    }

    /// The statistics since the last call.
    pub fn take_statistics(&mut self) -> Statistics {
        std::mem::take(&mut self.statistics)
    }

    /// Leaves an accepted forest at `depth`, or returns `None`.
    #[inline]
    fn find_forest(
        &mut self,
        view: DualView<'_>,
        depth: usize,
        growth: Option<Growth>,
        accept: impl Fn(&Forest) -> bool,
    ) -> Option<Stage> {
        if self.ancestors.len() <= depth {
            let forest = Forest {
                parents: [0; MAX_FACES],
                roots: [0; 2],
            };
            self.ancestors
                .resize(depth + 1, Ancestor { forest, faces: 0 });
        }
        let (above, below) = self.ancestors.split_at_mut(depth);
        let (finder, Ancestor { forest, faces }) = (&mut self.finder, &mut below[0]);
        (*finder.steps(), *faces) = (0, 0);
        if !(4..=MAX_FACES).contains(&view.face_count()) {
            return None;
        }
        let stage = if let (Some(parent), Some(growth)) = (above.last(), growth)
            && parent.faces == growth.parent_faces
            && finder.inherit(view, growth, &parent.forest, forest)
            && accept(forest)
        {
            if *finder.steps() == 0 {
                Stage::Inherited
            } else {
                Stage::Repaired
            }
        } else {
            let is_built = (0..BUILDS).any(|_| finder.build(view, forest) && accept(forest));
            is_built.then_some(Stage::Built)?
        };
        *faces = view.face_count();
        Some(stage)
    }

    #[cold]
    fn decide_exactly(&mut self, view: DualView<'_>) -> bool {
        let graph = CubicGraph::new(view.to_cubic().rotations());
        let answer = graph
            .expect("a triangulation's dual is cubic")
            .find_cycle(|| {
                *self.finder.steps() += STEPS_PER_TURN;
                false
            });
        matches!(answer, Answer::Cycle(_))
    }
}

#[cfg(test)]
mod tests {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    use fullerite_graph::{DualTable, Face, PlaneGraph};

    use super::*;

    #[test]
    fn a_broken_table_is_noticed_at_each_audit() {
        let mut table = DualTable::new(&PlaneGraph::from_spiral(&[3; 4], &[]).unwrap()).unwrap();
        let mut checker = Checker::new();
        for _ in 0..AUDIT_EVERY {
            assert!(checker.check(table.view(), 0, None));
        }
        table.set_degree(Face(3), 4);
        for mut checker in [checker, Checker::new()] {
            let check = AssertUnwindSafe(|| checker.check(table.view(), 0, None));
            let message = catch_unwind(check)
                .unwrap_err()
                .downcast::<String>()
                .unwrap();
            assert!(
                message.starts_with("the audit of a certified cycle"),
                "{message}"
            );
        }
    }
}
