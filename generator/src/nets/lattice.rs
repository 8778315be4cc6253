//! The triangular lattice.

use std::ops::{Add, Mul, Sub};

/// Coordinates along two unit vectors 60 degrees apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Vector(pub(super) i64, pub(super) i64);

impl Vector {
    pub(super) const ZERO: Self = Self(0, 0);

    /// Every vector whose squared length is at most `limit`.
    pub(super) fn up_to_norm(limit: i64) -> impl Iterator<Item = Self> {
        // The norm is at least three quarters of either coordinate's square.
        let reach = (4 * limit / 3).isqrt();
        let row = move |a| (-reach..=reach).map(move |b| Self(a, b));
        let square = (-reach..=reach).flat_map(row);
        square.filter(move |vector| vector.norm() <= limit)
    }

    /// The squared length.
    pub(super) fn norm(self) -> i64 {
        self.0 * self.0 + self.0 * self.1 + self.1 * self.1
    }

    /// The area spanned with `other`, in small triangles: positive if `other` points to the left.
    pub(super) fn det(self, other: Self) -> i64 {
        self.0 * other.1 - self.1 * other.0
    }

    /// Turned to the left by so many times 60 degrees.
    pub(super) fn turned(self, sixths: usize) -> Self {
        (0..sixths).fold(self, |Self(a, b), _| Self(-b, a + b))
    }

    /// True for exactly one of the six turns of a vector that is not zero.
    pub(super) fn is_in_first_sextant(self) -> bool {
        self.0 > 0 && self.1 >= 0
    }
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

impl Mul<i64> for Vector {
    type Output = Self;

    fn mul(self, factor: i64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}
