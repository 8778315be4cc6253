//! L and B reductions, as they lie in the child.
//!
//! A reduction's frame is the first dart of the path between its two pentagons. From that dart,
//! turning in the frame's sense, the first pentagon meets y0, the tip, x0 and x1 in that order.

use fullerite_graph::{Dart, DualView, Face};

use super::moves::{Frame, Shape};
use crate::faces::{FaceSet, at_pentagon, pentagon_darts};

#[derive(Clone, Copy)]
pub struct Reduction {
    pub shape: Shape,
    pub frame: Frame,
}

/// One vertex of a reduction's path with the rim vertices `x_j` and `y_j` beside it.
#[derive(Clone, Copy)]
pub struct Station {
    pub path: Dart,
    pub x: Dart,
    pub y: Dart,
}

impl Reduction {
    /// Every valid reduction of `shape` in a fullerene, once for each of its frames.
    pub fn all(view: DualView<'_>, shape: Shape) -> impl Iterator<Item = Self> {
        let frames = pentagon_darts().flat_map(Frame::both);
        frames
            .map(move |frame| Self { shape, frame })
            .filter(move |r| at_pentagon(r.far_frame(view).dart) && r.is_valid(view))
    }

    /// Goes on from the path's vertex `index`, given as its dart back, to the next.
    #[inline]
    fn onward(self, view: DualView<'_>, index: usize, back: Dart) -> Dart {
        let places = if index == self.shape.a.into() { 2 } else { 3 };
        view.step(back, places * self.frame.sense.unit())
    }

    /// The same reduction from its other end, where a bent shape has `a` and `b` swapped.
    #[inline(always)]
    pub fn far_frame(self, view: DualView<'_>) -> Frame {
        let sense = self.frame.sense;
        let mut dart = view.twin(self.frame.dart);
        for index in 1..self.shape.length() {
            dart = self.onward(view, index, dart);
        }
        Frame::new(
            dart,
            if self.shape.b == 0 {
                sense
            } else {
                sense.reversed()
            },
        )
    }

    /// The darts from the two tips to their pentagons.
    #[inline(always)]
    pub fn tips(self, view: DualView<'_>) -> [Dart; 2] {
        let (near, far) = (self.frame, self.far_frame(view));
        [
            view.step(near.dart, 2 * near.sense.unit()),
            view.step(far.dart, 2 * far.sense.unit()),
        ]
    }

    /// Shows `visit` each station of the path in order, with its index.
    #[inline(always)]
    pub fn walk(self, view: DualView<'_>, mut visit: impl FnMut(usize, Station)) {
        let (first, turn) = (self.frame.dart, self.frame.sense.unit());
        visit(
            0,
            Station {
                path: first,
                x: view.step(first, -2 * turn),
                y: view.step(first, turn),
            },
        );
        let mut path = view.twin(first);
        for index in 1..=self.shape.length() {
            let (x, y) = if index <= self.shape.a.into() {
                (1, -2)
            } else {
                (2, -1)
            };
            visit(
                index,
                Station {
                    path,
                    x: view.step(path, x * turn),
                    y: view.step(path, y * turn),
                },
            );
            path = self.onward(view, index, path);
        }
    }

    /// The path's inner vertices and the tips are hexagons, it ends in a pentagon, and path and
    /// rim repeat no vertex.
    #[inline]
    pub fn is_valid(self, view: DualView<'_>) -> bool {
        self.has_degrees(view) && self.is_distinct(view)
    }

    #[inline(always)]
    pub fn has_degrees(self, view: DualView<'_>) -> bool {
        let mut fits = true;
        self.walk(
            view,
            #[inline(always)]
            |index, station| {
                fits &= at_pentagon(station.path) == (index == 0 || index == self.shape.length())
            },
        );
        let [near, far] = self.tips(view);
        fits & !at_pentagon(near) & !at_pentagon(far)
    }

    fn is_distinct(self, view: DualView<'_>) -> bool {
        let mut seen = FaceSet::default();
        let mut are_new = self
            .tips(view)
            .into_iter()
            .all(|tip| seen.insert(tip.face()));
        self.walk(view, |_, Station { path, x, y }| {
            are_new &= seen.insert(path.face()) & seen.insert(x.face()) & seen.insert(y.face());
        });
        are_new
    }

    /// Whether this reduction of an IPR fullerene gives another: no tip meets a pentagon that
    /// stays or the other tip, and no rung joins two pentagons.
    #[inline(always)]
    pub fn keeps_ipr(self, view: DualView<'_>) -> bool {
        let [near, far] = self.tips(view);
        let mut spoils = false;
        // A tip's neighbours at one place either way also meet its own pentagon.
        for places in [2, 3, -2] {
            let (outer, other) = (view.step(near, places), view.step(far, places));
            spoils |= at_pentagon(outer) | at_pentagon(other) | (outer.face() == far.face());
        }
        // At length 2 every rung has an end next to one of the path's pentagons.
        if self.shape.length() > 2 {
            let mut before = (false, false);
            self.walk(
                view,
                #[inline(always)]
                |index, station| {
                    let (x, y) = (at_pentagon(station.x), at_pentagon(station.y));
                    spoils |= x & y
                        | if index <= self.shape.a.into() {
                            x & before.1
                        } else {
                            before.0 & y
                        };
                    before = (x, y);
                },
            );
        }
        !spoils
    }

    /// The frames that name this reduction. Entries may repeat.
    #[inline(always)]
    pub fn frames(self, view: DualView<'_>) -> [Frame; 4] {
        let near = self.frame;
        let far = if self.shape.is_reversible() {
            self.far_frame(view)
        } else {
            near
        };
        let mirrored =
            |Frame { dart, sense }| Frame::new(view.turn(dart, -sense.unit()), sense.reversed());
        // The path through a hexagon x1 has the same tips and gives the same parent.
        if self.shape == Shape::ACROSS && !at_pentagon(view.step(near.dart, -near.sense.unit())) {
            [near, far, mirrored(near), mirrored(far)]
        } else {
            [near, far, near, far]
        }
    }

    /// The faces that go, and the triangles that replace them, each in the frame's sense.
    pub fn patch(self, view: DualView<'_>) -> (Vec<Face>, Vec<[Face; 3]>) {
        let mut stations = Vec::new();
        self.walk(view, |_, station| stations.push(station));
        let [near, far] = self.tips(view);
        let (first, last) = (stations[0], stations[self.shape.length()]);
        let mut triangles = vec![[near, first.x, first.y], [far, last.y, last.x]];
        for (index, pair) in stations.windows(2).enumerate() {
            let (from, to) = (pair[0], pair[1]);
            triangles.extend(if index < self.shape.a.into() {
                [[from.x, to.x, from.y], [to.x, to.y, from.y]]
            } else {
                [[from.x, to.y, from.y], [from.x, to.x, to.y]]
            });
        }
        let path = stations.iter().map(|station| station.path.face()).collect();
        (
            path,
            triangles
                .into_iter()
                .map(|corners| corners.map(Dart::face))
                .collect(),
        )
    }
}
