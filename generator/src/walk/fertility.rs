//! Guesses which fullerenes have large subtrees, for the zones of [`crate::walk::shard`].
//!
//! Reductions push pentagons apart, so the subtrees under round fullerenes dwarf the rest, and a
//! graph with a square or a triangle has few descendants. In the IPR trees roundness foretells
//! little, and size alone is used. The constants are fitted to subtree sizes in searches from 150
//! to 380 vertices. Only correctly rounded operations are used, so all machines agree.

use fullerite_graph::{Class, DualView};

use crate::faces::{PENTAGONS, at_pentagon, pentagon_darts};
use crate::rules::scope::Scope;

/// The order of a round fullerene whose subtree is expected to be as large. Smaller is more fertile.
#[derive(Clone, Copy)]
pub struct Fertility(f64);

impl Fertility {
    pub const BARREN: Self = Self(f64::INFINITY);

    /// No graph with this many faces is more fertile.
    pub fn at_best(faces: usize) -> Self {
        Self(order(faces))
    }

    pub fn of(view: DualView<'_>, scope: &Scope) -> Self {
        if scope.class == Class::Ipr {
            return Self::at_best(view.face_count());
        }
        // Twelve pentagons leave no room for a smaller face.
        let first_faces = view.faces().take(PENTAGONS);
        if first_faces.filter(|&face| view.degree(face) == 5).count() < PENTAGONS {
            return Self::BARREN;
        }
        let handicap = 1.0 + crowding(view) * order(scope.max_faces).min(150.0) / 2500.0;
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
fn crowding(view: DualView<'_>) -> f64 {
    let (order, mut crowding) = (view.order() as f64, 0.0);
    for (places, squared_distance, weight) in
        [(None, 1.0, 1.0), (Some(2), 3.0, 0.42), (Some(3), 4.0, 0.42)]
    {
        let reached =
            |dart| places.map_or(view.twin(dart), |places| view.step(view.twin(dart), places));
        let ends = pentagon_darts().filter(|&dart| at_pentagon(reached(dart)));
        let closeness = 1.0 - (squared_distance * 20.0 / order).sqrt();
        crowding += weight * (ends.count() / 2) as f64 * closeness.max(0.0);
    }
    crowding
}
