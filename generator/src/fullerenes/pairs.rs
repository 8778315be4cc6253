//! The adjacent pentagons of a fullerene, with the scores of their L0 reductions.
//!
//! A pair's score depends only on which neighbours of its four outer neighbours are pentagons, so
//! it is four table look-ups, and each look-up serves both senses.

use fullerite_graph::{Dart, DualView, Sense};

use crate::faces::bits;
use crate::lanes::{Lanes, OWN_DART};
use crate::order::{SIDE_WEIGHTS, TIP_WEIGHTS};

/// Twelve pentagons have at most 30 adjacencies.
const MOST_PAIRS: usize = 32;
/// Added for a tip that is a pentagon; more than any score.
const INVALID: u16 = 0x4000;

/// A part of the clockwise score in the low half, and of the anticlockwise one in the high half.
#[derive(Clone, Copy)]
pub struct Scores(pub u32);

impl Scores {
    /// The clockwise and the anticlockwise score plus one, or 0 for an invalid reduction.
    #[inline(always)]
    pub fn ranks(self) -> [u16; 2] {
        [self.0 as u16, (self.0 >> 16) as u16]
            .map(|score| if score < INVALID { score + 1 } else { 0 })
    }
}

pub const fn has_pentagon(ring: usize, places: isize) -> bool {
    ring >> (3 + places) & 1 == 1
}

const fn weigh(ring: usize, weights: &[(isize, u16)], turn: isize) -> u32 {
    let (mut sum, mut index) = (0, 0);
    while index < weights.len() {
        sum += has_pentagon(ring, weights[index].0 * turn) as u32 * weights[index].1 as u32;
        index += 1;
    }
    sum
}

/// What the outer neighbour at `2 * side` places adds: it is the tip in the sense `side`, and x0
/// in the other, where it sees that sense's tip one place on.
pub const fn outer_scores(ring: usize, side: isize) -> u32 {
    let as_tip = weigh(ring, &TIP_WEIGHTS, side);
    let as_side = weigh(ring, &SIDE_WEIGHTS, -side) + weigh(ring, &[(1, INVALID)], -side);
    if side > 0 {
        as_tip | as_side << 16
    } else {
        as_side | as_tip << 16
    }
}

/// [`outer_scores`] by ring, for the clockwise side and then the other.
static OUTER_SCORES: [[u32; 256]; 2] = {
    let mut table = [[0; 256]; 2];
    let mut ring = 0;
    while ring < 256 {
        table[0][ring] = outer_scores(ring, 1);
        table[1][ring] = outer_scores(ring, -1);
        ring += 1;
    }
    table
};

#[derive(Clone, Copy, Default)]
pub struct Pair {
    /// The edge between the two pentagons, from the lower and from the higher.
    pub ends: [Dart; 2],
    /// See [`Scores::ranks`].
    pub ranks: [u16; 2],
    /// Whether the two ends have equal rings, as a half turn about the edge requires.
    pub is_balanced: bool,
}

impl Pair {
    #[inline(always)]
    pub fn rank(&self, sense: Sense) -> u16 {
        self.ranks[usize::from(sense != Sense::Clockwise)]
    }

    #[inline(always)]
    pub fn best_rank(&self) -> u16 {
        self.ranks[0].max(self.ranks[1])
    }

    /// The four neighbours that meet only one of the two pentagons.
    #[inline(always)]
    pub fn outer(view: DualView<'_>, [near, far]: [Dart; 2]) -> [Dart; 4] {
        [
            view.step(near, 2),
            view.step(near, -2),
            view.step(far, 2),
            view.step(far, -2),
        ]
    }
}

#[derive(Default)]
pub struct Pairs {
    list: [Pair; MOST_PAIRS],
    count: usize,
    /// The lanes whose dart leads to a pentagon.
    pub adjacent: u64,
    /// The highest rank, which is 0 if there is no L0 reduction.
    pub best_score: u16,
}

impl Pairs {
    #[inline(always)]
    pub fn find(&mut self, lanes: impl Lanes, view: DualView<'_>) {
        let (upward, adjacent) = lanes.adjacent(view);
        let (mut count, mut best) = (0, 0);
        for lane in bits(upward) {
            let ends = [OWN_DART.at(lane), view.twin(OWN_DART.at(lane))];
            let rings = lanes.rings(view, Pair::outer(view, ends));
            let half = |end: usize| {
                OUTER_SCORES[0][usize::from(rings[2 * end])]
                    + OUTER_SCORES[1][usize::from(rings[2 * end + 1])]
            };
            let pair = Pair {
                ends,
                ranks: Scores(half(0) + half(1)).ranks(),
                is_balanced: half(0) == half(1),
            };
            best = pair.best_rank().max(best);
            self.list[count % MOST_PAIRS] = pair;
            count += 1;
        }
        (self.count, self.adjacent, self.best_score) = (count, adjacent, best);
    }

    #[inline(always)]
    pub fn list(&self) -> &[Pair] {
        &self.list[..self.count]
    }
}
