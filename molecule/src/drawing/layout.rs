//! Places the vertices of a polyhedron in the plane.
//!
//! Invariant: the outer face is a regular polygon on the unit circle, and every other vertex rests
//! between springs to its neighbours. By Tutte's theorem that drawing has convex faces and no
//! crossing, whatever the springs' strengths. Equal springs crush all but the outer rings into the
//! centre, so those round large faces are tightened, again and again, until the areas even out.

use std::f64::consts::TAU;

use fullerite_graph::PlaneGraph;

use super::style::Point;

const ROUNDS: usize = 150;
/// How strongly one round answers an uneven area. More overshoots.
const RESPONSE: f64 = 0.2;
/// How much long edges are tightened too, which keeps faces from becoming slivers.
const LENGTH_SHARE: f64 = 1.0;
/// Springs relax a little each round, so that none grows without limit where areas cannot be even.
const MEMORY: f64 = 0.995;

struct Spring {
    ends: [usize; 2],
    faces: [usize; 2],
    strength: f64,
}

/// The place of each vertex, with neighbours clockwise on the page. `faces` are the graph's own.
pub fn spread(graph: &PlaneGraph, faces: &[Vec<usize>], outer: usize) -> Vec<Point> {
    let vertices = graph.vertex_count();
    let mut axes = [vec![0.0; vertices], vec![0.0; vertices]];
    let mut is_free = vec![true; vertices];
    for (corner, &vertex) in faces[outer].iter().enumerate() {
        let angle = TAU * corner as f64 / faces[outer].len() as f64;
        (axes[0][vertex], axes[1][vertex]) = (-angle.sin(), -angle.cos());
        is_free[vertex] = false;
    }
    let points =
        |[x, y]: &[Vec<f64>; 2]| -> Vec<Point> { x.iter().zip(y).map(|(&x, &y)| [x, y]).collect() };
    let mut springs = springs(faces, outer);
    for round in 1..=ROUNDS {
        // Only the last round has to come to rest.
        let steps = if round < ROUNDS { 100 } else { 2 * vertices };
        for axis in &mut axes {
            settle(&springs, &is_free, axis, steps);
        }
        if round < ROUNDS {
            tighten(&mut springs, faces, &points(&axes));
        }
    }
    points(&axes)
}

/// Each corner of a face with the next.
pub fn sides(face: &[usize]) -> impl Iterator<Item = [usize; 2]> {
    let next = face.iter().cycle().skip(1);
    face.iter().zip(next).map(|(&from, &to)| [from, to])
}

pub fn distance(from: Point, to: Point) -> f64 {
    (from[0] - to[0]).hypot(from[1] - to[1])
}

pub fn area(face: &[usize], points: &[Point]) -> f64 {
    let cross = |[a, b]: [Point; 2]| a[0] * b[1] - a[1] * b[0];
    let doubled: f64 = sides(face).map(|e| cross(e.map(|v| points[v]))).sum();
    doubled.abs() / 2.0
}

/// One for each edge that is not on the outer face.
fn springs(faces: &[Vec<usize>], outer: usize) -> Vec<Spring> {
    let mut sides_of_edges = Vec::new();
    for (number, face) in faces.iter().enumerate() {
        sides_of_edges.extend(sides(face).map(|[a, b]| ([a.min(b), a.max(b)], number)));
    }
    sides_of_edges.sort_unstable();
    let spring = |&[(ends, left), (_, right)]: &[([usize; 2], usize); 2]| Spring {
        ends,
        faces: [left, right],
        strength: 1.0,
    };
    let all = sides_of_edges.as_chunks().0.iter().map(spring);
    all.filter(|s| !s.faces.contains(&outer)).collect()
}

fn tighten(springs: &mut [Spring], faces: &[Vec<usize>], points: &[Point]) {
    let areas: Vec<f64> = faces.iter().map(|face| area(face, points)).collect();
    let fair_area = 3.0 / faces.len() as f64;
    for spring in springs {
        let [from, to] = spring.ends.map(|vertex| points[vertex]);
        let beside = (areas[spring.faces[0]] + areas[spring.faces[1]]) / 2.0;
        let size = (beside + LENGTH_SHARE * distance(from, to).powi(2)) / fair_area;
        spring.strength = spring.strength.powf(MEMORY) * size.clamp(0.05, 20.0).powf(RESPONSE);
    }
}

/// Moves the free vertices towards rest along one axis, by preconditioned conjugate gradients.
fn settle(springs: &[Spring], is_free: &[bool], places: &mut [f64], steps: usize) {
    let pull = |places: &[f64]| {
        let mut forces = vec![0.0; places.len()];
        for spring in springs {
            let [from, to] = spring.ends;
            let force = spring.strength * (places[to] - places[from]);
            forces[from] += force;
            forces[to] -= force;
        }
        forces
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut stiffness = vec![0.0; places.len()];
    for spring in springs {
        for end in spring.ends {
            stiffness[end] += spring.strength;
        }
    }
    let give = |vertex: usize| f64::from(is_free[vertex]) / stiffness[vertex];
    let give: Vec<f64> = (0..places.len()).map(give).collect();
    let mut forces = pull(places);
    let (mut direction, mut last_strain) = (vec![0.0; places.len()], 1.0);
    for _ in 0..steps {
        let moves: Vec<f64> = forces.iter().zip(&give).map(|(f, g)| f * g).collect();
        if moves.iter().all(|distance| distance.abs() < 1e-11) {
            break;
        }
        let strain = dot(&forces, &moves);
        for (direction, step) in direction.iter_mut().zip(moves) {
            *direction = step + *direction * strain / last_strain;
        }
        let response = pull(&direction);
        let length = -strain / dot(&direction, &response);
        for vertex in 0..places.len() {
            places[vertex] += length * direction[vertex];
            forces[vertex] += length * response[vertex];
        }
        last_strain = strain;
    }
}
