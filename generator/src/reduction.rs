//! L and B reductions, as they lie in the child.
//!
//! A reduction's frame is the first dart of the path between its two pentagons. From that dart,
//! turning in the frame's sense, the first pentagon meets y0, the tip, x0 and x1 in that order.

use fullerite_graph::{Dart, DualView, Face};

use crate::faces::{FaceSet, at_pentagon, pentagon_darts};
use crate::moves::{Frame, Shape};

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
            .filter(move |r| r.is_valid(view))
    }

    /// The path's vertices after the first, each as its dart back along the path.
    #[inline(always)]
    fn arrivals(self, view: DualView<'_>) -> impl Iterator<Item = Dart> {
        let mut back = view.twin(self.frame.dart);
        (1..=self.shape.length()).map(move |index| {
            let places = if index == self.shape.a.into() { 2 } else { 3 };
            let next = view.step(back, places * self.frame.sense.unit());
            std::mem::replace(&mut back, next)
        })
    }

    /// The same reduction from its other end, where a bent shape has `a` and `b` swapped.
    #[inline(always)]
    pub fn far_frame(self, view: DualView<'_>) -> Frame {
        let sense = self.frame.sense;
        let dart = self.arrivals(view).last().unwrap_or(self.frame.dart);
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
        [self.frame, self.far_frame(view)].map(|end| view.step(end.dart, 2 * end.sense.unit()))
    }

    #[inline(always)]
    pub fn stations(self, view: DualView<'_>) -> impl Iterator<Item = Station> {
        let (first, turn) = (self.frame.dart, self.frame.sense.unit());
        let station = move |path, x, y| Station {
            path,
            x: view.step(path, x * turn),
            y: view.step(path, y * turn),
        };
        let later = self.arrivals(view).enumerate().map(move |(index, back)| {
            if index < self.shape.a.into() {
                station(back, 1, -2)
            } else {
                station(back, 2, -1)
            }
        });
        std::iter::once(station(first, -2, 1)).chain(later)
    }

    /// The path's inner vertices and the tips are hexagons, it ends in a pentagon, and path and
    /// rim repeat no vertex.
    #[inline(always)]
    pub fn is_valid(self, view: DualView<'_>) -> bool {
        self.has_degrees(view) && self.is_distinct(view)
    }

    #[inline(always)]
    pub fn has_degrees(self, view: DualView<'_>) -> bool {
        self.arrivals(view).position(at_pentagon) == Some(self.shape.length() - 1)
            && !self.tips(view).into_iter().any(at_pentagon)
    }

    fn is_distinct(self, view: DualView<'_>) -> bool {
        let mut seen = FaceSet::default();
        let beside = self
            .stations(view)
            .flat_map(|station| [station.path, station.x, station.y]);
        beside
            .chain(self.tips(view))
            .all(|dart| seen.insert(dart.face()))
    }

    /// Whether this reduction of an IPR fullerene gives another: no tip meets a pentagon that
    /// stays or the other tip, and no rung joins two pentagons.
    #[inline(always)]
    pub fn keeps_ipr(self, view: DualView<'_>) -> bool {
        let [near, far] = self.tips(view);
        // The tip's neighbours at one place either way also meet its own pentagon.
        let outer = |tip| [2, 3, -2].map(|places| view.step(tip, places));
        let is_clear = |dart: Dart| !at_pentagon(dart) && dart.face() != far.face();
        if !outer(near).into_iter().chain(outer(far)).all(is_clear) {
            return false;
        }
        let mut before = (false, false);
        self.stations(view).enumerate().all(|(index, station)| {
            let (x, y) = (at_pentagon(station.x), at_pentagon(station.y));
            let odd_rung = if index <= self.shape.a.into() {
                x && before.1
            } else {
                before.0 && y
            };
            before = (x, y);
            !(odd_rung || x && y)
        })
    }

    /// The frames that name this reduction. Entries may repeat.
    #[inline(always)]
    pub fn frames(self, view: DualView<'_>) -> [Frame; 4] {
        let is_reversible = self.shape.b == 0 || self.shape.a == self.shape.b;
        let near = self.frame;
        let far = if is_reversible {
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
        let stations: Vec<Station> = self.stations(view).collect();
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
