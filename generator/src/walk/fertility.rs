//! Guesses which fullerenes have large subtrees, for the zones of [`crate::walk::shard`].
//!
//! Reductions push pentagons apart, so the subtrees under round fullerenes dwarf the rest, and a
//! graph with a square or a triangle has few descendants. In the IPR trees roundness foretells
//! little, and size alone is used. The constants are fitted to subtree sizes in searches from 150
//! to 380 vertices. Only correctly rounded operations are used, so all machines agree.

use fullerite_graph::{Class, Dart, DualView};

use crate::faces::PENTAGONS;
use crate::rules::scope::Scope;
use crate::simd::{ALL_LANES, Lanes, Survey};
use crate::surgery::moves::{Move, Shape};

/// The order of a round fullerene whose subtree is expected to be as large. Smaller is more fertile.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Fertility(f64);

impl Fertility {
    pub const BARREN: Self = Self(f64::INFINITY);

    /// No graph with this many faces is more fertile.
    pub fn at_best(faces: usize) -> Self {
        Self(order(faces))
    }

    pub fn of(close_pairs: Option<ClosePairs>, faces: usize, scope: &Scope) -> Self {
        match close_pairs {
            _ if scope.class == Class::Ipr => Self::at_best(faces),
            Some(close_pairs) => Self::crowded(faces, close_pairs.counts_without(0), scope),
            None => Self::BARREN,
        }
    }

    /// The child that `step` makes of the graph in `view` is no more fertile than this.
    ///
    /// More close pairs never raise fertility. The child has its new pair. If no pentagon is on a
    /// side or next to a tip, it also has each of the parent's that holds no tip: a rung joins two
    /// hexagons between two rim vertices, and a hexagon on a side keeps each edge in its place.
    pub fn after(
        close_pairs: Option<ClosePairs>,
        view: DualView<'_>,
        step: Move,
        scope: &Scope,
    ) -> Self {
        let faces = view.face_count() + step.shape.new_faces();
        let close_pairs = match close_pairs {
            _ if scope.class == Class::Ipr => return Self::at_best(faces),
            Some(close_pairs) if step.shape.moves_pentagons() => close_pairs,
            _ => return Self::BARREN,
        };
        let lanes = |tip: Dart| 31 << (5 * tip.face().index());
        let tips = lanes(step.frame.dart) | lanes(step.far_tip(view));
        let mut counts = [0; 3];
        if (close_pairs.0[0] & tips == 0) && step.side_pentagons(view) == 0 {
            counts = close_pairs.counts_without(tips);
        }
        for (count, shape) in counts
            .iter_mut()
            .zip([Shape::PAIR, Shape::ACROSS, Shape::OPPOSITE])
        {
            *count += u32::from(step.shape == shape);
        }
        Self::crowded(faces, counts, scope)
    }

    /// Crowding grows from 0 with each pair that is closer than in an icosahedral fullerene.
    fn crowded(faces: usize, counts: [u32; 3], scope: &Scope) -> Self {
        let mut crowding = 0.0;
        for (count, (squared_distance, weight)) in
            counts
                .into_iter()
                .zip([(1.0, 1.0), (3.0, 0.42), (4.0, 0.42)])
        {
            let closeness = 1.0 - (squared_distance * 20.0 / order(faces)).sqrt();
            crowding += weight * f64::from(count) * closeness.max(0.0);
        }
        let handicap = 1.0 + crowding * order(scope.max_faces).min(150.0) / 2500.0;
        Self(order(faces) * (handicap * handicap) * (handicap * handicap))
    }

    pub fn fits_trunk(self, scope: &Scope) -> bool {
        // The first term suits 64 shards. The second keeps what every shard repeats to seconds.
        let max = order(scope.max_faces);
        self.0
            < match scope.class {
                Class::Ipr => (0.5 * max + 30.0).min(150.0),
                _ => (0.64 * max + 43.0).min(0.3 * max + 100.0),
            }
    }

    pub fn fits_branch(self, scope: &Scope) -> bool {
        // These limits admit a roughly fixed share of the graphs.
        let max = order(scope.max_faces);
        self.0
            < match scope.class {
                Class::Ipr => 0.45 * max + 30.0,
                _ => 0.76 * max,
            }
    }
}

fn order(faces: usize) -> f64 {
    2.0 * faces as f64 - 4.0
}

/// The lanes of a fullerene that lead to a pentagon: an adjacent one, one across an edge, and one
/// opposite. Each pair has a lane at either end.
#[derive(Clone, Copy)]
pub struct ClosePairs([u64; 3]);

impl ClosePairs {
    /// `None` if the graph is no fullerene.
    #[inline(always)]
    pub fn of(lanes: impl Lanes, view: DualView<'_>) -> Option<Self> {
        // Twelve pentagons leave no room for a smaller face.
        if view.face_count() < PENTAGONS || view.degrees()[..PENTAGONS] != [5; PENTAGONS] {
            return None;
        }
        let mut survey = Survey::default();
        lanes.second_ring(view, &mut survey);
        let adjacent = lanes.adjacent(view).1;
        let across = lanes.pentagons(&survey.across) & ALL_LANES;
        let opposite = lanes.pentagons(&survey.opposite) & ALL_LANES;
        // Three places on from a pentagon is the face across.
        Some(Self([
            adjacent,
            across,
            opposite & !adjacent | across & adjacent,
        ]))
    }

    /// At most as many pairs of each kind as have no end among the `lanes`.
    fn counts_without(self, lanes: u64) -> [u32; 3] {
        self.0
            .map(|ends| (ends.count_ones() / 2).saturating_sub((ends & lanes).count_ones()))
    }
}
