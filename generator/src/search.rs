//! The entry point: what to generate, and the ways to run it.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::Arc;
use std::time::{Duration, Instant};

use fullerite_graph::simd::Simd;
use fullerite_graph::{Class, PlaneGraph};

use crate::error::SearchError;
use crate::limits::MAX_ORDER;
use crate::roots;
use crate::rules::scope::Scope;
use crate::walk::frontier::{Frontier, Task};
use crate::walk::parallel::{self, Worker};
use crate::walk::shard::Shard;
use crate::walk::visitor::Visitor;
use crate::walk::walker::Walker;

/// All graphs of one class in a range of sizes, each once up to isomorphism and mirroring.
///
/// It uses the vector instructions of [`Simd::chosen`], on which neither the graphs, their labels
/// nor their sequence depend.
#[derive(Clone, Debug)]
pub struct Search {
    pub(crate) scope: Scope,
    pub(crate) roots: Arc<[PlaneGraph]>,
    shard: Shard,
    pub(crate) simd: Simd,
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
        let (min_faces, max_faces) = (min.div_ceil(2) + 2, max / 2 + 2);
        Ok(Self {
            scope: Scope {
                class,
                min_faces,
                max_faces,
                filters_ipr: false,
                prunes: true,
            },
            roots: roots::up_to(class, max_faces).into(),
            shard: Shard::WHOLE,
            simd: Simd::chosen(),
        })
    }

    /// Turns off every look-ahead and length bound. The graphs are the same, and come far slower.
    #[must_use]
    pub fn without_pruning(mut self) -> Self {
        self.scope.prunes = false;
        self
    }

    /// Finds IPR fullerenes by filtering all fullerenes, as a cross-check on the much faster
    /// recursion within the class. It changes nothing for the other classes.
    #[must_use]
    pub fn with_ipr_filter(mut self) -> Self {
        if self.scope.class == Class::Ipr {
            (self.scope.class, self.scope.filters_ipr) = (Class::Fullerenes, true);
            self.roots = roots::up_to(Class::Fullerenes, self.scope.max_faces).into();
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
            walker.take_up(task, &self.roots, visitor)?;
            while walker.advance() {
                walker.show(visitor)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Has each graph visited by one of `visitors`, which work side by side on the current rayon
    /// pool. When one breaks, the others stop within a few hundred graphs. No visitors is a break.
    pub fn run_parallel<V: Visitor + Send>(&self, visitors: &mut [V]) -> ControlFlow<()> {
        self.advance(&mut self.start(), visitors, Duration::MAX)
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
        let deadline = Instant::now().checked_add(slice);
        let workers = visitors.iter_mut().map(|visitor| Worker {
            visitor,
            walker: self.walker(),
        });
        parallel::run(
            &self.roots,
            &mut frontier.tasks,
            workers.collect(),
            deadline,
        )
    }

    /// Reads a frontier that an equal search printed under the same
    /// [`TREE_VERSION`](crate::TREE_VERSION).
    pub fn resume(&self, text: &str) -> Result<Frontier, SearchError> {
        let mut walker = self.walker();
        let mut frontier = Frontier::parse(text).ok_or(SearchError::BadFrontier)?;
        for task in &mut frontier.tasks {
            let root = self.roots.get(task.root).ok_or(SearchError::BadFrontier)?;
            walker.begin(task.root, root);
            let is_on_path = |&step| walker.untried().contains(&step) && walker.descend(step);
            if !task.path.iter().all(is_on_path) {
                return Err(SearchError::BadFrontier);
            }
            // Other releases walk the same tree with other look-aheads, so they may have stored
            // moves that these rules see no need to try.
            let listed = walker.untried().to_vec();
            let mut unlisted = (task.moves.iter_mut())
                .flat_map(|moves| moves.extract_if(.., |step| !listed.contains(step)));
            if !unlisted.all(|step| walker.leads_nowhere(step)) {
                return Err(SearchError::BadFrontier);
            }
        }
        Ok(frontier)
    }

    pub(crate) fn whole_walker(&self) -> Walker {
        Walker::new(self.scope, Shard::WHOLE, self.simd)
    }

    pub(crate) fn walker(&self) -> Walker {
        Walker::new(self.scope, self.shard, self.simd)
    }
}
