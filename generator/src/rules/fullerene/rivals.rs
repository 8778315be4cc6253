//! The parent's pairs, as rivals of the pair that an L0 expansion would make.
//!
//! A pair off the strip's rim keeps its neighbours, and its reductions stay valid. If neither tip
//! is within its reach, then its outer neighbours are off the rim too, because every rim vertex
//! meets a tip, and its score stays the same. Otherwise it loses each tip within reach, and no
//! other pentagon: where an outer neighbour's edge is a rung, a new pentagon takes the place.

use fullerite_graph::DualView;

use super::pairs::{Pair, Pairs};
use crate::canonical::ranking::NEARBY;
use crate::simd::{Lanes, RivalPairs};

/// The first eight pairs. Any further ones veto nothing.
#[inline(always)]
pub fn rival_pairs(lanes: impl Lanes, view: DualView<'_>, pairs: &Pairs) -> RivalPairs {
    let mut rivals = RivalPairs::default();
    for (index, pair) in pairs.list().iter().take(8).enumerate() {
        let reach = lanes.pentagons_round(view, Pair::outer(view, pair.ends));
        let score = pair.best_rank.max(0) as u16;
        rivals.pentagons[index] = pair.pentagons();
        rivals.reach[index] = reach;
        rivals.scores[index] = score;
        rivals.floors[index] = score.min((reach.count_ones() as u16 - 2) * NEARBY);
    }
    rivals
}
