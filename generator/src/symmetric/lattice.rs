//! The triangular lattice, whose points are faces and whose small triangles are atoms.
//!
//! Coordinates are in twelfths of the distance between two faces, so that every corner of every
//! net is an integer point.

use std::ops::{Add, Mul, Neg, Sub};

/// The distance between neighbouring faces.
pub(super) const UNIT: i64 = 12;

/// The area of an atom, where [`Vector::det`] is that of a triangle.
pub(super) const ATOM: i64 = UNIT * UNIT;

/// Coordinates along two axes 60 degrees apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Vector(pub(super) i64, pub(super) i64);

impl Vector {
    pub(super) const ZERO: Self = Self(0, 0);

    /// Every vector whose squared length is at most `limit`.
    pub(super) fn up_to_norm(limit: i64) -> impl Iterator<Item = Self> {
        let reach = widest_coordinate(limit);
        let row = move |a| (-reach..=reach).map(move |b| Self(a, b));
        let square = (-reach..=reach).flat_map(row);
        square.filter(move |vector| vector.norm() <= limit)
    }

    /// The squared length.
    pub(super) fn norm(self) -> i64 {
        self.0 * self.0 + self.0 * self.1 + self.1 * self.1
    }

    /// Twice the scalar product.
    pub(super) fn twice_dot(self, other: Self) -> i64 {
        self.0 * (2 * other.0 + other.1) + self.1 * (other.0 + 2 * other.1)
    }

    /// The area of the triangle spanned with `other`: positive if `other` points to the left.
    pub(super) fn det(self, other: Self) -> i64 {
        self.0 * other.1 - self.1 * other.0
    }

    /// Turned to the left by so many times 60 degrees.
    pub(super) fn turned(self, sixths: i64) -> Self {
        Frame::turn(sixths).apply(self)
    }

    /// Both coordinates divided by `divisor`, which must divide them.
    pub(super) fn over(self, divisor: i64) -> Self {
        debug_assert!(self.is_multiple_of(divisor));
        Self(self.0 / divisor, self.1 / divisor)
    }

    pub(super) fn is_multiple_of(self, step: i64) -> bool {
        self.0 % step == 0 && self.1 % step == 0
    }

    pub(super) fn is_face(self) -> bool {
        self.is_multiple_of(UNIT)
    }

    /// The faces nearest to a pole: one face, the two beside a bond, or the three round an atom.
    pub(super) fn nearest_faces(self) -> impl Iterator<Item = Self> {
        let floor = Self(self.0.div_euclid(UNIT), self.1.div_euclid(UNIT));
        let rhombus = [Self(0, 0), Self(1, 0), Self(0, 1), Self(1, 1)];
        let corners = rhombus.into_iter().map(move |step| (floor + step) * UNIT);
        corners.filter(move |&face| 3 * (face - self).norm() <= UNIT * UNIT)
    }
}

/// The largest coordinate of a vector of this norm, which is at least 3/4 of its square.
pub(super) fn widest_coordinate(norm: i64) -> i64 {
    (4 * norm / 3).isqrt()
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl Neg for Vector {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl Mul<i64> for Vector {
    type Output = Self;

    fn mul(self, factor: i64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

/// One of the twelve symmetries of the lattice about a face: a reflection in the first axis or
/// none, and then a turn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Frame {
    sixths: u8,
    is_flipped: bool,
}

impl Frame {
    pub(super) fn new(sixths: i64, is_flipped: bool) -> Self {
        let sixths = sixths.rem_euclid(6) as u8;
        Self { sixths, is_flipped }
    }

    pub(super) fn turn(sixths: i64) -> Self {
        Self::new(sixths, false)
    }

    pub(super) fn sixths(self) -> usize {
        usize::from(self.sixths)
    }

    pub(super) fn apply(self, Vector(a, b): Vector) -> Vector {
        const AXES: [Vector; 8] = [
            Vector(1, 0),
            Vector(0, 1),
            Vector(-1, 1),
            Vector(-1, 0),
            Vector(0, -1),
            Vector(1, -1),
            Vector(1, 0),
            Vector(0, 1),
        ];
        let (a, b) = if self.is_flipped { (a + b, -b) } else { (a, b) };
        AXES[self.sixths() % 8] * a + AXES[(self.sixths() + 1) % 8] * b
    }

    /// `first`, and then this.
    pub(super) fn after(self, first: Self) -> Self {
        let more = if self.is_flipped {
            6 - first.sixths
        } else {
            first.sixths
        };
        let sum = self.sixths + more;
        Self {
            sixths: if sum >= 6 { sum - 6 } else { sum },
            is_flipped: self.is_flipped != first.is_flipped,
        }
    }
}
