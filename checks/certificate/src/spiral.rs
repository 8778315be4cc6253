//! Is this a face spiral? Is there really none?
//!
//! Both questions are about the dual, whose vertices are the faces. A spiral visits every face
//! once: at each face it turns from the previous one, always in the same sense, and moves to the
//! first neighbour not yet visited.

use fullerite_graph::{PlaneGraph, Sense};
use thiserror::Error;

/// Why a claim about spirals is wrong. Messages count from 1.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SpiralFault {
    #[error("the spiral lists {listed} faces, and the graph has {faces}")]
    WrongLength { listed: usize, faces: usize },
    #[error("the first two faces are not neighbours")]
    BadStart,
    #[error("entry {} is not the first unvisited neighbour of the one before", .place + 1)]
    WrongFace { place: usize },
    #[error("a spiral starts at faces {} and {}, turning {sense:?}", .first + 1, .second + 1)]
    SpiralExists {
        first: usize,
        second: usize,
        sense: Sense,
    },
}

/// Accepts `spiral` if it lists all the vertices of `dual` as a spiral that turns in `sense`.
pub fn check_spiral(dual: &PlaneGraph, spiral: &[usize], sense: Sense) -> Result<(), SpiralFault> {
    let (listed, faces) = (spiral.len(), dual.vertex_count());
    if listed != faces {
        return Err(SpiralFault::WrongLength { listed, faces });
    }
    if spiral[0] >= faces || !dual.neighbours(spiral[0]).contains(&spiral[1]) {
        return Err(SpiralFault::BadStart);
    }
    let walked = walk(dual, spiral[0], spiral[1], sense);
    match (0..faces).find(|&place| walked.get(place) != Some(&spiral[place])) {
        Some(place) => Err(SpiralFault::WrongFace { place }),
        None => Ok(()),
    }
}

/// Accepts if no spiral starts at a face with `sides` sides. Returns the number of starts tried.
pub fn check_no_spiral_from(dual: &PlaneGraph, sides: usize) -> Result<usize, SpiralFault> {
    let mut tried = 0;
    for first in (0..dual.vertex_count()).filter(|&face| dual.degree(face) == sides) {
        for &second in dual.neighbours(first) {
            for sense in Sense::BOTH {
                if walk(dual, first, second, sense).len() == dual.vertex_count() {
                    return Err(SpiralFault::SpiralExists {
                        first,
                        second,
                        sense,
                    });
                }
                tried += 1;
            }
        }
    }
    Ok(tried)
}

/// The faces visited from a start, until the last of them has no unvisited neighbour.
fn walk(dual: &PlaneGraph, first: usize, second: usize, sense: Sense) -> Vec<usize> {
    let mut visited = vec![false; dual.vertex_count()];
    visited[first] = true;
    let mut path = vec![first];
    let mut next = Some(second);
    while let Some(current) = next {
        let previous = path[path.len() - 1];
        visited[current] = true;
        path.push(current);
        let ring = dual.neighbours(current);
        let back = ring.iter().position(|&face| face == previous);
        let back = back.expect("consecutive faces are neighbours");
        let turned = |places| match sense {
            Sense::Clockwise => ring[(back + places) % ring.len()],
            Sense::Anticlockwise => ring[(back + ring.len() - places) % ring.len()],
        };
        next = (1..ring.len()).map(turned).find(|&face| !visited[face]);
    }
    path
}

#[cfg(test)]
mod tests {
    use super::SpiralFault::{BadStart, SpiralExists, WrongFace, WrongLength};
    use super::*;
    use Sense::{Anticlockwise, Clockwise};

    /// The dual of the cube: 0 above the equator 1, 2, 3, 4, and 5 below it.
    fn octahedron() -> PlaneGraph {
        let rings = [
            [4, 3, 2, 1],
            [0, 2, 5, 4],
            [0, 3, 5, 1],
            [0, 4, 5, 2],
            [0, 1, 5, 3],
            [1, 2, 3, 4],
        ];
        PlaneGraph::from_rotations(&rings).unwrap()
    }

    fn fault(spiral: &[usize], sense: Sense) -> SpiralFault {
        check_spiral(&octahedron(), spiral, sense).unwrap_err()
    }

    #[test]
    fn accepts_a_spiral_in_its_own_sense_only() {
        let (right, left) = ([0, 1, 2, 3, 4, 5], [0, 1, 4, 3, 2, 5]);
        assert_eq!(check_spiral(&octahedron(), &right, Clockwise), Ok(()));
        assert_eq!(check_spiral(&octahedron(), &left, Anticlockwise), Ok(()));
        assert_eq!(fault(&right, Anticlockwise), WrongFace { place: 2 });
        assert_eq!(fault(&left, Clockwise), WrongFace { place: 2 });
    }

    #[test]
    fn refuses_too_few_or_too_many_faces() {
        for listed in [0, 1, 5, 7] {
            let spiral: Vec<usize> = (0..listed).collect();
            assert_eq!(fault(&spiral, Clockwise), WrongLength { listed, faces: 6 });
        }
    }

    #[test]
    fn refuses_a_start_that_is_no_edge() {
        for spiral in [[0, 5, 1, 2, 3, 4], [0, 0, 2, 3, 4, 5], [6, 1, 2, 3, 4, 5]] {
            assert_eq!(fault(&spiral, Clockwise), BadStart);
        }
    }

    #[test]
    fn refuses_a_repeated_an_unknown_and_a_skipped_face() {
        for (spiral, place) in [
            ([0, 1, 2, 3, 4, 1], 5),
            ([0, 1, 2, 3, 4, 6], 5),
            ([0, 1, 2, 3, 5, 4], 4),
            ([0, 1, 2, 4, 3, 5], 3),
        ] {
            assert_eq!(fault(&spiral, Clockwise), WrongFace { place });
        }
    }

    #[test]
    fn accepts_one_list_for_each_start_and_no_other() {
        let dual = octahedron();
        let digits = |list: usize| [1, 6, 36, 216, 1296, 7776].map(|unit| list / unit % 6);
        for sense in Sense::BOTH {
            let is_spiral = |&list: &usize| check_spiral(&dual, &digits(list), sense).is_ok();
            assert_eq!((0..46_656).filter(is_spiral).count(), 24);
        }
    }

    #[test]
    fn refutes_a_false_claim_of_no_spiral() {
        let refuted = check_no_spiral_from(&octahedron(), 4);
        assert!(matches!(refuted, Err(SpiralExists { first: 0, .. })));
    }

    #[test]
    fn a_spiral_in_just_one_sense_refutes_the_claim() {
        // From the only leaf, one way round the first triangle leaves vertex 2 behind.
        let lists: [&[usize]; 7] = [
            &[1],
            &[0, 2, 3],
            &[1, 3],
            &[1, 2, 4],
            &[3, 5, 6],
            &[4, 6],
            &[4, 5],
        ];
        let graph = PlaneGraph::from_rotations(&lists).unwrap();
        for (graph, sense) in [(graph.mirror(), Anticlockwise), (graph, Clockwise)] {
            let (first, second) = (0, 1);
            assert_eq!(
                check_no_spiral_from(&graph, 1),
                Err(SpiralExists {
                    first,
                    second,
                    sense
                })
            );
        }
    }

    #[test]
    fn a_walk_that_gets_stuck_is_no_spiral() {
        // From one leaf of a star the walk ends at a second leaf.
        let star = PlaneGraph::from_rotations(&[vec![1, 2, 3], vec![0], vec![0], vec![0]]).unwrap();
        assert_eq!(check_no_spiral_from(&star, 1), Ok(6));
        assert_eq!(check_no_spiral_from(&star, 3), Ok(6));
        let stuck = check_spiral(&star, &[1, 0, 2, 3], Clockwise);
        assert_eq!(stuck, Err(WrongFace { place: 3 }));
    }
}
