//! Turns trees with one fork and one end into a Hamiltonian cycle, when rotating that end has not.
//!
//! A chord at the fork joins the two trees, and leaves a Hamiltonian path. One end rests beside the
//! root while the other rotates, until they are neighbours: on average after about `n` rotations.
//! One end alone soon goes round in circles, so the two take turns.

use fullerite_certificate::forest::Forest;
use fullerite_graph::{Dart, DualView};

use super::race::Race;
use super::roots::{distant_edge, set_roots};
use super::{Trees, face_of};

/// Rotations in one end's turn.
const TURN: usize = 40;

/// Where a race has left each lane: its fork and its end are just clockwise of these darts.
pub(super) struct Stall {
    pub(super) forks: [Dart; 2],
    /// The chords by which the ends will leave.
    pub(super) chords: [Dart; 2],
}

impl Race {
    /// Takes up the trees in the lanes, and gives up after about `40 n` rotations.
    pub(super) fn chase(&mut self, view: DualView<'_>, forest: &mut Forest, stall: Stall) -> bool {
        let (forks, mut moving) = (stall.forks, stall.chords);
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
                // Growth tends to go on in one place.
                let roots = distant_edge(view, forest, forks[0]);
                set_roots(view, forest, roots);
                return true;
            }
            (moving, resting) = (resting, ends.map(|end| end.chord(view)));
        }
        false
    }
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
