//! Expansions of length 2 whose new pentagons meet no other. Their rims are distinct, or a cycle of
//! at most four edges would enclose a vertex.

use fullerite_graph::{Dart, DualView, Sense};

use super::cover::Cover;
use crate::faces::bits;
use crate::simd::{Lanes, NEXT_DART, STRIP_STARTS, Survey, after, before, lane_of};
use crate::surgery::moves::{Move, Shape, push_if};

/// A B, and an L of each sense: the index of the sense, and the step from where an L0 strip would
/// end to the far tip. As x1 is a hexagon, a B and its mirror image are one expansion.
const STRIPS: [(usize, isize); 3] = [(0, 2), (0, -3), (1, 3)];

/// The dart from the far tip of one of a lane's [`STRIPS`] to that end's y0.
#[inline(always)]
fn far_tip(view: DualView<'_>, survey: &Survey, strip: usize, lane: usize) -> Dart {
    let (side, last_step) = STRIPS[strip];
    view.step(survey.far_tips[side].at(lane), last_step)
}

/// The same for a pentagon's lanes, written out because a loop would not be unrolled.
#[inline(always)]
fn five_far_tips(view: DualView<'_>, survey: &Survey, strip: usize, first: usize) -> [Dart; 5] {
    let at = |corner: usize| far_tip(view, survey, strip, first + corner);
    [at(0), at(1), at(2), at(3), at(4)]
}

/// Appends each B whose tips are a cover of the first of the `covers`, and each L that `admits`
/// allows and whose tips are a cover of the second, which asks no less. The `adjacent` lanes lead
/// to pentagons.
#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    adjacent: u64,
    survey: &Survey,
    covers: [&Cover; 2],
    admits: impl Fn(Move) -> bool,
    moves: &mut Vec<Move>,
) {
    let (starts, mut hits) = (covers[0].starts(lanes), [0; 3]);
    for start in bits(starts.into()) {
        let first = 5 * start.min(11);
        let by_strip = [
            five_far_tips(view, survey, 0, first),
            five_far_tips(view, survey, 1, first),
            five_far_tips(view, survey, 2, first),
        ];
        let mut far_tips = [Dart(0); 16];
        far_tips[..15].copy_from_slice(by_strip.as_flattened());
        let found = [
            lanes.among(&far_tips, covers[0].partners_once(starts, start)),
            lanes.among(&far_tips, covers[1].partners_once(starts, start)),
        ];
        hits[0] |= (found[0] & 31) << first;
        hits[1] |= (found[1] >> 5 & 31) << first;
        hits[2] |= (found[1] >> 10 & 31) << first;
    }
    // A new pentagon meets the x0, y0 and x1 of its corner.
    let clear = !(adjacent | before(adjacent) | lanes.pentagons(&survey.across));
    for lane in bits(hits[0] & clear) {
        let far = lane_of(far_tip(view, survey, 0, lane));
        // Its name is the least of its four frames.
        let corner = lane.min(far);
        let side = usize::from(NEXT_DART.at(corner).position() != 0);
        let step = Move::new(
            Shape::ACROSS,
            STRIP_STARTS[side].at(corner),
            Sense::BOTH[side],
        );
        push_if(moves, step, clear >> far & 1 == 1);
    }
    for (side, sense) in Sense::BOTH.into_iter().enumerate() {
        for lane in bits(hits[1 + side] & clear) {
            let far = far_tip(view, survey, 1 + side, lane);
            let is_clear = [after(clear), clear][side] >> lane_of(far) & 1 == 1;
            let start = STRIP_STARTS[side].at(lane).min(far);
            let step = Move::new(Shape::OPPOSITE, start, sense);
            push_if(moves, step, is_clear && admits(step));
        }
    }
}
