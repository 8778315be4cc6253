//! The parent's pairs, as rivals of the pair that an L0 expansion would make.
//!
//! A pair off the strip's rim keeps its neighbours, and its reductions stay valid. If neither tip
//! is within its reach, then its outer neighbours are off the rim too, because every rim vertex
//! meets a tip, and its score stays the same. Otherwise it loses each tip within reach, and no
//! other pentagon: where an outer neighbour's edge is a rung, a new pentagon takes the place.

use fullerite_graph::DualView;

use super::pairs::Pair;
use crate::canonical::ranking::NEARBY;
use crate::simd::{Lanes, RivalPairs};

/// Adds the pair at `index` of the list. There is room for eight, and later ones displace the eighth.
#[inline(always)]
pub fn add(
    rivals: &mut RivalPairs,
    index: usize,
    lanes: impl Lanes,
    view: DualView<'_>,
    pair: &Pair,
) {
    let reach = lanes.pentagons_round(view, Pair::outer(view, pair.ends));
    let (place, score) = (index.min(7), pair.best_rank.max(0) as u16);
    rivals.pentagons[place] = pair.pentagons();
    rivals.reach[place] = reach;
    rivals.scores[place] = score;
    rivals.floors[place] = score.min((reach.count_ones() as u16 - 2) * NEARBY);
}
