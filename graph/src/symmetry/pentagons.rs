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

fn least_distance(view: DualView<'_>) -> Option<usize> {
    let neighbours = |face| view.neighbours(Face(face as u16)).map(Face::index);
    least_distance_between(
        pentagons(view).map(Face::index),
        view.face_count(),
        neighbours,
    )
}

/// The least distance between two of `sources`, in a graph of any size. Not stable.
///
/// Regions grow from all sources at once. A shortest path crosses from one region to another, and
/// the first such edge that is seen need not be on it.
#[doc(hidden)]
pub fn least_distance_between<N: IntoIterator<Item = usize>>(
    sources: impl Iterator<Item = usize>,
    vertex_count: usize,
    neighbours: impl Fn(usize) -> N,
) -> Option<usize> {
    let mut queue = Vec::from_iter(sources);
    let mut nearest = vec![None; vertex_count];
    for &source in &queue {
        nearest[source] = Some((source, 0));
    }
    let (mut least, mut next) = (None, 0);
    while let Some(&vertex) = queue.get(next) {
        let (source, steps) = nearest[vertex]?;
        // Every edge with an end in an earlier layer has been seen, and no other can do better.
        if least.is_some_and(|least| least <= 2 * steps + 1) {
            break;
        }
        for neighbour in neighbours(vertex) {
            let (other, further) = *nearest[neighbour].get_or_insert_with(|| {
                queue.push(neighbour);
                (source, steps + 1)
            });
            let length = steps + 1 + further;
            if other != source && least.is_none_or(|least| length < least) {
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
