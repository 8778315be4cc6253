//! The fast finder. It works on the faces, and never builds the cubic graph.
//!
//! Invariant: every face but the two roots has a neighbour for its parent, no two faces are each
//! other's parents, and *the roots are neighbours*. The edge between a face and its parent is a
//! *chord*. A vertex with no chord is a *fork*, and one with two is an *end*. With neither forks nor
//! ends, the edges that are not chords are a Hamiltonian cycle: the certificate crate has the proof.
//! All these conditions are local, so no step here asks where the parents lead.
//!
//! [`patch`] fits a parent's trees to its child, leaving at most one fork and one end. [`starts`]
//! rotates that end onto the fork, and [`chase`] takes over if it cannot. [`build`] is for more
//! forks and ends, and for no parent at all. Nothing here needs to be trusted, since the certificate
//! is checked afterwards; but every loop must stop, whatever it is given.

mod build;
mod chase;
#[allow(unsafe_code)]
mod end;
mod patch;
mod race;
mod recipe;
mod roots;
mod site;
mod starts;
#[allow(unsafe_code)]
mod widest;

use std::hint::select_unpredictable as select;

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{Dart, DualView, Face};

use end::End;

pub(crate) struct Finder {
    random: fastrand::Rng,
    recipes: patch::Recipes,
    race: race::Race,
}

impl Default for Finder {
    fn default() -> Self {
        Self {
            random: fastrand::Rng::with_seed(0),
            recipes: patch::Recipes::default(),
            race: race::Race::default(),
        }
    }
}

impl Finder {
    /// The rotations made since this was last reset.
    #[inline]
    pub(crate) fn steps(&mut self) -> &mut u64 {
        &mut self.race.steps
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
    fn is_chord(&self, dart: Dart) -> bool {
        let (one, other) = (face_of(dart), face_of(self.view.twin(dart)));
        (self.parent(one) == other) | (self.parent(other) == one)
    }

    /// The edges at the vertex just clockwise of `corner`, each with that vertex clockwise of it.
    #[inline]
    fn edges_at(&self, corner: Dart) -> [Dart; 3] {
        let second = self.view.step(corner, 1);
        [corner, second, self.view.step(second, 1)]
    }

    /// The two chords of the end just clockwise of `corner`, each with it clockwise of them.
    #[inline]
    fn chords_at(&self, corner: Dart) -> [Dart; 2] {
        let [first, second, third] = self.edges_at(corner);
        [first, second].map(|edge| select(self.is_chord(edge), edge, third))
    }

    /// The end that is just clockwise of `chord`, and will leave by it.
    #[inline]
    fn end_by(&self, chord: Dart) -> End {
        let twin = self.view.twin(chord);
        let is_up = self.parent(face_of(chord)) == face_of(twin);
        End::new(select(is_up, chord, twin), !is_up)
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
}
