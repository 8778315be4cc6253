//! How a [`Checker`](crate::Checker) came by its answers.

use std::fmt;

use fullerite_graph::{DualView, PlaneGraph};

/// The ways of deciding a graph, in the order in which they are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The parent's cycle fits, once led round the new faces.
    Inherited,
    /// The parent's cycle was repaired by rotations.
    Repaired,
    /// A cycle was built from nothing.
    Built,
    /// The graph went to [`CubicGraph::find_cycle`](crate::CubicGraph::find_cycle).
    Exact,
}

impl Stage {
    /// Every stage, in order.
    pub const ALL: &[Self] = &[Self::Inherited, Self::Repaired, Self::Built, Self::Exact];
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Inherited => "inherited",
            Self::Repaired => "repaired",
            Self::Built => "built afresh",
            Self::Exact => "left to the exact solver",
        })
    }
}

/// The graph that took the most search steps.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Slowest {
    /// Its steps, each of which takes a few nanoseconds.
    pub steps: u64,
    /// Its dual.
    pub dual: PlaneGraph,
}

/// The number of graphs that each stage decided, and the slowest of them.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    decided: [u64; Stage::ALL.len()],
    slowest: Option<Slowest>,
}

impl Statistics {
    /// The number of graphs checked.
    pub fn graphs(&self) -> u64 {
        self.decided.iter().sum()
    }

    /// The number of graphs that `stage` decided.
    pub fn decided_by(&self, stage: Stage) -> u64 {
        self.decided[stage as usize]
    }

    /// `None` before the first graph.
    pub fn slowest(&self) -> Option<&Slowest> {
        self.slowest.as_ref()
    }

    /// Adds the graphs of `other`.
    pub fn merge(&mut self, other: Self) {
        for (sum, count) in self.decided.iter_mut().zip(other.decided) {
            *sum += count;
        }
        if let Some(slowest) = other.slowest.filter(|s| self.is_slowest(s.steps)) {
            self.slowest = Some(slowest);
        }
    }

    #[inline]
    pub(crate) fn add(&mut self, view: DualView<'_>, stage: Stage, steps: u64) {
        self.decided[stage as usize] += 1;
        if self.is_slowest(steps) {
            let dual = view.to_dual();
            self.slowest = Some(Slowest { steps, dual });
        }
    }

    #[inline]
    fn is_slowest(&self, steps: u64) -> bool {
        self.slowest().is_none_or(|slowest| steps > slowest.steps)
    }
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(Slowest { steps, dual }) = self.slowest() else {
            return f.write_str("No graph was checked.");
        };
        for (index, &stage) in Stage::ALL.iter().enumerate() {
            let lead = if index == 0 { "Cycles:" } else { "," };
            match self.decided_by(stage) {
                0 => write!(f, "{lead} none {stage}")?,
                count => match 100.0 * count as f64 / self.graphs() as f64 {
                    ..0.01 => write!(f, "{lead} under 0.01% {stage}")?,
                    share => write!(f, "{lead} {share:.2}% {stage}")?,
                },
            }
        }
        let order = 2 * dual.vertex_count() - 4;
        write!(
            f,
            ". The slowest graph has {order} vertices and took {steps} steps."
        )
    }
}
