//! Forests that are, and mostly are not, Hamiltonian cycles. Debug builds compare every code path.

use fullerite_certificate::forest::{Forest, ForestError, ForestError::*, MAX_FACES, check_forest};
use fullerite_graph::simple::SimpleGraph;
use fullerite_graph::{DualTable, Face, PlaneGraph};

fn table(faces: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> DualTable {
    let graph = SimpleGraph::from_edges(faces, edges).unwrap();
    DualTable::new(&graph.embed().unwrap()).unwrap()
}

/// The thinnest tube: each face touches the three before it. The even faces are a path, and so are
/// the odd ones.
fn tube(faces: usize) -> DualTable {
    table(
        faces,
        (1..faces).flat_map(|f| (f.saturating_sub(3)..f).map(move |g| (f, g))),
    )
}

fn two_paths() -> Forest {
    let parents = std::array::from_fn(|face| if face < 2 { face } else { face - 2 } as u8);
    Forest {
        parents,
        roots: [0, 1],
    }
}

/// The dual of the prism with `sides` sides: faces 0 and 1 are the ends.
fn prism(sides: usize) -> DualTable {
    let edges = |i| [(0, 2 + i), (1, 2 + i), (2 + i, 2 + (i + 1) % sides)];
    table(sides + 2, (0..sides).flat_map(edges))
}

fn check(table: &DualTable, roots: [u8; 2], parents: &[u8]) -> Result<(), ForestError> {
    let mut forest = Forest {
        parents: [0; MAX_FACES],
        roots,
    };
    forest.parents[..parents.len()].copy_from_slice(parents);
    check_forest(table.view(), &forest)
}

#[test]
fn refuses_two_cycles() {
    // The cube's top and bottom: the four sides form a ring of parents.
    assert_eq!(
        check(&prism(4), [0, 1], &[0, 1, 3, 4, 5, 2]),
        Err(SeveralCycles)
    );
}

#[test]
fn refuses_a_cycle_that_misses_vertices() {
    assert_eq!(
        check(&prism(4), [0, 1], &[0, 1, 0, 0, 0, 0]),
        Err(MissedVertex)
    );
}

/// Only two pairs of chords meet, one at each end of a hexagonal prism.
#[test]
fn sees_chords_meet_at_every_corner_of_a_hexagon() {
    let dual = prism(6).view().to_dual();
    let mut rotations: Vec<Vec<usize>> = dual.rotations().map(Vec::from).collect();
    for turn in 0..36 {
        rotations[0].rotate_left(1);
        rotations[1].rotate_left(usize::from(turn % 6 == 0));
        let table = DualTable::new(&PlaneGraph::from_rotations(&rotations).unwrap()).unwrap();
        assert_eq!(
            check(&table, [0, 1], &[0, 1, 0, 0, 1, 0, 1, 1]),
            Err(MissedVertex)
        );
    }
}

#[test]
fn refuses_bad_roots() {
    let parents = [0, 1, 0, 1, 0, 1];
    assert_eq!(check(&prism(4), [0, 1], &parents), Ok(()));
    for roots in [[0, 0], [0, 2], [2, 1], [0, 6]] {
        assert_eq!(check(&prism(4), roots, &parents), Err(BadRoots));
    }
    assert_eq!(
        check(&prism(4), [0, 6], &[0, 1, 0, 1, 0, 1, 6]),
        Err(BadRoots)
    );
}

#[test]
fn refuses_a_graph_that_is_too_large() {
    assert_eq!(
        check_forest(tube(MAX_FACES + 1).view(), &two_paths()),
        Err(TooLarge)
    );
}

#[test]
fn finds_a_fault_at_any_face_of_any_size() {
    for faces in [
        8, 9, 63, 64, 65, 96, 97, 128, 129, 160, 161, 192, 193, 255, 256,
    ] {
        // The rows beyond the graph are left from a larger one.
        let mut table = tube(MAX_FACES);
        table.load(&tube(faces).view().to_dual()).unwrap();
        assert_eq!(check_forest(table.view(), &two_paths()), Ok(()));
        for face in 2..faces {
            let verdict = |parent: usize| {
                let mut forest = two_paths();
                forest.parents[face] = parent as u8;
                check_forest(table.view(), &forest)
            };
            assert_eq!(verdict(face), Err(NotAnEdge), "a third root");
            assert_eq!(
                verdict((face + 4) % MAX_FACES.min(faces + 1)),
                Err(NotAnEdge)
            );
            assert_eq!(verdict(face - 1), Err(MissedVertex));
            if face + 2 < faces {
                assert_eq!(verdict(face + 2), Err(SeveralCycles));
            }
        }
    }
}

/// Tries every choice of parents. A cycle gives one forest for each pair of roots on its two sides.
#[test]
fn accepts_exactly_the_cycles_of_small_prisms() {
    for (sides, cycles) in [(3, 3), (4, 6), (5, 5)] {
        let table = prism(sides);
        let view = table.view();
        let mut choices = vec![vec![]];
        for face in view.faces() {
            let options: Vec<Face> = view.neighbours(face).chain([face]).collect();
            let extend = |start: &Vec<u8>| -> Vec<_> {
                options
                    .iter()
                    .map(|f| [start, &[f.0 as u8][..]].concat())
                    .collect()
            };
            choices = choices.iter().flat_map(extend).collect();
        }
        let mut found = std::collections::BTreeSet::new();
        for parents in choices {
            let links = (0..).zip(parents.iter().copied());
            let (roots, chords): (Vec<_>, Vec<_>) =
                links.partition(|(face, parent)| face == parent);
            if roots.len() >= 2 && check(&table, [roots[0].0, roots[1].0], &parents).is_ok() {
                let mut chords: Vec<_> =
                    chords.iter().map(|&(a, b)| (a.min(b), a.max(b))).collect();
                chords.sort();
                found.insert(chords);
            }
        }
        assert_eq!(found.len(), cycles);
    }
}

#[test]
fn follows_parents_to_roots_that_are_far_apart() {
    let mut forest = two_paths();
    for face in (1..MAX_FACES - 1).step_by(2) {
        forest.parents[face] = face as u8 + 2;
    }
    (forest.parents[255], forest.roots) = (255, [0, 255]);
    assert_eq!(check_forest(tube(MAX_FACES).view(), &forest), Ok(()));
}

/// Completes `parents` in every way that has two roots at most, and no two chords that meet.
fn each_choice(dual: &PlaneGraph, parents: &mut Vec<u8>, look: &mut impl FnMut(&[u8])) {
    let face = parents.len();
    if face == dual.vertex_count() {
        return look(parents);
    }
    for &parent in dual.neighbours(face).iter().chain([&face]) {
        parents.push(parent as u8);
        let is_below = |a: usize, b: usize| parents.get(a) == Some(&(b as u8));
        let is_chord = |a, b| is_below(a, b) || is_below(b, a);
        let meets = |&third: &usize| {
            dual.neighbours(parent).contains(&third)
                && (is_chord(third, face) || is_chord(third, parent))
        };
        let is_sound = match parent == face {
            true => (0..face).filter(|&root| is_below(root, root)).count() < 2,
            false => !dual.neighbours(face).iter().any(meets),
        };
        if is_sound {
            each_choice(dual, parents, look);
        }
        parents.pop();
    }
}

/// With adjacent roots the check does not follow the parents. Here they are always followed.
#[test]
fn adjacent_roots_change_no_verdict() {
    for spiral in [&[4; 6][..], &[6, 4, 4, 4, 4, 4, 4, 6], &[5; 12]] {
        let dual = PlaneGraph::from_spiral(spiral, &[]).unwrap();
        let table = DualTable::new(&dual).unwrap();
        let mut seen = std::collections::BTreeSet::new();
        each_choice(&dual, &mut Vec::new(), &mut |parents| {
            let parent = |face: u8| parents[usize::from(face)];
            let faces = 0..parents.len() as u8;
            let roots = Vec::from_iter(faces.clone().filter(|&face| parent(face) == face));
            let Ok(roots) = <[u8; 2]>::try_from(roots) else {
                return;
            };
            let last_ancestor = |face| faces.clone().fold(face, |face, _| parent(face));
            let is_rooted = faces
                .clone()
                .all(|face| roots.contains(&last_ancestor(face)));
            let expected = if is_rooted {
                Ok(())
            } else {
                Err(SeveralCycles)
            };
            assert_eq!(check(&table, roots, parents), expected, "{parents:?}");
            let are_adjacent = dual.neighbours(roots[0].into()).contains(&roots[1].into());
            seen.insert((are_adjacent, is_rooted));
        });
        assert_eq!(seen.len(), 4, "every case must occur");
    }
}
