//! Minimises the energy by L-BFGS, with the inverse Laplacian as its first guess at the Hessian's.
//!
//! The Laplacian carries a stretch across the whole cage in one step. Without it the number of
//! steps would grow with the length of the cage.

use std::collections::VecDeque;

use super::field::Field;
use super::laplacian::Laplacian;
use crate::space::Vector;

/// The steps that are remembered.
const MEMORY: usize = 6;
const MOST_STEPS: usize = 5000;
/// At rest when a step gains less energy than this for each atom.
const LEAST_GAIN: f64 = 1e-12;
/// How far a step may change any bond, in ångström, so that no atom leaps through the surface.
const STRIDE: f64 = 0.4;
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

/// Moves `points` downhill until they rest, and gives the number of steps.
pub fn relax(
    field: &Field,
    laplacian: &Laplacian,
    neighbours: &[[usize; 3]],
    points: &mut Vec<Vector>,
) -> usize {
    let zeros = || vec![Vector::ZERO; neighbours.len()];
    let (mut gradient, mut uphill) = (zeros(), zeros());
    let (mut trial, mut trial_gradient) = (zeros(), zeros());
    let mut energy = field.energy(points, &mut gradient);
    let mut history = VecDeque::with_capacity(MEMORY);
    let mut scale = 1.0;
    for steps in 0..MOST_STEPS {
        uphill.copy_from_slice(&gradient);
        apply_inverse_hessian(&history, laplacian, &mut scale, &mut uphill);
        let slope = dot(&uphill, &gradient);
        if slope < LEAST_GAIN * points.len() as f64 {
            return steps;
        }
        let mut length = (STRIDE / largest_strain(neighbours, &uphill)).min(1.0);
        let lower = (0..MOST_HALVINGS).find_map(|_| {
            trial.copy_from_slice(points);
            add_multiple(&mut trial, -length, &uphill);
            let lower = field.energy(&trial, &mut trial_gradient);
            let is_enough = lower <= energy - SUFFICIENT * length * slope;
            length *= 0.5;
            is_enough.then_some(lower)
        });
        let Some(lower) = lower else { return steps };
        let oldest = (history.len() == MEMORY).then(|| history.pop_front());
        let mut secant: Secant = oldest.flatten().unwrap_or_default();
        subtract(&trial, points, &mut secant.step);
        subtract(&trial_gradient, &gradient, &mut secant.change);
        secant.curvature = dot(&secant.step, &secant.change);
        if secant.curvature > 0.0 {
            history.push_back(secant);
        }
        energy = lower;
        std::mem::swap(points, &mut trial);
        std::mem::swap(&mut gradient, &mut trial_gradient);
    }
    MOST_STEPS
}

/// Nocedal's two loops.
fn apply_inverse_hessian(
    history: &VecDeque<Secant>,
    laplacian: &Laplacian,
    scale: &mut f64,
    vector: &mut [Vector],
) {
    let mut weights = [0.0; MEMORY];
    for (secant, weight) in history.iter().zip(&mut weights).rev() {
        *weight = dot(&secant.step, vector) / secant.curvature;
        add_multiple(vector, -*weight, &secant.change);
    }
    if let Some(last) = history.back() {
        let mut response = last.change.clone();
        laplacian.solve(&mut response);
        *scale = last.curvature / dot(&response, &last.change);
    }
    laplacian.solve(vector);
    vector.iter_mut().for_each(|entry| *entry = *entry * *scale);
    for (secant, weight) in history.iter().zip(weights) {
        let excess = dot(&secant.change, vector) / secant.curvature;
        add_multiple(vector, weight - excess, &secant.step);
    }
}

/// The most that `step` moves an atom against a neighbour.
fn largest_strain(neighbours: &[[usize; 3]], step: &[Vector]) -> f64 {
    let mut largest = 0.0;
    for (ring, &own) in neighbours.iter().zip(step) {
        for &other in ring {
            let strain = step[other] - own;
            largest = f64::max(largest, strain.dot(strain));
        }
    }
    largest.sqrt()
}

/// Keeps a sum for each axis, so that additions need not wait for each other.
fn dot(left: &[Vector], right: &[Vector]) -> f64 {
    let product = |(a, b): (&Vector, &Vector)| Vector([0, 1, 2].map(|i| a.0[i] * b.0[i]));
    let sums: Vector = left.iter().zip(right).map(product).sum();
    sums.0.iter().sum()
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
