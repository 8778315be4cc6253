//! The Eisenstein series that make up each mass, as functions of half the number of vertices.
//!
//! With `χ(x)` = 0, 1, -1 for `x` ≡ 0, 1, 2 mod 3, and sums over the divisors `e` of `t`, an even
//! weight `w` has the series `Σ e^(w-1)`. An odd one has `Σ χ(t/e) e^(w-1)` and, above 1,
//! `Σ χ(e) e^(w-1)`. Each is taken at `t/d` for some levels `d`, and is 0 unless `d` divides `t`.

use num_bigint::BigInt;
use num_rational::BigRational;

pub(crate) struct Basis {
    /// The order of the rotations.
    pub(crate) rotation: usize,
    /// The series are taken at `t / stride`.
    stride: usize,
    /// The weights run from 1 to this.
    top_weight: u32,
    even_levels: &'static [usize],
    odd_levels: &'static [usize],
}

pub(crate) const BASES: [Basis; 5] = [
    Basis::new(1, 1, 10, &[1, 2, 3, 6], &[1, 2]),
    Basis::new(2, 1, 6, &[1, 2, 3, 4, 6, 12], &[1, 2, 4]),
    Basis::new(3, 1, 4, &[1, 2, 3, 6, 9, 18], &[1, 2, 3, 6]),
    Basis::new(5, 5, 2, &[1, 2, 3, 6], &[1, 2]),
    Basis::new(6, 6, 2, &[1, 2, 3, 6], &[1, 2]),
];

impl Basis {
    const fn new(
        rotation: usize,
        stride: usize,
        top_weight: u32,
        even_levels: &'static [usize],
        odd_levels: &'static [usize],
    ) -> Self {
        Self {
            rotation,
            stride,
            top_weight,
            even_levels,
            odd_levels,
        }
    }

    /// The value of each series at `t`.
    pub(crate) fn terms(&self, t: usize) -> Vec<BigRational> {
        let chi = |x: usize| [0, 1, -1][x % 3];
        let mut terms = Vec::new();
        for weight in 1..=self.top_weight {
            let is_even = weight % 2 == 0;
            for level in if is_even {
                self.even_levels
            } else {
                self.odd_levels
            } {
                let period = level * self.stride;
                let at = if t.is_multiple_of(period) {
                    t / period
                } else {
                    0
                };
                let mut push = |sign: &dyn Fn(usize) -> i32| {
                    let divisors = (1..=at).filter(|&e| at.is_multiple_of(e));
                    let sum: BigInt = divisors
                        .map(|e| BigInt::from(e).pow(weight - 1) * sign(e))
                        .sum();
                    terms.push(sum.into());
                };
                push(&|e| if is_even { 1 } else { chi(at / e) });
                if !is_even && weight > 1 {
                    push(&chi);
                }
            }
        }
        terms
    }
}
