//! Which expansions to try in a graph, and which children to keep.
//!
//! [`reference`] defines the answers. The tuned rules give the same children faster: [`fullerene`]
//! and [`ipr`] for L and B expansions, which share [`isolating`] and [`length_2_up`], and [`small_faces`] for
//! triangles and squares. [`Rules`] sends each question to one of them.

mod cover;
mod fullerene;
mod ipr;
mod isolating;
mod length_2_up;
pub mod reference;
pub mod scope;
mod small_faces;

use fullerite_graph::{Class, DualView};

use crate::canonical::ties::{Canonicity, Ties};
use crate::simd::Lanes;
use crate::surgery::moves::{Move, Shape};
use crate::surgery::reduction::Reduction;

use fullerene::Fullerenes;
use ipr::IprFullerenes;
use scope::Scope;
use small_faces::{Busy, SmallFaces};

/// What is kept about each accepted graph on the current path.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub smallest_face: u8,
    small_faces: SmallFaces,
    busy: Busy,
    is_symmetric: bool,
}

/// Invariant: [`Self::list_moves`] and [`Self::is_wanted`] are asked about the graph that was last
/// judged or adopted.
pub struct Rules {
    pub scope: Scope,
    fullerenes: Fullerenes,
    ipr: Box<IprFullerenes>,
    ties: Ties,
}

impl Rules {
    pub fn new(scope: Scope) -> Self {
        Self {
            scope,
            fullerenes: Fullerenes::default(),
            ipr: Box::default(),
            ties: Ties::default(),
        }
    }

    pub fn adopt_root(&mut self, view: DualView<'_>) -> Facts {
        let smallest_face = reference::smallest_face(view) as u8;
        if smallest_face == 5 {
            self.fullerenes.adopt(view);
            self.ipr.adopt(view);
        }
        self.ties.frames.clear();
        (self.ties.frames).extend(reference::frames_at(view, smallest_face.into()));
        Facts {
            smallest_face,
            small_faces: SmallFaces::of(view),
            busy: Busy::of(view),
            is_symmetric: self.ties.accept(view) == Canonicity::Symmetric,
        }
    }

    /// The child's facts, if `undo` is its canonical reduction.
    #[inline(always)]
    pub fn judge(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        undo: Reduction,
        parent: &Facts,
    ) -> Option<Facts> {
        let (smallest_face, small_faces) = match undo.shape {
            Shape::TRIANGLE => (3, parent.small_faces.after(view)),
            Shape::SQUARE => (4, parent.small_faces.after(view)),
            _ => (5, SmallFaces::default()),
        };
        let ties = &mut self.ties;
        let canonicity = match smallest_face {
            _ if !self.scope.prunes => reference::judge(view, self.scope.class, undo, ties),
            3 | 4 => small_faces::judge(lanes, view, small_faces, undo.frame.dart, ties),
            _ if self.scope.class == Class::Ipr => lanes.apart(
                #[inline(always)]
                || self.ipr.judge(lanes, view, undo, ties),
            ),
            _ => self.fullerenes.judge(lanes, view, undo, ties),
        };
        let is_symmetric = canonicity == Canonicity::Symmetric;
        (canonicity != Canonicity::Rejected).then_some(Facts {
            smallest_face,
            small_faces,
            busy: parent.busy,
            is_symmetric,
        })
    }

    #[inline(always)]
    pub fn is_wanted(&self, view: DualView<'_>) -> bool {
        let is_ipr = || {
            if self.scope.prunes {
                self.fullerenes.is_ipr()
            } else {
                reference::is_ipr(view)
            }
        };
        view.face_count() >= self.scope.min_faces && (!self.scope.filters_ipr || is_ipr())
    }

    /// Appends one expansion of each equivalence class that may lead to a wanted graph. Those
    /// longer than `longest` may be left out.
    #[inline(always)]
    pub fn list_moves(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        longest: usize,
        facts: &mut Facts,
        moves: &mut Vec<Move>,
    ) {
        let start = moves.len();
        let room = self.scope.max_faces.saturating_sub(view.face_count());
        if !self.scope.prunes {
            reference::list_moves(view, self.scope.class, room, moves);
        } else if self.scope.class == Class::Ipr {
            lanes.apart(
                #[inline(always)]
                || {
                    self.ipr
                        .list_moves(lanes, view, &self.scope, longest, moves)
                },
            );
        } else {
            let adds_small_faces = self.scope.class == Class::Barnette && room > 0;
            if facts.smallest_face == 5 && (adds_small_faces || room >= Shape::PAIR.new_faces()) {
                let with_l0 = self.wants_l0(room);
                self.fullerenes
                    .list_moves(lanes, view, room, with_l0, moves);
            }
            if adds_small_faces {
                facts.busy = match facts.smallest_face {
                    5 => Busy::list_in_fullerene(
                        lanes,
                        view,
                        self.fullerenes.crowded_corners(lanes),
                        moves,
                    ),
                    _ => facts
                        .busy
                        .list_in_child(lanes, view, facts.small_faces, moves),
                };
            }
        }
        if facts.is_symmetric && moves.len() > start + 1 {
            self.ties.automorphisms.drop_equivalent(view, moves, start);
        }
    }

    /// Whether an L0 child can be, or lead to, a wanted graph.
    #[inline]
    fn wants_l0(&self, room: usize) -> bool {
        let left = room.saturating_sub(Shape::PAIR.new_faces());
        let is_one_size = self.scope.min_faces == self.scope.max_faces;
        if self.scope.filters_ipr {
            // The child is not IPR, and the next IPR graph is at least three faces on. To end
            // exactly four on takes length 3, which is never canonical in a graph with an L0
            // reduction (the paper's Lemma 2.5).
            left >= 3 && !(is_one_size && left == 4)
        } else {
            // No L or B adds a single face.
            !(is_one_size && left == 1 && self.scope.class == Class::Fullerenes)
        }
    }
}
