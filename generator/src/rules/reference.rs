//! The generation trees by their definition, with no look-ahead and no bound on lengths.
//!
//! The tuned rules must give exactly these children. Turning pruning off runs this module in
//! their place, and ancestry checks use it to find each graph's parent.

use fullerite_graph::{Class, Dart, DualView, Sense};

use crate::canonical::ranking::{
    LAPS, pair_score, path_ray_hash, short_walk, small_face_score, square_ray_hash,
};
use crate::canonical::ties::{Canonicity, Ties};
use crate::faces::{PENTAGONS, at_pentagon, pentagon_darts};
use crate::surgery::moves::{Frame, Move, Shape};
use crate::surgery::reduction::Reduction;

pub fn smallest_face(view: DualView<'_>) -> usize {
    view.faces()
        .map(|face| view.degree(face))
        .min()
        .unwrap_or(0)
}

/// The frames at the faces with `degree` sides.
pub fn frames_at(view: DualView<'_>, degree: usize) -> impl Iterator<Item = Frame> {
    let faces = view
        .faces()
        .filter(move |&face| view.degree(face) == degree);
    faces
        .flat_map(move |face| view.darts(face))
        .flat_map(Frame::both)
}

/// Whether no two pentagons of a fullerene are adjacent.
pub fn is_ipr(view: DualView<'_>) -> bool {
    !pentagon_darts().any(|dart| at_pentagon(view.twin(dart)))
}

/// Appends every expansion that adds at most `room` faces.
pub fn list_moves(view: DualView<'_>, class: Class, room: usize, moves: &mut Vec<Move>) {
    let has_space = |dart: Dart| view.degree(dart.face()) < 6;
    let mut offer = |step: Move| {
        if has_space(step.far_tip(view))
            && step.has_distinct_rim(view)
            && step.normalised(view) == step
        {
            moves.push(step);
        }
    };
    if smallest_face(view) == 5 {
        // A longer strip has more rim vertices than the graph has vertices.
        let longest = room.saturating_sub(1).min(view.face_count() / 2);
        for shape in (1..=longest).flat_map(Shape::of_length) {
            pentagon_darts()
                .flat_map(Frame::both)
                .for_each(|frame| offer(Move { shape, frame }));
        }
    }
    if class == Class::Barnette && room > 0 {
        let corners = || {
            view.faces()
                .flat_map(|face| view.darts(face))
                .filter(|&dart| has_space(dart))
        };
        corners().for_each(|dart| offer(Move::new(Shape::SQUARE, dart, Sense::Clockwise)));
        let triangles =
            corners().filter(|&dart| has_space(view.twin(dart)) && has_space(view.step(dart, -1)));
        let triangles = triangles.map(|dart| Move::new(Shape::TRIANGLE, dart, Sense::Clockwise));
        moves.extend(triangles.filter(|step| step.normalised(view) == *step));
    }
}

/// Finds the best shape among the graph's reductions and leaves all its frames in `ties`. A root
/// has none.
fn collect_best_shape(view: DualView<'_>, class: Class, ties: &mut Ties) -> Option<Shape> {
    ties.frames.clear();
    let smallest = smallest_face(view);
    if smallest < 5 {
        ties.frames.extend(frames_at(view, smallest));
        let shape = if smallest == 3 {
            Shape::TRIANGLE
        } else {
            Shape::SQUARE
        };
        return (view.face_count() > 4).then_some(shape);
    }
    // A path and its rim take 3 * length + 5 vertices.
    let longest = (view.face_count().max(PENTAGONS) - 5) / 3;
    (1..=longest).flat_map(Shape::of_length).find(|&shape| {
        let allowed =
            Reduction::all(view, shape).filter(|r| class != Class::Ipr || r.keeps_ipr(view));
        ties.frames.extend(allowed.map(|reduction| reduction.frame));
        !ties.frames.is_empty()
    })
}

/// The canonical reduction's shape, with its frames left in `ties`, one for each automorphism.
pub fn canonical_shape(view: DualView<'_>, class: Class, ties: &mut Ties) -> Option<Shape> {
    let shape = collect_best_shape(view, class, ties)?;
    if shape == Shape::PAIR {
        ties.keep_greatest(|frame| pair_score(view, frame).into());
    }
    if shape.moves_pentagons() {
        ties.keep_greatest(|frame| path_ray_hash(view, Reduction { shape, frame }));
    } else {
        ties.keep_greatest(|frame| small_face_score(view, frame.dart) as u64);
        let key = if shape == Shape::SQUARE {
            square_ray_hash
        } else {
            short_walk
        };
        ties.keep_greatest(|frame| key(view, frame));
    }
    for laps in LAPS {
        ties.keep_greatest_walks(view, laps);
    }
    if ties.frames.len() > 1 {
        ties.keep_greatest_code(view);
    }
    Some(shape)
}

/// Judges the child that `undo` reduces to its parent.
pub fn judge(view: DualView<'_>, class: Class, undo: Reduction, ties: &mut Ties) -> Canonicity {
    if class == Class::Ipr && !is_ipr(view)
        || canonical_shape(view, class, ties) != Some(undo.shape)
    {
        return Canonicity::Rejected;
    }
    let is_own = |frame: &Frame| match undo.shape {
        Shape::TRIANGLE => frame.dart.face() == undo.frame.dart.face(),
        Shape::SQUARE => [undo.frame.dart, view.turn(undo.frame.dart, 2)].contains(&frame.dart),
        _ => undo.frames(view).contains(frame),
    };
    if ties.frames.iter().any(is_own) {
        ties.accept(view)
    } else {
        Canonicity::Rejected
    }
}
