//! The tuned rules for triangles and squares, which hang the rest of the Barnette class below K4
//! and the fullerenes.
//!
//! A graph with a 3-vertex loses one, which is always possible except in K4. Otherwise a 4-vertex
//! is replaced by either diagonal, which is never an edge already. If the neighbours x and y of a
//! 4-vertex were adjacent, they would make a triangle with each tip. Neither triangle is a face, as
//! the tips have degree 4 or more, so x and y, of degree at most 6, have exactly one edge into
//! each. Each triangle then holds a single vertex, of degree 3.

use fullerite_graph::{Dart, DualView, Face, Sense};

use crate::bands::Bands;
use crate::faces::{PENTAGONS, bits};
use crate::lanes::Lanes;
use crate::moves::{Frame, Move, Shape, push_if};
use crate::order::{degrees_score, short_walk, small_face_score};
use crate::ties::{Entry, Ties, Verdict};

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
    fn places_with_degree(&self, view: DualView<'_>, degree: usize) -> u64 {
        self.iter().enumerate().fold(0, |set, (place, face)| {
            set | u64::from(view.degree(face) == degree) << place
        })
    }
}

/// A superset of the small faces that have a later one across an edge, or two later ones round a
/// corner. Only those start a square or a triangle. Face `f` is bit `f % 64`.
#[derive(Clone, Copy, Default)]
pub struct Busy(u64);

impl Busy {
    pub const ALL: Self = Self(u64::MAX);

    /// The pentagons of a fullerene that own any of these `lanes`.
    #[inline(always)]
    pub fn owning(lanes: u64) -> Self {
        Self((0..PENTAGONS).fold(0, |set, face| {
            set | u64::from(lanes >> (5 * face) & 31 != 0) << face
        }))
    }

    /// Those of the child in `view`. Its new face is the last, and any new pair of faces across an
    /// edge or side by side has that face in it, or consists of its neighbours.
    #[inline(always)]
    pub fn after(self, view: DualView<'_>) -> Self {
        let new = Face(view.face_count() as u16 - 1).dart(0);
        let mut set = self.0;
        for places in 0..4 {
            let back = view.step(new, places);
            set |= Self::bit(back.face()) | Self::bit(view.step(back, 2).face());
        }
        Self(set)
    }

    #[inline(always)]
    fn bit(face: Face) -> u64 {
        1 << (face.0 % 64)
    }
}

/// Appends the triangles and squares that may be canonical, and narrows `busy` down.
///
/// A square must have every 3-vertex as a tip, or its child has a 3-vertex to lose first. It must
/// not score less by degrees than its own other diagonal.
#[inline(always)]
pub fn list_moves(view: DualView<'_>, small: &SmallFaces, busy: &mut Busy, moves: &mut Vec<Move>) {
    let degree = |dart: Dart| view.degree(dart.face());
    let (mut places, mut triangles) = (0, 0);
    for (place, face) in small.iter().enumerate() {
        places |= u64::from(busy.0 & Busy::bit(face) != 0) << place;
        triangles += usize::from(view.degree(face) == 3);
    }
    // Lane `5 * i + j` is the corner before dart `j` of small face `i`.
    let (mut squares, mut wedges, mut still_busy) = (0, 0, 0);
    for place in bits(places) {
        let tip = small.at(place);
        let is_later_small = |dart: Dart| u64::from((degree(dart) < 6) & (dart.face() > tip));
        let (row, corners) = (
            &view.rows()[tip.index()][6..11],
            (1 << view.degree(tip)) - 1,
        );
        let (mut facing, mut meeting) = (0, 0);
        for &back in row.iter().rev() {
            facing = 2 * facing + is_later_small(view.step(back, 2));
            meeting = 2 * meeting + is_later_small(back);
        }
        let between = meeting & (meeting << 1 | meeting >> (view.degree(tip) - 1)) & corners;
        squares |= (facing & corners) << (5 * place);
        wedges |= between << (5 * place);
        still_busy |= u64::from(facing | between != 0) * Busy::bit(tip);
    }
    *busy = Busy(still_busy);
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
    for lane in bits(wedges) {
        let dart = small.at(lane / 5).dart(lane % 5);
        moves.push(Move::new(Shape::TRIANGLE, dart, Sense::Clockwise));
    }
}

/// Judges a child whose new vertex, which `undo` leaves, has the child's least degree.
#[inline(always)]
pub fn judge(
    lanes: impl Lanes,
    view: DualView<'_>,
    small: &SmallFaces,
    undo: Dart,
    ties: &mut Ties,
) -> Verdict {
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
        return Verdict::Rejected;
    }
    let mut leaders = ties.start();
    for index in bits((level | level >> 1) & (u64::MAX / 3)) {
        let face = small.at(index / 2);
        if degree == 3 {
            for frame in view.darts(face).flat_map(Frame::both) {
                ties.enter(
                    &mut leaders,
                    [Entry::new(short_walk(view, frame), frame, true)],
                );
            }
            continue;
        }
        let bands = Bands::round_square(lanes, view, face);
        let mut entries = [Entry::default(); 8];
        for position in 0..4 {
            let is_level = level >> (index + position % 2) & 1 == 1;
            let glances = bands.square_glances(position);
            for side in 0..2 {
                let frame = Frame::new(face.dart(position), Sense::BOTH[side]);
                entries[2 * position + side] = Entry::new(glances[side], frame, is_level);
            }
        }
        ties.enter(&mut leaders, entries);
    }
    // The new square's tips are at positions 0 and 2.
    ties.settle(view, leaders, |frame| {
        (frame.dart.face() == undo.face())
            & ((degree == 3) | frame.dart.position().is_multiple_of(2))
    })
}
