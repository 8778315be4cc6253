//! Finds and ranks a fullerene's reductions of length 2 and more.

use fullerite_graph::{DualView, Sense};

use crate::faces::bits;
use crate::lanes::{Lanes, NEXT_DART, OWN_DART};
use crate::moves::{Frame, Shape};
use crate::reduction::Reduction;
use crate::ties::{Ties, Verdict};

/// Calls `found` with each valid reduction of a shape of length 2, once, from its lower pentagon.
/// Path and rim are distinct, or a cycle of at most four edges would enclose a vertex.
#[inline(always)]
pub fn each_of_length_two(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    mut found: impl FnMut(Reduction),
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
            if reduction.has_degrees(view) {
                found(reduction);
            }
        }
    }
}

/// Judges a child that has no L0 reduction, among the reductions that are `allowed`.
#[inline(always)]
pub fn judge(
    lanes: impl Lanes,
    view: DualView<'_>,
    undo: Reduction,
    ties: &mut Ties,
    allowed: impl Fn(Reduction) -> bool,
) -> Verdict {
    ties.frames.clear();
    let enter = |rival: Reduction, ties: &mut Ties| {
        if allowed(rival) {
            ties.frames.extend([rival.frame, rival.far_frame(view)]);
        }
    };
    let mut best = Shape::ACROSS;
    each_of_length_two(
        lanes,
        view,
        Shape::ACROSS,
        #[inline(always)]
        |rival| enter(rival, ties),
    );
    if ties.frames.is_empty() {
        best = Shape::OPPOSITE;
        each_of_length_two(
            lanes,
            view,
            Shape::OPPOSITE,
            #[inline(always)]
            |rival| enter(rival, ties),
        );
    }
    if ties.frames.is_empty() {
        let mut shapes = (3..=undo.shape.length()).flat_map(Shape::of_length);
        let collect = |&shape: &Shape| {
            ties.frames.extend(
                Reduction::all(view, shape)
                    .filter(|&rival| allowed(rival))
                    .map(|rival| rival.frame),
            );
            !ties.frames.is_empty()
        };
        best = shapes.find(collect).unwrap_or(best);
    }
    if best != undo.shape {
        return Verdict::Rejected;
    }
    let own = undo.frames(view);
    ties.settle_paths(view, |frame| own.contains(&frame))
}
