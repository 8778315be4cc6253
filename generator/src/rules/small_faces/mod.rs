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

use fullerite_graph::{Dart, DualView, Face, Sense};

use crate::canonical::ranking::{short_walk, small_face_score};
use crate::canonical::rays::Rays;
use crate::canonical::ties::{Canonicity, Entry, Leaders, Ties};
use crate::faces::{bits, either_of_each_two};
use crate::simd::Lanes;
use crate::surgery::moves::Frame;

pub use list::SmallFaces;
pub use places::{Busy, list_moves};

/// Judges a child whose new vertex, which `undo` leaves, has the child's least degree.
#[inline(always)]
pub fn judge(
    lanes: impl Lanes,
    view: DualView<'_>,
    small: &SmallFaces,
    undo: Dart,
    ties: &mut Ties,
) -> Canonicity {
    let (degree, own_score) = (view.degree(undo.face()), small_face_score(view, undo));
    // Bit `2 * place + position` for darts 0 and 1. Opposite darts of a 4-vertex score alike, and
    // so do all three of a 3-vertex.
    let (mut level, mut best_score) = (0, 0);
    for place in bits(small.places_with_degree(view, degree)) {
        for position in 0..2 {
            let score = small_face_score(view, small.at(place).dart(position));
            best_score = score.max(best_score);
            level |= u64::from(score == own_score) << (2 * place + position);
        }
    }
    if best_score > own_score {
        return Canonicity::Rejected;
    }
    let mut leaders = Leaders::NONE;
    for index in either_of_each_two(level) {
        let face = small.at(index / 2);
        if degree == 4 {
            ties.enter(
                &mut leaders,
                square_entries(lanes, view, face, level >> index),
            );
        } else {
            for frame in view.darts(face).flat_map(Frame::both) {
                let entry = Entry::new(short_walk(view, frame), frame, true);
                ties.enter(&mut leaders, [entry]);
            }
        }
    }
    // The new square's tips are at positions 0 and 2.
    ties.settle(view, leaders, |frame| {
        (frame.dart.face() == undo.face())
            & ((degree == 3) | frame.dart.position().is_multiple_of(2))
    })
}

/// The frames of a 4-vertex. Bits 0 and 1 of `level` tell whether its even and its odd darts count.
#[inline(always)]
fn square_entries(lanes: impl Lanes, view: DualView<'_>, square: Face, level: u64) -> [Entry; 8] {
    let rays = Rays::round_square(lanes, view, square);
    let mut entries = [Entry::INVALID; 8];
    for position in 0..4 {
        let is_level = level >> (position % 2) & 1 == 1;
        let hashes = rays.square_hashes(position);
        for side in 0..2 {
            let frame = Frame::new(square.dart(position), Sense::BOTH[side]);
            entries[2 * position + side] = Entry::new(hashes[side], frame, is_level);
        }
    }
    entries
}
