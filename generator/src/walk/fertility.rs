//! Guesses which fullerenes have large subtrees, for the zones of [`crate::walk::shard`].
//!
//! Reductions push pentagons apart, so the subtrees under round fullerenes dwarf the rest, and a
//! graph with a square or a triangle has few descendants. In the IPR trees roundness foretells
//! little, and size alone is used. The constants are fitted to subtree sizes in searches from 150
//! to 380 vertices. Only correctly rounded operations are used, so all machines agree.

use fullerite_graph::{Class, DualView};

use crate::faces::PENTAGONS;
use crate::rules::scope::Scope;
use crate::simd::{ALL_LANES, Lanes, Survey};

/// The order of a round fullerene whose subtree is expected to be as large. Smaller is more fertile.
#[derive(Clone, Copy)]
pub struct Fertility(f64);

impl Fertility {
    pub const BARREN: Self = Self(f64::INFINITY);

    /// No graph with this many faces is more fertile.
    pub fn at_best(faces: usize) -> Self {
        Self(order(faces))
    }

    #[inline(always)]
    pub fn of(lanes: impl Lanes, view: DualView<'_>, scope: &Scope) -> Self {
        if scope.class == Class::Ipr {
            return Self::at_best(view.face_count());
        }
        // Twelve pentagons leave no room for a smaller face.
        if view.face_count() < PENTAGONS || view.degrees()[..PENTAGONS] != [5; PENTAGONS] {
            return Self::BARREN;
        }
        let handicap = 1.0 + crowding(lanes, view) * order(scope.max_faces).min(150.0) / 2500.0;
        Self(view.order() as f64 * (handicap * handicap) * (handicap * handicap))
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

/// Grows from 0 with each pair of pentagons that is closer than in an icosahedral fullerene.
#[inline(always)]
fn crowding(lanes: impl Lanes, view: DualView<'_>) -> f64 {
    let mut survey = Survey::default();
    lanes.second_ring(view, &mut survey);
    let adjacent = lanes.adjacent(view).1;
    let across = lanes.pentagons(&survey.across) & ALL_LANES;
    // Three places on from a pentagon is the face across.
    let opposite = lanes.pentagons(&survey.opposite) & ALL_LANES & !adjacent | across & adjacent;
    let (order, mut crowding) = (view.order() as f64, 0.0);
    for (ends, squared_distance, weight) in [
        (adjacent, 1.0, 1.0),
        (across, 3.0, 0.42),
        (opposite, 4.0, 0.42),
    ] {
        let closeness = 1.0 - (squared_distance * 20.0 / order).sqrt();
        crowding += weight * f64::from(ends.count_ones() / 2) * closeness.max(0.0);
    }
    crowding
}
