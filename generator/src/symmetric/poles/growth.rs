//! Grows every star from its first ray, a Delaunay triangle at a time.
//!
//! A *gap* is a side of the triangles placed so far, with some cone points still to come beyond
//! it. Beyond one with a single cone point lies its notch; any other takes a further triangle.
//!
//! Each edge of the Voronoi tree spans a kite with the two copies that it separates, and these
//! kites tile the star. That bounds the area of a star long before it is finished.

use std::ops::ControlFlow;

use super::super::lattice::{ATOM, Vector, widest_coordinate};
use super::super::limits::{Bound, Limits};
use super::cell::Cell;
use super::seeds::{Seed, may_be_pole};
use super::{MOST_RAYS, Ray, Star};

/// √3 times the cotangent of 30 degrees times the index.
const COTANGENTS: [i64; 6] = [i64::MAX, 3, 1, 0, -1, -3];

/// An angle, as √3 times its cotangent, which is `twice_dot / det`.
#[derive(Clone, Copy)]
struct Angle {
    twice_dot: i64,
    det: i64,
}

/// The copies `from` and `to`, between which the others will lie, to the left.
#[derive(Clone, Copy)]
struct Gap {
    from: usize,
    to: usize,
    has_pole: bool,
    /// The angle that faces it in the triangle that has been placed.
    facing: Angle,
    /// Whether the next copy must lie strictly outside that triangle's circle. This holds for left
    /// sides, so that copies on one circle are triangulated in just one way.
    is_strict: bool,
    /// The least that its triangles less its notches can add to the area.
    least_area: i64,
}

/// The sum of the notches at the cone points between two copies, in sixths of a turn.
fn notches(from: usize, to: usize, has_pole: bool) -> usize {
    to - from + 2 * usize::from(has_pole)
}

impl Gap {
    /// The gap on a side whose squared length is `norm`.
    ///
    /// The kites beyond it have an area of at least zero. They cover what the gap adds, and the
    /// triangle between the side and the circumcentre, whose area is `norm / 3` times the angle.
    ///
    /// Up to four sixths of notches also take no more than `norm`, as one pentagon does. For the
    /// next triangle has an angle of 60 degrees or more at its apex, so its area makes up for any
    /// excess of the norms of its two new sides over `norm`.
    ///
    /// Two pentagons take `norm / 3`, and twice the norm of the way from the next copy to where it
    /// would make them coincide. That way is longest where the circle cuts a side of the triangle
    /// of [`apexes`](Growth::apexes): its norm is then `norm / 12` times `(angle - 1)²`.
    #[inline]
    fn new(from: usize, to: usize, has_pole: bool, facing: Angle, norm: i64) -> Self {
        let least_area = match notches(from, to, has_pole) {
            3 if has_pole => 0,
            ..=4 if facing.twice_dot >= 3 * facing.det => -norm,
            2 => {
                let over = facing.twice_dot - facing.det;
                -norm / 3 - (norm * over / facing.det + 1) * over / (6 * facing.det)
            }
            _ => -(norm * facing.twice_dot).div_euclid(3 * facing.det),
        };
        Self {
            from,
            to,
            has_pole,
            facing,
            is_strict: false,
            least_area,
        }
    }

    fn is_notch(&self) -> bool {
        self.to == self.from + 1
    }
}

/// The gaps that wait while another is filled.
struct Waiting<'a>(Gap, Option<&'a Waiting<'a>>);

impl Seed {
    /// Shows `visit` each chosen star, and now and then nothing, so that it can stop the search.
    pub(in super::super) fn grow(
        self,
        limits: &Limits,
        visit: &mut dyn FnMut(Option<&Star>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Self {
            axis,
            source,
            first,
        } = self;
        let ray = Ray {
            copy: source,
            turned: 0,
            tip: source + first,
            norm: first.norm(),
            notch: axis.pole_notch(),
        };
        let sheets = axis.sheets() as i64;
        let mut growth = Growth {
            star: Star {
                axis,
                rays: [ray; MOST_RAYS],
                order: 0,
            },
            copies: [source; MOST_RAYS + 1],
            pole: 0,
            areas: (limits.least * ATOM / sheets, limits.most * ATOM / sheets),
            room: limits.most_for(Bound::Area) * ATOM / sheets,
            limits,
            visit,
        };
        growth.copies[1] = ray.next_copy();
        // The first tip is an end of the tree, and stands in for a circumcentre.
        let (norm, twice_dot) = (
            (growth.copies[1] - source).norm(),
            -COTANGENTS[ray.notch as usize],
        );
        let gap = Gap::new(
            1,
            axis.rays(),
            axis.is_dihedral,
            Angle { twice_dot, det: 1 },
            norm,
        );
        growth.fill(&gap, norm * twice_dot / 3, None)
    }
}

struct Growth<'a> {
    star: Star,
    /// The first comes again after the last.
    copies: [Vector; MOST_RAYS + 1],
    /// Which later ray leads to a pole, or 0.
    pole: usize,
    /// The least and the most area of a star, and the most as far as partial stars are concerned.
    areas: (i64, i64),
    room: i64,
    limits: &'a Limits,
    visit: &'a mut dyn FnMut(Option<&Star>) -> ControlFlow<()>,
}

impl Growth<'_> {
    /// Tries every triangle on `gap`. All else has an area of at least `area`.
    fn fill(&mut self, gap: &Gap, area: i64, waiting: Option<&Waiting<'_>>) -> ControlFlow<()> {
        if gap.to - gap.from > 2 {
            (self.visit)(None)?;
        }
        for middle in gap.from + 1..gap.to {
            self.try_apexes(gap, middle, false, area, waiting)?;
            if gap.has_pole {
                self.try_apexes(gap, middle, true, area, waiting)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// The places for the next copy, as seen from `start`.
    ///
    /// By Gauss and Bonnet, the source's angle between the two circumradii to a side is the sum of
    /// the notches beyond it less twice the angle that faces it. So that angle is at most half of
    /// the sum. The copy is the image of `start` under a symmetry that turns by the left notches.
    fn apexes(&self, start: Vector, base: Vector, [left, right]: [usize; 2], area: i64) -> Cell {
        let norm = base.norm();
        // The apex is on a circle whose kite fits in the star, or in a triangle whose base angles
        // come to at most 150 degrees, and so whose sides are at most twice the base.
        let farthest = match left + right {
            ..6 => 4 * norm,
            _ => norm + 3 * (self.room - area + norm).pow(2) / norm + 1,
        };
        let mut cell = Cell::new(
            start.turned(-(left as i64)) - start,
            widest_coordinate(farthest),
        );
        let (across, along) = (
            Vector(-base.1, base.0),
            Vector(2 * base.0 + base.1, base.0 + 2 * base.1),
        );
        cell.keep(-across, -1);
        cell.keep(across * COTANGENTS[right] - along, 0);
        cell.keep(across * COTANGENTS[left] + along, 2 * norm);
        cell
    }

    #[inline]
    fn try_apexes(
        &mut self,
        gap: &Gap,
        middle: usize,
        is_pole_left: bool,
        area: i64,
        waiting: Option<&Waiting<'_>>,
    ) -> ControlFlow<()> {
        let is_pole_right = gap.has_pole && !is_pole_left;
        let sums = [
            notches(gap.from, middle, is_pole_left),
            notches(middle, gap.to, is_pole_right),
        ];
        let start = self.copies[gap.from];
        let base = self.copies[gap.to] - start;
        let norm = base.norm();
        // Two pentagons add the most when they coincide.
        if sums == [1, 1] && waiting.is_none() && area - norm / 3 < self.areas.0 {
            return ControlFlow::Continue(());
        }
        // The most that the angle at the apex can be, in sixteenths, if the gap's kite is to fit.
        let sharpest = 48 * (self.room - area) / norm + 1;
        self.apexes(start, base, sums, area).for_each(|side| {
            let (det, at_start, left_norm) = (base.det(side), base.twice_dot(side), side.norm());
            let (at_apex, at_end) = (2 * left_norm - at_start, 2 * norm - at_start);
            let clearance = at_apex * gap.facing.det + gap.facing.twice_dot * det;
            if (clearance < i64::from(gap.is_strict)) | (16 * at_apex > sharpest * det) {
                return ControlFlow::Continue(());
            }
            let facing = |twice_dot| Angle { twice_dot, det };
            let right_norm = left_norm + norm - at_start;
            let mut left = Gap::new(gap.from, middle, is_pole_left, facing(at_end), left_norm);
            let right = Gap::new(middle, gap.to, is_pole_right, facing(at_start), right_norm);
            let area = area + det + left.least_area + right.least_area;
            if area > self.room {
                return ControlFlow::Continue(());
            }
            left.is_strict = true;
            self.copies[middle] = start + side;
            if [&left, &right]
                .into_iter()
                .any(|gap| gap.has_pole && gap.is_notch() && !self.places_pole(gap))
            {
                return ControlFlow::Continue(());
            }
            // The smaller first, since its area is known sooner.
            let (first, second) = if sums[0] <= sums[1] {
                (left, right)
            } else {
                (right, left)
            };
            match (first.is_notch(), second.is_notch(), waiting) {
                (true, true, None) => self.finish(area),
                (true, true, Some(Waiting(next, rest))) => {
                    self.fill(next, area - next.least_area, *rest)
                }
                (true, false, _) => self.fill(&second, area - second.least_area, waiting),
                (false, true, _) => self.fill(&first, area - first.least_area, waiting),
                (false, false, _) => self.fill(
                    &first,
                    area - first.least_area,
                    Some(&Waiting(second, waiting)),
                ),
            }
        })
    }

    /// Puts the second pole of a dihedral group in the middle of `gap`, unless it would come first.
    fn places_pole(&mut self, gap: &Gap) -> bool {
        let (start, end) = (self.copies[gap.from], self.copies[gap.to]);
        self.pole = gap.from;
        (end - start).norm() >= 4 * self.star.rays[0].norm
            && may_be_pole(self.star.axis, self.copies[0], (start + end).over(2))
    }

    fn finish(&mut self, area: i64) -> ControlFlow<()> {
        if area < self.areas.0 || area > self.areas.1 {
            return ControlFlow::Continue(());
        }
        for index in 1..self.star.axis.rays() {
            let (copy, previous) = (self.copies[index], self.star.rays[index - 1]);
            let base = self.copies[index + 1] - copy;
            let (along, notch) = if index == self.pole {
                (base.over(2), 3)
            } else {
                (base.turned(-1), 1)
            };
            let (tip, norm) = (copy + along, along.norm());
            // A tie with an earlier copy would be an earlier path; the first copy comes last. This
            // also keeps the tips apart, for each is as near to the copy after it.
            let is_tied = |&earlier: &Vector| (tip - earlier).norm() == norm;
            if tip == previous.tip || self.copies[1..index].iter().any(is_tied) {
                return ControlFlow::Continue(());
            }
            let turned = previous.turned + previous.notch;
            self.star.rays[index] = Ray {
                copy,
                turned,
                tip,
                norm,
                notch,
            };
        }
        let order = area * self.star.axis.sheets() as i64 / ATOM;
        self.star.order = order as usize;
        if self.limits.admits(order) && self.star.is_chosen() {
            return (self.visit)(Some(&self.star));
        }
        ControlFlow::Continue(())
    }
}
