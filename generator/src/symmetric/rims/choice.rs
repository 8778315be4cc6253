//! Chooses one net for each half.
//!
//! A net can be read from any corner in either sense, and a pentagon with several shortest paths
//! to the rim can be cut along any. The least reading is kept: by its sides, and then its heights.

use std::cmp::Ordering;

use super::{Half, MOST_CORNERS, Swap};

/// How a net compares with its other readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rank {
    Least,
    /// Least, and equal to another reading, which shows a symmetry.
    Tied,
    Beaten,
}

/// A cut, or a pentagon on the rim.
#[derive(Clone, Copy, Default)]
struct Foot {
    /// Steps along the rim.
    place: i64,
    height: i64,
    /// Of the stretch after it.
    is_armchair: bool,
}

/// The corners of a net, and the side after each.
#[derive(Clone, Copy, Default)]
struct Cycle {
    count: usize,
    /// Twice the length, plus one for an armchair side.
    sides: [i64; MOST_CORNERS],
    is_on_rim: [bool; MOST_CORNERS],
    heights: [i64; MOST_CORNERS],
}

impl Cycle {
    fn of(half: &Half, start: usize) -> Self {
        let mut cycle = Self::default();
        let (before, after) = half.corners().split_at(start);
        for (index, corner) in after.iter().chain(before).enumerate() {
            cycle.sides[index] = 2 * corner.length + i64::from(corner.is_armchair());
            (cycle.is_on_rim[index], cycle.heights[index]) = (corner.is_on_rim, corner.height);
        }
        Self {
            count: half.count,
            ..cycle
        }
    }

    /// The net with these feet, in order, on a rim of this length.
    fn with_feet(feet: &[Foot], length: i64) -> Self {
        let mut cycle = Self::default();
        for (index, foot) in feet.iter().enumerate() {
            let (next, lap) = feet
                .get(index + 1)
                .map_or((&feet[0], length), |next| (next, 0));
            let steps = next.place + lap - foot.place + foot.height + next.height;
            cycle.sides[index] = steps + i64::from(foot.is_armchair);
            (cycle.is_on_rim[index], cycle.heights[index]) = (foot.height == 0, foot.height);
        }
        Self {
            count: feet.len(),
            ..cycle
        }
    }

    fn repeats_after_three(&self) -> bool {
        self.sides[..3] == self.sides[3..6] && self.heights[..3] == self.heights[3..6]
    }

    /// How many readings of `rival` equal this one, or `None` if one is less.
    fn ties_with(&self, rival: &Self, with_heights: bool) -> Option<usize> {
        let count = self.count;
        let wrap = |index: usize| if index >= count { index - count } else { index };
        let mut ties = 0;
        for start in (0..count).filter(|&start| rival.sides[start] <= self.sides[0]) {
            for is_forwards in [true, false] {
                // The side so many places on, and the corner that it is entered by.
                let at = |places: usize| match is_forwards {
                    true => (wrap(start + places), wrap(start + places)),
                    false => (
                        wrap(start + count - places),
                        wrap(wrap(start + count - places) + 1),
                    ),
                };
                let mut order = Ordering::Equal;
                for places in 0..count {
                    let (side, corner) = at(places);
                    let theirs = 2 * rival.sides[side] + i64::from(rival.is_on_rim[corner]);
                    order =
                        theirs.cmp(&(2 * self.sides[places] + i64::from(self.is_on_rim[places])));
                    if order.is_ne() {
                        break;
                    }
                }
                if order.is_eq() && with_heights {
                    let theirs = (0..count).map(|places| &rival.heights[at(places).1]);
                    order = theirs.cmp(&self.heights[..count]);
                }
                match order {
                    Ordering::Less => return None,
                    Ordering::Equal => ties += 1,
                    Ordering::Greater => {}
                }
            }
        }
        Some(ties)
    }
}

fn rank(equal_readings: Option<usize>) -> Rank {
    match equal_readings {
        None => Rank::Beaten,
        Some(1) => Rank::Least,
        Some(_) => Rank::Tied,
    }
}

/// Compares the outline alone, read from corner `start`, with its other readings.
pub(super) fn rank_outline(half: &Half, start: usize) -> Rank {
    let cycle = Cycle::of(half, start);
    rank(cycle.ties_with(&cycle, false))
}

impl Half {
    /// Compares all readings. `ties` holds the corners with a third nearest side, as bits.
    pub(super) fn rank(&self, ties: u32) -> Rank {
        let corners = self.corners();
        let is_tied = |index: &usize| ties >> index & 1 == 1;
        let pentagon = |index: usize| corners[index].pentagon_at(corners[index].height);
        // Two pentagons can meet only where each is as near to the other's sides.
        let tied = || (0..self.count).filter(is_tied);
        if tied().any(|a| tied().any(|b| a < b && pentagon(a) == pentagon(b))) {
            return Rank::Beaten;
        }
        let mut feet = [Foot::default(); MOST_CORNERS];
        let mut length = 0;
        for (index, corner) in corners.iter().enumerate() {
            feet[index] = Foot {
                place: length,
                height: corner.height,
                is_armchair: corner.is_armchair(),
            };
            length += self.stretch(index);
        }
        let recutting = Recutting {
            half: self,
            own: Cycle::of(self, 0),
            own_feet: feet,
            length,
        };
        rank(recutting.equal_readings(ties, &mut feet))
    }
}

/// The other ways to cut a half open.
struct Recutting<'a> {
    half: &'a Half,
    own: Cycle,
    own_feet: [Foot; MOST_CORNERS],
    length: i64,
}

impl Recutting<'_> {
    /// Moves the foot of each corner in `ties` to every place that it can have.
    fn equal_readings(&self, ties: u32, feet: &mut [Foot; MOST_CORNERS]) -> Option<usize> {
        let half = self.half;
        if ties == 0 {
            let mut sorted = *feet;
            sorted[..half.count].sort_unstable_by_key(|foot| foot.place);
            let rival = Cycle::with_feet(&sorted[..half.count], self.length);
            // With S4, only nets that show its half turn are listed.
            let is_listed = half.swap != Swap::S4 || rival.repeats_after_three();
            return if is_listed {
                self.own.ties_with(&rival, true)
            } else {
                Some(0)
            };
        }
        let index = ties.trailing_zeros() as usize;
        let corner = &half.corners[index];
        let pentagon = corner.pentagon_at(corner.height);
        let mut equal = 0;
        for (other, side) in half.corners().iter().enumerate() {
            // The side before the corner gives the same cut as the one after it.
            if half.next(other) != index && side.depth(pentagon) == corner.depth(pentagon) {
                let steps = side.along.twice_dot(pentagon - side.foot()) / (2 * side.along.norm());
                feet[index].place = self.own_feet[other].place + steps;
                equal += self.equal_readings(ties & (ties - 1), feet)?;
            }
        }
        Some(equal)
    }
}
