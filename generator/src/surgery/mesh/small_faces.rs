//! Squares and triangles, put in place. Each face that gains a side is noted in `raised`.

use fullerite_graph::{Dart, Face, Sense};

use super::journal::Edit;
use crate::simd::Lanes;
use crate::surgery::moves::Frame;
use crate::surgery::strip::Rung;

/// Puts a 4-vertex on the edge that faces the corner before `near`.
#[inline(always)]
pub fn insert_square(
    edit: &mut Edit<'_>,
    lanes: impl Lanes,
    near: Dart,
    raised: &mut Vec<Face>,
) -> Frame {
    let rung = Rung::first(edit.view(), Frame::new(near, Sense::Clockwise));
    let far = edit.view().step(rung.x, -1);
    let face = edit.add_faces(1);
    let near = open_corner(edit, lanes, near, face.dart(0));
    let far = open_corner(edit, lanes, far, face.dart(2));
    edit.attach(
        lanes,
        face,
        [near, rung.x, far, rung.y],
        2,
        Sense::Clockwise,
    );
    raised.extend([near.face(), far.face()]);
    Frame::new(face.dart(0), Sense::Clockwise)
}

/// Puts a 3-vertex into the corner before `dart`.
#[inline(always)]
pub fn insert_triangle(
    edit: &mut Edit<'_>,
    lanes: impl Lanes,
    dart: Dart,
    raised: &mut Vec<Face>,
) -> Frame {
    let view = edit.view();
    let mut twins = [dart, view.step(dart, -1), view.turn(view.twin(dart), 1)];
    let face = edit.add_faces(1);
    for (index, twin) in twins.iter_mut().enumerate() {
        *twin = open_corner(edit, lanes, *twin, face.dart(index));
    }
    edit.write(lanes, face, twins, Sense::Clockwise);
    raised.extend(twins.map(Dart::face));
    Frame::new(face.dart(0), Sense::Clockwise)
}

/// Gives a face a new edge to `twin` just before `dart`, and returns that edge's dart.
#[inline(always)]
fn open_corner(edit: &mut Edit<'_>, lanes: impl Lanes, dart: Dart, twin: Dart) -> Dart {
    let face = dart.face();
    let &[_, _, last, a, b, c, d, _] = edit.view().window(dart);
    edit.save(dart);
    match edit.view().degree(face) {
        5 => edit.save_and_attach(lanes, face, [twin, a, b, c, d, last]),
        4 => edit.save_and_attach(lanes, face, [twin, a, b, c, d]),
        _ => edit.save_and_attach(lanes, face, [twin, a, b, c]),
    }
    face.dart(0)
}
