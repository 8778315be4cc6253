//! The principal axes of equal masses, by Jacobi's rotations.

use super::Vector;

/// Enough for full precision, since the method converges quadratically.
const SWEEPS: usize = 8;
/// A product of inertia below this share of the moments is noise. Turning to remove it would
/// spin a symmetric top at random.
const NOISE: f64 = 1e-7;

/// Centres the points and turns them, without mirroring, so that they spread most along x and
/// least along z.
pub fn to_principal_axes(points: &mut [Vector]) {
    let centre = points.iter().copied().sum::<Vector>() * (points.len() as f64).recip();
    points.iter_mut().for_each(|point| *point -= centre);
    for _ in 0..SWEEPS {
        for (first, second) in [(0, 1), (0, 2), (1, 2)] {
            let moment = |a: usize, b: usize| points.iter().map(|p| p.0[a] * p.0[b]).sum::<f64>();
            let (along, across) = (moment(first, first), moment(second, second));
            let (product, noise) = (moment(first, second), NOISE * (along + across));
            if product.abs() <= noise && along >= across - noise {
                continue;
            }
            let (sin, cos) = (0.5 * (2.0 * product).atan2(along - across)).sin_cos();
            for Vector(point) in points.iter_mut() {
                let (a, b) = (point[first], point[second]);
                (point[first], point[second]) = (cos * a + sin * b, cos * b - sin * a);
            }
        }
    }
}
