//! Any simple cubic graph, planar or not, connected or not.

use fullerite_certificate::cycle::check_cycle;
use thiserror::Error;

use crate::exact::{Exact, Progress};
use crate::rotations::PosaSearch;

/// The work that each search does in its turn: some tens of microseconds.
const TURN: u64 = 1 << 12;

/// Why neighbour lists are not a simple cubic graph. Messages count vertices from 1.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum NotCubic {
    #[error("the graph has no vertices")]
    Empty,
    #[error("the graph is not cubic: vertex {} has degree {degree}", .vertex + 1)]
    Degree { vertex: usize, degree: usize },
    #[error("vertex {} has a loop or a repeated edge", .vertex + 1)]
    NotSimple { vertex: usize },
    #[error("vertex {} lists a neighbour that does not list it back", .vertex + 1)]
    OneWayEdge { vertex: usize },
}

/// Whether a graph has a Hamiltonian cycle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The vertices of a certified cycle in order, counted from 0.
    Cycle(Vec<usize>),
    /// An exhaustive search found none.
    NoCycle,
    /// The search was stopped.
    Undecided,
}

/// A simple cubic graph.
///
/// ```
/// use fullerite_barnette::{Answer, CubicGraph};
/// let k4 = CubicGraph::new([[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]])?;
/// assert!(matches!(k4.find_cycle(|| false), Answer::Cycle(_)));
/// assert_eq!(k4.count_cycles(|| false), Some(3));
/// # Ok::<(), fullerite_barnette::NotCubic>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CubicGraph {
    neighbours: Vec<[usize; 3]>,
}

impl CubicGraph {
    /// Validates one list of neighbours for each vertex, counted from 0.
    pub fn new(lists: impl IntoIterator<Item = impl AsRef<[usize]>>) -> Result<Self, NotCubic> {
        let mut neighbours: Vec<[usize; 3]> = Vec::new();
        for (vertex, list) in lists.into_iter().enumerate() {
            let (list, degree) = (list.as_ref(), list.as_ref().len());
            neighbours.push(
                list.try_into()
                    .or(Err(NotCubic::Degree { vertex, degree }))?,
            );
        }
        if neighbours.is_empty() {
            return Err(NotCubic::Empty);
        }
        for (vertex, list @ &[a, b, c]) in neighbours.iter().enumerate() {
            if a == b || b == c || c == a || list.contains(&vertex) {
                return Err(NotCubic::NotSimple { vertex });
            }
            let lists_back = |&other| {
                neighbours
                    .get(other)
                    .is_some_and(|l: &[_; 3]| l.contains(&vertex))
            };
            if !list.iter().all(lists_back) {
                return Err(NotCubic::OneWayEdge { vertex });
            }
        }
        Ok(Self { neighbours })
    }

    /// Searches until the question is settled or `should_stop`, which is asked often, returns true.
    /// A graph always gets the same cycle.
    pub fn find_cycle(&self, mut should_stop: impl FnMut() -> bool) -> Answer {
        let mut rotations = PosaSearch::new(&self.neighbours);
        let mut exact = Exact::new(&self.neighbours);
        loop {
            if let Some(cycle) = rotations.advance(TURN) {
                return Answer::Cycle(self.certified(cycle));
            }
            match exact.advance(TURN) {
                Progress::Found(cycle) => return Answer::Cycle(self.certified(cycle)),
                Progress::Exhausted => return Answer::NoCycle,
                Progress::Paused if should_stop() => return Answer::Undecided,
                Progress::Paused => {}
            }
        }
    }

    /// The number of Hamiltonian cycles as sets of edges, or `None` if `should_stop` returned true.
    pub fn count_cycles(&self, mut should_stop: impl FnMut() -> bool) -> Option<u64> {
        let mut exact = Exact::new(&self.neighbours);
        let mut count = 0;
        loop {
            match exact.advance(TURN) {
                Progress::Found(cycle) => {
                    self.certified(cycle);
                    count += 1;
                }
                Progress::Exhausted => return Some(count),
                Progress::Paused => {}
            }
            if should_stop() {
                return None;
            }
        }
    }

    fn certified(&self, cycle: Vec<usize>) -> Vec<usize> {
        check_cycle(&self.neighbours, &cycle).expect("the searches return Hamiltonian cycles");
        cycle
    }
}
