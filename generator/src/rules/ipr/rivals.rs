//! An IPR parent's reductions of length 2 and 3, indexed by the faces and edges they depend on.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView};

use crate::faces::at_pentagon;
use crate::rules::length_2_up::Finder;
use crate::simd::Lanes;
use crate::surgery::moves::{Frame, Move, Shape};
use crate::surgery::reduction::Station;

/// A set of the parent's allowed reductions of length 2 or 3.
pub type RivalSet = u32;
/// Any further ones veto nothing. The last bit is left to the user of a set.
pub const MOST_RIVALS: u32 = RivalSet::BITS - 1;

/// The shapes of the rivals, best first.
const RIVAL_SHAPES: [Shape; 4] = [
    Shape::ACROSS,
    Shape::OPPOSITE,
    Shape::new(2, 1),
    Shape::new(3, 0),
];

/// What each of those reductions depends on.
///
/// One survives a strip that does not move its pentagons, has no rung on its path, and puts no
/// pentagon next to its tips. For a face keeps its degree, and each of its edges keeps its place,
/// so the path is the same, and in an IPR child it is a valid reduction (see [`Finder`]). It stays
/// allowed on one more condition:
///
/// - At length 2, neither of its pentagons is the x2 of an end of the strip. Only a second pentagon
///   next to a tip can forbid it. If a rung leads to a tip t, a new vertex becomes the tip. Its old
///   neighbours are t and neighbours of t, so the danger is a new pentagon. The new vertex is then
///   next to an end, where t is x1, or else the rung leads from x2 to y1.
/// - At length 3, no rung leads to a tip and no new pentagon is next to the path. Then no pentagon
///   joins the rim or meets a tip, and no two old faces become adjacent.
pub struct RivalReductions {
    by_face: [RivalSet; 256],
    /// By both darts of each edge.
    by_edge: [RivalSet; 4096],
    /// Those that rank before each of [`RIVAL_SHAPES`].
    before: [RivalSet; 4],
    all: RivalSet,
}

impl Default for RivalReductions {
    fn default() -> Self {
        Self {
            by_face: [0; 256],
            by_edge: [0; 4096],
            before: [0; 4],
            all: 0,
        }
    }
}

impl RivalReductions {
    #[inline(always)]
    pub fn find(&mut self, finder: Finder<'_, impl Lanes, true>, longest: usize) {
        let view = finder.view;
        self.by_face[..view.face_count()].fill(0);
        self.by_edge[..16 * view.face_count()].fill(0);
        self.all = 0;
        self.add_all(finder, 0);
        self.before[1] = self.all;
        if longest > 2 {
            self.add_all(finder, 1);
        }
        // A longer strip disturbs more, so it takes more rivals to stop it.
        if longest > 3 && (self.all.count_ones() as usize) < 3 * (longest - 2) {
            self.add_all(finder, 2);
            self.add_all(finder, 3);
        } else {
            self.before[2..].fill(self.all);
        }
    }

    #[inline(always)]
    fn add_all(&mut self, finder: Finder<'_, impl Lanes, true>, rank: usize) {
        self.before[rank] = self.all;
        let view = finder.view;
        finder.any(
            RIVAL_SHAPES[rank],
            #[inline(always)]
            |rival| {
                let bit = self.all + 1;
                if bit == 1 << MOST_RIVALS {
                    return true;
                }
                self.all |= bit;
                let is_long = rank >= 2;
                for tip in rival.tips(view) {
                    self.add_face(tip, bit);
                    if is_long {
                        self.add_edge(view, tip, bit);
                    }
                }
                rival.walk(view, |index, Station { path, .. }| {
                    self.add_edge(view, path, bit);
                    if is_long || index != 1 {
                        self.add_face(path, bit);
                    }
                });
                false
            },
        );
    }

    #[inline]
    fn add_face(&mut self, dart: Dart, bit: RivalSet) {
        self.by_face[dart.face().index() % 256] |= bit;
    }

    #[inline]
    fn add_edge(&mut self, view: DualView<'_>, dart: Dart, bit: RivalSet) {
        for end in [dart, view.twin(dart)] {
            self.by_edge[usize::from(end.0) % 4096] |= bit;
        }
    }

    /// Those disturbed by a rung, given by either of its darts.
    #[inline]
    pub fn on_rung(&self, rung: Dart) -> RivalSet {
        self.by_edge[usize::from(rung.0) % 4096]
    }

    /// Those disturbed by the end of a strip that starts with `frame`.
    #[inline(always)]
    pub fn at_end(&self, view: DualView<'_>, Frame { dart, sense }: Frame) -> RivalSet {
        let at = |dart: Dart| self.by_face[dart.face().index() % 256];
        let (y0, turn) = (view.twin(dart), sense.unit());
        let [x0, x1, y1] = [1, 2, 3].map(|places| view.step(y0, places * turn));
        let x2 = view.step(y1, 2 * turn);
        at(dart) | at(x0) | at(y0) | at(x1) | select_unpredictable(at_pentagon(x2), at(x2), 0)
    }

    /// Whether a straight strip disturbs all that rank before it.
    #[inline(always)]
    pub fn are_all_disturbed(&self, view: DualView<'_>, step: Move) -> bool {
        let Frame { dart, sense } = step.frame;
        let turn = sense.unit();
        let (mut y, mut disturbed) = (view.twin(dart), self.at_end(view, step.frame));
        for _ in 0..step.shape.a {
            disturbed |= self.on_rung(view.step(y, turn)) | self.on_rung(view.step(y, 2 * turn));
            y = view.step(y, 3 * turn);
        }
        let far = Frame::new(view.turn(view.step(y, 2 * turn), turn), sense);
        disturbed |= self.on_rung(view.step(y, turn)) | self.at_end(view, far);
        self.beating(step.shape) & !disturbed == 0
    }

    #[inline]
    pub fn beating(&self, shape: Shape) -> RivalSet {
        let rank = 2 * (shape.length() - 2) + usize::from(shape.b == 0);
        self.before.get(rank).copied().unwrap_or(self.all)
    }
}

#[cfg(test)]
mod tests {
    use fullerite_graph::Class;

    use super::*;
    use crate::rules::reference;
    use crate::simd::{Portable, Survey};
    use crate::tests::samples::for_each_graph;

    /// A strip is seldom refused for one rival alone, so each is held to what the child shows.
    #[test]
    fn a_rival_that_a_strip_does_not_disturb_is_allowed_in_the_child() {
        let mut survivors_by_length = [0; 4];
        for_each_graph(Class::Ipr, 100, |mesh| {
            let (view, mut survey) = (mesh.view(), Survey::default());
            Portable.second_ring(view, &mut survey);
            let finder = Finder::<_, true>::new(Portable, view, &survey);
            let (mut index, mut rivals, mut moves) = (RivalReductions::default(), vec![], vec![]);
            index.find(finder, view.face_count());
            for shape in RIVAL_SHAPES {
                finder.any(shape, |rival| {
                    rivals.push(rival);
                    false
                });
            }
            rivals.truncate(MOST_RIVALS as usize);
            reference::list_moves(view, Class::Ipr, 7, &mut moves);
            moves.retain(|step| step.shape.a > 1 && step.shape.b == 0);
            for step in moves {
                let mut undisturbed = Vec::new();
                for (number, &rival) in rivals.iter().enumerate() {
                    (index.all, index.before) = (1 << number, [1 << number; 4]);
                    if !index.are_all_disturbed(mesh.view(), step) {
                        undisturbed.push(rival);
                    }
                }
                let parent = mesh.mark();
                mesh.expand(Portable, step);
                let child = mesh.view();
                if reference::is_ipr(child) {
                    for rival in undisturbed {
                        assert!(at_pentagon(rival.far_frame(child).dart), "{step:?}");
                        assert!(rival.is_valid(child) && rival.keeps_ipr(child), "{step:?}");
                        survivors_by_length[rival.shape.length()] += 1;
                    }
                }
                mesh.undo(parent);
            }
        });
        assert!(
            survivors_by_length[2..].iter().all(|&count| count > 1000),
            "only {survivors_by_length:?}"
        );
    }
}
