//! The tuned rules for triangles and squares, which hang the rest of the Barnette class below K4
//! and the fullerenes.
//!
//! A graph with a 3-vertex loses one, which is always possible except in K4. Otherwise a 4-vertex
//! is replaced by either diagonal, which is never an edge already. If the neighbours x and y of a
//! 4-vertex were adjacent, they would make a triangle with each tip. Neither triangle is a face, as
//! the tips have degree 4 or more, so x and y, of degree at most 6, have exactly one edge into
//! each. Each triangle then holds a single vertex, of degree 3.

mod list;
mod places;

use std::cmp::Ordering;

use fullerite_graph::{Dart, DualView, Face, Sense};

use crate::canonical::ranking::{short_walk, small_face_score};
use crate::canonical::rays::Rays;
use crate::canonical::ties::{Canonicity, Entry, Leaders, Ties};
use crate::simd::Lanes;
use crate::surgery::moves::Frame;

use list::FaceList;
pub use places::Busy;

/// A graph's triangles and squares.
#[derive(Clone, Copy, Default)]
pub struct SmallFaces {
    faces: FaceList,
    triangles: u8,
}

impl SmallFaces {
    pub fn of(view: DualView<'_>) -> Self {
        Self::default().with(view, view.faces())
    }

    /// Those of the child in `view`, which has one face more.
    #[inline]
    pub fn after(self, view: DualView<'_>) -> Self {
        let new = Face(view.face_count() as u16 - 1);
        Self::default()
            .with(view, self.faces.iter())
            .with(view, [new])
    }

    #[inline]
    fn with(mut self, view: DualView<'_>, faces: impl IntoIterator<Item = Face>) -> Self {
        for face in faces {
            self.faces.push_if(face, view.degree(face) < 5);
            self.triangles += u8::from(view.degree(face) == 3);
        }
        self
    }
}

/// Judges a child whose new vertex, which `undo` leaves, has the child's least degree.
#[inline(always)]
pub fn judge(
    lanes: impl Lanes,
    view: DualView<'_>,
    small: SmallFaces,
    undo: Dart,
    ties: &mut Ties,
) -> Canonicity {
    if small.triangles > 0 {
        return judge_triangle(view, small, undo.face(), ties);
    }
    let (own_score, mut leaders) = (small_face_score(view, undo), Leaders::NONE);
    for square in small.faces.iter() {
        // Opposite darts score alike.
        let scores = [0, 1].map(|position| small_face_score(view, square.dart(position)));
        match scores[0].max(scores[1]).cmp(&own_score) {
            Ordering::Greater => return Canonicity::Rejected,
            Ordering::Less => {}
            Ordering::Equal => {
                let is_level = scores.map(|score| score == own_score);
                ties.enter(&mut leaders, square_entries(lanes, view, square, is_level));
            }
        }
    }
    // The new square's tips are at positions 0 and 2.
    ties.settle(view, leaders, move |frame| {
        (frame.dart.face() == undo.face()) & frame.dart.position().is_multiple_of(2)
    })
}

/// All three darts of a 3-vertex score alike.
#[inline(never)]
fn judge_triangle(view: DualView<'_>, small: SmallFaces, own: Face, ties: &mut Ties) -> Canonicity {
    let (own_score, mut leaders) = (small_face_score(view, own.dart(0)), Leaders::NONE);
    for triangle in small.faces.iter().filter(|&face| view.degree(face) == 3) {
        match small_face_score(view, triangle.dart(0)).cmp(&own_score) {
            Ordering::Greater => return Canonicity::Rejected,
            Ordering::Less => {}
            Ordering::Equal => {
                for frame in view.darts(triangle).flat_map(Frame::both) {
                    ties.enter(
                        &mut leaders,
                        [Entry::new(short_walk(view, frame), frame, true)],
                    );
                }
            }
        }
    }
    ties.settle(view, leaders, |frame| frame.dart.face() == own)
}

/// The frames of a 4-vertex. `is_level` tells whether its even and its odd darts count.
#[inline(always)]
fn square_entries(
    lanes: impl Lanes,
    view: DualView<'_>,
    square: Face,
    is_level: [bool; 2],
) -> [Entry; 8] {
    let rays = Rays::round_square(lanes, view, square);
    let mut entries = [Entry::INVALID; 8];
    for position in 0..4 {
        let hashes = rays.square_hashes(position);
        for side in 0..2 {
            let frame = Frame::new(square.dart(position), Sense::BOTH[side]);
            entries[2 * position + side] = Entry::new(hashes[side], frame, is_level[position % 2]);
        }
    }
    entries
}
