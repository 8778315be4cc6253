//! Invariants that are read from the faces alone.

use super::Dual;

/// The least distance in the dual between two pentagons, if there are two.
pub fn pentagon_distance(dual: Dual<'_>) -> Option<usize> {
    let is_pentagon = |face: &usize| dual.degree(*face) == 5;
    let pentagons = || (0..dual.face_count()).filter(is_pentagon);
    if pentagons().any(|face| dual.ring(face).iter().any(is_pentagon)) {
        return Some(1);
    }
    // Regions grow from all pentagons at once. A shortest path between two pentagons crosses from
    // one region to another, and every such crossing lies on a path of the length found here.
    let mut queue: Vec<usize> = pentagons().collect();
    let mut nearest = vec![None; dual.face_count()];
    for &pentagon in &queue {
        nearest[pentagon] = Some((pentagon, 0));
    }
    let (mut least, mut next) = (None, 0);
    while let Some(&face) = queue.get(next) {
        let (pentagon, steps) = nearest[face]?;
        // Every crossing at a face of an earlier layer has been seen.
        if least.is_some_and(|least| least <= 2 * steps + 1) {
            break;
        }
        for &neighbour in dual.ring(face).iter() {
            let (other, further) = *nearest[neighbour].get_or_insert_with(|| {
                queue.push(neighbour);
                (pentagon, steps + 1)
            });
            let length = steps + 1 + further;
            if other != pentagon && least.is_none_or(|least| length < least) {
                least = Some(length);
            }
        }
        next += 1;
    }
    least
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
