//! A first shape, without folds: the cage mapped conformally onto a surface of revolution.
//!
//! A current from one end of the cage to the other gives each atom a potential, its `level`, and
//! the conjugate potential gives its `angle` round the axis. These are the coordinates of a
//! cylinder, so the thinnest tube is mapped as well as a ball. By the Gauss–Bonnet theorem the
//! logarithm of the girth grows with the level at the rate 1 − k/6 once k pentagons are passed,
//! which fixes the profile.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use super::cage::Cage;
use super::laplacian::Laplacian;
use crate::space::{Vector, volume};

/// The mean length of a bond, in ångström.
const BOND: f64 = 1.44;

pub fn surface_of_revolution(cage: &Cage, laplacian: &Laplacian) -> Vec<Vector> {
    let chart = chart(cage, laplacian);
    let mut rising: Vec<usize> = (0..cage.atoms()).collect();
    rising.sort_by(|&a, &b| chart[a].0[0].total_cmp(&chart[b].0[0]));
    let mut points = vec![Vector::ZERO; cage.atoms()];
    let (mut radius, mut height, mut slope) = (1.0, 0.0, 1.0_f64);
    let mut last_level = chart[rising[0]].0[0];
    for atom in rising {
        let [level, angle, _] = chart[atom].0;
        let rise = level - std::mem::replace(&mut last_level, level);
        let growth = (0.5 * slope * rise).exp();
        height += radius * growth * rise * (1.0 - slope * slope).max(0.0).sqrt();
        radius *= growth * growth;
        // Each corner carries a fifth of its pentagon's curvature.
        slope -= cage.pentagons_at(atom) as f64 / 30.0;
        let (sin, cos) = angle.sin_cos();
        points[atom] = Vector([height, radius * cos, radius * sin]);
    }
    let bonds = (0..cage.atoms()).flat_map(|a| cage.neighbours[a].map(|b| points[a] - points[b]));
    let scale = BOND * 3.0 * cage.atoms() as f64 / bonds.map(Vector::length).sum::<f64>();
    // A negative factor inverts the cage, and so gives it the hand of the graph.
    let scale = scale.copysign(volume(&cage.faces, &points));
    points.iter().map(|&point| point * scale).collect()
}

/// Each atom's level and angle, in radians.
fn chart(cage: &Cage, laplacian: &Laplacian) -> Vec<Vector> {
    // A honeycomb of unit resistors conducts as a sheet of 1/√3.
    let current = TAU / 3.0_f64.sqrt();
    let (south, _) = farthest_face(cage, 0);
    let (north, crossings) = farthest_face(cage, south);
    let mut chart = vec![Vector::ZERO; cage.atoms()];
    for (pole, total) in [(south, -current), (north, current)] {
        for &atom in &cage.faces[pole] {
            chart[atom].0[0] += total / cage.faces[pole].len() as f64;
        }
    }
    // The angle jumps by a full turn across a path from pole to pole.
    for [left, right] in crossings {
        chart[left].0[1] += TAU;
        chart[right].0[1] -= TAU;
    }
    laplacian.solve(&mut chart);
    chart
}

/// A face as far as any from `from`, and the bonds that a shortest way there crosses.
fn farthest_face(cage: &Cage, from: usize) -> (usize, Vec<[usize; 2]>) {
    let mut arrivals = vec![None; cage.faces.len()];
    let (mut queue, mut last) = (VecDeque::from([from]), from);
    while let Some(face) = queue.pop_front() {
        last = face;
        let corners = &cage.faces[face];
        for (&atom, &next) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let [across, _] = cage.beside(atom, cage.bond(atom, next));
            if across != from && arrivals[across].is_none() {
                arrivals[across] = Some((face, [atom, next]));
                queue.push_back(across);
            }
        }
    }
    let way_back = std::iter::successors(arrivals[last], |&(face, _)| arrivals[face]);
    (last, way_back.map(|(_, bond)| bond).collect())
}
