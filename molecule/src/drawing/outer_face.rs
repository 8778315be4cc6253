//! Chooses the face through which a Schlegel diagram looks.

use std::cmp::Reverse;

use fullerite_graph::PlaneGraph;
use fullerite_graph::symmetry::Symmetry;

/// Each candidate costs a search of the whole graph.
const MOST_CANDIDATES: usize = 500;

/// A face with few rings of faces inside it, since each ring leaves less room for the next.
///
/// Among those, a walk that is stuck asks for one far from its end, which then lies near the
/// middle. Otherwise a face that needs no shading comes first, and then a symmetric picture.
pub fn choose(dual: &PlaneGraph, walk: &[usize]) -> usize {
    let faces = dual.vertex_count();
    let stuck_at = walk.last().filter(|_| walk.len() < faces);
    let symmetry = Symmetry::of(dual).ok();
    let automorphisms = symmetry.iter().flat_map(Symmetry::nontrivial_automorphisms);
    let stabiliser = |face: usize| {
        let automorphisms = automorphisms.clone();
        automorphisms.filter(|a| a.images()[face] == face).count()
    };
    let stride = faces.div_ceil(MOST_CANDIDATES);
    let candidates: Vec<_> = (0..faces)
        .filter(|&face| face % stride == 0 || stabiliser(face) > 1)
        .map(|face| {
            let distances = distances(dual, face);
            let to_end = stuck_at.map(|&end| distances[end]);
            (face, distances.into_iter().fold(0, usize::max), to_end)
        })
        .collect();
    let fewest_rings = candidates.iter().map(|c| c.1).fold(faces, usize::min);
    let shallow = candidates.into_iter().filter(|c| c.1 <= fewest_rings + 1);
    let best = shallow.max_by_key(|&(face, rings, to_end)| {
        let sides = dual.degree(face);
        (to_end, sides, stabiliser(face), Reverse((rings, face)))
    });
    best.map_or(0, |(face, ..)| face)
}

fn distances(dual: &PlaneGraph, from: usize) -> Vec<usize> {
    let mut distances = vec![usize::MAX; dual.vertex_count()];
    distances[from] = 0;
    let mut queue = std::collections::VecDeque::from([from]);
    while let Some(face) = queue.pop_front() {
        for &neighbour in dual.neighbours(face) {
            if distances[neighbour] == usize::MAX {
                distances[neighbour] = distances[face] + 1;
                queue.push_back(neighbour);
            }
        }
    }
    distances
}
