//! Lists the points of a shifted lattice in a convex cell, row by row.

use std::ops::ControlFlow;

use super::super::lattice::{UNIT, Vector};

/// The points `(x, y)` with `across * x + up * y <= limit`, where `across` is not negative.
#[derive(Clone, Copy, Default)]
struct Wall {
    across: i32,
    up: i32,
    limit: i32,
}

impl Wall {
    /// The greatest `x` in row `y`.
    fn last(self, y: i32) -> i32 {
        (self.limit - self.up * y).div_euclid(self.across)
    }
}

/// The points of a shifted lattice within three walls. The closure of the cell holds the origin.
pub(super) struct Cell {
    /// The point `(0, 0)`, whose coordinates are in `0..UNIT`.
    first: Vector,
    /// Those on the left, with `x` negated, and those on the right.
    walls: [[Wall; 3]; 2],
    counts: [usize; 2],
    /// The least and greatest `y`, and the greatest size of `x`.
    bottom: i32,
    top: i32,
    width: i32,
}

impl Cell {
    /// The lattice through `point`, with no coordinate larger than `widest`.
    #[inline]
    pub(super) fn new(point: Vector, widest: i64) -> Self {
        let width = (widest / UNIT + 1) as i32;
        Self {
            first: Vector(point.0.rem_euclid(UNIT), point.1.rem_euclid(UNIT)),
            walls: Default::default(),
            counts: [0; 2],
            bottom: -width,
            top: width,
            width,
        }
    }

    /// Keeps the vectors `v` with `normal.0 * v.0 + normal.1 * v.1 <= limit`.
    #[inline]
    pub(super) fn keep(&mut self, normal: Vector, limit: i64) {
        let limit = (limit - normal.0 * self.first.0 - normal.1 * self.first.1) as i32;
        let (across, up) = ((normal.0 * UNIT) as i32, (normal.1 * UNIT) as i32);
        if across != 0 {
            let side = usize::from(across > 0);
            let across = across.abs();
            self.walls[side][self.counts[side]] = Wall { across, up, limit };
            self.counts[side] += 1;
        } else if up > 0 {
            self.top = self.top.min(limit.div_euclid(up));
        } else if up < 0 {
            self.bottom = self.bottom.max(-limit.div_euclid(-up));
        } else if limit < 0 {
            self.top = self.bottom - 1;
        }
    }

    #[inline]
    pub(super) fn for_each(
        &self,
        mut visit: impl FnMut(Vector) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        for (mut y, onwards) in [(self.bottom.max(0), 1), (self.top.min(-1), -1)] {
            while (self.bottom..=self.top).contains(&y) {
                let last = |side: usize| {
                    let walls = self.walls[side][..self.counts[side]].iter();
                    walls.fold(self.width, |last, wall| last.min(wall.last(y)))
                };
                let (left, right) = (-last(0), last(1));
                // Rounding and strict inequalities move each end by at most one point. So the
                // closure misses this row, and being convex it misses those further out.
                if left > right + 2 {
                    break;
                }
                for x in left..right + 1 {
                    visit(self.first + Vector(x.into(), y.into()) * UNIT)?;
                }
                y += onwards;
            }
        }
        ControlFlow::Continue(())
    }
}
