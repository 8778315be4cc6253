//! The expansions, applied in place. Each reads all it needs of a row before that row changes.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, Face, Sense};

use super::Mesh;
use crate::simd::Lanes;
use crate::surgery::moves::{Frame, Move, Shape};
use crate::surgery::strip::Rung;

/// The dart `index` places in `sense` from position 0, for `index` from 1.
#[inline]
fn dart_at(face: Face, degree: usize, index: usize, sense: Sense) -> Dart {
    face.dart(select_unpredictable(
        sense == Sense::Clockwise,
        index,
        degree - index,
    ))
}

impl Mesh {
    /// Applies `step`, and returns the frame of the reduction that takes it back.
    #[inline(always)]
    pub fn expand(&mut self, lanes: impl Lanes, step: Move) -> Frame {
        match step.shape {
            Shape::PAIR => self.insert_pair(lanes, step.frame),
            Shape::SQUARE => self.insert_square(lanes, step.frame.dart),
            Shape::TRIANGLE => self.insert_triangle(lanes, step.frame.dart),
            _ => self.insert_path(lanes, step),
        }
    }

    /// An L0. This is [`Self::insert_path`] for the commonest shape, with each row written once.
    /// The strip looks the same from both ends, where x1 and y1 are the other end's y0 and x0.
    #[inline(always)]
    fn insert_pair(&mut self, lanes: impl Lanes, frame: Frame) -> Frame {
        let (view, sense, turn) = (self.view(), frame.sense, frame.sense.unit());
        let first = Rung::first(view, frame);
        let [middle, last] = first.next_two(view, sense, true);
        let tips = [frame.dart, view.step(middle.x, -2 * turn)];
        let rungs = [[first, middle], [last.reversed(), middle.reversed()]];
        let round = |tip| {
            [
                view.twin(tip),
                view.step(tip, turn),
                view.step(tip, 2 * turn),
                view.step(tip, -2 * turn),
                view.step(tip, -turn),
            ]
        };
        let neighbours = [round(tips[0]), round(tips[1])];
        let new_dart = |end: usize, index| dart_at(tips[end].face(), 5, index, sense);
        for end in 0..2 {
            let (pentagon, hexagon) = (tips[end].face(), self.add_face());
            let ([y0, a, b, c, x0], [rung, middle]) = (neighbours[end], rungs[end]);
            let wide_dart = |index| dart_at(hexagon, 6, index, sense);
            self.redirect([
                (y0, wide_dart(1)),
                (rung.y, new_dart(end, 4)),
                (middle.y, new_dart(1 - end, 2)),
            ]);
            self.redirect([(a, wide_dart(2))]);
            self.redirect([(b, wide_dart(3))]);
            self.redirect([(c, wide_dart(4))]);
            self.redirect([(x0, wide_dart(5)), (rung.x, new_dart(end, 1))]);
            self.save(pentagon);
            self.table.set_degree(hexagon, 6);
            *self.table.row_mut(hexagon) = lanes.row([pentagon.dart(0), y0, a, b, c, x0], sense);
            *self.table.row_mut(pentagon) = lanes.row(
                [
                    hexagon.dart(0),
                    rung.x,
                    middle.x,
                    new_dart(1 - end, 3),
                    rung.y,
                ],
                sense,
            );
        }
        Frame::new(new_dart(0, 3), sense)
    }

    /// An L or a B. The tips move to the first two new numbers, and the path's ends take theirs.
    ///
    /// Round each new vertex come the path behind, the x side, the path ahead and the y side. An
    /// odd rung gives one end to the vertex before it and the other to the vertex after.
    #[inline(always)]
    fn insert_path(&mut self, lanes: impl Lanes, step: Move) -> Frame {
        let Move {
            shape,
            frame: Frame { dart: near, sense },
        } = step;
        let (length, bend) = (shape.length(), usize::from(shape.a));
        let first_new = self.view().face_count() as u16;
        let far = step.far_tip(self.view());
        let vertex = |index: usize| {
            if index == length {
                far.face()
            } else {
                Face(first_new + 1 + index as u16)
            }
        };
        let rung = Rung::first(self.view(), step.frame);
        let [mut odd, mut even] = rung.next_two(self.view(), sense, true);
        self.table
            .set_face_count(usize::from(first_new) + shape.new_faces());

        let last_ahead = dart_at(far.face(), 5, if shape.b == 0 { 2 } else { 3 }, sense);
        let near_tip = self.widen_tip(lanes, step.frame, Face(first_new), near.face().dart(0));
        let far_tip = self.widen_tip(
            lanes,
            Frame::new(far, sense.reversed()),
            Face(first_new + 1),
            last_ahead,
        );
        let mut behind = self.attach(
            lanes,
            near.face(),
            [near_tip, rung.x, odd.x, vertex(1).dart(0), rung.y],
            3,
            sense,
        );
        let first_edge = behind;
        for index in 1..length {
            let (before, rung, face, ahead) = (odd, even, vertex(index), vertex(index + 1).dart(0));
            [odd, even] = rung.next_two(self.view(), sense, index < bend);
            behind = if index < bend {
                self.attach(
                    lanes,
                    face,
                    [behind, rung.x, odd.x, ahead, rung.y, before.y],
                    3,
                    sense,
                )
            } else if index == bend {
                self.attach(
                    lanes,
                    face,
                    [behind, rung.x, ahead, odd.y, rung.y, before.y],
                    2,
                    sense,
                )
            } else {
                self.attach(
                    lanes,
                    face,
                    [behind, before.x, rung.x, ahead, odd.y, rung.y],
                    3,
                    sense,
                )
            };
        }
        if shape.b == 0 {
            self.attach(
                lanes,
                far.face(),
                [behind, even.x, far_tip, even.y, odd.y],
                2,
                sense,
            );
        } else {
            self.attach(
                lanes,
                far.face(),
                [behind, odd.x, even.x, far_tip, even.y],
                3,
                sense,
            );
        }
        Frame::new(first_edge, sense)
    }

    /// Copies a pentagon to the hexagon `face`, with a new edge to `path` just before `frame`, and
    /// returns that edge's dart.
    #[inline(always)]
    fn widen_tip(&mut self, lanes: impl Lanes, frame: Frame, face: Face, path: Dart) -> Dart {
        let first = select_unpredictable(
            frame.sense == Sense::Clockwise,
            frame.dart,
            self.view().turn(frame.dart, 1),
        );
        let &[d, e, a, b, c] = self.view().window(first)[1..]
            .first_chunk()
            .expect("five of seven slots");
        self.save(frame.dart.face());
        self.attach(lanes, face, [path, a, b, c, d, e], 0, Sense::Clockwise);
        face.dart(0)
    }

    /// Writes a face whose darts have these `twins`, in `sense`, and points the twins back at it.
    /// Entries 0 and `ahead` are left to their own faces. Returns the dart of `ahead`.
    #[inline(always)]
    fn attach<const DEGREE: usize>(
        &mut self,
        lanes: impl Lanes,
        face: Face,
        twins: [Dart; DEGREE],
        ahead: usize,
        sense: Sense,
    ) -> Dart {
        *self.table.row_mut(face) = lanes.row(twins, sense);
        self.table.set_degree(face, DEGREE);
        for (index, twin) in twins.into_iter().enumerate() {
            if index != 0 && index != ahead {
                self.redirect([(twin, dart_at(face, DEGREE, index, sense))]);
            }
        }
        dart_at(face, DEGREE, ahead, sense)
    }

    /// Puts a 4-vertex on the edge that faces the corner before `near`.
    #[inline(always)]
    fn insert_square(&mut self, lanes: impl Lanes, near: Dart) -> Frame {
        let rung = Rung::first(self.view(), Frame::new(near, Sense::Clockwise));
        let far = self.view().step(rung.x, -1);
        let face = self.add_face();
        let near = self.open_corner(lanes, near, face.dart(0));
        let far = self.open_corner(lanes, far, face.dart(2));
        self.attach(
            lanes,
            face,
            [near, rung.x, far, rung.y],
            2,
            Sense::Clockwise,
        );
        Frame::new(face.dart(0), Sense::Clockwise)
    }

    /// Puts a 3-vertex into the corner before `dart`.
    #[inline(always)]
    fn insert_triangle(&mut self, lanes: impl Lanes, dart: Dart) -> Frame {
        let mut twins = [
            dart,
            self.view().step(dart, -1),
            self.view().turn(self.view().twin(dart), 1),
        ];
        let face = self.add_face();
        for (index, twin) in twins.iter_mut().enumerate() {
            *twin = self.open_corner(lanes, *twin, face.dart(index));
        }
        *self.table.row_mut(face) = lanes.row(twins, Sense::Clockwise);
        self.table.set_degree(face, 3);
        Frame::new(face.dart(0), Sense::Clockwise)
    }

    #[inline]
    fn add_face(&mut self) -> Face {
        let face = Face(self.view().face_count() as u16);
        self.table.set_face_count(face.index() + 1);
        face
    }

    /// Gives a face a new edge to `twin` just before `dart`, and returns that edge's dart.
    #[inline(always)]
    fn open_corner(&mut self, lanes: impl Lanes, dart: Dart, twin: Dart) -> Dart {
        let face = dart.face();
        let &[last, a, b, c, d] = self.view().window(dart)[2..]
            .first_chunk()
            .expect("five of six slots");
        self.save(face);
        self.raised.push(face);
        match self.view().degree(face) {
            5 => self.attach(lanes, face, [twin, a, b, c, d, last], 0, Sense::Clockwise),
            4 => self.attach(lanes, face, [twin, a, b, c, d], 0, Sense::Clockwise),
            _ => self.attach(lanes, face, [twin, a, b, c], 0, Sense::Clockwise),
        };
        face.dart(0)
    }
}
