//! Finds the places for a square or a triangle.

use fullerite_graph::{Dart, DualView, Face, Sense};

use super::list::SmallFaces;
use crate::canonical::ranking::degrees_score;
use crate::faces::{PENTAGONS, bits};
use crate::surgery::moves::{Move, Shape, push_if};

/// A superset of the small faces that have a later one across an edge, or two later ones round a
/// corner. Only those start a square or a triangle. Face `f` is bit `f % 64`.
#[derive(Clone, Copy, Default)]
pub struct Busy(u64);

impl Busy {
    pub const ALL: Self = Self(u64::MAX);

    /// The pentagons of a fullerene that own any of these `lanes`.
    #[inline]
    pub fn owning(lanes: u64) -> Self {
        Self((0..PENTAGONS).fold(0, |set, face| {
            set | u64::from(lanes >> (5 * face) & 31 != 0) << face
        }))
    }

    /// Those of the child in `view`. No face becomes small but the new one, which is the last. Two
    /// faces that newly lie across an edge are both its neighbours, or it and one across from it;
    /// and a new corner lies between it and two neighbours.
    #[inline]
    pub fn after(self, view: DualView<'_>) -> Self {
        let new = Face(view.face_count() as u16 - 1).dart(0);
        let mut set = self.0;
        for places in 0..4 {
            let back = view.step(new, places);
            set |= Self::bit(back.face()) | Self::bit(view.step(back, 2).face());
        }
        Self(set)
    }

    #[inline]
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
