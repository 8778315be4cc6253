//! Turns trees with one fork and one end into a Hamiltonian cycle.
//!
//! A chord at the fork joins the two trees, and leaves a Hamiltonian path. One end rests beside the
//! root while the other rotates, until they are neighbours: on average after about `n` rotations.
//! One end alone soon goes round in circles, so the two take turns.
//!
//! A rotation is a chain of dependent loads, and the wait for luck has no memory. So two copies of
//! the path race, which the processor overlaps, and the first to close wins.

use fullerite_certificate::forest::Forest;
use fullerite_graph::{Dart, DualView};

use super::{End, Finder, Trees, face_of};

/// Rotations in one end's turn.
const TURN: u64 = 32;

impl Finder {
    /// The fork is the vertex just clockwise of the dart `fork`. Gives up after about `32 n`
    /// rotations.
    pub(super) fn chase(
        &mut self,
        view: DualView<'_>,
        forest: &mut Forest,
        fork: Dart,
        end: End,
    ) -> bool {
        let resting = Trees::new(view, forest).join_at(fork);
        let other_way = Trees::new(view, forest).other_chord(end);
        let mut copies = [forest.parents; 2];
        let [first, second] = &mut copies;
        let mut paths = [(first, end), (second, other_way)].map(|(parents, moving)| Path {
            trees: Trees { view, parents },
            moving,
            resting,
            root: face_of(resting.chord),
        });
        for _ in 0..view.face_count() {
            let goals = paths.each_mut().map(Path::start_turn);
            for step in 0..TURN {
                for (path, goal) in paths.iter_mut().zip(goals) {
                    if goal.contains(&path.moving.chord) {
                        self.steps += 2 * step + 1;
                        path.close(forest);
                        return true;
                    }
                    path.moving = path.trees.rotate(path.moving);
                }
            }
            self.steps += 2 * TURN;
            paths.iter_mut().for_each(Path::swap_ends);
        }
        false
    }
}

/// A Hamiltonian path, as one tree whose root touches the resting end.
struct Path<'a> {
    trees: Trees<'a>,
    moving: End,
    resting: End,
    root: u8,
}

impl Path<'_> {
    /// Returns the chords of the resting end, which stay as they are throughout a turn.
    #[inline]
    fn start_turn(&mut self) -> [Dart; 2] {
        let trees = &self.trees;
        self.moving = trees.upwards(self.moving);
        [
            trees.upwards(self.resting).chord,
            trees.upwards(trees.other_chord(self.resting)).chord,
        ]
    }

    #[inline]
    fn swap_ends(&mut self) {
        (self.moving, self.resting) = (self.resting, self.moving);
        self.root = face_of(self.resting.chord);
        self.trees.reroot(self.root);
    }

    /// Frees the chord between the two ends.
    #[inline]
    fn close(&self, forest: &mut Forest) {
        let child = face_of(self.moving.chord);
        forest.parents = *self.trees.parents;
        forest.parents[usize::from(child)] = child;
        forest.roots = [self.root, child];
    }
}

impl Trees<'_> {
    /// Both trees touch the fork. Joins them there, and returns the end that this makes, with a
    /// dart that leaves the root.
    #[inline]
    fn join_at(&mut self, fork: Dart) -> End {
        let (mut child, mut chord) = (face_of(fork), self.view.twin(fork));
        self.reroot(child);
        if self.reroot(face_of(chord)) == child {
            (child, chord) = (face_of(chord), self.view.step(chord, -1));
            self.reroot(face_of(chord));
        }
        self.set_parent(child, face_of(chord));
        // The fork was anticlockwise of `chord`, and the end is on its other side.
        End { chord, sense: -1 }
    }
}
