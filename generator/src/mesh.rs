//! The graph under construction: expansions in place, and a journal to take them back.
//!
//! Invariant: undoing restores every dart's number, so moves listed for a parent stay good while
//! its children come and go.
//!
//! Rows are written whole. That takes one or two vector stores, from which the processor can
//! serve the loads that follow.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualTable, DualView, Face, PlaneGraph, Sense};

use crate::lanes::Lanes;
use crate::moves::{Frame, Move, Shape};
use crate::strip::Rung;

#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct Row([Dart; 16]);

/// No expansion rewrites more than 21 rows for each face that it adds.
const JOURNAL: usize = 8192;
const _: () = assert!(21 * (crate::MAX_ORDER / 2 + 2) <= JOURNAL);

struct Journal {
    rows: [Row; JOURNAL],
    faces: [Face; JOURNAL],
}

/// A state to come back to.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    saved: u16,
    raised: u16,
    pub faces: u16,
}

pub struct Mesh {
    table: DualTable,
    /// The first `saved` entries are rows as they were before they were overwritten.
    journal: Box<Journal>,
    saved: usize,
    /// The faces that have gained a side.
    raised: Vec<Face>,
}

impl Default for Mesh {
    fn default() -> Self {
        let journal = Box::new(Journal {
            rows: [Row::default(); JOURNAL],
            faces: [Face(0); JOURNAL],
        });
        Self {
            table: DualTable::default(),
            journal,
            saved: 0,
            raised: Vec::new(),
        }
    }
}

/// The dart `index` places in `sense` from position 0, for `index` from 1.
#[inline(always)]
fn dart_at(face: Face, degree: usize, index: usize, sense: Sense) -> Dart {
    face.dart(select_unpredictable(
        sense == Sense::Clockwise,
        index,
        degree - index,
    ))
}

impl Mesh {
    /// Starts again from `dual`, renumbered by rising degree so that pentagons come first.
    pub fn load(&mut self, dual: &PlaneGraph) {
        let mut by_degree: Vec<usize> = (0..dual.vertex_count()).collect();
        by_degree.sort_by_key(|&vertex| dual.degree(vertex));
        let mut number = vec![0; by_degree.len()];
        for (new, &old) in by_degree.iter().enumerate() {
            number[old] = new;
        }
        (self.saved, self.raised) = (0, Vec::new());
        self.table.set_face_count(by_degree.len());
        for (new, &old) in by_degree.iter().enumerate() {
            let (face, degree) = (Face(new as u16), dual.degree(old));
            self.table.set_degree(face, degree);
            for (position, &neighbour) in dual.neighbours(old).iter().enumerate() {
                let back = dual.neighbours(neighbour).iter().position(|&v| v == old);
                let back = Face(number[neighbour] as u16).dart(back.expect("edges are two-way"));
                self.table.set_twin(face.dart(position), degree, back);
            }
        }
    }

    #[inline(always)]
    pub fn view(&self) -> DualView<'_> {
        self.table.view()
    }

    #[inline(always)]
    pub fn mark(&self) -> Mark {
        Mark {
            saved: self.saved as u16,
            raised: self.raised.len() as u16,
            faces: self.view().face_count() as u16,
        }
    }

    #[inline(always)]
    pub fn undo(&mut self, mark: Mark) {
        for entry in (mark.saved.into()..self.saved).rev() {
            *self.table.row_mut(self.journal.faces[entry % JOURNAL]) =
                self.journal.rows[entry % JOURNAL].0;
        }
        self.saved = mark.saved.into();
        for &face in &self.raised[mark.raised.into()..] {
            self.table
                .set_degree(face, self.table.view().degree(face) - 1);
        }
        self.raised.truncate(mark.raised.into());
        self.table.set_face_count(mark.faces.into());
    }

    /// Applies `step`, and returns the frame of the reduction that takes it back.
    #[inline(always)]
    pub fn expand(&mut self, lanes: impl Lanes, step: Move) -> Frame {
        match step.shape {
            // Named so that the commonest shape is compiled without a loop.
            Shape::PAIR => self.insert_path(
                lanes,
                Move {
                    shape: Shape::PAIR,
                    ..step
                },
            ),
            Shape::SQUARE => self.insert_square(lanes, step.frame.dart),
            Shape::TRIANGLE => self.insert_triangle(lanes, step.frame.dart),
            _ => self.insert_path(lanes, step),
        }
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
                self.redirect(twin, dart_at(face, DEGREE, index, sense));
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

    #[inline(always)]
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

    /// Makes `twin` the twin of `dart`, in `dart`'s row only.
    #[inline(always)]
    fn redirect(&mut self, dart: Dart, twin: Dart) {
        let old = self.view().twin(dart);
        let row = self.save(dart.face());
        *self.table.row_mut(dart.face()) = row.map(|slot| if slot == old { twin } else { slot });
    }

    #[inline(always)]
    fn save(&mut self, face: Face) -> [Dart; 16] {
        let row = *self.table.row_mut(face);
        self.journal.rows[self.saved % JOURNAL] = Row(row);
        self.journal.faces[self.saved % JOURNAL] = face;
        self.saved += 1;
        row
    }
}
