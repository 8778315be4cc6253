//! How close the pentagons are.

use crate::{DualView, Face};

/// The number of edges that two pentagons share. An IPR fullerene has none.
pub fn pentagon_adjacencies(view: DualView<'_>) -> usize {
    let neighbours = pentagons(view).flat_map(|face| view.neighbours(face));
    neighbours.filter(|&face| view.degree(face) == 5).count() / 2
}

/// Whether every two pentagons are at least `distance` apart in the dual. Neighbours are 1 apart,
/// so an IPR fullerene's pentagons are at least 2 apart.
pub fn pentagons_are_apart(view: DualView<'_>, distance: usize) -> bool {
    // Most graphs fail the first test, which allocates nothing.
    let touches = |face| view.neighbours(face).any(|other| view.degree(other) == 5);
    distance < 2
        || !pentagons(view).any(touches)
            && (distance == 2 || least_distance(view).is_none_or(|least| least >= distance))
}

/// Searches from all pentagons at once. The first edge between two of their regions that is seen
/// need not be on a shortest path, so all edges are looked at.
fn least_distance(view: DualView<'_>) -> Option<usize> {
    let mut queue: Vec<Face> = pentagons(view).collect();
    let mut nearest = vec![None; view.face_count()];
    for &pentagon in &queue {
        nearest[pentagon.index()] = Some((pentagon, 0));
    }
    let (mut least, mut next) = (None, 0);
    while let Some(&face) = queue.get(next) {
        let (pentagon, steps) = nearest[face.index()]?;
        for neighbour in view.neighbours(face) {
            let (other, further) = *nearest[neighbour.index()].get_or_insert_with(|| {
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

/// Euler's formula allows twelve at most, so the search can often stop early.
fn pentagons(view: DualView<'_>) -> impl Iterator<Item = Face> {
    let pentagons = view.faces().filter(move |&face| view.degree(face) == 5);
    pentagons.take(12)
}
