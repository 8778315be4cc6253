//! The tuned rules of the forest that stays among IPR fullerenes (Goedgebeur and McKay,
//! *Recursive generation of IPR fullerenes*, arXiv 1501.02680).
//!
//! The shortest reduction may leave the class, so no length is ruled out beforehand. Instead each
//! strip must touch every allowed reduction of length 2 that would beat it.

use fullerite_graph::{DualView, Face};

use crate::faces::{at_pentagon, pentagon_darts};
use crate::fullerenes::judge_long;
use crate::moves::{Frame, Move, Shape};
use crate::reduction::Reduction;
use crate::ties::{Ties, Verdict};

/// Judges a child of a move from [`list_moves`].
#[inline(always)]
pub fn judge(view: DualView<'_>, undo: Reduction, ties: &mut Ties) -> Verdict {
    judge_long(view, undo, ties, |rival| rival.keeps_ipr(view))
}

/// The parent's allowed reductions of length 2, one bit each, and the faces they depend on.
///
/// A reduction stays valid and allowed if none of its path and tips is on the strip's rim: those
/// faces keep their neighbours, and no neighbour becomes a pentagon.
struct Rivals {
    through: [u64; 256],
    across: u64,
    all: u64,
}

impl Rivals {
    #[inline(always)]
    fn find(view: DualView<'_>) -> Self {
        let mut rivals = Self {
            through: [0; 256],
            across: 0,
            all: 0,
        };
        for shape in Shape::of_length(2) {
            rivals.across = rivals.all;
            for frame in pentagon_darts().flat_map(Frame::both) {
                let rival = Reduction { shape, frame };
                let far = rival.far_frame(view).dart;
                if at_pentagon(far)
                    && far > frame.dart
                    && rival.has_degrees(view)
                    && rival.keeps_ipr(view)
                {
                    // Beyond 64 rivals the bit is 0, and the rival vetoes nothing.
                    let bit = rivals.all.wrapping_add(1);
                    rivals.all |= bit;
                    let [near_tip, far_tip] = rival.tips(view);
                    for dart in [frame.dart, view.twin(frame.dart), far, near_tip, far_tip] {
                        rivals.through[dart.face().index() % 256] |= bit;
                    }
                }
            }
        }
        rivals
    }

    #[inline(always)]
    fn at(&self, face: Face) -> u64 {
        self.through[face.index() % 256]
    }

    #[inline(always)]
    fn beating(&self, shape: Shape) -> u64 {
        match shape {
            Shape::ACROSS => 0,
            Shape::OPPOSITE => self.across,
            _ => self.all,
        }
    }
}

/// Appends the expansions that give an IPR child and may be canonical.
#[inline(always)]
pub fn list_moves(view: DualView<'_>, room: usize, moves: &mut Vec<Move>) {
    if room < Shape::ACROSS.new_faces() {
        return;
    }
    let longest = (room - 1).min(view.face_count() / 2);
    let rivals = Rivals::find(view);
    for frame in pentagon_darts().flat_map(Frame::both) {
        let turn = frame.sense.unit();
        let mut bend = view.twin(frame.dart);
        if touches_pentagon(view, frame) {
            continue;
        }
        for a in 1..=longest {
            bend = view.step(bend, 3 * turn);
            let mut far = view.step(bend, 2 * turn);
            for b in 0..=a.min(longest - a) {
                if at_pentagon(far) && a + b > 1 {
                    let step = Move {
                        shape: Shape::new(a, b),
                        frame,
                    };
                    let mut untouched = rivals.beating(step.shape)
                        & !rivals.at(frame.dart.face())
                        & !rivals.at(far.face());
                    step.all_sides(view, |rung| {
                        untouched &= !(rivals.at(rung.x.face()) | rivals.at(rung.y.face()));
                        untouched != 0
                    });
                    if untouched == 0
                        && !touches_pentagon(view, step.reversed(view).frame)
                        && step.normalised(view) == step
                        && step.has_distinct_rim(view)
                    {
                        moves.push(step);
                    }
                }
                far = view.step(far, 3 * turn);
            }
        }
    }
}

/// Whether the new pentagon at this end would meet an old one. Only x1 can be: x0 and y0 meet the
/// tip, which is a pentagon of an IPR fullerene.
#[inline(always)]
fn touches_pentagon(view: DualView<'_>, end: Frame) -> bool {
    at_pentagon(view.step(view.twin(end.dart), 2 * end.sense.unit()))
}
