//! Expansions of length 3 and more. Two published theorems bound them:
//!
//! - A reducible fullerene has a reduction no longer than 2 or than the least distance between two
//!   of its pentagons, whichever is larger (Hasheminezhad, Fleischner and McKay, 2008).
//! - The smallest fullerenes whose pentagons are all at least 3, 4 and 5 apart have 140, 240 and
//!   380 vertices (Goedgebeur and McKay, arXiv 1508.02878).
//!
//! Six apart takes 540. Round each pentagon 45 triangles have a corner within two steps, and the
//! rest within three. Two pentagons that shared one would be at most 5 apart. One that met a
//! triangle twice would lie on a cycle of at most five edges that encloses a vertex, which needs
//! adjacent pentagons (Kardoš and Škrekovski, 2008).
//!
//! So a canonical child has all its pentagons at least `length` apart. A rim vertex is within
//! `length / 2 + 1` of a new pentagon, so the tips are the only pentagons on the rim.
//!
//! The parent is IPR. A pentagon next to a tip ends up 2 from the new one, so two adjacent
//! pentagons would have to be the two tips, with no third beside them. They then have an L0
//! reduction, and no canonical child of such a graph is longer than 2 (Lemma 2.5 of Brinkmann,
//! Goedgebeur and McKay, 2012).

use fullerite_graph::{DualView, Face};

use super::cover::Cover;
use crate::faces::{Pentagons, at_pentagon, bits, pentagon_of};
use crate::limits::MAX_ORDER;
use crate::simd::{Lanes, OWN_DART, Survey};
use crate::surgery::moves::{Frame, Move, Shape};

/// Each length above 2, with the fewest faces of a fullerene whose shortest reduction is so long.
const FEWEST_FACES: [(usize, usize); 3] = [(3, 140 / 2 + 2), (4, 240 / 2 + 2), (5, 380 / 2 + 2)];
const _: () = assert!(MAX_ORDER < 540, "length 6 would be needed");

/// Appends those whose tips are a `cover` of the pentagons at most 2 apart. Two pentagons off the
/// rim that are 2 apart stay so, since a rung has both ends on the rim.
#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    mut cover: Cover,
    survey: &Survey,
    room: usize,
    moves: &mut Vec<Move>,
) {
    let fits = |&(length, fewest): &(usize, usize)| {
        length < room && view.face_count() + length + 1 >= fewest
    };
    let Some((longest, _)) = FEWEST_FACES.into_iter().take_while(fits).last() else {
        return;
    };
    let opposite = lanes.second_ring(view, 3);
    for lane in bits(lanes.later_pentagons(&opposite)) {
        cover.require(pentagon_of(OWN_DART.at(lane)) | pentagon_of(opposite.at(lane)));
    }
    let starts = cover.starts();
    let bent_pairs = [
        lanes.later_pentagons(&survey.far_tips[0]),
        lanes.later_pentagons(&survey.far_tips[1]),
    ];
    for start in bits(starts.into()) {
        let wanted = cover.partners_once(starts, start);
        for frames in view.darts(Face(start as u16)).map(Frame::both) {
            let hits = shapes_to_pentagons(view, frames[0], longest)
                | shapes_to_pentagons(view, frames[1], longest) << 32;
            for hit in bits(hits) {
                let length = hit % 32 / 8 + 3;
                let step = Move {
                    shape: Shape::new(length - hit % 8, hit % 8),
                    frame: frames[hit / 32],
                };
                let far = step.reversed(view).frame;
                let tips = pentagon_of(step.frame.dart) | pentagon_of(far.dart);
                let nearby =
                    nearby_pentagons(lanes, view, step.frame) | nearby_pentagons(lanes, view, far);
                if (pentagon_of(far.dart) & wanted != 0) & (nearby & !tips == 0) {
                    offer(view, survey, bent_pairs, step, moves);
                }
            }
        }
    }
}

/// The pentagons next to x0, y0 or x1 at one end, which will be at most 2 from the new pentagon.
#[inline(always)]
fn nearby_pentagons(lanes: impl Lanes, view: DualView<'_>, end: Frame) -> Pentagons {
    let (y0, turn) = (view.twin(end.dart), end.sense.unit());
    lanes.pentagons_round(view, [y0, y0, view.step(y0, turn), view.step(y0, 2 * turn)])
}

/// The shapes that lead from `frame` to a pentagon, as bit `8 * (length - 3) + b`.
#[inline]
fn shapes_to_pentagons(view: DualView<'_>, frame: Frame, longest: usize) -> u64 {
    // A constant length lets the loops be unrolled.
    match longest {
        3 => shapes_up_to::<3>(view, frame),
        4 => shapes_up_to::<4>(view, frame),
        _ => shapes_up_to::<5>(view, frame),
    }
}

#[inline]
fn shapes_up_to<const LONGEST: usize>(view: DualView<'_>, frame: Frame) -> u64 {
    let turn = frame.sense.unit();
    let (mut bend, mut hits) = (view.twin(frame.dart), 0);
    for a in 1..=LONGEST {
        bend = view.step(bend, 3 * turn);
        let mut far = view.step(bend, 2 * turn);
        for b in 0..=LONGEST - a {
            hits |= if a + b >= 3 {
                u64::from(at_pentagon(far)) << (8 * (a + b - 3) + b)
            } else {
                0
            };
            far = view.step(far, 3 * turn);
        }
    }
    hits
}

/// Lists `step` unless its rim holds a pentagon or repeats, or it loses to a B1,0 reduction.
///
/// That is the first shape of length 3. Two pentagons at the tips of an L0 strip have such a
/// reduction in a child whose pentagons are 3 apart. They keep their strip if they and its x1 are
/// off the rim, because each of its triangles has one of those three as a corner.
#[inline(never)]
fn offer(
    view: DualView<'_>,
    survey: &Survey,
    bent_pairs: [u64; 2],
    step: Move,
    moves: &mut Vec<Move>,
) {
    let Some(rim) = step.rim(view).filter(|_| step.side_pentagons(view) == 0) else {
        return;
    };
    let step = if step.shape.b > step.shape.a {
        step.reversed(view)
    } else {
        step
    };
    let survives = |side: usize, lane| {
        let corners = [
            OWN_DART.at(lane),
            survey.across.at(lane),
            survey.far_tips[side].at(lane),
        ];
        !corners
            .into_iter()
            .any(|corner| rim.contains(corner.face()))
    };
    if step.shape == Shape::new(2, 1)
        || !(0..2).any(|side| bits(bent_pairs[side]).any(|lane| survives(side, lane)))
    {
        moves.push(step.normalised(view));
    }
}
