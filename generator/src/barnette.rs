//! The tuned rules for triangles and squares, which hang the rest of the Barnette class below K4
//! and the fullerenes.
//!
//! A graph with a 3-vertex loses one, which is always possible except in K4. Otherwise a 4-vertex
//! is replaced by either diagonal, which is never an edge already. If the neighbours x and y of a
//! 4-vertex were adjacent, they would make a triangle with each tip. Neither triangle is a face, as
//! the tips have degree 4 or more, so x and y, of degree at most 6, have exactly one edge into
//! each. Each triangle then holds a single vertex, of degree 3.

use fullerite_graph::{Dart, DualView, Face, Sense};

use crate::faces::{PENTAGONS, bits};
use crate::moves::{Frame, Move, Shape, push_if};
use crate::order::{degrees_score, short_walk, small_face_score};
use crate::ties::{Ties, Verdict};

/// The faces with fewer than six sides, by rising number. Their shortfalls add up to 12.
#[derive(Clone, Copy, Default)]
pub struct SmallFaces {
    faces: [u8; 16],
    count: u8,
}

impl SmallFaces {
    pub const PENTAGONS: Self = Self {
        faces: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0, 0, 0, 0],
        count: PENTAGONS as u8,
    };

    pub fn of(view: DualView<'_>) -> Self {
        Self::among(view, view.faces())
    }

    /// Those of the child in `view`, which has one face more.
    #[inline(always)]
    pub fn after(&self, view: DualView<'_>) -> Self {
        let mut small = Self::among(view, self.iter());
        small.faces[usize::from(small.count) % 16] = (view.face_count() - 1) as u8;
        small.count += 1;
        small
    }

    #[inline(always)]
    fn among(view: DualView<'_>, faces: impl Iterator<Item = Face>) -> Self {
        let mut small = Self::default();
        for face in faces {
            small.faces[usize::from(small.count) % 16] = face.0 as u8;
            small.count += u8::from(view.degree(face) < 6);
        }
        small
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = Face> {
        self.faces[..self.count.into()]
            .iter()
            .map(|&face| Face(face.into()))
    }

    #[inline(always)]
    fn at(&self, place: usize) -> Face {
        Face(self.faces[place % 16].into())
    }

    #[inline(always)]
    fn with_degree(&self, view: DualView<'_>, degree: usize) -> impl Iterator<Item = Face> {
        let places = self.iter().enumerate().fold(0, |set, (place, face)| {
            set | u64::from(view.degree(face) == degree) << place
        });
        bits(places).map(|place| self.at(place))
    }
}

/// Appends the triangles and squares that may be canonical.
///
/// A square must have every 3-vertex as a tip, or its child has a 3-vertex to lose first. It must
/// not score less by degrees than its own other diagonal.
#[inline(always)]
pub fn list_moves(view: DualView<'_>, small: &SmallFaces, moves: &mut Vec<Move>) {
    let degree = |dart: Dart| view.degree(dart.face());
    // Lane `5 * i + j` is the corner before dart `j` of small face `i`.
    let (mut squares, mut beside_small, mut triangles) = (0, 0, 0);
    for (place, tip) in small.iter().enumerate() {
        let (row, sides) = (&view.rows()[tip.index()][6..11], view.degree(tip));
        let (mut facing, mut meeting) = (0, 0);
        for &back in row.iter().rev() {
            let far = view.step(back, 2);
            facing = 2 * facing + u64::from((degree(far) < 6) & (far.face() > tip));
            meeting += u32::from(degree(back) < 6);
        }
        squares |= (facing & ((1 << sides) - 1)) << (5 * place);
        beside_small |= u64::from(meeting > 1) << place;
        triangles += usize::from(sides == 3);
    }
    for lane in bits(squares) {
        let dart = small.at(lane / 5).dart(lane % 5);
        let back = view.twin(dart);
        let tips = [degree(dart), degree(view.step(back, 2))];
        let (raised, sides) = (
            tips[0] + tips[1] + 2,
            degree(back) + degree(view.step(back, 1)),
        );
        let clears_triangles = triangles == usize::from(tips[0] == 3) + usize::from(tips[1] == 3);
        let is_listed =
            clears_triangles & (degrees_score(raised, sides) >= degrees_score(sides, raised));
        push_if(
            moves,
            Move::new(Shape::SQUARE, dart, Sense::Clockwise),
            is_listed,
        );
    }
    // Each corner of a triangle of small faces meets two others.
    if beside_small.count_ones() >= 3 {
        for dart in bits(beside_small).flat_map(|place| view.darts(small.at(place))) {
            let is_later_small = |other: Dart| (degree(other) < 6) & (other > dart);
            let is_listed = is_later_small(view.twin(dart)) & is_later_small(view.step(dart, -1));
            push_if(
                moves,
                Move::new(Shape::TRIANGLE, dart, Sense::Clockwise),
                is_listed,
            );
        }
    }
}

/// Judges a child whose new vertex, which `undo` leaves, has the child's least degree.
#[inline(always)]
pub fn judge(view: DualView<'_>, small: &SmallFaces, undo: Dart, ties: &mut Ties) -> Verdict {
    let (degree, own_score) = (view.degree(undo.face()), small_face_score(view, undo));
    ties.frames.clear();
    for face in small.with_degree(view, degree) {
        let scores = [
            small_face_score(view, face.dart(0)),
            small_face_score(view, face.dart(1)),
        ];
        if scores[0].max(scores[1]) > own_score {
            return Verdict::Rejected;
        }
        let kept = ties.frames.len();
        // Opposite darts of a 4-vertex score alike, and so do all three of a 3-vertex.
        let first = usize::from(scores[0] < scores[1]);
        let darts = [first, first + 2, 1 - first, 3 - first]
            .map(|position| Frame::both(face.dart(position)));
        let count = if scores[0] == scores[1] {
            2 * degree
        } else {
            4
        };
        ties.frames.extend_from_slice(darts.as_flattened());
        ties.frames
            .truncate(kept + count * usize::from(scores[first] == own_score));
    }
    // The new square's tips are at positions 0 and 2.
    ties.settle(
        view,
        #[inline(always)]
        |frame| short_walk(view, frame),
        |frame| {
            (frame.dart.face() == undo.face())
                & ((degree == 3) | frame.dart.position().is_multiple_of(2))
        },
    )
}
