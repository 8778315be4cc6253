//! Finds the places for a square or a triangle.

use fullerite_graph::{Dart, DualView, Face, Sense};

use super::SmallFaces;
use super::list::FaceList;
use crate::canonical::ranking::degrees_score;
use crate::canonical::rays::Rays;
use crate::faces::bits;
use crate::simd::{Lanes, NEXT_DART};
use crate::surgery::moves::{Frame, Move, Shape, push_if};
use crate::surgery::strip::Rung;

/// A superset of the faces of under six sides that have a later such face across an edge, or two
/// later ones round a corner. Only those start a square or a triangle.
#[derive(Clone, Copy, Default)]
pub struct Busy(FaceList);

impl Busy {
    pub fn of(view: DualView<'_>) -> Self {
        Self(view.faces().filter(|&face| view.degree(face) < 6).collect())
    }

    /// Appends a fullerene's squares and triangles, given the lanes whose corner `faces` a later
    /// pentagon and those whose corner lies `between` two pentagons.
    #[inline(always)]
    pub fn list_in_fullerene(
        lanes: impl Lanes,
        view: DualView<'_>,
        [facing, between]: [u64; 2],
        moves: &mut Vec<Move>,
    ) -> Self {
        let mut busy = FaceList::default();
        for lane in bits(facing) {
            busy.insert(NEXT_DART.at(lane).face());
            offer_square(lanes, view, NEXT_DART.at(lane), 0, moves);
        }
        for dart in bits(between).map(|lane| NEXT_DART.at(lane)) {
            busy.insert(dart.face());
            let is_first = dart < view.twin(dart).min(view.step(dart, -1));
            push_if(
                moves,
                Move::new(Shape::TRIANGLE, dart, Sense::Clockwise),
                is_first,
            );
        }
        Self(busy)
    }

    /// Appends the squares and triangles of a graph whose parent had `self`, or of a root.
    #[inline(always)]
    pub fn list_in_child(
        self,
        lanes: impl Lanes,
        view: DualView<'_>,
        small: SmallFaces,
        moves: &mut Vec<Move>,
    ) -> Self {
        let degree = |dart: Dart| view.degree(dart.face());
        let mut still_busy = FaceList::default();
        for tip in self.with_last_face(view).iter() {
            let is_later_small = |dart: Dart| u64::from((degree(dart) < 6) & (dart.face() > tip));
            // Bit `j` is the corner before dart `j`.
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
            still_busy.push_if(tip, facing | between != 0);
            for corner in bits(facing & corners) {
                offer_square(lanes, view, tip.dart(corner), small.triangles.into(), moves);
            }
            for corner in bits(between) {
                moves.push(Move::new(
                    Shape::TRIANGLE,
                    tip.dart(corner),
                    Sense::Clockwise,
                ));
            }
        }
        Self(still_busy)
    }

    /// Those that may be busy once the last face is in. No face has become small but that one. Two
    /// faces that newly lie across an edge are both its neighbours, or it and one across from it;
    /// and a new corner lies between it and two neighbours.
    #[inline(always)]
    fn with_last_face(self, view: DualView<'_>) -> FaceList {
        let mut busy = FaceList::default();
        for face in self.0.iter() {
            busy.push_if(face, view.degree(face) < 6);
        }
        let new = Face(view.face_count() as u16 - 1).dart(0);
        let backs = [0, 1, 2, 3].map(|places| view.step(new, places));
        let near = [backs, backs.map(|back| view.step(back, 2))];
        let is_small = |dart: &Dart| u64::from(view.degree(dart.face()) < 6);
        let small = near
            .as_flattened()
            .iter()
            .rev()
            .fold(0, |set, dart| 2 * set + is_small(dart));
        for index in bits(small) {
            busy.insert(near.as_flattened()[index % 8].face());
        }
        busy
    }
}

/// Lists the square in the corner before `dart`, unless it cannot be canonical.
///
/// It must have each of the graph's `triangles` as a tip, or its child has a 3-vertex to lose first.
/// And it must not rank below its own other diagonal.
#[inline(always)]
fn offer_square(
    lanes: impl Lanes,
    view: DualView<'_>,
    dart: Dart,
    triangles: usize,
    moves: &mut Vec<Move>,
) {
    let degree = |dart: Dart| view.degree(dart.face());
    let back = view.twin(dart);
    let tips = [degree(dart), degree(view.step(back, 2))];
    let (raised, sides) = (
        tips[0] + tips[1] + 2,
        degree(back) + degree(view.step(back, 1)),
    );
    let clears_triangles = triangles == usize::from(tips[0] == 3) + usize::from(tips[1] == 3);
    let mut is_listed =
        clears_triangles & (degrees_score(raised, sides) >= degrees_score(sides, raised));
    if is_listed & (raised + sides == 24) {
        is_listed = !loses_to_other_diagonal(lanes, view, dart);
    }
    push_if(
        moves,
        Move::new(Shape::SQUARE, dart, Sense::Clockwise),
        is_listed,
    );
}

/// Whether a square that will lie among hexagons has its best ray hash from one of its sides.
///
/// Its rays are read in the parent. That from a side starts at the rung, whose place the square
/// takes. That from a tip starts at the dart before the new one, from which the pentagon shows the
/// same three faces as the hexagon will. A ray that never comes next to a tip stays off the sides
/// as well, and so is the same in the child. The others decide nothing here.
#[inline(always)]
fn loses_to_other_diagonal(lanes: impl Lanes, view: DualView<'_>, dart: Dart) -> bool {
    let rung = Rung::first(view, Frame::new(dart, Sense::Clockwise));
    let far = view.step(rung.x, -1);
    let starts = [view.turn(dart, -1), rung.x, view.turn(far, -1), rung.y];
    let (rays, meets_tip) = Rays::round_future_square(lanes, view, starts);
    let best = |position: usize| {
        let ([a, b], [c, d]) = (
            rays.square_hashes(position),
            rays.square_hashes(position + 2),
        );
        a.max(b).max(c.max(d))
    };
    !meets_tip & (best(1) > best(0))
}

#[cfg(test)]
mod tests {
    use fullerite_graph::Class;

    use super::*;
    use crate::canonical::ranking::{small_face_score, square_ray_hash};
    use crate::rules::reference;
    use crate::simd::Portable;
    use crate::tests::samples::for_each_graph;

    /// Rays come back to the square only in small graphs, where such a square is seldom canonical.
    /// So the vetoes are tried on every square, and held to what the child shows.
    #[test]
    fn a_square_is_refused_for_a_triangle_or_else_for_its_other_diagonal() {
        let mut vetoes_by_rays = 0;
        for_each_graph(Class::Barnette, 56, |mesh| {
            let (view, mut moves) = (mesh.view(), Vec::new());
            let triangles = view.faces().filter(|&face| view.degree(face) == 3).count();
            reference::list_moves(view, Class::Barnette, 1, &mut moves);
            for step in moves.into_iter().filter(|step| step.shape == Shape::SQUARE) {
                let (parent, mut listed) = (mesh.mark(), Vec::new());
                offer_square(
                    Portable,
                    mesh.view(),
                    step.frame.dart,
                    triangles,
                    &mut listed,
                );
                let own = mesh.expand(Portable, step).dart;
                let view = mesh.view();
                let rank = |dart: Dart| {
                    let frames = [dart, view.turn(dart, 2)].into_iter().flat_map(Frame::both);
                    let hashes = frames.map(|frame| square_ray_hash(view, frame));
                    (small_face_score(view, dart), hashes.max())
                };
                if reference::smallest_face(view) == 3 {
                    assert!(listed.is_empty());
                } else if listed.is_empty() {
                    let (own, other) = (rank(own), rank(view.turn(own, 1)));
                    assert!(other > own);
                    vetoes_by_rays += usize::from(other.0 == own.0);
                }
                mesh.undo(parent);
            }
        });
        assert!(vetoes_by_rays > 1000, "only {vetoes_by_rays}");
    }
}
