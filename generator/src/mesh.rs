//! The graph under construction: expansions in place, and a journal to take them back.
//!
//! Invariant: undoing restores every dart's number, so moves listed for a parent stay good while
//! its children come and go.

use fullerite_graph::{Dart, DualTable, DualView, Face, PlaneGraph, Sense};

use crate::moves::{Frame, Move, Shape};
use crate::strip::Rung;

#[derive(Clone, Copy)]
struct SavedRow {
    slots: [Dart; 16],
    face: Face,
    degree: u8,
}

/// A state to come back to.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    saved_rows: usize,
    pub faces: usize,
}

#[derive(Default)]
pub struct Mesh {
    table: DualTable,
    journal: Vec<SavedRow>,
}

/// A face whose row is being written, with its darts counted in one sense from position 0.
#[derive(Clone, Copy)]
struct Fan {
    face: Face,
    degree: usize,
    sense: Sense,
}

impl Fan {
    #[inline(always)]
    fn dart(self, index: usize) -> Dart {
        let is_direct = self.sense == Sense::Clockwise || index == 0;
        self.face.dart(if is_direct {
            index
        } else {
            self.degree - index
        })
    }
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
        self.journal.clear();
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
            saved_rows: self.journal.len(),
            faces: self.view().face_count(),
        }
    }

    #[inline(always)]
    pub fn undo(&mut self, mark: Mark) {
        for saved in self.journal[mark.saved_rows..].iter().rev() {
            *self.table.row_mut(saved.face) = saved.slots;
            self.table.set_degree(saved.face, saved.degree.into());
        }
        self.journal.truncate(mark.saved_rows);
        self.table.set_face_count(mark.faces);
    }

    /// Applies `step`, and returns the frame of the reduction that takes it back.
    #[inline(always)]
    pub fn expand(&mut self, step: Move) -> Frame {
        match step.shape {
            // Named so that the commonest shape is compiled with its loops unrolled.
            Shape::PAIR => self.insert_path(Move {
                shape: Shape::PAIR,
                ..step
            }),
            Shape::SQUARE => self.insert_square(step.frame.dart),
            Shape::TRIANGLE => self.insert_triangle(step.frame.dart),
            _ => self.insert_path(step),
        }
    }

    /// An L or a B. The tips move to the first two new numbers, and the path's ends take theirs.
    #[inline(always)]
    fn insert_path(&mut self, step: Move) -> Frame {
        let Move {
            shape,
            frame: Frame { dart, sense },
        } = step;
        let (length, bend) = (shape.length(), usize::from(shape.a));
        let first_new = self.view().face_count() as u16;
        let far = step.far_tip(self.view());
        let mut rung = Rung::first(self.view(), step.frame);
        self.table
            .set_face_count(usize::from(first_new) + shape.new_faces());

        let mut behind = self.widen_tip(step.frame, Face(first_new));
        let ahead = self.widen_tip(Frame::new(far, sense.reversed()), Face(first_new + 1));
        let mut odd_rung = None;
        for index in 0..=length {
            let (face, degree) = match index {
                0 => (dart.face(), 5),
                _ if index == length => (far.face(), 5),
                _ => (Face(first_new + 1 + index as u16), 6),
            };
            let fan = Fan {
                face,
                degree,
                sense,
            };
            self.table.set_degree(face, degree);
            let next = (index < length).then(|| rung.next_two(self.view(), sense, index < bend));
            // The first and last rungs' ends were saved as neighbours of the tips.
            if let Some([_, even]) = next.filter(|_| index + 1 < length) {
                self.save(even.x.face());
                self.save(even.y.face());
            }
            // Round the new vertex come the path behind, the x side, the path ahead, the y side.
            // Each odd rung gives one end to the vertex before it and one to the vertex after.
            self.link(fan, 0, behind);
            let (mut x_place, mut y_place) = (1, degree - 1);
            match odd_rung {
                Some(Rung { y, .. }) if index <= bend => {
                    self.link(fan, y_place, y);
                    y_place -= 1;
                }
                Some(Rung { x, .. }) => {
                    self.link(fan, x_place, x);
                    x_place += 1;
                }
                None => {}
            }
            self.link(fan, x_place, rung.x);
            self.link(fan, y_place, rung.y);
            match next {
                Some([odd, even]) => {
                    if index < bend {
                        x_place += 1;
                        self.link(fan, x_place, odd.x);
                    } else {
                        self.link(fan, y_place - 1, odd.y);
                    }
                    (behind, odd_rung, rung) = (fan.dart(x_place + 1), Some(odd), even);
                }
                None => self.link(fan, x_place + 1, ahead),
            }
        }
        Frame::new(
            Fan {
                face: dart.face(),
                degree: 5,
                sense,
            }
            .dart(3),
            sense,
        )
    }

    /// Copies a pentagon to the hexagon `face`, with a free dart just before `frame`, and
    /// returns that dart.
    #[inline(always)]
    fn widen_tip(&mut self, frame: Frame, face: Face) -> Dart {
        let fan = Fan {
            face,
            degree: 6,
            sense: frame.sense,
        };
        let twins = [0, 1, 2, -2, -1]
            .map(|places| self.view().step(frame.dart, places * frame.sense.unit()));
        self.save(frame.dart.face());
        self.table.set_degree(face, 6);
        for (index, twin) in twins.into_iter().enumerate() {
            self.save(twin.face());
            self.link(fan, index + 1, twin);
        }
        fan.dart(0)
    }

    /// Puts a 4-vertex on the edge that faces the corner before `dart`.
    #[inline(always)]
    fn insert_square(&mut self, dart: Dart) -> Frame {
        let view = self.view();
        let rung = Rung::first(view, Frame::new(dart, Sense::Clockwise));
        let far = view.turn(view.step(rung.y, 1), 1);
        let fan = self.add_face(4);
        let near = self.open_corner(dart);
        let far = self.open_corner(far);
        for (index, twin) in [near, rung.x, far, rung.y].into_iter().enumerate() {
            self.link(fan, index, twin);
        }
        Frame::new(fan.dart(0), Sense::Clockwise)
    }

    /// Puts a 3-vertex into the corner before `dart`.
    fn insert_triangle(&mut self, dart: Dart) -> Frame {
        let [first, second, third, ..] =
            Move::new(Shape::TRIANGLE, dart, Sense::Clockwise).frames(self.view());
        let fan = self.add_face(3);
        for (index, corner) in [first, third, second].into_iter().enumerate() {
            let free = self.open_corner(corner.dart);
            self.link(fan, index, free);
        }
        Frame::new(fan.dart(0), Sense::Clockwise)
    }

    #[inline(always)]
    fn add_face(&mut self, degree: usize) -> Fan {
        let face = Face(self.view().face_count() as u16);
        self.table.set_face_count(face.index() + 1);
        self.table.set_degree(face, degree);
        Fan {
            face,
            degree,
            sense: Sense::Clockwise,
        }
    }

    /// Raises a face's degree by a free dart just before `dart`, and returns the free dart.
    #[inline(always)]
    fn open_corner(&mut self, dart: Dart) -> Dart {
        let (face, degree) = (dart.face(), self.view().degree(dart.face()));
        let twins = [0, 1, 2, 3, -1].map(|places| self.view().step(dart, places));
        let fan = Fan {
            face,
            degree: degree + 1,
            sense: Sense::Clockwise,
        };
        self.save(face);
        self.table.set_degree(face, fan.degree);
        for (index, &twin) in twins.iter().enumerate().take(degree) {
            self.save(twin.face());
            self.link(fan, index, twin);
        }
        fan.dart(degree)
    }

    #[inline(always)]
    fn link(&mut self, fan: Fan, index: usize, twin: Dart) {
        let twin_degree = self.view().degree(twin.face());
        self.table.set_twin(fan.dart(index), fan.degree, twin);
        self.table.set_twin(twin, twin_degree, fan.dart(index));
    }

    #[inline(always)]
    fn save(&mut self, face: Face) {
        let degree = self.view().degree(face) as u8;
        self.journal.push(SavedRow {
            slots: *self.table.row_mut(face),
            face,
            degree,
        });
    }
}
