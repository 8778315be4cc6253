//! Expansions of length 2 that put a new pentagon p' next to an old one, and leave no L0. The rim
//! must meet every reducible pair, or that pair keeps its L0.
//!
//! Only a parent in which a pentagon has three pentagons in a row round it needs these. An L0 is
//! blocked only by a pentagon at one of its tips, and round p' lie the hexagon v of the path, x1,
//! x0, the hexagon p, and y0. If y0 is a pentagon at either end, with fifth neighbour z, then one
//! L0 on p'y0 has the tips x0 and y1, and the other x1 and z. To block both takes one of:
//!
//! - x0. To block p'x0 then takes the next neighbour of p, so p has three in a row.
//! - y1 and z. Then z has y1, y0 and p.
//! - y1 and x1. To block p'x1 in an L, or y0y1 in a B, takes x1's next neighbour after y0 and y1.
//!
//! Otherwise both tips beside p' are hexagons on p'x0 and p'x1, so both outer neighbours of that
//! pentagon must be pentagons. For x0 these and p are three in a row. For x1 one of them is x2,
//! which is the x0 or y0 of the other end.

use fullerite_graph::{DualView, Sense};

use super::pairs::{MOST_PAIRS, Pairs};
use crate::faces::{ALL_PENTAGONS, bits, pentagon_of};
use crate::simd::{Lanes, STRIP_STARTS, Survey, before};
use crate::surgery::moves::{Move, Shape};

#[inline]
pub fn is_possible(pairs: &Pairs) -> bool {
    pairs.adjacent & before(pairs.adjacent & before(pairs.adjacent)) != 0
}

/// A strip's rim is distinct, or a cycle of at most four edges would enclose a vertex.
#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    let mut must_touch = [ALL_PENTAGONS; MOST_PAIRS];
    for (entry, pair) in must_touch.iter_mut().zip(pairs.list()) {
        *entry = pair.must_touch();
    }
    // The last step leads from where an L0 strip would end to the far tip.
    for (shape, last_step) in [(Shape::ACROSS, 2), (Shape::OPPOSITE, -3)] {
        for (side, sense) in Sense::BOTH.into_iter().enumerate() {
            let mut far_tips = survey.far_tips[side];
            far_tips.step_all(view, last_step * sense.unit());
            for lane in bits(lanes.later_pentagons(&far_tips)) {
                let step = Move::new(shape, STRIP_STARTS[side].at(lane), sense);
                let sides = step.side_pentagons(view);
                let rim = sides | pentagon_of(step.frame.dart) | pentagon_of(far_tips.at(lane));
                let meets_all = must_touch
                    .iter()
                    .fold(true, |all, pair| all & (pair & rim != 0));
                // The new pentagons will meet all on the sides but y1 of a B.
                let y1 = pentagon_of(view.step(view.twin(step.frame.dart), 3 * sense.unit()));
                let touching = sides & !if shape == Shape::ACROSS { y1 } else { 0 };
                if meets_all && touching != 0 && step.normalised(view) == step {
                    moves.push(step);
                }
            }
        }
    }
}
