//! The entry point: what to generate, and the ways to run it.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::Arc;
use std::time::{Duration, Instant};

use fullerite_graph::{Class, PlaneGraph};
use thiserror::Error;

use crate::frontier::{Frontier, Task};
use crate::plain::Forest;
use crate::rules::Plan;
use crate::shard::Shard;
use crate::visitor::Visitor;
use crate::walker::Walker;
use crate::{MAX_ORDER, parallel, roots};

/// Why a search cannot be set up.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SearchError {
    #[error("{order} vertices is beyond the generator's limit of {MAX_ORDER}")]
    TooLarge { order: usize },
    #[error("the smallest size, {min}, is above the largest, {max}")]
    EmptyRange { min: usize, max: usize },
    #[error("a shard is written R/M, with R from 0 to M - 1")]
    BadShard,
    #[error("the saved position is not one of this search")]
    BadFrontier,
    #[error("the graph is not in the class and sizes searched")]
    NotInClass,
    #[error("the generator does not reach the graph")]
    NotReached,
}

/// All graphs of one class in a range of sizes, each once up to isomorphism and mirroring.
///
/// Setting the environment variable `FULLERITE_PORTABLE` to `1` turns vector instructions off.
/// The graphs, their labels and their order stay the same.
#[derive(Clone, Debug)]
pub struct Search {
    pub(crate) plan: Plan,
    pub(crate) roots: Arc<[PlaneGraph]>,
    shard: Shard,
    pub(crate) is_portable: bool,
}

impl Search {
    /// The graphs of `class` whose number of vertices is in `orders`. Larger graphs grow from
    /// smaller ones, so the whole range costs little more than its last size.
    pub fn new(class: Class, orders: RangeInclusive<usize>) -> Result<Self, SearchError> {
        let (min, max) = orders.into_inner();
        if max > MAX_ORDER {
            return Err(SearchError::TooLarge { order: max });
        }
        if min > max {
            return Err(SearchError::EmptyRange { min, max });
        }
        let forest = match class {
            Class::Fullerenes => Forest::Fullerenes,
            Class::Ipr => Forest::Ipr,
            Class::Barnette => Forest::Barnette,
        };
        let (min_faces, max_faces) = (min.div_ceil(2) + 2, max / 2 + 2);
        Ok(Self {
            plan: Plan {
                forest,
                min_faces,
                max_faces,
                filters_ipr: false,
                prunes: true,
            },
            roots: roots::up_to(forest, max_faces).into(),
            shard: Shard::WHOLE,
            is_portable: !fullerite_graph::simd::is_allowed(),
        })
    }

    /// Turns off every look-ahead and length bound. The graphs are the same, and come far slower.
    #[must_use]
    pub fn without_pruning(mut self) -> Self {
        self.plan.prunes = false;
        self
    }

    /// Finds IPR fullerenes by filtering all fullerenes, as a cross-check on the much faster
    /// recursion within the class. It changes nothing for the other classes.
    #[must_use]
    pub fn with_ipr_filter(mut self) -> Self {
        if self.plan.forest == Forest::Ipr {
            (self.plan.forest, self.plan.filters_ipr) = (Forest::Fullerenes, true);
            self.roots = roots::up_to(Forest::Fullerenes, self.plan.max_faces).into();
        }
        self
    }

    /// Keeps only one shard's graphs.
    #[must_use]
    pub fn with_shard(mut self, shard: Shard) -> Self {
        self.shard = shard;
        self
    }

    /// Visits every graph on this thread, unless the visitor breaks.
    pub fn run(&self, visitor: &mut impl Visitor) -> ControlFlow<()> {
        let mut walker = self.walker();
        for task in self.start().tasks.iter().rev() {
            self.take_up(task, &mut walker, visitor)?;
            while walker.advance() {
                walker.show(visitor)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Has each graph visited by one of `visitors`, which work side by side on the current rayon
    /// pool. When one breaks, the others stop within a few hundred graphs. No visitors is a break.
    pub fn run_parallel<V: Visitor + Send>(&self, visitors: &mut [V]) -> ControlFlow<()> {
        parallel::run(self, &mut self.start().tasks, visitors, None)
    }

    /// All the work, for [`advance`](Self::advance).
    pub fn start(&self) -> Frontier {
        let whole_tree = |root| Task {
            root,
            path: Vec::new(),
            moves: None,
        };
        Frontier {
            tasks: (0..self.roots.len()).rev().map(whole_tree).collect(),
        }
    }

    /// Like [`run_parallel`](Self::run_parallel), but for about `slice` at most. On return the
    /// visitors have seen exactly the graphs that left `frontier`.
    ///
    /// # Panics
    ///
    /// May panic if `frontier` comes from a different search.
    pub fn advance<V: Visitor + Send>(
        &self,
        frontier: &mut Frontier,
        visitors: &mut [V],
        slice: Duration,
    ) -> ControlFlow<()> {
        parallel::run(
            self,
            &mut frontier.tasks,
            visitors,
            Instant::now().checked_add(slice),
        )
    }

    /// Reads a frontier that an equal search printed under the same
    /// [`TREE_VERSION`](crate::TREE_VERSION).
    pub fn resume(&self, text: &str) -> Result<Frontier, SearchError> {
        let mut walker = self.walker();
        let is_in_forest = |task: &Task| {
            self.roots
                .get(task.root)
                .map(|root| walker.begin(task.root, root))
                .is_some()
                && task
                    .path
                    .iter()
                    .all(|step| walker.untried().contains(step) && walker.descend(*step))
                && task
                    .moves
                    .iter()
                    .flatten()
                    .all(|step| walker.untried().contains(step))
        };
        let frontier = Frontier::parse(text).ok_or(SearchError::BadFrontier)?;
        if frontier.tasks.iter().all(is_in_forest) {
            Ok(frontier)
        } else {
            Err(SearchError::BadFrontier)
        }
    }

    pub(crate) fn whole_walker(&self) -> Walker {
        Walker::new(self.plan, Shard::WHOLE, self.is_portable)
    }

    pub(crate) fn walker(&self) -> Walker {
        Walker::new(self.plan, self.shard, self.is_portable)
    }

    /// Puts `walker` at the start of `task`.
    pub(crate) fn take_up(
        &self,
        task: &Task,
        walker: &mut Walker,
        visitor: &mut impl Visitor,
    ) -> ControlFlow<()> {
        walker.begin(task.root, &self.roots[task.root]);
        let Some(moves) = &task.moves else {
            return walker.show(visitor);
        };
        visitor.pass(walker.node());
        for &step in &task.path {
            assert!(
                walker.descend(step),
                "the frontier belongs to another search"
            );
            visitor.pass(walker.node());
        }
        walker.keep_only(moves);
        ControlFlow::Continue(())
    }
}
