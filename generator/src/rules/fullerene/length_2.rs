//! Expansions of length 2, and the way to longer ones. They are canonical only if they leave no
//! shorter reduction.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Sense};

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
            later_cover.require(select_unpredictable(
                is_valid_across(view, near, far),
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

/// Whether the clockwise B0,0 reduction from `near` is valid, where `far` leads from its other
/// pentagon to x1. Its path and rim are distinct, or a cycle of at most four edges would enclose a
/// vertex.
#[inline(always)]
fn is_valid_across(view: DualView<'_>, near: Dart, far: Dart) -> bool {
    let tips = [view.step(near, 2), view.step(far, 2)];
    !(at_pentagon(view.twin(near)) | at_pentagon(tips[0]) | at_pentagon(tips[1]))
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

#[cfg(test)]
mod tests {
    use fullerite_graph::Class;

    use super::*;
    use crate::canonical::ranking::path_ray_hash;
    use crate::rules::reference;
    use crate::simd::Portable;
    use crate::surgery::moves::{Frame, Shape};
    use crate::surgery::reduction::Reduction;
    use crate::tests::samples::for_each_graph;

    #[test]
    fn only_valid_reductions_across_an_edge_veto_a_strip() {
        let mut seen = [0; 2];
        for_each_graph(Class::Fullerenes, 50, |mesh| {
            let (view, mut survey) = (mesh.view(), Survey::default());
            Portable.second_ring(view, &mut survey);
            for lane in bits(Portable.later_pentagons(&survey.across)) {
                let (near, far) = (NEXT_DART.at(lane), survey.across.at(lane));
                let (shape, frame) = (Shape::ACROSS, Frame::new(near, Sense::Clockwise));
                let is_valid = Reduction { shape, frame }.is_valid(view);
                assert_eq!(is_valid_across(view, near, far), is_valid);
                seen[usize::from(is_valid)] += 1;
            }
        });
        assert!(seen[0] > 100 && seen[1] > 100, "{seen:?}");
    }

    /// Rays come back to the strip only in small graphs, where the strip is seldom canonical. So
    /// the veto is tried on every strip, and held to what the child shows.
    #[test]
    fn a_strip_that_loses_to_its_twin_in_the_parent_does_in_the_child() {
        let (shape, mut vetoes) = (Shape::OPPOSITE, 0);
        for_each_graph(Class::Fullerenes, 70, |mesh| {
            let mut moves = Vec::new();
            reference::list_moves(mesh.view(), Class::Fullerenes, 3, &mut moves);
            moves.retain(|&step| step.shape == shape && loses_to_twin(Portable, mesh.view(), step));
            for step in moves {
                let parent = mesh.mark();
                let frame = mesh.expand(Portable, step);
                let view = mesh.view();
                let ends = [frame, Reduction { shape, frame }.far_frame(view)].map(|end| end.dart);
                let best = |sense| {
                    let frames = ends.into_iter().map(|end| Frame::new(end, sense));
                    let hashes =
                        frames.map(|frame| path_ray_hash(view, Reduction { shape, frame }));
                    hashes.max()
                };
                let mut darts = ends.into_iter().flat_map(|end| view.darts(end.face()));
                if !darts.any(|dart| at_pentagon(view.twin(dart))) {
                    assert!(best(frame.sense.reversed()) > best(frame.sense));
                    vetoes += 1;
                }
                mesh.undo(parent);
            }
        });
        assert!(vetoes > 1000, "only {vetoes} strips were vetoed");
    }
}
