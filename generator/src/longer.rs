//! Finds and ranks a fullerene's reductions of length 2 and more.

use fullerite_graph::{DualView, Sense};

use crate::faces::bits;
use crate::lanes::{Lanes, NEXT_DART, OWN_DART};
use crate::moves::{Frame, Shape, push_if};
use crate::order::glance;
use crate::reduction::Reduction;
use crate::ties::{Ties, Verdict};

/// Calls `found` with each reduction of a shape of length 2, from its lower pentagon.
/// Path and rim are distinct, or a cycle of at most four edges would enclose a vertex.
#[inline(always)]
fn each_of_length_two(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    mut found: impl FnMut(Reduction, bool),
) {
    let is_across = shape == Shape::ACROSS;
    let ends = lanes.second_ring(view, if is_across { -2 } else { 3 });
    for lane in bits(lanes.later_pentagons(&ends)) {
        let clockwise_start = if is_across { &NEXT_DART } else { &OWN_DART }.at(lane);
        for frame in [
            Frame::new(clockwise_start, Sense::Clockwise),
            Frame::new(OWN_DART.at(lane), Sense::Anticlockwise),
        ] {
            let reduction = Reduction { shape, frame };
            found(reduction, reduction.has_degrees(view));
        }
    }
}

/// Calls `found` with each reduction of `shape`, once, and with whether it is valid.
#[inline(always)]
pub fn each(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    mut found: impl FnMut(Reduction, bool),
) {
    if shape.length() == 2 {
        return each_of_length_two(lanes, view, shape, found);
    }
    for sense in Sense::BOTH {
        let mut ends = lanes.second_ring(view, 3 * sense.unit());
        for index in 2..shape.length() {
            let places = if index == shape.a.into() { 2 } else { 3 } * sense.unit();
            lanes.step_all(view, &mut ends, places);
        }
        let later = lanes.later_pentagons(&ends);
        for lane in bits(if shape.is_reversible() {
            later
        } else {
            lanes.pentagons(&ends)
        }) {
            let reduction = Reduction {
                shape,
                frame: Frame::new(OWN_DART.at(lane), sense),
            };
            found(reduction, reduction.is_valid(view));
        }
    }
}

/// Judges a child that has no L0 reduction. With `ONLY_IPR`, reductions must keep it IPR.
#[inline(always)]
pub fn judge<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    undo: Reduction,
    ties: &mut Ties,
) -> Verdict {
    ties.frames.clear();
    // The shapes of length 2 are named so that each is compiled without loops.
    let mut best = Shape::ACROSS;
    collect::<ONLY_IPR>(lanes, view, Shape::ACROSS, ties);
    if ties.frames.is_empty() {
        best = Shape::OPPOSITE;
        collect::<ONLY_IPR>(lanes, view, Shape::OPPOSITE, ties);
    }
    while ties.frames.is_empty() && best != undo.shape {
        best = best.next();
        collect::<ONLY_IPR>(lanes, view, best, ties);
    }
    if best != undo.shape {
        return Verdict::Rejected;
    }
    let own = undo.frames(view);
    ties.settle(
        view,
        #[inline(always)]
        |frame| glance(lanes, view, frame),
        #[inline(always)]
        |frame| own.iter().fold(false, |any, &mine| any | (mine == frame)),
    )
}

#[inline(always)]
fn collect<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    ties: &mut Ties,
) {
    each(
        lanes,
        view,
        shape,
        #[inline(always)]
        |rival, is_valid| {
            let is_allowed = is_valid & (!ONLY_IPR || rival.keeps_ipr(view));
            push_if(&mut ties.frames, rival.frame, is_allowed);
            push_if(
                &mut ties.frames,
                rival.far_frame(view),
                is_allowed & shape.is_reversible(),
            );
        },
    );
}
