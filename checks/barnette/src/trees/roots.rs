//! Moves the roots of a Hamiltonian cycle. A repair takes longer the nearer they are.

use std::hint::select_unpredictable as select;

use fullerite_certificate::forest::Forest;
use fullerite_graph::{Dart, DualView};

use super::{Trees, face_of};

/// The faces on the two sides of an edge of the cycle, at the far end of a straight row of faces
/// from `dart`. In a round graph that is most of the way to the opposite side.
pub(super) fn distant_edge(view: DualView<'_>, forest: &mut Forest, mut dart: Dart) -> [u8; 2] {
    for _ in 0..(4 * view.face_count() / 7).isqrt() {
        dart = view.step(dart, 3);
    }
    let is_chord = Trees::new(view, forest).is_chord(dart);
    let edge = select(is_chord, view.turn(dart, 1), dart);
    [edge, view.twin(edge)].map(face_of)
}

/// `roots` must be in different trees.
pub(super) fn set_roots(view: DualView<'_>, forest: &mut Forest, roots: [u8; 2]) {
    let mut trees = Trees::new(view, forest);
    for root in roots {
        trees.reroot(root);
    }
    forest.roots = roots;
}
