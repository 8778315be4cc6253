//! Proves that a pentagon starts a spiral, a whole ring of faces at a time.
//!
//! Ring 1 is the pentagon's neighbours, and each further ring lists the outward neighbours of the
//! one before as a closed walk. While the rings are cycles, every spiral from the pentagon goes
//! round each in turn, and the starts differ only in where they step outwards. So one pass serves
//! all five clockwise starts, and marks no face as visited. It proves success only: a spiral that
//! it does not find may still exist.
//!
//! **The spiral follows the rings.** Say that no face has been listed twice. A clockwise spiral
//! runs backwards through each list, since from one face it turns past parents only to reach the
//! face listed before it (see [`ring`]). At the ring's *last face* that one is visited too. The
//! spiral turns on to the first outward neighbour, if there is any, and that begins the next ring.
//!
//! **No face has been listed twice, if the current ring repeats none** and fewer faces have been
//! listed before it than the graph has. The earlier rings, with all the triangles of the dual at
//! their faces, make a disc that is laid on the graph without folds, and the current ring is its
//! edge. Count how often each triangle is covered. The count changes only across that edge, which
//! is a cycle: so it is c + 1 behind the ring and c beyond. Then every face is in the earlier
//! rings at least c times. They are too short for that unless c is 0.
//!
//! **The end.** The first ring that is long enough to hold all the faces left may be a path, or
//! have tails, and so pass a face twice. A spiral succeeds if, from where it enters, that many
//! entries differ from each other and from the ring before. They lie beyond that ring, so they
//! differ from all earlier faces too.

#[allow(unsafe_code)]
mod lanes;
mod ring;
#[cfg(test)]
mod tests;

use std::mem::swap;

use fullerite_graph::{DualView, Face};

use self::lanes::{Avx2, Darts, MAX_FACES};
use self::ring::Ring;
use crate::spiral::PENTAGONS;

/// The lanes of all five faces of ring 1.
const EVERY_START: u32 = 0b11111;

/// The darts of two rings, and the right to use the instructions.
pub(crate) struct Rings {
    avx2: Avx2,
    darts: [Darts; 2],
}

impl Rings {
    /// `None` where the portable path must be taken.
    pub(crate) fn new() -> Option<Self> {
        Some(Self {
            avx2: Avx2::chosen()?,
            darts: [Darts::EMPTY; 2],
        })
    }

    /// A pentagon that starts a clockwise spiral, trying `guess` first. `None` proves nothing, and
    /// is the answer for a large fullerene or one whose pentagons are not its first faces.
    #[inline]
    pub(crate) fn find_start(&mut self, view: DualView<'_>, guess: Face) -> Option<Face> {
        if view.face_count() > MAX_FACES || view.degrees()[..PENTAGONS] != [5; PENTAGONS] {
            return None;
        }
        let pentagon = |tries| Face(((guess.index() + tries) % PENTAGONS) as u16);
        (0..PENTAGONS)
            .map(pentagon)
            .find(|&pentagon| self.avx2.peel(&mut self.darts, view, pentagon, EVERY_START))
    }
}

/// True only if a clockwise spiral from `pentagon` succeeds whose first ring ends in one of the
/// lanes `last_faces`.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn peel(darts: &mut [Darts; 2], view: DualView<'_>, pentagon: Face, last_faces: u32) -> bool {
    let [mut inner, mut outer] = darts.each_mut();
    let mut ring = Ring::first(inner.list_neighbours(view, pentagon), last_faces);
    let mut faces_left = view.face_count() as u32 - 1 - ring.length;
    loop {
        let Some(children) = ring.children() else {
            return false;
        };
        let pentagons = outer.list_children(view, inner, ring.length, children.slots());
        let length = children.count();
        // With no child listed, the whole ring shares one, which closes the sphere.
        if length >= faces_left || length == 0 {
            let mut last_faces = children.last_faces();
            while last_faces != 0 {
                let last = last_faces.trailing_zeros();
                let count = faces_left.min(length);
                if lanes::are_distinct((inner, ring.length), (outer, length), last, count) {
                    return true;
                }
                last_faces &= last_faces - 1;
            }
            return false;
        }
        let Some(next) = children.into_ring(pentagons) else {
            return false;
        };
        (ring, faces_left) = (next, faces_left - length);
        swap(&mut inner, &mut outer);
    }
}
