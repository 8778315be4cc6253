//! Guesses which fullerenes have large subtrees, for the zones of [`crate::shard`].
//!
//! Reductions push pentagons apart, so the subtrees under round fullerenes dwarf the rest, and a
//! graph with a square or a triangle has few descendants. The constants are fitted to subtree sizes
//! in searches up to 150, 316 and 380 vertices. Only correctly rounded operations are used, so all
//! machines agree.

use fullerite_graph::DualView;

use crate::faces::{PENTAGONS, at_pentagon, pentagon_darts};
use crate::plain::Forest;
use crate::rules::Plan;

#[derive(Clone, Copy)]
pub struct Fertility {
    order: f64,
    /// Grows with each pair of pentagons that is closer than in an icosahedral fullerene.
    crowding: f64,
}

impl Fertility {
    /// `None` unless the graph is a fullerene.
    pub fn of(view: DualView<'_>) -> Option<Self> {
        // Twelve pentagons leave no room for a smaller face.
        let first_faces = view.faces().take(PENTAGONS);
        if first_faces.filter(|&face| view.degree(face) == 5).count() < PENTAGONS {
            return None;
        }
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
        Some(Self { order, crowding })
    }

    pub fn fits_trunk(self, plan: &Plan) -> bool {
        // The first line suits 64 shards. The second keeps what every shard repeats to seconds.
        self.is_below(plan, |max| (0.64 * max + 43.0).min(0.3 * max + 100.0))
    }

    pub fn fits_branch(self, plan: &Plan) -> bool {
        // A fixed share of the largest size admits a roughly fixed share of the graphs.
        self.is_below(plan, |max| 0.76 * max)
    }

    /// Whether the subtree is likely to exceed that of a round fullerene of some order, which
    /// `limit` gives from the search's largest.
    fn is_below(self, plan: &Plan, limit: impl Fn(f64) -> f64) -> bool {
        let max_order = (2 * plan.max_faces - 4) as f64;
        let handicap = 1.0 + self.crowding * max_order.min(150.0) / 2500.0;
        // The IPR forest is smaller, and its graphs near the roots cost more.
        let margin = if plan.forest == Forest::Ipr {
            23.0
        } else {
            0.0
        };
        self.order * (handicap * handicap) * (handicap * handicap) < limit(max_order) - margin
    }
}
