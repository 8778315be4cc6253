//! Sends each question about a graph to the tuned or the plain rules of its forest.

use fullerite_graph::DualView;

use crate::barnette::{self, Busy, SmallFaces};
use crate::fullerenes::Fullerenes;
use crate::ipr;
use crate::lanes::Lanes;
use crate::longer;
use crate::moves::{Move, Shape};
use crate::plain::{self, Forest};
use crate::reduction::Reduction;
use crate::ties::{Ties, Verdict};

/// The part of a forest to walk, and how.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    pub forest: Forest,
    pub min_faces: usize,
    pub max_faces: usize,
    /// Walk the fullerene forest, and visit only its IPR graphs.
    pub filters_ipr: bool,
    pub prunes: bool,
}

/// What is kept about each accepted graph on the current path.
#[derive(Clone, Copy, Default)]
pub struct Traits {
    pub smallest_face: u8,
    small_faces: SmallFaces,
    busy: Busy,
    may_be_symmetric: bool,
}

/// Invariant: [`Self::list_moves`] and [`Self::is_wanted`] are asked about the graph that was last
/// judged or adopted.
pub struct Rules {
    pub plan: Plan,
    fullerenes: Fullerenes,
    ipr_rivals: Box<ipr::Rivals>,
    ties: Ties,
}

impl Rules {
    pub fn new(plan: Plan) -> Self {
        Self {
            plan,
            fullerenes: Fullerenes::default(),
            ipr_rivals: Box::default(),
            ties: Ties::default(),
        }
    }

    pub fn adopt_root(&mut self, lanes: impl Lanes, view: DualView<'_>) -> Traits {
        let smallest_face = plain::smallest_face(view) as u8;
        if smallest_face == 5 {
            self.fullerenes.adopt_root(lanes, view);
        }
        Traits {
            smallest_face,
            small_faces: SmallFaces::of(view),
            busy: Busy::ALL,
            may_be_symmetric: true,
        }
    }

    /// The child's traits, if `undo` is its canonical reduction.
    #[inline(always)]
    pub fn judge(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        undo: Reduction,
        parent: &Traits,
    ) -> Option<Traits> {
        let (smallest_face, small_faces) = match undo.shape {
            Shape::TRIANGLE => (3, parent.small_faces.after(view)),
            Shape::SQUARE => (4, parent.small_faces.after(view)),
            _ => (5, SmallFaces::PENTAGONS),
        };
        let ties = &mut self.ties;
        let verdict = match smallest_face {
            _ if !self.plan.prunes => plain::judge(view, self.plan.forest, undo, ties),
            3 | 4 => barnette::judge(lanes, view, &small_faces, undo.frame.dart, ties),
            _ if self.plan.forest == Forest::Ipr => longer::judge::<true>(lanes, view, undo, ties),
            _ => self.fullerenes.judge(lanes, view, undo, ties),
        };
        let may_be_symmetric = verdict == Verdict::Symmetric;
        (verdict != Verdict::Rejected).then_some(Traits {
            smallest_face,
            small_faces,
            busy: parent.busy,
            may_be_symmetric,
        })
    }

    #[inline(always)]
    pub fn is_wanted(&self, view: DualView<'_>) -> bool {
        let is_ipr = || {
            if self.plan.prunes {
                self.fullerenes.is_ipr()
            } else {
                plain::is_ipr(view)
            }
        };
        view.face_count() >= self.plan.min_faces && (!self.plan.filters_ipr || is_ipr())
    }

    /// Appends one expansion of each equivalence class that may lead to a wanted graph. Those
    /// longer than `longest` may be left out.
    #[inline(always)]
    pub fn list_moves(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        longest: usize,
        traits: &mut Traits,
        moves: &mut Vec<Move>,
    ) {
        let start = moves.len();
        let room = self.plan.max_faces.saturating_sub(view.face_count());
        if !self.plan.prunes {
            plain::list_moves(view, self.plan.forest, room, moves);
        } else if self.plan.forest == Forest::Ipr {
            ipr::list_moves(
                lanes,
                view,
                &self.plan,
                longest,
                &mut self.ipr_rivals,
                moves,
            );
        } else {
            let adds_small_faces = self.plan.forest == Forest::Barnette && room > 0;
            if traits.smallest_face == 5 && (adds_small_faces || room >= Shape::PAIR.new_faces()) {
                let with_short = self.wants_short(room);
                self.fullerenes
                    .list_moves(lanes, view, room, with_short, moves);
            }
            if adds_small_faces {
                traits.busy = match traits.smallest_face {
                    5 => Busy::owning(self.fullerenes.crowded_lanes(lanes)),
                    _ => traits.busy.after(view),
                };
                barnette::list_moves(view, &traits.small_faces, &mut traits.busy, moves);
            }
        }
        if traits.may_be_symmetric && moves.len() > start + 1 {
            self.ties.drop_equivalent(view, moves, start);
        }
    }

    /// Whether an L0 child can be, or lead to, a wanted graph.
    #[inline(always)]
    fn wants_short(&self, room: usize) -> bool {
        let left = room.saturating_sub(Shape::PAIR.new_faces());
        let is_one_size = self.plan.min_faces == self.plan.max_faces;
        if self.plan.filters_ipr {
            // The child is not IPR, and the next IPR graph is at least three faces on. To end
            // exactly four on takes length 3, which is never canonical in a graph with an L0
            // reduction (the paper's Lemma 2.5).
            left >= 3 && !(is_one_size && left == 4)
        } else {
            // No L or B adds a single face.
            !(is_one_size && left == 1 && self.plan.forest == Forest::Fullerenes)
        }
    }
}
