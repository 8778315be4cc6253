//! Finds a fullerene's reductions of length 2 and more.

use fullerite_graph::{DualView, Sense};

use crate::faces::bits;
use crate::simd::{ALL_LANES, Lanes, NEXT_DART, OWN_DART};
use crate::surgery::moves::{Frame, Shape};
use crate::surgery::reduction::Reduction;

/// Calls `found` with the clockwise and the anticlockwise reduction between each two pentagons
/// that a shape of length 2 joins, from the lower one, and with whether each is allowed. Path and
/// rim are distinct, or a cycle of at most four edges would enclose a vertex.
#[inline(always)]
pub fn each_twins<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    mut found: impl FnMut([Reduction; 2], [bool; 2]),
) {
    let is_across = shape == Shape::ACROSS;
    let ends = lanes.second_ring(view, if is_across { -2 } else { 3 });
    for lane in bits(lanes.later_pentagons(&ends)) {
        let clockwise_start = if is_across { &NEXT_DART } else { &OWN_DART }.at(lane);
        let from = |dart, sense| Reduction {
            shape,
            frame: Frame::new(dart, sense),
        };
        let twins = [
            from(clockwise_start, Sense::Clockwise),
            from(OWN_DART.at(lane), Sense::Anticlockwise),
        ];
        // In an IPR graph the degrees are right, and B0,0 twins have the same tips.
        let allowed = match (ONLY_IPR, is_across) {
            (true, true) => [twins[0].keeps_ipr(view); 2],
            (true, false) => [twins[0].keeps_ipr(view), twins[1].keeps_ipr(view)],
            (false, _) => [twins[0].has_degrees(view), twins[1].has_degrees(view)],
        };
        found(twins, allowed);
    }
}

/// Calls `found` with each reduction of `shape`, once, and with whether it is allowed. With
/// `ONLY_IPR` the graph is IPR, and a reduction must keep it so.
#[inline(always)]
pub fn each<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    mut found: impl FnMut(Reduction, bool),
) {
    if shape.length() == 2 {
        return each_twins::<ONLY_IPR>(
            lanes,
            view,
            shape,
            #[inline(always)]
            |twins, allowed| {
                found(twins[0], allowed[0]);
                found(twins[1], allowed[1]);
            },
        );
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
            lanes.pentagons(&ends) & ALL_LANES
        }) {
            let reduction = Reduction {
                shape,
                frame: Frame::new(OWN_DART.at(lane), sense),
            };
            found(
                reduction,
                (!ONLY_IPR || reduction.keeps_ipr(view)) && reduction.is_valid(view),
            );
        }
    }
}
