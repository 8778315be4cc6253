//! The tuned rules of the trees that stay among IPR fullerenes (Goedgebeur and McKay,
//! *Recursive generation of IPR fullerenes*, arXiv 1501.02680).
//!
//! The shortest reduction may leave the class, so no length is ruled out beforehand. Instead each
//! strip must disturb every allowed reduction of length 2 or 3 that would beat it.

mod rivals;

use fullerite_graph::{Dart, DualView, Sense};

use crate::canonical::ties::{Canonicity, Ties};
use crate::faces::{at_pentagon, bits};
use crate::rules::length_2_up::{self, Finder};
use crate::rules::scope::Scope;
use crate::simd::{DartLanes, LANES, Lanes, OWN_DART, Portable, Survey};
use crate::surgery::moves::{Move, Shape};
use crate::surgery::reduction::Reduction;

use rivals::RivalReductions;
use rivals::RivalSet;

/// What is known about the IPR fullerene that was judged last.
#[derive(Default)]
pub struct IprFullerenes {
    /// Its second ring.
    survey: Survey,
    rivals: RivalReductions,
}

impl IprFullerenes {
    pub fn adopt(&mut self, view: DualView<'_>) {
        Portable.second_ring(view, &mut self.survey);
    }

    #[inline(always)]
    pub fn judge(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        undo: Reduction,
        ties: &mut Ties,
    ) -> Canonicity {
        length_2_up::judge::<true>(lanes, view, &mut self.survey, undo, ties)
    }

    #[inline(always)]
    pub fn list_moves(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        scope: &Scope,
        longest: usize,
        moves: &mut Vec<Move>,
    ) {
        list_moves(
            lanes,
            view,
            &self.survey,
            scope,
            longest,
            &mut self.rivals,
            moves,
        )
    }
}

/// Appends the expansions up to length `longest` that give an IPR child, may be canonical and may
/// lead to a wanted size.
#[inline(always)]
fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    survey: &Survey,
    scope: &Scope,
    longest: usize,
    rivals: &mut RivalReductions,
    moves: &mut Vec<Move>,
) {
    let lengths = useful_lengths(view.face_count(), scope, longest);
    let Some(longest) = lengths.checked_ilog2().map(|length| length as usize) else {
        return;
    };
    rivals.find(Finder::new(lanes, view, survey), longest);
    for sense in Sense::BOTH {
        let mut strips = Strips::start(view, rivals, sense);
        for a in 1..=longest {
            strips.lengthen();
            let mut ends = strips.bends;
            for b in 0..=a.min(longest - a) {
                lanes.step_all(view, &mut ends, if b == 0 { 2 } else { 3 } * sense.unit());
                let shape = Shape::new(a, b);
                // A reversible strip is listed from its lower tip.
                let hits = if shape.is_reversible() {
                    lanes.later_pentagons(&ends)
                } else {
                    lanes.pentagons(&ends)
                };
                // As x1 is a hexagon, a B0,0 and its mirror image are one expansion.
                let is_mirror_image = shape == Shape::ACROSS && sense != Sense::Clockwise;
                if lengths >> (a + b) & 1 == 0 || is_mirror_image {
                    continue;
                }
                for lane in
                    bits(hits & strips.clear).filter(|&lane| strips.may_be_canonical(lane, shape))
                {
                    let step = Move::new(shape, OWN_DART.at(lane), sense);
                    match shape {
                        Shape::ACROSS => moves.push(step.normalised(view)),
                        Shape::OPPOSITE => moves.push(step),
                        _ => moves.extend(step.has_distinct_rim(view).then_some(step)),
                    }
                }
            }
        }
    }
}

/// The straight first legs of the 60 strips of one sense, grown together.
struct Strips<'a> {
    view: DualView<'a>,
    rivals: &'a RivalReductions,
    turn: isize,
    /// The last y so far, pointing back along the y side.
    bends: DartLanes,
    /// The rivals disturbed by the near end and by the rungs before that y.
    disturbed: [RivalSet; 64],
    /// The lanes whose new pentagon meets no old one. Only x1 can be one: x0 and y0 meet the tip.
    clear: u64,
}

impl<'a> Strips<'a> {
    #[inline]
    fn start(view: DualView<'a>, rivals: &'a RivalReductions, sense: Sense) -> Self {
        let turn = sense.unit();
        let mut strips = Self {
            view,
            rivals,
            turn,
            bends: DartLanes::default(),
            disturbed: [0; 64],
            clear: 0,
        };
        for lane in 0..LANES {
            let y0 = view.twin(OWN_DART.at(lane));
            let (x0, x1) = (view.step(y0, turn), view.step(y0, 2 * turn));
            strips.bends.0[lane] = y0;
            strips.disturbed[lane] = rivals.at_end([OWN_DART.at(lane), x0, y0, x1]);
            strips.clear |= u64::from(!at_pentagon(x1)) << lane;
        }
        strips
    }

    #[inline]
    fn lengthen(&mut self) {
        for lane in 0..LANES {
            let y = self.bends.0[lane];
            self.disturbed[lane] |= self.on_rungs(y);
            self.bends.0[lane] = self.view.step(y, 3 * self.turn);
        }
    }

    /// The rivals on the two rungs of a y where the y side runs straight.
    #[inline]
    fn on_rungs(&self, y: Dart) -> RivalSet {
        self.rivals.on_rung(self.view.step(y, self.turn))
            | self.rivals.on_rung(self.view.step(y, 2 * self.turn))
    }

    /// Follows one strip from its bend to its far tip, and tells whether its child is IPR and it
    /// disturbs every rival that ranks before it.
    #[inline]
    fn may_be_canonical(&self, lane: usize, shape: Shape) -> bool {
        let (view, turn) = (self.view, self.turn);
        let mut y = self.bends.at(lane);
        let (mut x, mut x1, mut next) = (view.step(y, turn), view.twin(y), view.step(y, 2 * turn));
        let mut disturbed = self.disturbed[lane % 64] | self.rivals.on_rung(x);
        for _ in 0..shape.b {
            y = next;
            disturbed |= self.on_rungs(y);
            (x1, x, next) = (
                view.step(y, turn),
                view.step(y, 2 * turn),
                view.step(y, 3 * turn),
            );
        }
        disturbed |= self.rivals.at_end([next, x, y, x1]);
        (self.rivals.beating(shape) & !disturbed == 0) & !at_pentagon(x1)
    }
}

/// The lengths, one bit each, whose children are of a wanted size or have room for children. A
/// strip's rim has `2 * length + 4` vertices, and the shortest expansion adds three faces.
#[inline]
fn useful_lengths(faces: usize, scope: &Scope, longest: usize) -> u128 {
    let is_useful = |child: usize| child >= scope.min_faces || child + 3 <= scope.max_faces;
    let room = scope.max_faces.saturating_sub(faces + 1);
    (2..=longest.min(room).min(faces / 2 - 2))
        .filter(|length| is_useful(faces + length + 1))
        .fold(0, |set, length| set | 1 << length)
}
