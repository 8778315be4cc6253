//! The fast finder. It works on the faces, and never builds the cubic graph.
//!
//! Invariant: every face has a parent, which is a neighbour or, at a root, itself, and following
//! parents always ends at a root. The edge between a face and its parent is a *chord*. A vertex
//! with no chord is a *fork*, and one with two is an *end*. With two roots and neither forks nor
//! ends, the edges that are not chords are a Hamiltonian cycle.
//!
//! [`patch`] fits a parent's trees to its child, leaving at most one fork and one end. [`build`]
//! gets there from nothing. [`chase`] removes that last pair. Nothing here needs to be trusted,
//! since the certificate is checked afterwards; but every loop must stop, whatever it is given.

mod build;
mod chase;
mod patch;
mod recipe;

use std::hint::select_unpredictable as select;

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{Dart, DualView, Face};

pub(crate) struct Finder {
    /// The rotations made since this was last reset.
    pub(crate) steps: u64,
    random: fastrand::Rng,
    recipes: patch::Recipes,
}

impl Default for Finder {
    fn default() -> Self {
        Self {
            steps: 0,
            random: fastrand::Rng::with_seed(0),
            recipes: patch::Recipes::default(),
        }
    }
}

/// The number of the face that `dart` leaves. A byte indexes a forest with no bounds check.
#[inline]
fn face_of(dart: Dart) -> u8 {
    dart.face().0 as u8
}

/// The darts back from the neighbours of `face`, clockwise. Seven go all the way round.
#[inline]
fn around(view: DualView<'_>, face: u8) -> &[Dart; 8] {
    view.window(Face(face.into()).dart(0))
}

/// An end, named by one of its chords and the sense (1 or -1) that turns the chord away from it.
#[derive(Clone, Copy)]
struct End {
    chord: Dart,
    sense: isize,
}

struct Trees<'a> {
    view: DualView<'a>,
    parents: &'a mut [u8; MAX_FACES],
}

impl<'a> Trees<'a> {
    #[inline]
    fn new(view: DualView<'a>, forest: &'a mut Forest) -> Self {
        Self {
            view,
            parents: &mut forest.parents,
        }
    }

    #[inline]
    fn parent(&self, face: u8) -> u8 {
        self.parents[usize::from(face)]
    }

    #[inline]
    fn set_parent(&mut self, face: u8, parent: u8) {
        self.parents[usize::from(face)] = parent;
    }

    #[inline]
    fn is_chord(&self, one: u8, other: u8) -> bool {
        (self.parent(one) == other) | (self.parent(other) == one)
    }

    /// Makes `face` the root of its tree, and returns the old root.
    #[inline]
    fn reroot(&mut self, mut face: u8) -> u8 {
        let mut child = face;
        loop {
            let parent = self.parent(face);
            self.set_parent(face, child);
            if parent == face {
                return face;
            }
            (child, face) = (face, parent);
        }
    }

    /// The end at the vertex just clockwise of `corner`.
    #[inline]
    fn end_at(&self, corner: Dart) -> End {
        let next = End {
            chord: self.view.turn(corner, 1),
            sense: 1,
        };
        let is_chord = self.is_chord(face_of(corner), face_of(self.view.twin(corner)));
        select(
            is_chord,
            End {
                chord: corner,
                sense: -1,
            },
            next,
        )
    }

    /// The same end and chord, with the dart leading from child to parent.
    #[inline]
    fn upwards(&self, end: End) -> End {
        let twin = self.view.twin(end.chord);
        let is_up = self.parent(face_of(end.chord)) == face_of(twin);
        select(
            is_up,
            end,
            End {
                chord: twin,
                sense: -end.sense,
            },
        )
    }

    /// The same end, by its other chord.
    #[inline]
    fn other_chord(&self, End { chord, sense }: End) -> End {
        let third = self.view.step(chord, -sense);
        let is_chord = self.is_chord(face_of(chord), face_of(third));
        End {
            chord: select(is_chord, third, self.view.step(third, -sense)),
            sense,
        }
    }

    /// Pósa's rotation in constant time: the chord of `end`, which leads [`upwards`](Self::upwards),
    /// swings one place round the child. Returns the new end, by its other chord and upwards.
    ///
    /// Freeing the chord closes a loop round the child's subtree, at a vertex whose third face is
    /// the new parent. That face is outside the loop, so the invariant holds, provided that the
    /// roots are connected and every other end touches one. For otherwise the vertex's third edge
    /// would lead into the loop, and on to an end or round a root, and the loop holds neither.
    #[inline]
    fn rotate(&mut self, End { chord, sense }: End) -> End {
        let view = self.view;
        // The new end lies between the child, `near` and `far`.
        let (near, far) = (view.step(chord, sense), view.step(chord, 2 * sense));
        let is_near_below_far = self.parent(face_of(near)) == face_of(far);
        let is_far_below_near = self.parent(face_of(far)) == face_of(near);
        self.set_parent(face_of(chord), face_of(near));
        let otherwise = select(is_near_below_far, view.step(far, sense), far);
        End {
            chord: select(is_far_below_near, view.step(near, -sense), otherwise),
            sense: select(is_far_below_near, sense, -sense),
        }
    }
}
