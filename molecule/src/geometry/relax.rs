//! Minimises the energy by L-BFGS, with the inverse Laplacian as its first guess at the Hessian's.
//!
//! The Laplacian carries a stretch across the whole cage in one step. Without it the number of
//! steps would grow with the length of the cage.

use std::collections::VecDeque;

use super::field::Field;
use super::laplacian::Laplacian;
use crate::space::Vector;

/// The steps that are remembered.
const MEMORY: usize = 4;
const MOST_STEPS: usize = 5000;
/// At rest when a step promises less energy than this times n². Large cages so stop further from
/// their minimum, but still far nearer to it than the field is to nature.
const LEAST_GAIN: f64 = 5e-14;
/// How far a step may move an atom against its neighbours, in ångström, so that no atom leaps through the surface.
const STRIDE: f64 = 0.6;
/// The share that is trusted of the softness which the last step met.
const CAUTION: f64 = 0.6;
/// The share of the gain that its slope promises which a step must deliver (Armijo's rule).
const SUFFICIENT: f64 = 1e-4;
const MOST_HALVINGS: usize = 30;

/// A step and what it did to the gradient.
#[derive(Default)]
struct Secant {
    step: Vec<Vector>,
    change: Vec<Vector>,
    curvature: f64,
}

/// Moves `points` downhill until they rest.
pub fn relax(
    field: &Field,
    laplacian: &Laplacian,
    neighbours: &[[usize; 3]],
    points: &mut Vec<Vector>,
) {
    let zeros = || vec![Vector::ZERO; neighbours.len()];
    let (mut gradient, mut uphill) = (zeros(), zeros());
    let (mut trial, mut trial_gradient) = (zeros(), zeros());
    let mut energy = field.energy(points, &mut gradient);
    let mut history = VecDeque::with_capacity(MEMORY);
    let mut scale = 1.0;
    for _ in 0..MOST_STEPS {
        uphill.copy_from_slice(&gradient);
        apply_inverse_hessian(&history, laplacian, scale, &mut uphill);
        let slope = dot(&uphill, &gradient);
        if slope < LEAST_GAIN * (points.len() as f64).powi(2) {
            return;
        }
        let (largest, norm) = strains(neighbours, &uphill);
        let mut length = 2.0 * (STRIDE / largest).min(1.0);
        let lower = (0..MOST_HALVINGS).find_map(|_| {
            length *= 0.5;
            trial.copy_from_slice(points);
            add_multiple(&mut trial, -length, &uphill);
            let lower = field.energy(&trial, &mut trial_gradient);
            let is_enough = lower <= energy - SUFFICIENT * length * slope;
            is_enough.then_some(lower)
        });
        let Some(lower) = lower else { return };
        let oldest = (history.len() == MEMORY).then(|| history.pop_front());
        let mut secant: Secant = oldest.flatten().unwrap_or_default();
        subtract(&trial, points, &mut secant.step);
        subtract(&trial_gradient, &gradient, &mut secant.change);
        secant.curvature = dot(&secant.step, &secant.change);
        if secant.curvature > 0.0 {
            scale = CAUTION * length * length * norm / secant.curvature;
            history.push_back(secant);
        }
        energy = lower;
        std::mem::swap(points, &mut trial);
        std::mem::swap(&mut gradient, &mut trial_gradient);
    }
}

/// Nocedal's two loops.
fn apply_inverse_hessian(
    history: &VecDeque<Secant>,
    laplacian: &Laplacian,
    scale: f64,
    vector: &mut [Vector],
) {
    let mut weights = [0.0; MEMORY];
    for (secant, weight) in history.iter().zip(&mut weights).rev() {
        *weight = dot(&secant.step, vector) / secant.curvature;
        add_multiple(vector, -*weight, &secant.change);
    }
    laplacian.solve(vector);
    vector.iter_mut().for_each(|entry| *entry = *entry * scale);
    for (secant, weight) in history.iter().zip(weights) {
        let excess = dot(&secant.change, vector) / secant.curvature;
        add_multiple(vector, weight - excess, &secant.step);
    }
}

/// The most that `step` moves an atom against a neighbour, and the sum of the squares of all such
/// moves, which is the step's norm under the Laplacian.
fn strains(neighbours: &[[usize; 3]], step: &[Vector]) -> (f64, f64) {
    let (mut largest, mut total) = (0.0, 0.0);
    for (&[a, b, c], &own) in neighbours.iter().zip(step) {
        let (a, b, c) = (step[a] - own, step[b] - own, step[c] - own);
        let squares = a.dot(a) + b.dot(b) + c.dot(c);
        largest = if squares > largest { squares } else { largest };
        total += squares;
    }
    (f64::sqrt(largest), 0.5 * total)
}

/// Keeps twelve sums, so that additions need not wait for each other.
fn dot(left: &[Vector], right: &[Vector]) -> f64 {
    let ((lefts, left_rest), (rights, right_rest)) =
        (left.as_chunks::<4>(), right.as_chunks::<4>());
    let mut sums = [Vector::ZERO; 4];
    for (left, right) in lefts.iter().zip(rights) {
        for ((sum, &Vector([a, b, c])), &Vector([x, y, z])) in sums.iter_mut().zip(left).zip(right)
        {
            *sum += Vector([a * x, b * y, c * z]);
        }
    }
    let rest = left_rest.iter().zip(right_rest).map(|(a, &b)| a.dot(b));
    let sums = sums.into_iter().sum::<Vector>().0;
    sums.into_iter().chain(rest).sum()
}

fn add_multiple(sum: &mut [Vector], factor: f64, term: &[Vector]) {
    for (sum, &term) in sum.iter_mut().zip(term) {
        *sum += term * factor;
    }
}

fn subtract(left: &[Vector], right: &[Vector], difference: &mut Vec<Vector>) {
    difference.clear();
    difference.extend(left.iter().zip(right).map(|(&a, &b)| a - b));
}
