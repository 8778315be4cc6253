//! The adjacent pentagons of a fullerene, with the scores of their L0 reductions.
//!
//! A pair's score depends only on which neighbours of its four outer neighbours are pentagons, so
//! it is four table look-ups, and each look-up serves both senses.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView};

use crate::canonical::ranking::{SIDE_WEIGHTS, TIP_WEIGHTS};
use crate::faces::{ALL_PENTAGONS, Pentagons, bits, pentagon_of};
use crate::simd::{Lanes, OWN_DART, Portable, lane_of};

/// Twelve pentagons have at most 30 adjacencies.
pub const MOST_PAIRS: usize = 32;
/// Added for a tip that is a pentagon; more than any score.
const INVALID: u16 = 0x4000;

/// The clockwise score in the low half and the anticlockwise one in the high half, or parts of them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Scores(pub u32);

impl Scores {
    #[inline]
    fn of_end(clockwise_ring: u8, other_ring: u8) -> Self {
        Self(
            OUTER_SCORES[0][usize::from(clockwise_ring)] + OUTER_SCORES[1][usize::from(other_ring)],
        )
    }

    /// One sense's score or part of it, in 13 bits. It means nothing for an invalid reduction.
    #[inline]
    pub fn of_valid(self, side: usize) -> u32 {
        self.0 >> (16 * side) & 0x1fff
    }

    /// The two scores of a pair with these halves, of which an invalid reduction's is negative.
    #[inline]
    pub fn ranks([near, far]: [Self; 2]) -> [i16; 2] {
        // One invalid tip sets bit 14, and two set bit 15.
        let sum = near.0 + far.0;
        let marked = sum | (sum & 0x4000_4000) << 1;
        [marked as i16, (marked >> 16) as i16]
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
    /// The edge between the two pentagons, from each of them.
    pub ends: [Dart; 2],
    /// What each end adds to the scores.
    pub halves: [Scores; 2],
    /// The higher of the two scores, which is negative if both reductions are invalid.
    pub best_rank: i16,
}

impl Pair {
    #[inline(always)]
    pub fn at(lanes: impl Lanes, view: DualView<'_>, near: Dart) -> Self {
        let ends = [near, view.twin(near)];
        let [a, b, c, d] = lanes.rings(view, Self::outer(view, ends));
        let halves = [Scores::of_end(a, b), Scores::of_end(c, d)];
        let ranks = Scores::ranks(halves);
        Self {
            ends,
            halves,
            best_rank: ranks[0].max(ranks[1]),
        }
    }

    #[inline]
    pub fn pentagons(&self) -> Pentagons {
        pentagon_of(self.ends[0]) | pentagon_of(self.ends[1])
    }

    /// Those of which a longer expansion must touch one, or the child keeps an L0 reduction here.
    #[inline]
    pub fn must_touch(&self) -> Pentagons {
        select_unpredictable(self.best_rank < 0, ALL_PENTAGONS, self.pentagons())
    }

    /// The four neighbours that meet only one of the two pentagons.
    #[inline]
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
}

impl Pairs {
    /// Lists all pairs.
    pub fn find(&mut self, view: DualView<'_>) {
        let (upward, adjacent) = Portable.adjacent(view);
        (self.count, self.adjacent) = (upward.count_ones() as usize, adjacent);
        for (pair, lane) in self.list.iter_mut().zip(bits(upward)) {
            *pair = Pair::at(Portable, view, OWN_DART.at(lane));
        }
    }

    /// Lists `first` and then the other pairs, unless one of those ranks above `limit`. Returns the
    /// places of `first` and of those that rank equal, a bit each.
    #[inline(always)]
    pub fn find_others(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        first: Pair,
        limit: i16,
    ) -> Option<u64> {
        let (upward, adjacent) = lanes.adjacent(view);
        let (mut count, mut level) = (1, 1);
        self.list[0] = first;
        for lane in bits(upward & !(1 << lane_of(first.ends[0].min(first.ends[1])))) {
            let pair = Pair::at(lanes, view, OWN_DART.at(lane));
            if pair.best_rank > limit {
                return None;
            }
            level |= u64::from(pair.best_rank == limit) << (count % 64);
            self.list[count % MOST_PAIRS] = pair;
            count += 1;
        }
        (self.count, self.adjacent) = (count, adjacent);
        Some(level)
    }

    #[inline]
    pub fn clear(&mut self) {
        (self.count, self.adjacent) = (0, 0);
    }

    #[inline]
    pub fn list(&self) -> &[Pair] {
        &self.list[..self.count % MOST_PAIRS]
    }
}
