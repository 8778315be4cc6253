//! Invariants that are read from the faces alone.

use fullerite_graph::symmetry::least_distance_between;

use super::Dual;

/// The least distance in the dual between two pentagons, if there are two.
pub fn pentagon_distance(dual: Dual<'_>) -> Option<usize> {
    let is_pentagon = |face: &usize| dual.degree(*face) == 5;
    let pentagons = || (0..dual.face_count()).filter(is_pentagon);
    if pentagons().any(|face| dual.ring(face).iter().any(is_pentagon)) {
        return Some(1);
    }
    let neighbours = |face| {
        let ring = dual.ring(face);
        (0..ring.len()).map(move |side| ring[side])
    };
    least_distance_between(pentagons(), dual.face_count(), neighbours)
}

/// The standard deviation of the hexagon neighbour indices (Fowler and Manolopoulos).
pub fn hexagon_strain(dual: Dual<'_>) -> f64 {
    let is_hexagon = |face: &usize| dual.degree(*face) == 6;
    let (mut hexagons, mut sum, mut squares) = (0_u64, 0, 0);
    for face in (0..dual.face_count()).filter(is_hexagon) {
        let index = dual.ring(face).iter().copied().filter(is_hexagon).count() as u64;
        hexagons += 1;
        sum += index;
        squares += index * index;
    }
    ((hexagons * squares - sum * sum) as f64).sqrt() / hexagons.max(1) as f64
}
