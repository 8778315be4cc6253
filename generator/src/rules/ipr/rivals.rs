//! An IPR parent's reductions of length 2 and 3, indexed by the faces and edges they depend on.

use fullerite_graph::{Dart, DualView};

use crate::rules::length_2_up::Finder;
use crate::simd::Lanes;
use crate::surgery::moves::{Move, Shape};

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
/// One survives a strip that does not move its pentagons, has no rung on its path or between the
/// path and a tip, and puts no pentagon next to its path or tips. For a face keeps its degree, and
/// each of its edges keeps its place, so path and tips are the same; no pentagon joins the rim or
/// meets a tip; and no two old faces become adjacent. Path and rim stay distinct, as otherwise a
/// pentagon would lie on a cycle of at most five edges that encloses a vertex, and only a (5,0)
/// tube or a graph with adjacent pentagons has one (Kardoš and Škrekovski, 2008).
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
                for tip in rival.tips(view) {
                    self.add_edge(view, tip, bit);
                }
                rival.walk(view, |_, station| self.add_edge(view, station.path, bit));
                false
            },
        );
    }

    #[inline]
    fn add_edge(&mut self, view: DualView<'_>, dart: Dart, bit: RivalSet) {
        self.by_face[dart.face().index() % 256] |= bit;
        for end in [dart, view.twin(dart)] {
            self.by_edge[usize::from(end.0) % 4096] |= bit;
        }
    }

    /// Those disturbed by a rung, given by either of its darts.
    #[inline]
    pub fn on_rung(&self, rung: Dart) -> RivalSet {
        self.by_edge[usize::from(rung.0) % 4096]
    }

    /// Those disturbed by a new pentagon next to these faces: a tip, x0, y0 and x1.
    #[inline]
    pub fn at_end(&self, faces: [Dart; 4]) -> RivalSet {
        faces
            .into_iter()
            .fold(0, |set, dart| set | self.by_face[dart.face().index() % 256])
    }

    /// Whether a straight strip disturbs all that rank before it.
    #[inline(always)]
    pub fn are_all_disturbed(&self, view: DualView<'_>, step: Move) -> bool {
        let turn = step.frame.sense.unit();
        let (mut y, mut disturbed) = (view.twin(step.frame.dart), 0);
        disturbed |= self.at_end([
            step.frame.dart,
            view.step(y, turn),
            y,
            view.step(y, 2 * turn),
        ]);
        for _ in 0..step.shape.a {
            disturbed |= self.on_rung(view.step(y, turn)) | self.on_rung(view.step(y, 2 * turn));
            y = view.step(y, 3 * turn);
        }
        let (x, far) = (view.step(y, turn), view.step(y, 2 * turn));
        disturbed |= self.on_rung(x) | self.at_end([far, x, y, view.twin(y)]);
        self.beating(step.shape) & !disturbed == 0
    }

    #[inline]
    pub fn beating(&self, shape: Shape) -> RivalSet {
        let rank = 2 * (shape.length() - 2) + usize::from(shape.b == 0);
        self.before.get(rank).copied().unwrap_or(self.all)
    }
}
