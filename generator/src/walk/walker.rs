//! The depth-first walk, with its stack laid open so that work can be handed over or saved.
//!
//! Invariant: `levels` is the path from a root to the graph in `mesh`. Every graph on it has been
//! shown to a visitor, and the work that remains is the subtrees of the levels' untried moves.

use std::ops::{ControlFlow, Range};

use fullerite_graph::simd::Simd;
use fullerite_graph::{DualView, Face, Growth, PlaneGraph};

use super::frontier::Task;
use super::shard::{Claim, Shard};
use super::visitor::{Node, Visitor};
use crate::canonical::ties::{Canonicity, Ties};
use crate::rules::scope::Scope;
use crate::rules::{Facts, Rules, reference};
use crate::simd::{Instructions, Lanes, Portable};
use crate::surgery::mesh::{Mark, Mesh};
use crate::surgery::moves::Move;
use crate::surgery::reduction::Reduction;

#[derive(Clone)]
struct Level {
    /// The move that led here, and the graph before it. Both are unused at a root.
    step: Move,
    parent: Mark,
    tips: [Face; 2],
    facts: Facts,
    claim: Claim,
    is_visited: bool,
    /// This level's part of the walker's `moves`, less those tried or handed over.
    untried: Range<usize>,
}

pub struct Walker {
    pub rules: Rules,
    shard: Shard,
    pub instructions: Instructions,
    root: usize,
    mesh: Mesh,
    levels: Vec<Level>,
    moves: Vec<Move>,
}

impl Walker {
    pub fn new(scope: Scope, shard: Shard, simd: Simd) -> Self {
        Self {
            rules: Rules::new(scope),
            shard,
            instructions: Instructions::new(simd),
            root: 0,
            mesh: Mesh::default(),
            levels: Vec::new(),
            moves: Vec::new(),
        }
    }

    /// Stands on root number `root`, with all its moves untried.
    pub fn begin(&mut self, root: usize, dual: &PlaneGraph) {
        self.root = root;
        self.mesh.load(dual);
        self.levels.clear();
        self.moves.clear();
        let facts = self.rules.adopt_root(self.mesh.view());
        let claim = self
            .shard
            .claim_root(root, self.mesh.view(), &self.rules.scope);
        self.push_level(
            Portable,
            Move::from_code(0),
            self.mesh.mark(),
            [Face(0); 2],
            facts,
            claim,
        );
    }

    /// Stands at the start of `task`, having shown `visitor` the graphs on the way.
    pub fn take_up(
        &mut self,
        task: &Task,
        roots: &[PlaneGraph],
        visitor: &mut impl Visitor,
    ) -> ControlFlow<()> {
        self.begin(task.root, &roots[task.root]);
        let Some(moves) = &task.moves else {
            return self.show(visitor);
        };
        visitor.pass(self.node());
        for &step in &task.path {
            assert!(self.descend(step), "the frontier belongs to another search");
            visitor.pass(self.node());
        }
        self.keep_only(moves);
        ControlFlow::Continue(())
    }

    /// Moves on to the next graph, or returns `false` when no work is left.
    #[inline]
    pub fn advance(&mut self) -> bool {
        self.advance_above(0)
    }

    /// The same, but never leaves the first `floor` levels.
    fn advance_above(&mut self, floor: usize) -> bool {
        match self.instructions {
            Instructions::Portable => Portable.apart(
                #[inline(always)]
                || self.advance_with(Portable, floor),
            ),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2(lanes) => lanes.apart(
                #[inline(always)]
                || self.advance_with(lanes, floor),
            ),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512(lanes) => lanes.apart(
                #[inline(always)]
                || self.advance_with(lanes, floor),
            ),
        }
    }

    #[inline(always)]
    fn advance_with(&mut self, lanes: impl Lanes, floor: usize) -> bool {
        while let Some(level) = self.levels.last_mut() {
            match level.untried.next() {
                Some(index) if self.try_child(lanes, self.moves[index]) => return true,
                Some(_) => {}
                None if self.levels.len() == floor => break,
                None => self.retreat(),
            }
        }
        false
    }

    /// Steps to the child that `step` makes, if it is canonical and this shard has work there.
    #[inline(always)]
    fn try_child(&mut self, lanes: impl Lanes, step: Move) -> bool {
        let parent = self.mesh.mark();
        let undo = Reduction {
            shape: step.shape,
            frame: self.mesh.expand(lanes, step),
        };
        let (view, level) = (self.mesh.view(), &self.levels[self.levels.len() - 1]);
        if let Some(facts) = self.rules.judge(lanes, view, undo, &level.facts) {
            let claim = self
                .shard
                .claim_child(lanes, level.claim, step, view, &self.rules.scope);
            if claim.has_work() {
                let tips = [undo.frame.dart.face(), undo.far_frame(view).dart.face()];
                self.push_level(lanes, step, parent, tips, facts, claim);
                return true;
            }
        }
        self.mesh.undo(parent);
        false
    }

    #[inline(always)]
    fn push_level(
        &mut self,
        lanes: impl Lanes,
        step: Move,
        parent: Mark,
        tips: [Face; 2],
        mut facts: Facts,
        claim: Claim,
    ) {
        let (view, start) = (self.mesh.view(), self.moves.len());
        let is_visited = claim.is_mine && self.rules.is_wanted(view);
        if claim.has_work() {
            let longest = (self.shard).longest_needed(claim, view.face_count(), &self.rules.scope);
            self.rules
                .list_moves(lanes, view, longest, &mut facts, &mut self.moves);
        }
        if claim.is_shared() && self.rules.scope.prunes {
            let (shard, scope, moves) = (self.shard, &self.rules.scope, &mut self.moves);
            lanes.apart(
                #[inline(always)]
                move || shard.drop_foreign(lanes, claim, view, scope, moves, start),
            );
        }
        self.levels.push(Level {
            step,
            parent,
            tips,
            facts,
            claim,
            is_visited,
            untried: start..self.moves.len(),
        });
    }

    /// Steps back to the parent.
    #[inline(always)]
    pub fn retreat(&mut self) {
        if let (Some(left), Some(parent)) = (self.levels.pop(), self.levels.last()) {
            self.mesh.undo(left.parent);
            self.moves.truncate(parent.untried.end);
        }
    }

    /// Steps to the child that `step` makes, if there is one, and gives up the other moves.
    pub fn descend(&mut self, step: Move) -> bool {
        self.keep_only(&[step]);
        self.advance_above(self.levels.len())
    }

    /// Whether `step` is an expansion of the current graph whose child, by the definitions, is not
    /// canonical or has no work for this shard.
    pub fn leads_nowhere(&mut self, step: Move) -> bool {
        let (class, mut real) = (self.rules.scope.class, Vec::new());
        reference::list_moves(self.view(), class, step.shape.new_faces(), &mut real);
        let faces = self.view().face_count() + step.shape.new_faces();
        if faces > self.rules.scope.max_faces || !real.contains(&step) {
            return false;
        }
        let parent = self.mesh.mark();
        let frame = self.mesh.expand(Portable, step);
        let undo = Reduction {
            shape: step.shape,
            frame,
        };
        let canonicity = reference::judge(self.view(), class, undo, &mut Ties::default());
        let claim = self.levels[self.levels.len() - 1].claim;
        let claim = self
            .shard
            .claim_child(Portable, claim, step, self.view(), &self.rules.scope);
        self.mesh.undo(parent);
        canonicity == Canonicity::Rejected || !claim.has_work()
    }

    pub fn untried(&self) -> &[Move] {
        self.levels
            .last()
            .map_or(&[], |level| &self.moves[level.untried.clone()])
    }

    /// Replaces the current graph's untried moves.
    pub fn keep_only(&mut self, moves: &[Move]) {
        if let Some(level) = self.levels.last_mut() {
            self.moves.truncate(level.untried.start);
            self.moves.extend_from_slice(moves);
            level.untried.end = self.moves.len();
        }
    }

    /// Gives up the untried moves nearest the root, which tend to hold the most work.
    pub fn hand_over(&mut self) -> Option<Task> {
        let depth = self
            .levels
            .iter()
            .position(|level| !level.untried.is_empty())?;
        let untried = &mut self.levels[depth].untried;
        let moves = self.moves[untried.clone()].to_vec();
        untried.start = untried.end;
        Some(Task {
            root: self.root,
            path: self.path(depth),
            moves: Some(moves),
        })
    }

    /// The moves from the root to the ancestor at `depth`.
    pub fn path(&self, depth: usize) -> Vec<Move> {
        self.levels[1..=depth]
            .iter()
            .map(|level| level.step)
            .collect()
    }

    #[inline]
    pub fn view(&self) -> DualView<'_> {
        self.mesh.view()
    }

    /// Has the visitor visit the current graph if it is one of the search's own, or else pass it.
    #[inline]
    pub fn show(&self, visitor: &mut impl Visitor) -> ControlFlow<()> {
        if self.levels[self.levels.len() - 1].is_visited {
            return visitor.visit(self.node());
        }
        visitor.pass(self.node());
        ControlFlow::Continue(())
    }

    #[inline]
    pub fn node(&self) -> Node<'_> {
        let depth = self.levels.len() - 1;
        let level = &self.levels[depth];
        let tips = level.step.shape.moves_pentagons().then_some(level.tips);
        let growth = (depth > 0).then_some(Growth {
            parent_faces: level.parent.faces.into(),
            tips,
        });
        let smallest_face = level.facts.smallest_face.into();
        Node {
            view: self.view(),
            smallest_face,
            depth,
            growth,
        }
    }
}
