//! Turns trees with one fork and one end into a Hamiltonian cycle.
//!
//! A chord at the fork joins the two trees, and leaves a Hamiltonian path. One end rests beside the
//! root while the other rotates, until they are neighbours: on average after about `n` rotations.
//! One end alone soon goes round in circles, so the two take turns.

use fullerite_certificate::forest::Forest;
use fullerite_graph::{Dart, DualView};

use super::{End, Finder, Trees, face_of};

/// Rotations in one end's turn.
const TURN: u64 = 32;

impl Finder {
    /// The fork is the vertex just clockwise of `fork`.
    pub(super) fn chase(
        &mut self,
        view: DualView<'_>,
        forest: &mut Forest,
        fork: Dart,
        end: End,
    ) -> bool {
        let resting = Trees::new(view, forest).join_at(fork);
        let mut copies: [Forest; K] = std::array::from_fn(|_| forest.clone());
        let mut runners = copies.each_mut().map(|copy| Runner {
            trees: Trees::new(view, copy),
            moving: end,
            resting,
        });
        for (index, runner) in runners.iter_mut().enumerate() {
            if index & 1 == 1 {
                runner.moving = runner.trees.other_chord(end);
            }
            if index & 2 == 2 {
                runner.swap_ends();
            }
            if self.random.bool() {
                runner.resting = runner.trees.other_chord(runner.resting);
            }
        }
        for _ in 0..view.face_count() {
            let goals = runners.each_mut().map(Runner::start_turn);
            for step in 0..TURN {
                for (runner, goal) in runners.iter_mut().zip(goals) {
                    if (runner.moving.chord == goal[0]) | (runner.moving.chord == goal[1]) {
                        self.steps += K as u64 * step + 1;
                        runner.close(forest);
                        return true;
                    }
                    runner.moving = runner.trees.rotate(runner.moving);
                }
            }
            self.steps += K as u64 * TURN;
            runners.iter_mut().for_each(Runner::swap_ends);
        }
        false
    }
}
const K: usize = 1;

/// A Hamiltonian path, with the root at the face that the resting end's dart leaves.
struct Runner<'a> {
    trees: Trees<'a>,
    moving: End,
    resting: End,
}

impl Runner<'_> {
    /// Returns the chords of the resting end.
    #[inline(always)]
    fn start_turn(&mut self) -> [Dart; 2] {
        let trees = &self.trees;
        self.moving = trees.upwards(self.moving);
        [
            trees.upwards(self.resting).chord,
            trees.upwards(trees.other_chord(self.resting)).chord,
        ]
    }

    #[inline(always)]
    fn swap_ends(&mut self) {
        (self.moving, self.resting) = (self.resting, self.moving);
        self.trees.reroot(face_of(self.resting.chord));
    }

    /// Frees the chord between the two ends.
    #[inline(always)]
    fn close(&self, forest: &mut Forest) {
        let child = face_of(self.moving.chord);
        forest.parents = *self.trees.parents;
        forest.parents[usize::from(child)] = child;
        forest.roots = [self.root(), child];
    }
    fn root(&self) -> u8 {
        let (a, b) = (
            face_of(self.resting.chord),
            face_of(self.trees.view.twin(self.resting.chord)),
        );
        let c = face_of(
            self.trees
                .view
                .step(self.resting.chord, -self.resting.sense),
        );
        std::hint::select_unpredictable(
            self.trees.parent(a) == a,
            a,
            std::hint::select_unpredictable(self.trees.parent(b) == b, b, c),
        )
    }
}

impl Trees<'_> {
    /// Both trees touch the fork. Joins them there, and returns the end that this makes.
    #[inline(always)]
    fn join_at(&mut self, fork: Dart) -> End {
        let (mut child, mut chord) = (face_of(fork), self.view.twin(fork));
        self.reroot(child);
        if self.reroot(face_of(chord)) == child {
            (child, chord) = (face_of(chord), self.view.step(chord, -1));
            self.reroot(face_of(chord));
        }
        self.set_parent(child, face_of(chord));
        // The fork is anticlockwise of `chord`, and the end on its other side.
        End { chord, sense: -1 }
    }
}
