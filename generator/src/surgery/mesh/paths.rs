//! L and B expansions, applied in place. Each reads all it needs of a row before that row changes.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Face, Sense};

use super::faces::dart_at;
use super::journal::Edit;
use crate::simd::Lanes;
use crate::surgery::moves::{Frame, Move};
use crate::surgery::strip::Rung;

/// An L0. This is [`insert_path`] for the commonest shape, with each row written once.
#[inline(always)]
pub fn insert_pair(edit: &mut Edit<'_>, lanes: impl Lanes, frame: Frame) -> Frame {
    let (view, sense, turn) = (edit.view(), frame.sense, frame.sense.unit());
    // The strip looks the same from both ends, where x1 and y1 are the other end's y0 and x0.
    let y0 = view.twin(frame.dart);
    let x1 = view.step(y0, 2 * turn);
    let far_tip = view.step(x1, -2 * turn);
    let near = PairEnd::read(view, frame, view.twin(x1), x1);
    let far = PairEnd::read(view, Frame::new(far_tip, sense), x1, view.twin(x1));
    let first_new = edit.add_faces(2);
    near.rebuild(edit, lanes, first_new, far_tip.face());
    far.rebuild(edit, lanes, Face(first_new.0 + 1), frame.dart.face());
    Frame::new(dart_at(frame.dart.face(), 5, 3, sense), sense)
}

/// One end of an L0 strip, as it lies in the parent.
struct PairEnd {
    tip: Frame,
    /// The darts to the tip, from y0 round to x0.
    neighbours: [Dart; 5],
    rung: Rung,
    middle: Rung,
}

impl PairEnd {
    #[inline(always)]
    fn read(view: DualView<'_>, tip: Frame, middle_y: Dart, middle_x: Dart) -> Self {
        let from = |places: isize| view.step(tip.dart, places * tip.sense.unit());
        Self {
            tip,
            neighbours: [from(0), from(1), from(2), from(-2), from(-1)],
            rung: Rung::first(view, tip),
            middle: Rung {
                x: middle_x,
                y: middle_y,
            },
        }
    }

    /// Moves the tip to `hexagon`, and gives its number to the new pentagon beside `other`.
    #[inline(always)]
    fn rebuild(self, edit: &mut Edit<'_>, lanes: impl Lanes, hexagon: Face, other: Face) {
        let Self {
            tip,
            neighbours: [y0, a, b, c, x0],
            rung,
            middle,
        } = self;
        let (pentagon, sense) = (tip.dart.face(), tip.sense);
        let wide_dart = |index| dart_at(hexagon, 6, index, sense);
        edit.save_and_redirect([
            (y0, wide_dart(1)),
            (rung.y, dart_at(pentagon, 5, 4, sense)),
            (middle.y, dart_at(other, 5, 2, sense)),
        ]);
        edit.save_and_redirect([(a, wide_dart(2))]);
        edit.save_and_redirect([(b, wide_dart(3))]);
        edit.save_and_redirect([(c, wide_dart(4))]);
        edit.save_and_redirect([(x0, wide_dart(5)), (rung.x, dart_at(pentagon, 5, 1, sense))]);
        edit.save(tip.dart);
        edit.write(lanes, hexagon, [pentagon.dart(0), y0, a, b, c, x0], sense);
        let twins = [
            hexagon.dart(0),
            rung.x,
            middle.x,
            dart_at(other, 5, 3, sense),
            rung.y,
        ];
        edit.write(lanes, pentagon, twins, sense);
    }
}

/// An L or a B. The tips move to the first two new numbers, and the path's ends take theirs.
///
/// Round each new vertex come the path behind, the x side, the path ahead and the y side. An
/// odd rung gives one end to the vertex before it and the other to the vertex after.
#[inline(always)]
pub fn insert_path(edit: &mut Edit<'_>, lanes: impl Lanes, step: Move) -> Frame {
    let (shape, Frame { dart: near, sense }) = (step.shape, step.frame);
    let (length, bend) = (shape.length(), usize::from(shape.a));
    let far = step.far_tip(edit.view());
    let rung = Rung::first(edit.view(), step.frame);
    let [mut odd, mut even] = rung.next_two(edit.view(), sense, true);
    let first_new = edit.add_faces(shape.new_faces());
    let vertex = |index: usize| match index == length {
        true => far.face(),
        false => Face(first_new.0 + 1 + index as u16),
    };

    let last_ahead = dart_at(far.face(), 5, if shape.b == 0 { 2 } else { 3 }, sense);
    let near_tip = widen_tip(edit, lanes, step.frame, first_new, near.face().dart(0));
    let far_frame = Frame::new(far, sense.reversed());
    let far_tip = widen_tip(edit, lanes, far_frame, Face(first_new.0 + 1), last_ahead);
    // Those saved the sides at both ends. Each other side is saved before the path reaches it.
    let save_sides = |edit: &mut Edit<'_>, rung: Rung| {
        edit.save(rung.x);
        edit.save(rung.y);
    };
    save_sides(edit, even);
    let twins = [near_tip, rung.x, odd.x, vertex(1).dart(0), rung.y];
    let first_edge = edit.attach(lanes, near.face(), twins, 3, sense);
    let mut behind = first_edge;
    for index in 1..length {
        let (before, rung, face, ahead) = (odd, even, vertex(index), vertex(index + 1).dart(0));
        [odd, even] = rung.next_two(edit.view(), sense, index < bend);
        if index + 1 < length {
            save_sides(edit, even);
        }
        behind = if index < bend {
            let twins = [behind, rung.x, odd.x, ahead, rung.y, before.y];
            edit.attach(lanes, face, twins, 3, sense)
        } else if index == bend {
            let twins = [behind, rung.x, ahead, odd.y, rung.y, before.y];
            edit.attach(lanes, face, twins, 2, sense)
        } else {
            let twins = [behind, before.x, rung.x, ahead, odd.y, rung.y];
            edit.attach(lanes, face, twins, 3, sense)
        };
    }
    if shape.b == 0 {
        let twins = [behind, even.x, far_tip, even.y, odd.y];
        edit.attach(lanes, far.face(), twins, 2, sense);
    } else {
        let twins = [behind, odd.x, even.x, far_tip, even.y];
        edit.attach(lanes, far.face(), twins, 3, sense);
    }
    Frame::new(first_edge, sense)
}

/// Copies a pentagon to the hexagon `face`, with a new edge to `path` just before `frame`, and
/// returns that edge's dart.
#[inline(always)]
fn widen_tip(edit: &mut Edit<'_>, lanes: impl Lanes, frame: Frame, face: Face, path: Dart) -> Dart {
    let shift = select_unpredictable(frame.sense == Sense::Clockwise, 0, 1);
    let view = edit.view();
    let from = |places: isize| view.step(frame.dart, places + shift);
    let twins = [path, from(0), from(1), from(2), from(-2), from(-1)];
    edit.save(frame.dart);
    edit.save_and_attach(lanes, face, twins);
    face.dart(0)
}
