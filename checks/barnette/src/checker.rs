//! Decides each graph of a generator's depth-first search, starting from its parent's cycle.

use fullerite_certificate::forest::{Forest, MAX_FACES, check_forest};
use fullerite_graph::{DualView, Growth};

use crate::trees::Finder;
use crate::{Answer, CubicGraph, Stage, Statistics};

/// Attempts to repair the parent's cycle, and then to build one, before the next stage takes over.
const REPAIRS: usize = 8;
const BUILDS: usize = 200;
/// What one turn of the general search costs, in steps of the finder.
const STEPS_PER_TURN: u64 = 20_000;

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
}

impl Checker {
    /// A checker that has seen no graph.
    pub fn new() -> Self {
        Self::default()
    }

    /// True if a Hamiltonian cycle was found and certified, false if there is none.
    ///
    /// `growth` relates the graph to the last one checked or passed at `depth - 1`. That is only a
    /// hint: the certificate is checked on the whole graph.
    pub fn check(&mut self, view: DualView<'_>, depth: usize, growth: Option<Growth>) -> bool {
        self.finder.steps = 0;
        let stage = self.find_forest(view, depth, growth);
        let is_hamiltonian = stage.is_some() || self.decide_exactly(view);
        self.ancestors[depth].faces = stage.map_or(0, |_| view.face_count());
        let stage = stage.unwrap_or(Stage::Exact);
        self.statistics.record(view, stage, self.finder.steps);
        is_hamiltonian
    }

    /// Notes that the search went through a graph at `depth` that is not to be checked.
    #[inline]
    pub fn pass(&mut self, depth: usize) {
        if let Some(ancestor) = self.ancestors.get_mut(depth) {
            ancestor.faces = 0;
        }
    }

    /// The statistics since the last call.
    pub fn take_statistics(&mut self) -> Statistics {
        std::mem::take(&mut self.statistics)
    }

    /// Leaves a certified forest at `depth`, or returns `None`.
    fn find_forest(
        &mut self,
        view: DualView<'_>,
        depth: usize,
        growth: Option<Growth>,
    ) -> Option<Stage> {
        while self.ancestors.len() <= depth {
            let forest = Forest {
                parents: [0; MAX_FACES],
                roots: [0; 2],
            };
            self.ancestors.push(Ancestor { forest, faces: 0 });
        }
        if !(4..=MAX_FACES).contains(&view.face_count()) {
            return None;
        }
        let (above, below) = self.ancestors.split_at_mut(depth);
        let (finder, forest) = (&mut self.finder, &mut below[0].forest);
        let is_certified = |forest: &Forest| check_forest(view, forest).is_ok();
        if let (Some(parent), Some(growth)) = (above.last(), growth)
            && parent.faces == growth.parent_faces
            && (4..view.face_count()).contains(&parent.faces)
        {
            for _ in 0..REPAIRS {
                if finder.repair(view, &parent.forest, growth, forest) && is_certified(forest) {
                    return Some(if finder.steps == 0 {
                        Stage::Inherited
                    } else {
                        Stage::Repaired
                    });
                }
            }
        }
        let mut builds = 0..BUILDS;
        let is_built = builds.any(|_| finder.build(view, forest) && is_certified(forest));
        is_built.then_some(Stage::Built)
    }

    #[cold]
    fn decide_exactly(&mut self, view: DualView<'_>) -> bool {
        let graph = CubicGraph::new(view.to_cubic().rotations());
        let answer = graph
            .expect("a triangulation's dual is cubic")
            .find_cycle(|| {
                self.finder.steps += STEPS_PER_TURN;
                false
            });
        matches!(answer, Answer::Cycle(_))
    }
}
