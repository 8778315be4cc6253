//! Follows straight lines across the seams of a net.
//!
//! Faces, bonds and atoms may lie on a seam or at a corner. So a walker never stands on one: it
//! stands a tiny way off, in a direction that no side has. It is then never on a side's line, and
//! no step between two points of the integer grid, or round one, runs into a corner. This holds
//! while the sides' coordinates are below 2¹³, as they are for a million atoms.

use super::lattice::{Frame, UNIT, Vector};
use super::net::{Net, Side};

/// How finely a step of the grid is divided, and where on that scale a walker stands. It is just
/// to the left of the first axis, and a frame moves it as it moves that axis.
const FINENESS: i64 = 1 << 30;
const OFFSET: Vector = Vector(1 << 14, 1);

/// A walker beside `point`, facing along the first axis of `frame`. Beside a face, it is a dart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) point: Vector,
    pub(super) frame: Frame,
    pub(super) sheet: u8,
}

impl Place {
    /// A place on the first sheet, inside the corner where side `index` starts.
    pub(super) fn in_corner(net: &Net, index: usize) -> Option<Self> {
        let count = net.sides.len();
        let (before, side) = (&net.sides[(index + count - 1) % count], &net.sides[index]);
        let (arriving, leaving) = (before.end - before.start, side.end - side.start);
        let is_inside = |frame: &Frame| {
            let [a, b] = [arriving, leaving].map(|along| along.det(frame.apply(OFFSET)) > 0);
            if arriving.det(leaving) > 0 {
                a && b
            } else {
                a || b
            }
        };
        Some(Self {
            point: side.start,
            frame: (0..6).map(Frame::turn).find(is_inside)?,
            sheet: 0,
        })
    }

    /// Turned on the spot, with no regard to seams.
    pub(super) fn turned(self, sixths: i64) -> Self {
        let frame = self.frame.after(Frame::turn(sixths));
        Self { frame, ..self }
    }

    /// The lattice coordinates of the lower left corner of the rhombus that it stands in.
    pub(super) fn rhombus(self) -> Vector {
        let Vector(a, b) = self.exact();
        Vector(a.div_euclid(UNIT * FINENESS), b.div_euclid(UNIT * FINENESS))
    }

    fn exact(self) -> Vector {
        self.point * FINENESS + self.frame.apply(OFFSET)
    }

    fn across(self, side: &Side) -> Self {
        let glue = side.glue[usize::from(self.sheet % 2)];
        Self {
            point: glue.apply(self.point),
            frame: glue.frame.after(self.frame),
            sheet: side.sheets.0[usize::from(self.sheet)],
        }
    }
}

/// Where the straight line from `from`, which is inside the net, towards `to` ends. `near` gives
/// the set of sides, as bits, that the line may cross from a given start.
#[inline]
pub(super) fn follow(
    net: &Net,
    mut from: Place,
    mut to: Place,
    near: impl Fn(Place) -> u32,
) -> Place {
    // Shares of the line, as fractions.
    let is_before = |a: (i64, i64), b: (i64, i64)| wide(a.0, b.1) < wide(b.0, a.1);
    let mut travelled = (0, 1);
    loop {
        let mut sides = near(from);
        if sides == 0 {
            return to;
        }
        let (origin, mut exit) = (from.exact(), None);
        let step = to.exact() - origin;
        let is_left = |corner: Vector| {
            let seen = corner * FINENESS - origin;
            wide(step.0, seen.1) > wide(step.1, seen.0)
        };
        while sides != 0 {
            let side = &net.sides[sides.trailing_zeros() as usize];
            sides &= sides - 1;
            let along = side.end - side.start;
            let (depth, descent) = (along.det(origin - side.start * FINENESS), step.det(along));
            let share = (depth, descent);
            if (0 < depth && depth < descent)
                && (!is_left(side.start) && is_left(side.end))
                && is_before(travelled, share)
                && exit.is_none_or(|(_, first)| is_before(share, first))
            {
                exit = Some((side, share));
            }
        }
        let Some((side, share)) = exit else {
            return to;
        };
        (from, to, travelled) = (from.across(side), to.across(side), share);
    }
}

fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}
