//! Expansions of length 2, and the way to longer ones. They are canonical only if they leave no
//! shorter reduction.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Sense};

use super::cover::Cover;
use super::length_3_up;
use super::pairs::Pairs;
use crate::faces::{ALL_PENTAGONS, Pentagons, at_pentagon, bits, pentagon_of};
use crate::simd::{Lanes, NEXT_DART, OWN_DART, Survey, before};
use crate::surgery::moves::{Move, Shape};

#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    room: usize,
    moves: &mut Vec<Move>,
) {
    let mut cover = Cover::ANY;
    for pair in pairs.list() {
        cover.require(select_unpredictable(
            pair.best_rank < 0,
            ALL_PENTAGONS,
            pair.pentagons(),
        ));
    }
    if cover.starts() != 0 {
        list_isolating(view, &cover, survey, Shape::ACROSS, moves);
        // Every other shape loses to a B0,0 reduction whose pentagons are off the rim: they keep
        // their neighbours, and the hexagon between them keeps its degree and its edges to them.
        for lane in bits(lanes.later_pentagons(&survey.across)) {
            let (near, far) = (NEXT_DART.at(lane), survey.across.at(lane));
            let tips = [view.step(near, 2), view.step(far, -2)];
            let is_valid =
                !(at_pentagon(view.twin(near)) | at_pentagon(tips[0]) | at_pentagon(tips[1]));
            cover.require(select_unpredictable(
                is_valid,
                pentagon_of(near) | pentagon_of(far),
                ALL_PENTAGONS,
            ));
        }
        list_isolating(view, &cover, survey, Shape::OPPOSITE, moves);
        if (pairs.adjacent == 0) & (cover.starts() != 0) {
            length_3_up::list_moves(lanes, view, cover, survey, room, moves);
        }
    }
    if pairs.adjacent & before(pairs.adjacent & before(pairs.adjacent)) != 0 {
        list_clustering(lanes, view, pairs, survey, moves);
    }
}

/// The step from where an L0 strip would end to the far tip of a strip of length 2.
#[inline]
fn last_turn(shape: Shape, side: usize) -> isize {
    Sense::BOTH[side].unit() * if shape == Shape::ACROSS { 2 } else { -3 }
}

/// The strip of length 2 that starts in the corner after a lane's dart, and its far tip. Its rim
/// is distinct, or a cycle of at most four edges would enclose a vertex.
#[inline]
fn strip_at(
    view: DualView<'_>,
    survey: &Survey,
    shape: Shape,
    lane: usize,
    side: usize,
) -> (Move, Dart) {
    let (sense, starts) = (Sense::BOTH[side], [&NEXT_DART, &OWN_DART][side]);
    let far = view.step(survey.far_tips[side].at(lane), last_turn(shape, side));
    (Move::new(shape, starts.at(lane), sense), far)
}

/// The pentagons that the new ones of a strip of length 2 will meet: all on its sides but y1 of a B.
#[inline]
fn touching_pentagons(view: DualView<'_>, step: Move) -> Pentagons {
    let y1 = view.step(view.twin(step.frame.dart), 3 * step.frame.sense.unit());
    step.side_pentagons(view)
        & !if step.shape == Shape::ACROSS {
            pentagon_of(y1)
        } else {
            0
        }
}

/// Expansions of length 2 whose new pentagons meet no other.
///
/// The tips must meet every reducible pair. Any other pair keeps its neighbours (y1 of a B only
/// swaps the hexagon x1 for a new hexagon), so it would keep its L0 reduction.
#[inline(always)]
fn list_isolating(
    view: DualView<'_>,
    cover: &Cover,
    survey: &Survey,
    shape: Shape,
    moves: &mut Vec<Move>,
) {
    let starts = cover.starts();
    // As x1 is a hexagon, a B and its mirror image are one expansion.
    for side in 0..if shape == Shape::ACROSS { 1 } else { 2 } {
        let mut hits = 0;
        for start in bits(starts.into()) {
            let ends =
                (0..5).map(|corner| strip_at(view, survey, shape, 5 * start + corner, side).1);
            hits |= ends
                .rev()
                .fold(0, |hits, far| 2 * hits + u64::from(at_pentagon(far)))
                << (5 * start);
        }
        for lane in bits(hits) {
            let (step, far) = strip_at(view, survey, shape, lane, side);
            if pentagon_of(far) & cover.partners_once(starts, lane / 5) != 0
                && touching_pentagons(view, step) == 0
            {
                moves.push(step.normalised(view));
            }
        }
    }
}

/// Expansions of length 2 that put a new pentagon p' next to an old one, and leave no L0. The rim
/// must meet every reducible pair, or that pair keeps its L0.
///
/// Only a parent in which a pentagon has three pentagons in a row round it needs these. An L0 is
/// blocked only by a pentagon at one of its tips, and round p' lie the hexagon v of the path, x1,
/// x0, the hexagon p, and y0. If y0 is a pentagon at either end, with fifth neighbour z, then one
/// L0 on p'y0 has the tips x0 and y1, and the other x1 and z. To block both takes one of:
///
/// - x0. To block p'x0 then takes the next neighbour of p, so p has three in a row.
/// - y1 and z. Then z has y1, y0 and p.
/// - y1 and x1. To block p'x1 in an L, or y0y1 in a B, takes x1's next neighbour after y0 and y1.
///
/// Otherwise both tips beside p' are hexagons on p'x0 and p'x1, so both outer neighbours of that
/// pentagon must be pentagons. For x0 these and p are three in a row. For x1 one of them is x2,
/// which is the x0 or y0 of the other end.
#[inline(always)]
fn list_clustering(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    for (shape, side) in [
        (Shape::ACROSS, 0),
        (Shape::ACROSS, 1),
        (Shape::OPPOSITE, 0),
        (Shape::OPPOSITE, 1),
    ] {
        let mut far_tips = survey.far_tips[side];
        lanes.step_all(view, &mut far_tips, last_turn(shape, side));
        for lane in bits(lanes.later_pentagons(&far_tips)) {
            let (step, far) = strip_at(view, survey, shape, lane, side);
            let rim = step.side_pentagons(view) | pentagon_of(step.frame.dart) | pentagon_of(far);
            let meets_all = pairs.list().iter().fold(true, |all, pair| {
                all & ((pair.best_rank < 0) | (pair.pentagons() & rim != 0))
            });
            if meets_all && touching_pentagons(view, step) != 0 && step.normalised(view) == step {
                moves.push(step);
            }
        }
    }
}
