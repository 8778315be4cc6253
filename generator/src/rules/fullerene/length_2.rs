//! Expansions of length 2, and the way to longer ones. They are canonical only if they leave no
//! shorter reduction.

use std::hint::select_unpredictable;

use fullerite_graph::DualView;

use super::pairs::Pairs;
use super::{clustering, length_3_up};
use crate::faces::{ALL_PENTAGONS, at_pentagon, bits, pentagon_of};
use crate::rules::cover::Cover;
use crate::rules::isolating;
use crate::simd::{Lanes, NEXT_DART, Survey};
use crate::surgery::moves::Move;

/// Appends those that may be canonical. The `cover` is of the reducible `pairs`.
///
/// Unless a new pentagon meets an old one, the tips must meet every such pair. Any other pair keeps
/// its neighbours (y1 of a B only swaps the hexagon x1 for a new hexagon), so it would keep its L0
/// reduction.
#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    cover: Cover,
    survey: &Survey,
    room: usize,
    moves: &mut Vec<Move>,
) {
    if cover.starts(lanes) != 0 {
        // Every other shape loses to a B0,0 reduction whose pentagons are off the rim: they keep
        // their neighbours, and the hexagon between them keeps its degree and its edges to them.
        let mut later_cover = cover;
        for lane in bits(lanes.later_pentagons(&survey.across)) {
            let (near, far) = (NEXT_DART.at(lane), survey.across.at(lane));
            let tips = [view.step(near, 2), view.step(far, -2)];
            let is_valid =
                !(at_pentagon(view.twin(near)) | at_pentagon(tips[0]) | at_pentagon(tips[1]));
            later_cover.require(select_unpredictable(
                is_valid,
                pentagon_of(near) | pentagon_of(far),
                ALL_PENTAGONS,
            ));
        }
        let covers = [&cover, &later_cover];
        isolating::list_moves(lanes, view, pairs.adjacent, survey, covers, |_| true, moves);
        if (pairs.adjacent == 0) & (later_cover.starts(lanes) != 0) {
            lanes.apart(
                #[inline(always)]
                || length_3_up::list_moves(lanes, view, later_cover, survey, room, moves),
            );
        }
    }
    if clustering::is_possible(pairs) {
        lanes.apart(
            #[inline(always)]
            || clustering::list_moves(lanes, view, pairs, survey, moves),
        );
    }
}
