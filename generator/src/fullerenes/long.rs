//! Expansions of length 2 and more. They are canonical only if they leave no shorter reduction.
//!
//! Two published theorems bound the lengths:
//!
//! - A reducible fullerene has a reduction no longer than 2 or than the least distance between two
//!   of its pentagons, whichever is larger (Hasheminezhad, Fleischner and McKay, 2008).
//! - The smallest fullerenes whose pentagons are all at least 3, 4, 5 and 6 apart have 140, 240,
//!   380 and 540 vertices (Goedgebeur and McKay, arXiv 1508.02878).

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Sense};

use super::cover::Cover;
use super::pairs::Pairs;
use crate::faces::{ALL_PENTAGONS, Pentagons, at_pentagon, bits, pentagon_darts, pentagon_of};
use crate::lanes::{ALL_LANES, Lanes, NEXT_DART, OWN_DART, Survey, before, lanes_of};
use crate::moves::{Frame, Move, Shape};
use crate::reduction::Reduction;

/// Each length above 2, with the fewest faces of a fullerene whose shortest reduction is so long.
const FEWEST_FACES: [(usize, usize); 3] = [(3, 140 / 2 + 2), (4, 240 / 2 + 2), (5, 380 / 2 + 2)];
const _: () = assert!(crate::MAX_ORDER < 540, "length 6 would be needed");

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
    let start = moves.len();
    if cover.starts() != 0 {
        list_isolating(lanes, view, &cover, survey, moves);
        if room > 3 && view.face_count() + 4 >= FEWEST_FACES[0].1 {
            list_distant(lanes, view, cover, survey, room, moves);
        }
    }
    if pairs.adjacent & before(pairs.adjacent & before(pairs.adjacent)) != 0 {
        list_clustering(view, pairs, survey, moves);
    }
    // A strip may have been found from both ends.
    if moves.len() > start + 1 {
        moves[start..].sort_unstable();
        let mut kept = start + 1;
        for index in start + 1..moves.len() {
            moves[kept] = moves[index];
            kept += usize::from(moves[kept] != moves[kept - 1]);
        }
        moves.truncate(kept);
    }
}

/// Calls `found` with the strips of length 2 that start in the corners `starts` and end in a
/// pentagon of `ends(lane)`. Their rims are distinct, or a cycle of at most four edges would
/// enclose a vertex.
#[inline(always)]
fn scan(
    view: DualView<'_>,
    survey: &Survey,
    starts: u64,
    ends: impl Fn(usize) -> Pentagons,
    mut found: impl FnMut(Move, Dart),
) {
    for lane in bits(starts) {
        let wanted = ends(lane);
        for (side, darts) in [&NEXT_DART, &OWN_DART].into_iter().enumerate() {
            let (sense, beyond_x1) = (Sense::BOTH[side], survey.far_tips[side].at(lane));
            for (shape, places) in [(Shape::OPPOSITE, -3), (Shape::ACROSS, 2)] {
                let far = view.step(beyond_x1, places * sense.unit());
                if pentagon_of(far) & wanted != 0 {
                    found(Move::new(shape, darts.at(lane), sense), far);
                }
            }
        }
    }
}

/// The pentagons among the rim vertices that are not tips.
#[inline(always)]
fn side_pentagons(view: DualView<'_>, step: Move) -> Pentagons {
    let mut found = 0;
    step.all_sides(view, |rung| {
        found |= pentagon_of(rung.x) | pentagon_of(rung.y);
        true
    });
    found
}

/// The pentagons that the new ones will meet: all on the rim but y1 of a B.
#[inline(always)]
fn touching_pentagons(view: DualView<'_>, step: Move) -> Pentagons {
    let y1 = view.step(view.twin(step.frame.dart), 3 * step.frame.sense.unit());
    side_pentagons(view, step)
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
///
/// An L also loses to any B0,0 reduction whose pentagons are off the rim: they keep their
/// neighbours, and the hexagon between them keeps its degree and its edges to them.
#[inline(always)]
fn list_isolating(
    lanes: impl Lanes,
    view: DualView<'_>,
    cover: &Cover,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    let starts =
        bits(cover.starts().into()).fold(0, |starts, pentagon| starts | lanes_of(pentagon));
    let across = lanes.later_pentagons(&survey.across);
    scan(
        view,
        survey,
        starts,
        |lane| cover.partners(lane / 5),
        |step, far| {
            if touching_pentagons(view, step) != 0 {
                return;
            }
            let tips = pentagon_of(step.frame.dart) | pentagon_of(far);
            let survives = |lane| {
                let frame = Frame::new(NEXT_DART.at(lane), Sense::Clockwise);
                (pentagon_of(frame.dart) | pentagon_of(survey.across.at(lane))) & tips == 0
                    && Reduction {
                        shape: Shape::ACROSS,
                        frame,
                    }
                    .has_degrees(view)
            };
            if step.shape == Shape::ACROSS || !bits(across).any(survives) {
                moves.push(step.normalised(view));
            }
        },
    );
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
#[cold]
fn list_clustering(view: DualView<'_>, pairs: &Pairs, survey: &Survey, moves: &mut Vec<Move>) {
    scan(
        view,
        survey,
        ALL_LANES,
        |lane| ALL_PENTAGONS << (lane / 5),
        |step, far| {
            let rim = side_pentagons(view, step) | pentagon_of(step.frame.dart) | pentagon_of(far);
            if pairs.list().iter().fold(true, |all, pair| {
                all & ((pair.best_rank < 0) | (pair.pentagons() & rim != 0))
            }) {
                moves.push(step.normalised(view));
            }
        },
    );
}

/// Expansions of length 3 and more, whose children must have all pentagons that far apart.
///
/// A rim vertex is within `length / 2 + 1` of a new pentagon, so only the tips are pentagons. Two
/// pentagons off the rim that are at most 2 apart stay so, since a rung has both ends on the rim.
/// So the tips must meet every such pair.
#[inline(always)]
fn list_distant(
    lanes: impl Lanes,
    view: DualView<'_>,
    mut cover: Cover,
    survey: &Survey,
    room: usize,
    moves: &mut Vec<Move>,
) {
    for lane in bits(lanes.later_pentagons(&survey.across)) {
        cover.require(pentagon_of(OWN_DART.at(lane)) | pentagon_of(survey.across.at(lane)));
    }
    if cover.starts() == 0 {
        return;
    }
    for dart in pentagon_darts() {
        let opposite = view.step(view.twin(dart), 3);
        if at_pentagon(opposite) {
            cover.require(pentagon_of(dart) | pentagon_of(opposite));
        }
    }
    let fits = |&(length, fewest): &(usize, usize)| {
        length < room && view.face_count() + length + 1 >= fewest
    };
    for (length, _) in FEWEST_FACES.into_iter().filter(fits) {
        for lane in bits(cover.starts().into()).flat_map(|pentagon| bits(lanes_of(pentagon))) {
            for (b, frame) in
                (0..length).flat_map(|b| Frame::both(OWN_DART.at(lane)).map(|frame| (b, frame)))
            {
                let step = Move {
                    shape: Shape::new(length - b, b),
                    frame,
                };
                if pentagon_of(step.far_tip(view)) & cover.partners(lane / 5) != 0
                    && side_pentagons(view, step) == 0
                    && step.has_distinct_rim(view)
                {
                    let long_leg_first = if 2 * b > length {
                        step.reversed(view)
                    } else {
                        step
                    };
                    moves.push(long_leg_first.normalised(view));
                }
            }
        }
    }
}
