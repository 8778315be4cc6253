//! Lists the outlines, a side at a time.
//!
//! Raise every pentagon of an outline as far as it goes, and call a highest one the *summit*. The
//! half is then as small as it can be, no kite is larger than the summit's, and no side is nearer
//! to the summit than its height. Outlines start at the summit's corner, with the summit at the
//! origin. One with every pentagon on the rim starts at any, with height zero.

use std::ops::ControlFlow;

use super::super::lattice::{ATOM, UNIT, Vector};
use super::super::limits::{Bound, Limits};
use super::heights::Heights;
use super::{Corner, Half, MOST_CORNERS, Swap, step};

/// The lengths of the first side are dealt to this many seeds, so that none has much work.
const LANES: i64 = 8;

/// The directions of some outlines, and the height of their summit.
#[derive(Clone, Copy, Debug)]
pub(in super::super) struct Seed {
    swap: Swap,
    /// Which corners are on the rim, as bits.
    on_rim: u16,
    count: u8,
    is_armchair: bool,
    height: i64,
    lane: u8,
}

/// Every seed of a half within the limits.
pub(in super::super) fn seeds(swap: Swap, limits: &Limits) -> Vec<Seed> {
    let mut seeds = Vec::new();
    let shapes =
        (6..=MOST_CORNERS as u8).flat_map(|count| (0..1_u16 << count).map(move |set| (count, set)));
    for (count, on_rim) in shapes {
        let turn = 2 * u32::from(count) - on_rim.count_ones();
        let is_flat = usize::from(count) == MOST_CORNERS;
        if turn != 12 || on_rim & 1 == 1 && !is_flat || on_rim != 0 && swap != Swap::Mirror {
            continue;
        }
        for is_armchair in [false, true] {
            // Only a glide can run between the lattice's mirrors, at odd heights.
            let heights = if is_flat { 0..1 } else { 1..i64::MAX };
            let heights = heights.filter(|height| height % 2 == 0 || swap != Swap::Mirror);
            let seed = |height| Seed {
                swap,
                on_rim,
                count,
                is_armchair,
                height,
                lane: 0,
            };
            for seed in heights.map(seed).take_while(|seed| seed.fits(limits)) {
                seeds.extend((0..LANES as u8).map(|lane| Seed { lane, ..seed }));
            }
        }
    }
    seeds
}

fn half_area(limits: &Limits) -> i64 {
    limits.most_for(Bound::Outline) * ATOM / 2
}

/// The least area of the polygon round a circle that these corners account for, if one that turns
/// by 60 degrees accounts for `kite`. The shares go as `tan(turn / 2)`, and `tan 15° / tan 30°`
/// exceeds 23/50.
fn shares(corners: &[Corner], kite: i64) -> i64 {
    let fiftieths = corners
        .iter()
        .map(|corner| if corner.is_on_rim { 23 } else { 50 });
    kite * fiftieths.sum::<i64>() / 50
}

impl Seed {
    /// Shows `visit` each chosen half, and now and then nothing, so that it can stop the search.
    pub(in super::super) fn grow(
        self,
        limits: &Limits,
        visit: &mut dyn FnMut(Option<&Half>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let outline = self.outline();
        let (corners, kite) = (outline.corners(), outline.corners[0].kite(self.height));
        let inner = corners.iter().filter(|corner| !corner.is_on_rim).count() as i64;
        let shortest = 2 - self.height % 2;
        let later = |index: usize| corners.get(index..).unwrap_or_default();
        let mut growth = Growth {
            seed: self,
            shortest,
            room: half_area(limits) + inner * kite,
            least_depth: corners[0].depth(Vector::ZERO),
            rests: std::array::from_fn(|index| {
                let sides = later(index + 1)
                    .iter()
                    .map(|corner| corner.along * (2 * shortest));
                sides.fold(Vector::ZERO, |sum, side| sum + side)
            }),
            shares: std::array::from_fn(|index| shares(later(index + 2), kite) + kite / 2),
            heights: Heights::new(outline.clone(), limits, visit),
            outline,
        };
        growth.extend(0, 0)
    }

    /// The directions and the first corner.
    fn outline(&self) -> Half {
        let mut corners = [Corner::default(); MOST_CORNERS];
        let mut direction = i64::from(self.is_armchair);
        for (index, corner) in corners[..usize::from(self.count)].iter_mut().enumerate() {
            corner.is_on_rim = self.on_rim >> index & 1 == 1;
            if index > 0 {
                direction += if corner.is_on_rim { 1 } else { 2 };
            }
            (corner.direction, corner.along) = (direction, step(direction));
        }
        (corners[0].point, corners[0].height) = (corners[0].pentagon_at(-self.height), self.height);
        Half {
            swap: self.swap,
            corners,
            count: usize::from(self.count),
            order: 0,
            is_symmetric: false,
        }
    }

    /// Whether a half can be this high.
    ///
    /// The outline holds the polygon round the summit's circle, and corners on the rim keep their
    /// shares of that. Also, the length of the curve at a given distance from the rim falls ever
    /// faster with that distance, so the half is no smaller than a triangle on the rim of the same
    /// height. The rim is three edges or more, for each stretch is the shadow of the way between
    /// two faces, and so at least half an edge.
    fn fits(&self, limits: &Limits) -> bool {
        let summit = self.outline().corners[0];
        let kept = summit.kite(self.height) * 23 * i64::from(self.on_rim.count_ones()) / 50;
        let triangle_squared = (6 * UNIT * self.height).pow(2) * summit.along.norm();
        kept <= half_area(limits) && triangle_squared <= half_area(limits).pow(2)
    }
}

struct Growth<'a> {
    seed: Seed,
    outline: Half,
    shortest: i64,
    /// The most area of an outline: that of a half, and a summit's kite at each corner with one.
    room: i64,
    /// The summit's depth under its own sides.
    least_depth: i64,
    /// For each side, the sum of the later ones if they are all shortest.
    rests: [Vector; MOST_CORNERS],
    /// For each side, the area of the polygon round the summit's circle, from where the next side
    /// touches it to the first corner.
    shares: [i64; MOST_CORNERS],
    heights: Heights<'a>,
}

impl Growth<'_> {
    /// Tries every length of side `index`. The earlier sides span `area` with the summit.
    fn extend(&mut self, index: usize, area: i64) -> ControlFlow<()> {
        let corners = self.outline.corners();
        let (corner, mut next) = (corners[index], corners[index + 1]);
        let (first, last) = (corners[0], corners[corners.len() - 1]);
        let is_closing = index + 3 == corners.len();
        let (shortest, stride) = match index {
            0 => (self.shortest + 2 * i64::from(self.seed.lane), 2 * LANES),
            _ => (self.shortest, 2),
        };
        if index <= 2 {
            self.heights.pause()?;
        }
        for length in (shortest..).step_by(stride as usize) {
            next.point = corner.point + corner.along * (2 * length);
            let area = area + corner.point.det(next.point);
            if area + self.least_rest(index, &next) > self.room {
                break;
            }
            // What the later sides have beyond the shortest lies between their directions.
            let rest = first.point - next.point - self.rests[index];
            let (of_next, of_last) = (rest.det(last.along), next.along.det(rest));
            if last.direction - next.direction <= 6 && (of_next < 0 || of_last < 0) {
                if of_next < 0 && last.direction - corner.direction <= 6 {
                    break;
                }
                continue;
            }
            if next.depth(Vector::ZERO) < self.least_depth
                || next.is_on_rim && !next.point.is_face()
            {
                continue;
            }
            self.outline.corners[index].length = length;
            self.outline.corners[index + 1].point = next.point;
            if !is_closing {
                self.extend(index + 1, area)?;
                continue;
            }
            let whole = 4 * next.along.det(last.along);
            if of_next % whole == 0 && of_last % whole == 0 {
                self.close([of_next, of_last].map(|share| 2 * (share / whole)), area)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// The least area that the sides from `next` on span with the summit. With the area of side
    /// `index` added, it grows with that side's length.
    ///
    /// Each later side spans at least its length times half the summit's height. Together they
    /// are no shorter than the way along `next` to the summit's foot on it, and from there round
    /// the polygon that touches the summit's circle.
    #[inline]
    fn least_rest(&self, index: usize, next: &Corner) -> i64 {
        let to_foot = -next.along.twice_dot(next.point) * self.seed.height;
        // The ratio of the summit's step to this side's, in 1024ths, rounded to err on the low side.
        let ratio = match (self.seed.is_armchair, next.is_armchair()) {
            (true, false) => 591 + i64::from(to_foot < 0),
            (false, true) => 1773 + i64::from(to_foot < 0),
            _ => 1024,
        };
        let next_alone = next.point.det(next.along) * 2 * self.shortest;
        next_alone.max((to_foot * ratio).div_euclid(1024) + self.shares[index])
    }

    /// Adds the last two sides, which exceed the shortest by `excesses`.
    fn close(&mut self, excesses: [i64; 2], area: i64) -> ControlFlow<()> {
        let [first, .., next, last] = &mut self.outline.corners[..self.outline.count] else {
            unreachable!("an outline has six corners or more");
        };
        [next.length, last.length] = excesses.map(|excess| self.shortest + excess);
        last.point = next.point + next.along * (2 * next.length);
        let area = area + next.point.det(last.point) + last.point.det(first.point);
        if area <= self.room && (!last.is_on_rim || last.point.is_face()) {
            return self.heights.raise(&self.outline, area);
        }
        ControlFlow::Continue(())
    }
}
