//! The strip of triangles that an expansion replaces, as it lies in the parent.
//!
//! ```text
//!                                                     x2 ---- q
//!                                                    /  \    /
//!                                                   /    \  /
//!      x0 ---- x1 ---- x2 ---- q          x0 ---- x1 ---- y2
//!     /  \    /  \    /  \    /          /  \    /  \    /
//!    /    \  /    \  /    \  /          /    \  /    \  /
//!   p ---- y0 ---- y1 ---- y2          p ---- y0 ---- y1
//!
//!   straight: L1, a = 2, b = 0         bent: B0,0, a = 1, b = 1
//! ```
//!
//! Both have length 2. The *tips* are p and q, the *rim* is the outline, and the five edges from an
//! x to a y are the *rungs*. The frame is the dart from p to y0, and its sense turns at p from x0
//! to y0. So at every length, x0 and y0 are the tip's neighbours in the strip, and x1 lies across
//! the rung between them.
//!
//! The y side runs straight for `a + 1` edges, turns towards the x side, and runs `b + 1` more.
//! Each x is joined to the y of its own number. Before the bend it is also joined to the y before
//! that, and from the bend on to the y after. "Straight" counts three corners on the strip's side,
//! so rim vertices may have any degree.
//!
//! A proof that speaks of x0, y0 and x1 "at either end" reads the strip from q as well:
//!
//! | From q | its x0 | its y0 | its x1 | its sense |
//! |---|---|---|---|---|
//! | straight | y2 | x2 | y1 | the same |
//! | bent | x2 | y2 | x1 | reversed |
//!
//! The expansion removes the rungs, and puts a path of new vertices from p to q, one between each x
//! and the y of its number. The first and the last are the new pentagons. The tips gain an edge,
//! and every other rim vertex keeps its degree.

use fullerite_graph::{Dart, DualView, Sense};

use super::moves::{Frame, Move, Shape};
use crate::faces::{FaceSet, Pentagons, pentagon_of};

/// An edge across the strip, as its darts from the x side and from the y side.
#[derive(Clone, Copy)]
pub struct Rung {
    pub x: Dart,
    pub y: Dart,
}

impl Rung {
    #[inline]
    pub fn first(view: DualView<'_>, frame: Frame) -> Self {
        let x = view.step(view.twin(frame.dart), frame.sense.unit());
        Self { x, y: view.twin(x) }
    }

    /// The next two rungs. Before the bend the x side advances first, after it the y side.
    #[inline]
    pub fn next_two(self, view: DualView<'_>, sense: Sense, before_bend: bool) -> [Self; 2] {
        let turn = sense.unit();
        if before_bend {
            let x = view.step(self.y, turn);
            let y = view.step(x, -turn);
            [Self { x, y: view.twin(x) }, Self { x: view.twin(y), y }]
        } else {
            let y = view.step(self.x, -turn);
            let x = view.step(y, turn);
            [Self { x: view.twin(y), y }, Self { x, y: view.twin(x) }]
        }
    }
}

impl Move {
    /// The dart from the far tip to the last y.
    #[inline(always)]
    pub fn far_tip(self, view: DualView<'_>) -> Dart {
        let turn = self.frame.sense.unit();
        let straight = |back, _| view.step(back, 3 * turn);
        let bend = (0..self.shape.a).fold(view.twin(self.frame.dart), straight);
        (0..self.shape.b).fold(view.step(bend, 2 * turn), straight)
    }

    /// Whether `holds` is true of each `[x_j, y_j]`, given by a dart each and asked in order.
    #[inline(always)]
    fn all_sides(self, view: DualView<'_>, mut holds: impl FnMut([Dart; 2]) -> bool) -> bool {
        let turn = self.frame.sense.unit();
        let mut y = view.twin(self.frame.dart);
        for _ in 0..self.shape.a {
            if !holds([view.step(y, turn), y]) {
                return false;
            }
            y = view.step(y, 3 * turn);
        }
        let mut sides = [view.step(y, turn), y];
        y = view.step(y, 2 * turn);
        for _ in 0..self.shape.b {
            if !holds(sides) {
                return false;
            }
            sides = [view.step(y, 2 * turn), y];
            y = view.step(y, 3 * turn);
        }
        holds(sides)
    }

    /// A fullerene's pentagons among the rim vertices that are not tips.
    #[inline]
    pub fn side_pentagons(self, view: DualView<'_>) -> Pentagons {
        let mut found = 0;
        self.all_sides(view, |[x, y]| {
            found |= pentagon_of(x) | pentagon_of(y);
            true
        });
        found
    }

    /// The rim's vertices, if they are distinct.
    #[inline(always)]
    pub fn rim(self, view: DualView<'_>) -> Option<FaceSet> {
        let mut seen = FaceSet::default();
        let is_distinct = seen.insert(self.frame.dart.face())
            && self.all_sides(view, |[x, y]| seen.insert(x.face()) & seen.insert(y.face()))
            && seen.insert(self.far_tip(view).face());
        is_distinct.then_some(seen)
    }

    pub fn has_distinct_rim(self, view: DualView<'_>) -> bool {
        self.rim(view).is_some()
    }

    /// The same strip, from its far tip. A bent shape comes out with `a` and `b` swapped.
    #[inline]
    pub fn reversed(self, view: DualView<'_>) -> Self {
        let (far, sense) = (self.far_tip(view), self.frame.sense);
        match self.shape {
            Shape { b: 0, .. } => Self::new(self.shape, view.turn(far, sense.unit()), sense),
            Shape { a, b } => Self::new(Shape { a: b, b: a }, far, sense.reversed()),
        }
    }

    /// Every frame that, with this shape, gives the same child by the same reduction. Entries
    /// may repeat.
    #[inline(always)]
    pub fn frames(self, view: DualView<'_>) -> [Frame; 6] {
        let mirrored =
            |Frame { dart, sense }| Frame::new(view.turn(dart, -sense.unit()), sense.reversed());
        let own = self.frame;
        if self.shape == Shape::TRIANGLE {
            let next = |frame: Frame| Frame::new(view.turn(view.twin(frame.dart), 1), frame.sense);
            let (second, third) = (next(own), next(next(own)));
            return [
                own,
                second,
                third,
                mirrored(own),
                mirrored(second),
                mirrored(third),
            ];
        }
        let reversed = self.reversed(view);
        let far = if reversed.shape == self.shape {
            reversed.frame
        } else {
            own
        };
        // A square is its own mirror image. The two strips that pass either side of a hexagon x1
        // give one child, in which x1 and the new middle vertex have swapped parts.
        let x1 = view.step(view.twin(own.dart), 2 * own.sense.unit()).face();
        if self.shape == Shape::SQUARE || self.shape == Shape::ACROSS && view.degree(x1) == 6 {
            [own, far, mirrored(own), mirrored(far), own, own]
        } else {
            [own, far, own, own, own, own]
        }
    }

    /// The one name under which this expansion is listed.
    #[inline(always)]
    pub fn normalised(self, view: DualView<'_>) -> Self {
        let is_listed = |frame: &Frame| self.shape.is_listed_in(frame.sense);
        let frame = self.frames(view).into_iter().filter(is_listed).min();
        Self {
            frame: frame.unwrap_or(self.frame),
            ..self
        }
    }
}
