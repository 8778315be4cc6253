//! Turns trees with one fork and one end into a Hamiltonian cycle, when rotating that end has not.
//!
//! A chord at the fork joins the two trees, and leaves a Hamiltonian path. One end rests beside the
//! root while the other rotates, until they are neighbours: on average after about `n` rotations.
//! One end alone soon goes round in circles, so the two take turns.

use std::hint::select_unpredictable as select;

use fullerite_certificate::forest::Forest;
use fullerite_graph::{Dart, DualView};

use super::race::Race;
use super::{Trees, face_of};

/// Rotations in one end's turn.
const TURN: usize = 40;

impl Race {
    /// Each lane has a fork just clockwise of its dart in `forks`, and an end just clockwise of its
    /// chord in `moving`. Gives up after about `40 n` rotations.
    pub(super) fn chase(
        &mut self,
        view: DualView<'_>,
        forest: &mut Forest,
        forks: [Dart; 2],
        mut moving: [Dart; 2],
    ) -> bool {
        let mut resting = [0, 1].map(|lane| self.trees(view, lane).join_at(forks[lane]));
        for _ in 0..view.face_count() {
            let [one, other] = [0, 1].map(|lane| {
                let mut trees = self.trees(view, lane);
                trees.reroot(face_of(resting[lane]));
                // The ends are neighbours when a chord of the resting one is the next to swing.
                let inwards = |chord| trees.end_by(view.twin(chord)).near(view);
                (
                    trees.end_by(moving[lane]),
                    trees.chords_at(resting[lane]).map(inwards),
                )
            });
            let mut ends = [one.0, other.0];
            if let Some(lane) = self.run(view, &mut ends, [one.1, other.1], TURN) {
                // The chord lies between the two ends, and is freed.
                let child = ends[lane].child();
                forest.parents = *self.trees(view, lane).parents;
                forest.parents[usize::from(child)] = child;
                forest.roots = [face_of(resting[lane]), child];
                move_roots_away(view, forest, forks[0]);
                return true;
            }
            (moving, resting) = (resting, ends.map(|end| end.chord(view)));
        }
        false
    }
}

/// Roots a cycle's trees at the far end of a straight row of faces from `dart`. Growth tends to go
/// on in one place, and a repair takes longer the nearer the roots are.
fn move_roots_away(view: DualView<'_>, forest: &mut Forest, mut dart: Dart) {
    // About a third of the way round a round graph.
    for _ in 0..(view.face_count() / 3).isqrt() {
        dart = view.step(dart, 3);
    }
    let mut trees = Trees::new(view, forest);
    let edge = select(trees.is_chord(dart), view.turn(dart, 1), dart);
    let roots = [edge, view.twin(edge)].map(face_of);
    for root in roots {
        trees.reroot(root);
    }
    forest.roots = roots;
}

impl Trees<'_> {
    /// Both trees touch the fork. Joins them there, and returns the new chord, which leaves the
    /// root and has a new end just clockwise of it.
    #[inline]
    fn join_at(&mut self, fork: Dart) -> Dart {
        let (mut child, mut chord) = (face_of(fork), self.view.twin(fork));
        self.reroot(child);
        if self.reroot(face_of(chord)) == child {
            (child, chord) = (face_of(chord), self.view.step(chord, -1));
            self.reroot(face_of(chord));
        }
        self.set_parent(child, face_of(chord));
        chord
    }
}
