//! Hückel levels: the eigenvalues of the adjacency matrix.
//!
//! A library's whole decomposition can be neither interrupted nor asked for just two eigenvalues.
//! So Householder's reflections are applied one at a time, and bisection finds the levels wanted.

use nalgebra::{DMatrix, DVector};

use super::Cubic;
use crate::Error;
use crate::watch::Watch;

/// The matrix then takes 512 MiB.
const MOST_VERTICES: usize = 8192;
/// Every eigenvalue of a cubic graph lies between -3 and 3.
const BOUND: f64 = 4.0;
/// Leaves an interval of 3e-14.
const BISECTIONS: usize = 48;

/// A symmetric tridiagonal matrix: each row's diagonal entry, and the square of the one before it.
pub struct Tridiagonal(Vec<(f64, f64)>);

impl Tridiagonal {
    /// One with the spectrum of the adjacency matrix.
    pub fn similar_to(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<Self, Error> {
        let n = cubic.order();
        if n > MOST_VERTICES {
            return Err(watch.out_of_reach());
        }
        let mut matrix = DMatrix::<f64>::zeros(n, n);
        for (vertex, ends) in cubic.neighbours.iter().enumerate() {
            ends.iter().for_each(|&end| matrix[(end, vertex)] = 1.0);
        }
        let mut image = DVector::zeros(n);
        let (mut rows, mut square) = (Vec::with_capacity(n), 0.0_f64);
        for column in 0..n {
            // Never quite zero, so that counting cannot divide zero by zero.
            rows.push((matrix[(column, column)], square.max(f64::MIN_POSITIVE)));
            let mut below = matrix.rows_range_mut(column + 1..);
            let (mut axis, mut rest) = below.columns_range_pair_mut(column, column + 1..);
            square = axis.norm_squared();
            if square > f64::EPSILON.powi(4) {
                axis[0] += square.sqrt().copysign(axis[0]);
                axis.normalize_mut();
                let mut image = image.rows_range_mut(column + 1..);
                image.sygemv(2.0, &rest, &axis, 0.0);
                image.axpy(-axis.dot(&image), &axis, 1.0);
                rest.syger(-1.0, &image, &axis, 1.0);
                rest.syger(-1.0, &axis, &image, 1.0);
            }
            watch.spend(rest.len())?;
        }
        Ok(Self(rows))
    }

    /// The highest occupied level and the lowest unoccupied one.
    pub fn frontier_levels(&self) -> [f64; 2] {
        let half = self.0.len() / 2;
        self.eigenvalues([half, half - 1])
    }

    pub fn pi_energy(&self, watch: &mut Watch<'_>) -> Result<f64, Error> {
        const BATCH: usize = 8;
        let (n, mut sum) = (self.0.len(), 0.0);
        for first in (n / 2..n).step_by(BATCH) {
            let levels: [f64; BATCH] = self.eigenvalues(std::array::from_fn(|i| first + i));
            sum += levels.iter().take(n - first).sum::<f64>();
            watch.spend(BATCH * BISECTIONS * n)?;
        }
        Ok(2.0 * sum)
    }

    /// The eigenvalues with these ranks, from 0 for the least. By Sylvester's law of inertia, as
    /// many lie below x as elimination meets negative pivots once x is taken off the diagonal.
    fn eigenvalues<const N: usize>(&self, ranks: [usize; N]) -> [f64; N] {
        let (mut middles, mut reach) = ([0.0; N], BOUND);
        for _ in 0..BISECTIONS {
            let (mut pivots, mut below) = ([1.0_f64; N], [0; N]);
            for &(diagonal, square) in &self.0 {
                for i in 0..N {
                    pivots[i] = diagonal - middles[i] - square / pivots[i];
                    below[i] += usize::from(pivots[i].is_sign_negative());
                }
            }
            reach /= 2.0;
            for i in 0..N {
                middles[i] += if below[i] > ranks[i] { -reach } else { reach };
            }
        }
        middles
    }
}
