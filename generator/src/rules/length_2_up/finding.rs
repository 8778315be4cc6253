//! Finds the reductions of length 2 and more in an IPR fullerene, from its second ring.
//!
//! Up to length 3 every path between two pentagons is a valid reduction. Its inner vertices and
//! its tips meet a pentagon, so they are hexagons. Its path and rim are distinct, as otherwise a
//! cycle of at most four edges, or one of five through a pentagon, would enclose a vertex. No IPR
//! fullerene has either (Kardoš and Škrekovski, 2008).

use fullerite_graph::{DualView, Sense};

use crate::faces::bits;
use crate::simd::{ALL_LANES, Lanes, NEXT_DART, OWN_DART, Survey, after, before, lane_of};
use crate::surgery::moves::{Frame, Shape};
use crate::surgery::reduction::Reduction;

/// With `ONLY_IPR`, a reduction is *allowed* only if it gives another IPR fullerene.
#[derive(Clone, Copy)]
pub struct Finder<'a, L, const ONLY_IPR: bool> {
    pub lanes: L,
    pub view: DualView<'a>,
    survey: &'a Survey,
    /// The lanes whose dart leads to a face that meets a second pentagon, and so can be no tip.
    crowded: u64,
}

impl<'a, L: Lanes, const ONLY_IPR: bool> Finder<'a, L, ONLY_IPR> {
    #[inline(always)]
    pub fn new(lanes: L, view: DualView<'a>, survey: &'a Survey) -> Self {
        let crowded = survey.crowded_lanes(lanes);
        Self {
            lanes,
            view,
            survey,
            crowded: if ONLY_IPR { crowded } else { 0 },
        }
    }

    /// The lanes from which a shape of length 2 leads to a later pentagon. Those of a B0,0 whose
    /// near tip is crowded are left out.
    #[inline(always)]
    pub fn twin_lanes(self, shape: Shape) -> u64 {
        match shape {
            Shape::ACROSS => {
                self.lanes.later_pentagons(&self.survey.across) & !after(after(self.crowded))
            }
            _ => self.lanes.later_pentagons(&self.survey.opposite),
        }
    }

    /// Whether each of the [`twins`] in a lane is allowed. A tip that meets the other tip would
    /// close a cycle of five edges through a pentagon, so crowding is all that can spoil one.
    #[inline(always)]
    pub fn allowed_twins(self, shape: Shape, lane: usize) -> [bool; 2] {
        let by_sense = [before(before(self.crowded)), after(after(self.crowded))];
        let is_free = |side: usize, lane: usize| by_sense[side] >> (lane % 64) & 1 == 0;
        if shape == Shape::ACROSS {
            // These twins have the same tips.
            [is_free(1, lane) & is_free(0, lane_of(self.survey.across.at(lane))); 2]
        } else {
            let far = lane_of(self.survey.opposite.at(lane));
            [0, 1].map(|side| is_free(side, lane) & is_free(side, far))
        }
    }

    /// Whether `holds` is true of any allowed reduction of `shape`. Each is asked about once, up
    /// to the first of which it is.
    #[inline(always)]
    pub fn any(self, shape: Shape, mut holds: impl FnMut(Reduction) -> bool) -> bool {
        let Self { lanes, view, .. } = self;
        if shape.length() == 2 {
            for lane in bits(self.twin_lanes(shape)) {
                let (twins, allowed) = (twins(shape, lane), self.allowed_twins(shape, lane));
                if allowed[0] && holds(twins[0]) || allowed[1] && holds(twins[1]) {
                    return true;
                }
            }
            return false;
        }
        for sense in Sense::BOTH {
            let mut ends = self.survey.opposite;
            for index in 2..shape.length() {
                let places = if index == shape.a.into() { 2 } else { 3 } * sense.unit();
                ends.step_all(view, places);
            }
            let hits = match shape.is_reversible() {
                true => lanes.later_pentagons(&ends),
                false => lanes.pentagons(&ends) & ALL_LANES,
            };
            for lane in bits(hits) {
                let frame = Frame::new(OWN_DART.at(lane), sense);
                let reduction = Reduction { shape, frame };
                let is_allowed = (!ONLY_IPR || reduction.keeps_ipr(view))
                    && (shape.length() == 3 || reduction.is_valid(view));
                if is_allowed && holds(reduction) {
                    return true;
                }
            }
        }
        false
    }
}

/// The clockwise and the anticlockwise reduction of length 2 from a lane.
#[inline(always)]
pub fn twins(shape: Shape, lane: usize) -> [Reduction; 2] {
    let clockwise_starts = if shape == Shape::ACROSS {
        &NEXT_DART
    } else {
        &OWN_DART
    };
    let from = |dart, sense| Reduction {
        shape,
        frame: Frame::new(dart, sense),
    };
    [
        from(clockwise_starts.at(lane), Sense::Clockwise),
        from(OWN_DART.at(lane), Sense::Anticlockwise),
    ]
}

#[cfg(test)]
mod tests {
    use fullerite_graph::Class;

    use super::*;
    use crate::simd::Portable;
    use crate::tests::samples::for_each_graph;

    fn count<const ONLY_IPR: bool>(view: DualView<'_>, shape: Shape) -> usize {
        let (mut survey, mut found) = (Survey::default(), 0);
        Portable.second_ring(view, &mut survey);
        Finder::<_, ONLY_IPR>::new(Portable, view, &survey).any(shape, |_| {
            found += 1;
            false
        });
        found * (1 + usize::from(shape.is_reversible()))
    }

    /// Paths this long can come back to themselves.
    #[test]
    fn every_shape_has_the_reductions_of_the_definition() {
        let mut long = 0;
        for_each_graph(Class::Ipr, 94, |mesh| {
            let view = mesh.view();
            for shape in (2..=12).flat_map(Shape::of_length) {
                let all = Vec::from_iter(Reduction::all(view, shape));
                assert_eq!(count::<false>(view, shape), all.len(), "{shape:?}");
                let allowed = all.iter().filter(|reduction| reduction.keeps_ipr(view));
                assert_eq!(count::<true>(view, shape), allowed.count(), "{shape:?}");
                long += all.len() * usize::from(shape.length() > 8);
            }
        });
        assert!(long > 100, "only {long} long reductions were seen");
    }
}
