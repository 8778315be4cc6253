//! Arithmetic modulo a prime below 2^62, in Montgomery's form: x is held as x · 2^64.

use std::sync::LazyLock;

/// Each prime is above 2 to this power.
pub const PRIME_BITS: usize = 61;

#[derive(Clone, Copy)]
pub struct Field {
    pub prime: u64,
    /// -1 / prime, modulo 2^64.
    negated_inverse: u64,
}

impl Field {
    /// The fields of the primes below 2^62, from the greatest down.
    pub fn all() -> impl Iterator<Item = Self> {
        static FIRST: LazyLock<Vec<Field>> =
            LazyLock::new(|| Field::below(2 << PRIME_BITS).take(8).collect());
        (FIRST.iter().copied()).chain(Self::below(FIRST[FIRST.len() - 1].prime))
    }

    fn below(limit: u64) -> impl Iterator<Item = Self> {
        let primes = (0..limit).rev().filter(|&n| primal_check::miller_rabin(n));
        primes.map(|prime| {
            // Each of Newton's steps doubles the number of correct bits, from three.
            let refine = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(prime.wrapping_mul(x)));
            Self {
                prime,
                negated_inverse: (0..5).fold(prime, refine).wrapping_neg(),
            }
        })
    }

    pub fn one(self) -> u64 {
        self.prime.wrapping_neg() % self.prime
    }

    /// The ordinary residue of `x`.
    pub fn residue(self, x: u64) -> u64 {
        self.product(x, 1)
    }

    #[inline]
    pub fn negated(self, x: u64) -> u64 {
        if x == 0 { 0 } else { self.prime - x }
    }

    #[inline]
    pub fn sum(self, x: u64, y: u64) -> u64 {
        self.reduced(x + y)
    }

    #[inline]
    pub fn product(self, x: u64, y: u64) -> u64 {
        self.dot([x], [y])
    }

    /// The sum of up to four products, which is less than prime · 2^64 and so is reduced at once.
    #[inline]
    pub fn dot<const N: usize>(self, xs: [u64; N], ys: [u64; N]) -> u64 {
        const { assert!(N <= 4) };
        let sum: u128 = (0..N).map(|i| u128::from(xs[i]) * u128::from(ys[i])).sum();
        let multiple = (sum as u64).wrapping_mul(self.negated_inverse);
        self.reduced(((sum + u128::from(multiple) * u128::from(self.prime)) >> 64) as u64)
    }

    /// By Fermat's little theorem.
    pub fn inverse(self, x: u64) -> u64 {
        let (mut result, mut square) = (self.one(), x);
        for bit in 0..=PRIME_BITS {
            if (self.prime - 2) >> bit & 1 == 1 {
                result = self.product(result, square);
            }
            square = self.product(square, square);
        }
        result
    }

    #[inline]
    fn reduced(self, x: u64) -> u64 {
        x.min(x.wrapping_sub(self.prime))
    }
}
