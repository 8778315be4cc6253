//! Raises the pentagons of an outline to every set of heights that leaves the right area.

use std::ops::ControlFlow;

use super::super::lattice::{ATOM, UNIT};
use super::super::limits::{Bound, Limits};
use super::choice::{Rank, rank_outline};
use super::{Corner, Half, MOST_CORNERS, Swap};

/// The heights open to one pentagon off the rim.
#[derive(Clone, Copy, Default)]
struct Range {
    corner: usize,
    lowest: i64,
    highest: i64,
    period: i64,
    /// Whether at its highest it is as near to a third side.
    has_tie: bool,
    /// The least and the most area of the kites of this and the earlier ranges.
    kites: (i64, i64),
}

impl Range {
    fn of(half: &Half, index: usize) -> Option<Self> {
        let corner = &half.corners[index];
        // A bisector meets a face every 2 double steps, or every 6 on an armchair rim.
        let period = if corner.is_armchair() { 6 } else { 2 };
        let lowest = (1..=period).find(|&height| corner.pentagon_at(height).is_face())?;
        // The foot stays on its side, and no pentagon is to be higher than the summit. One level
        // more shows whether it would be. A zigzag step is less than twice an armchair step.
        let summit = &half.corners[0];
        let top = summit.height
            * if corner.is_armchair() && !summit.is_armchair() {
                2
            } else {
                1
            };
        let mut highest =
            lowest + ((top + period).min(2 * corner.length) - lowest).div_euclid(period) * period;
        let (mut pentagon, rise) = (
            corner.pentagon_at(highest),
            corner.pentagon_at(period) - corner.point,
        );
        let (mut own, mut has_tie, mut other) = (corner.depth(pentagon), false, half.next(index));
        for _ in 2..half.count {
            let side = &half.corners[other];
            while highest >= lowest && side.depth(pentagon) < own {
                (highest, pentagon, has_tie) = (highest - period, pentagon - rise, false);
                own = corner.depth(pentagon);
            }
            has_tie |= side.depth(pentagon) == own;
            other = half.next(other);
        }
        (highest >= lowest).then_some(Self {
            corner: index,
            lowest,
            highest,
            period,
            has_tie,
            kites: (0, 0),
        })
    }
}

pub(super) struct Heights<'a> {
    half: Half,
    limits: &'a Limits,
    visit: &'a mut dyn FnMut(Option<&Half>) -> ControlFlow<()>,
    ranges: [Range; 6],
    is_outline_symmetric: bool,
}

impl<'a> Heights<'a> {
    pub(super) fn new(
        half: Half,
        limits: &'a Limits,
        visit: &'a mut dyn FnMut(Option<&Half>) -> ControlFlow<()>,
    ) -> Self {
        Self {
            half,
            limits,
            visit,
            ranges: Default::default(),
            is_outline_symmetric: false,
        }
    }

    pub(super) fn pause(&mut self) -> ControlFlow<()> {
        (self.visit)(None)
    }

    /// Visits the chosen halves with this outline and its area, if its first corner holds the summit.
    pub(super) fn raise(&mut self, outline: &Half, area: i64) -> ControlFlow<()> {
        let corners = outline.corners();
        let is_halved = |(a, b): (&Corner, &Corner)| a.length == b.length;
        if 2 * area < self.limits.least * ATOM
            || outline.swap == Swap::S4 && !corners.iter().zip(&corners[3..]).all(is_halved)
        {
            return ControlFlow::Continue(());
        }
        let (summit, mut least_area) = (corners[0].kite(corners[0].height), area);
        let (mut ranges, mut summits) = ([Range::default(); MOST_CORNERS], 0_u32);
        for (index, corner) in corners.iter().enumerate() {
            if !corner.is_on_rim {
                match Range::of(outline, index) {
                    Some(range) if corner.kite(range.highest) <= summit => ranges[index] = range,
                    _ => return ControlFlow::Continue(()),
                }
            }
            summits |= u32::from(corner.kite(ranges[index].highest) == summit) << index;
            least_area -= corner.kite(ranges[index].highest);
        }
        if 2 * least_area > self.limits.most * ATOM {
            return ControlFlow::Continue(());
        }
        // Each outline is taken up in its least reading, from the first summit of that reading.
        let shortest = corners.iter().map(|corner| corner.length).min();
        for (start, corner) in corners.iter().enumerate() {
            if Some(corner.length) == shortest && (start == 0 || summits >> start == 0) {
                self.raise_from(outline, &ranges, start, area)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// The same, with the outline read from corner `start`.
    fn raise_from(
        &mut self,
        outline: &Half,
        ranges: &[Range],
        start: usize,
        area: i64,
    ) -> ControlFlow<()> {
        match rank_outline(outline, start) {
            Rank::Beaten => return ControlFlow::Continue(()),
            rank => self.is_outline_symmetric = rank == Rank::Tied,
        }
        let (mut count, mut kites) = (0, (0, 0));
        for (index, old) in (start..outline.count).chain(0..start).enumerate() {
            let (corner, range) = (outline.corners[old], ranges[old]);
            self.half.corners[index] = corner;
            if !corner.is_on_rim {
                kites = (
                    kites.0 + corner.kite(range.lowest),
                    kites.1 + corner.kite(range.highest),
                );
                self.ranges[count] = Range {
                    corner: index,
                    kites,
                    ..range
                };
                count += 1;
            }
        }
        self.choose(count, area, 0)
    }

    /// Chooses the heights of the first `left` ranges. The other kites have left `area`, and
    /// `ties` holds the corners that have a third nearest side, as bits.
    fn choose(&mut self, left: usize, area: i64, ties: u32) -> ControlFlow<()> {
        let Some(index) = left.checked_sub(1) else {
            return self.finish(area, ties);
        };
        let range = self.ranges[index];
        let (least, most) = (self.limits.least * ATOM / 2, self.limits.most * ATOM / 2);
        if area - range.kites.0 < least || area - range.kites.1 > most {
            return ControlFlow::Continue(());
        }
        let (mut height, mut highest) = (range.lowest, range.highest);
        if self.half.swap == Swap::S4 && index < 3 {
            let opposite = self.half.corners[index + 3].height;
            if (opposite - height) % range.period != 0 {
                return ControlFlow::Continue(());
            }
            (height, highest) = (opposite, opposite);
        }
        while height <= highest {
            let corner = &mut self.half.corners[range.corner];
            corner.height = height;
            let rest = area - corner.kite(height);
            let is_tied = range.has_tie && height == range.highest;
            self.choose(index, rest, ties | u32::from(is_tied) << range.corner)?;
            height += range.period;
        }
        ControlFlow::Continue(())
    }

    #[inline]
    fn finish(&mut self, area: i64, ties: u32) -> ControlFlow<()> {
        let order = 2 * area / ATOM;
        if !self.limits.admits(order) || self.half.swap != Swap::Mirror && !self.can_glide(order) {
            return ControlFlow::Continue(());
        }
        let rank = if ties == 0 && !self.is_outline_symmetric {
            Rank::Least
        } else {
            self.half.rank(ties)
        };
        if rank == Rank::Beaten {
            return ControlFlow::Continue(());
        }
        (self.half.order, self.half.is_symmetric) = (order as usize, rank == Rank::Tied);
        (self.visit)(Some(&self.half))
    }

    /// Whether the rim may be a shortest one, and the glide along it keeps the lattice.
    ///
    /// By Pu's inequality, a projective plane of area `A` has a one-sided loop whose squared length
    /// is at most `πA / 2`. The rim covers it twice or four times, as the surface does the plane.
    /// An atom's area is `√3 / 4`, and `π √3 / 4` is less than 1.361.
    fn can_glide(&self, order: i64) -> bool {
        let (half, first) = (&self.half, &self.half.corners[0]);
        let length = half.rim_length();
        let slack = self.limits.most_for(Bound::Rim) / self.limits.most;
        let atoms = order * slack * if half.swap == Swap::S4 { 2 } else { 1 };
        1000 * length.pow(2) * first.along.norm() <= 1361 * atoms * UNIT.pow(2)
            && half.swap.shift(length).is_some_and(|shift| {
                (first.foot() * 2 - first.pentagon_at(first.height) + first.along * shift).is_face()
                    && (slack > 1 || !half.has_shortcut(shift))
            })
    }
}
