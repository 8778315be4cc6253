//! Points in space, and which of them are bonded.

mod axes;
mod bonds;
mod vector;

pub use axes::to_principal_axes;
pub use bonds::bonds;
pub use vector::Vector;

/// The volume inside a surface, which is negative if its faces run anticlockwise from outside.
pub fn volume(faces: &[Vec<usize>], points: &[Vector]) -> f64 {
    let cone = |face: &Vec<usize>| {
        let fan = face[1..].windows(2);
        let area: Vector = fan.map(|side| points[side[1]].cross(points[side[0]])).sum();
        area.dot(points[face[0]])
    };
    faces.iter().map(cone).sum::<f64>() / 6.0
}
