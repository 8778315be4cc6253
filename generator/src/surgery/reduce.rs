//! Carries a reduction out. Only ancestry checks do, so this is plain and slow.

use fullerite_graph::{DualView, Face, PlaneGraph, Sense};

use super::moves::{Frame, Shape};
use super::reduction::Reduction;

/// The graph that `reduction` leaves, rebuilt from its triangles.
pub fn reduce(view: DualView<'_>, reduction: Reduction) -> PlaneGraph {
    let Frame { dart, sense } = reduction.frame;
    let round = |places: isize| view.step(dart, places * sense.unit()).face();
    let (gone, mut triangles) = match reduction.shape {
        Shape::TRIANGLE => (vec![dart.face()], vec![[0, 1, 2].map(round)]),
        Shape::SQUARE => (
            vec![dart.face()],
            vec![[0, 1, 3].map(round), [1, 2, 3].map(round)],
        ),
        _ => reduction.patch(view),
    };
    if sense == Sense::Anticlockwise {
        triangles.iter_mut().for_each(|corners| corners.reverse());
    }
    let darts = view.faces().flat_map(|face| view.darts(face));
    let old = darts.map(|dart| {
        [
            dart.face(),
            view.twin(dart).face(),
            view.step(dart, 1).face(),
        ]
    });
    triangles.extend(
        old.filter(|[a, b, c]| a < b && a < c && ![a, b, c].iter().any(|face| gone.contains(face))),
    );
    let renumber =
        |face: Face| face.index() - gone.iter().filter(|&&removed| removed < face).count();
    let triangles: Vec<_> = triangles
        .into_iter()
        .map(|corners| corners.map(renumber))
        .collect();
    from_triangles(view.face_count() - gone.len(), &triangles)
        .expect("a valid reduction leaves a triangulation")
}

/// The triangulation with these clockwise triangles, if they make one.
fn from_triangles(vertices: usize, triangles: &[[usize; 3]]) -> Option<PlaneGraph> {
    let mut corners = vec![Vec::with_capacity(6); vertices];
    for &[a, b, c] in triangles {
        for (vertex, from, to) in [(a, b, c), (b, c, a), (c, a, b)] {
            corners[vertex].push((from, to));
        }
    }
    let chain = |corners: &Vec<(usize, usize)>| -> Option<Vec<usize>> {
        let after = |&neighbour: &usize| {
            corners
                .iter()
                .find(|corner| corner.0 == neighbour)
                .map(|corner| corner.1)
        };
        let rotation: Vec<usize> = std::iter::successors(Some(corners.first()?.0), after)
            .take(corners.len())
            .collect();
        (rotation.len() == corners.len()).then_some(rotation)
    };
    let rotations: Vec<Vec<usize>> = corners.iter().map(chain).collect::<Option<_>>()?;
    PlaneGraph::from_rotations(&rotations)
        .ok()
        .filter(PlaneGraph::is_triangulation)
}
