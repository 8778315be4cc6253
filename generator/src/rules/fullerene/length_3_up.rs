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

use fullerite_graph::{Dart, DualView, Sense};

use crate::faces::{bits, pentagon_of};
use crate::limits::MAX_ORDER;
use crate::rules::cover::Cover;
use crate::simd::{ALL_LANES, Lanes, OWN_DART, STRIP_STARTS, Survey, after, before, lane_of};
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
    for lane in bits(lanes.later_pentagons(&survey.opposite)) {
        cover.require(pentagon_of(OWN_DART.at(lane)) | pentagon_of(survey.opposite.at(lane)));
    }
    let starts = cover.starts(lanes);
    if starts == 0 {
        return;
    }
    let lonely = lonely_corners(lanes, survey);
    let bent_pairs = [
        lanes.later_pentagons(&survey.far_tips[0]),
        lanes.later_pentagons(&survey.far_tips[1]),
    ];
    let fitting = (1 << (2 * SHAPES.partition_point(|shape| shape.length() <= longest))) - 1;
    let first_corners = bits(starts.into()).fold(0, |corners, start| corners | 31 << (5 * start));
    for corner in bits(first_corners & lonely) {
        let frames =
            [0, 1].map(|side| Frame::new(STRIP_STARTS[side].at(corner), Sense::BOTH[side]));
        let wanted = cover.partners_once(starts, corner / 5);
        let mut hits = lanes.among(&far_tips::<0>(view, frames), wanted);
        if longest == 5 {
            hits |= lanes.among(&far_tips::<4>(view, frames), wanted) << 8;
        }
        for hit in bits(hits & fitting) {
            let step = Move {
                shape: SHAPES[hit / 2],
                frame: frames[hit % 2],
            };
            if [lonely, after(lonely)][hit % 2] >> lane_of(step.far_tip(view)) & 1 == 1 {
                offer(view, survey, bent_pairs, step, moves);
            }
        }
    }
}

/// The corners whose x0, y0 and x1 meet no other pentagon, which would be 2 from the new one.
///
/// Not even the far tip may be that pentagon. The new ones would be 3 apart, so the length would
/// be 3. One side of the strip would then close a cycle of at most five edges through the far tip
/// that encloses a vertex, and the parent is IPR.
#[inline(always)]
fn lonely_corners(lanes: impl Lanes, survey: &Survey) -> u64 {
    let beside = survey.crowded_lanes(lanes);
    let beyond = lanes.pentagons(&survey.far_tips[0]) | lanes.pentagons(&survey.far_tips[1]);
    !(beside | before(beside) | beyond) & ALL_LANES
}

/// The shapes of lengths 3 to 5, as seen from either end.
const SHAPES: [Shape; 12] = {
    let mut shapes = [Shape::new(3, 0); 12];
    let mut index = 1;
    while index < shapes.len() {
        let (a, b) = (shapes[index - 1].a as usize, shapes[index - 1].b as usize);
        shapes[index] = if a == 1 {
            Shape::new(b + 2, 0)
        } else {
            Shape::new(a - 1, b + 1)
        };
        index += 1;
    }
    shapes
};

/// The far tips of the eight [`SHAPES`] from `FIRST`, each from both `frames` of a corner.
/// Written out, the strips share the loads of their common legs.
#[inline(always)]
fn far_tips<const FIRST: usize>(view: DualView<'_>, frames: [Frame; 2]) -> [Dart; 16] {
    let tips = [
        both_far_tips(view, frames, SHAPES[FIRST]),
        both_far_tips(view, frames, SHAPES[FIRST + 1]),
        both_far_tips(view, frames, SHAPES[FIRST + 2]),
        both_far_tips(view, frames, SHAPES[FIRST + 3]),
        both_far_tips(view, frames, SHAPES[FIRST + 4]),
        both_far_tips(view, frames, SHAPES[FIRST + 5]),
        both_far_tips(view, frames, SHAPES[FIRST + 6]),
        both_far_tips(view, frames, SHAPES[FIRST + 7]),
    ];
    *tips.as_flattened().first_chunk().expect("eight pairs")
}

#[inline(always)]
fn both_far_tips(
    view: DualView<'_>,
    [clockwise, anticlockwise]: [Frame; 2],
    shape: Shape,
) -> [Dart; 2] {
    [
        Move {
            shape,
            frame: clockwise,
        }
        .far_tip(view),
        Move {
            shape,
            frame: anticlockwise,
        }
        .far_tip(view),
    ]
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
