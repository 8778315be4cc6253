//! Finds the long strips that disturb enough rivals, by meeting in the middle.
//!
//! A *leg* is the straight part of a strip from a tip up to the rung at the bend. A bent strip is a
//! clockwise leg and an anticlockwise leg that end on the same rung, and a straight strip is a leg
//! that ends on the first rung of another. So the legs of one sense leave what they disturb in a
//! table of rungs, and each leg of the other takes one look at it. Trying every shape from every
//! corner would take time in the square of the length.

use fullerite_graph::{Dart, DualView, Sense};

use super::rivals::{MOST_RIVALS, RivalReductions, RivalSet};
use crate::faces::{at_pentagon, bits};
use crate::simd::STRIP_STARTS;
use crate::surgery::moves::{Frame, Move, Shape};

/// Stands in the table beside the rivals, wherever a leg ends.
const CLOSED: RivalSet = 1 << MOST_RIVALS;

#[derive(Clone, Copy, Default)]
struct Leg {
    /// The last y, pointing back along the y side.
    y: Dart,
    /// The last rung, from its x.
    rung: Dart,
    /// The rivals that its end and its rungs disturb.
    disturbed: RivalSet,
}

pub struct Legs {
    /// By sense, then by length from 0, then by corner.
    legs: [Vec<Leg>; 2],
    /// By sense and by corner: the dart of the strip's frame.
    starts: [[Dart; 64]; 2],
    corners: usize,
    /// By rung: what any of the legs that end there disturbs. It is empty between uses.
    table: [RivalSet; 4096],
}

impl Default for Legs {
    fn default() -> Self {
        Self {
            legs: Default::default(),
            starts: [[Dart(0); _]; _],
            corners: 0,
            table: [0; _],
        }
    }
}

impl Legs {
    /// Appends the strips between `clear` corners whose length, from 3, is a bit of `lengths`.
    #[inline(never)]
    pub fn list_moves(
        &mut self,
        view: DualView<'_>,
        rivals: &RivalReductions,
        clear: u64,
        lengths: u128,
        moves: &mut Vec<Move>,
    ) {
        let longest = lengths.ilog2() as usize;
        let mut offer = |step: Move, disturbed: RivalSet| {
            let is_wanted = lengths >> step.shape.length() & 1 == 1;
            if is_wanted
                && rivals.beating(step.shape) & !disturbed == 0
                && step.has_distinct_rim(view)
            {
                moves.push(step);
            }
        };
        self.corners = clear.count_ones() as usize;
        self.grow::<0>(view, rivals, clear, longest);
        self.grow::<1>(view, rivals, clear, longest);
        for side in 0..2 {
            self.offer_straight(view, rivals, side, longest, &mut offer);
        }
        for b in 1..longest {
            for leg in &self.legs[1][b * self.corners..][..self.corners] {
                self.table[usize::from(leg.rung.0) % 4096] |= leg.disturbed | CLOSED;
            }
            // The table now has every second leg that is short enough for a first leg this long.
            let a = longest - b;
            // Length 2 is listed elsewhere, so no shape here has fewer rivals than (2, 1).
            let needed = rivals.beating(Shape::new(a.max(2), 1));
            for (start, leg) in self.completed(0, a, needed) {
                offer_bent(view, rivals, (start, leg), a, b, &mut offer);
            }
        }
        self.table[..16 * view.face_count()].fill(0);
    }

    /// Grows the legs of one sense together, so that their chains of loads overlap.
    #[inline(always)]
    fn grow<const SIDE: usize>(
        &mut self,
        view: DualView<'_>,
        rivals: &RivalReductions,
        clear: u64,
        longest: usize,
    ) {
        let (turn, corners, legs) = (Sense::BOTH[SIDE].unit(), self.corners, &mut self.legs[SIDE]);
        legs.resize(legs.len().max((longest + 1) * corners), Leg::default());
        for (corner, (leg, lane)) in legs.iter_mut().zip(bits(clear)).enumerate() {
            let start = STRIP_STARTS[SIDE].at(lane);
            self.starts[SIDE][corner % 64] = start;
            let y = view.twin(start);
            let rung = view.step(y, turn);
            let disturbed =
                rivals.at_end(view, Frame::new(start, Sense::BOTH[SIDE])) | rivals.on_rung(rung);
            *leg = Leg { y, rung, disturbed };
        }
        for length in 0..longest {
            let (shorter, longer) = legs[length * corners..].split_at_mut(corners);
            for (leg, last) in longer.iter_mut().zip(shorter) {
                let y = view.step(last.y, 3 * turn);
                let rung = view.step(y, turn);
                let crossed = rivals.on_rung(view.step(last.y, 2 * turn)) | rivals.on_rung(rung);
                *leg = Leg {
                    y,
                    rung,
                    disturbed: last.disturbed | crossed,
                };
            }
        }
    }

    /// Offers the straight strips of one sense, each from its lower tip.
    #[inline(always)]
    fn offer_straight(
        &mut self,
        view: DualView<'_>,
        rivals: &RivalReductions,
        side: usize,
        longest: usize,
        offer: &mut impl FnMut(Move, RivalSet),
    ) {
        let sense = Sense::BOTH[side];
        for end in &self.legs[side][..self.corners] {
            self.table[usize::from(view.twin(end.rung).0) % 4096] = end.disturbed | CLOSED;
        }
        for a in 3..=longest {
            let shape = Shape::new(a, 0);
            for (start, leg) in self.completed(side, a, rivals.beating(shape)) {
                if start.face() < view.step(leg.y, 2 * sense.unit()).face() {
                    offer(Move::new(shape, start, sense), RivalSet::MAX);
                }
            }
        }
        for end in &self.legs[side][..self.corners] {
            self.table[usize::from(view.twin(end.rung).0) % 4096] = 0;
        }
    }

    /// The legs of one sense and length that, with all that end on their rung, disturb the `needed`.
    #[inline(always)]
    fn completed(
        &self,
        side: usize,
        length: usize,
        needed: RivalSet,
    ) -> impl Iterator<Item = (Dart, Leg)> {
        let legs = &self.legs[side][length * self.corners..][..self.corners];
        let legs = self.starts[side].iter().copied().zip(legs.iter().copied());
        legs.filter(move |(_, leg)| {
            let others = self.table[usize::from(leg.rung.0) % 4096];
            (needed | CLOSED) & !(leg.disturbed | others) == 0
        })
    }
}

/// Offers the strips that bend after a clockwise `leg` of length `a`, and go on for at most `most`
/// steps. Each is named from the tip with the longer leg, or else from the lower.
#[inline(always)]
fn offer_bent(
    view: DualView<'_>,
    rivals: &RivalReductions,
    (start, leg): (Dart, Leg),
    a: usize,
    most: usize,
    offer: &mut impl FnMut(Move, RivalSet),
) {
    let (mut y, mut disturbed) = (view.step(leg.y, 2), leg.disturbed);
    for b in 1..=most {
        let [x1, x0, far] = [1, 2, 3].map(|places| view.step(y, places));
        disturbed |= rivals.on_rung(x1) | rivals.on_rung(x0);
        if at_pentagon(far) & !at_pentagon(x1) {
            let step = match (a, far) > (b, start) {
                true => Move::new(Shape::new(a, b), start, Sense::Clockwise),
                false => Move::new(Shape::new(b, a), far, Sense::Anticlockwise),
            };
            let far_end = Frame::new(far, Sense::Anticlockwise);
            offer(step, disturbed | rivals.at_end(view, far_end));
        }
        y = far;
    }
}
