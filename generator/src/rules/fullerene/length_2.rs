//! Expansions of length 2, and the way to longer ones. They are canonical only if they leave no
//! shorter reduction.

use std::hint::select_unpredictable;

use fullerite_graph::{DualView, Sense};

use super::pairs::Pairs;
use super::{clustering, length_3_up};
use crate::canonical::rays::Rays;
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
        isolating::list_moves(
            lanes,
            view,
            pairs.adjacent,
            survey,
            covers,
            #[inline(always)]
            |step| !loses_to_twin(lanes, view, step),
            moves,
        );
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

/// Whether the pentagons of a straight strip will have their best ray hash in the other sense.
///
/// Their rays are read in the parent. That from x0 starts at the rung, whose place the new pentagon
/// takes. That from a tip starts just before the corner, from where the pentagon shows the same
/// three faces as the hexagon will. A ray that never comes next to a tip, x1 or y1 stays off the
/// rim, and so is the same in the child. The others decide nothing here.
#[inline(always)]
fn loses_to_twin(lanes: impl Lanes, view: DualView<'_>, step: Move) -> bool {
    let (sense, turn) = (step.frame.sense, step.frame.sense.unit());
    let ends = [step.frame.dart, step.reversed(view).frame.dart];
    let [[a, b], [c, d]] = ends.map(|end| {
        let x0 = view.step(view.twin(end), turn);
        match sense {
            Sense::Clockwise => [view.turn(end, -1), x0],
            Sense::Anticlockwise => [x0, end],
        }
    });
    let middle = ends.map(|end| view.step(view.twin(end), 2 * turn).face());
    let (rays, meets_rim) = Rays::of_future_path(
        lanes,
        view,
        [a, b, c, d],
        [ends.map(|end| end.face()), middle],
    );
    let best = |sense| {
        let [near, far] = rays.path_hashes([sense; 2]);
        near.max(far)
    };
    !meets_rim & (best(sense.reversed()) > best(sense))
}
