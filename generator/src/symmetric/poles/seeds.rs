//! The sources and first rays from which stars grow.

use super::super::lattice::{UNIT, Vector};
use super::super::limits::{Bound, Limits};
use super::{Axis, frames_about};

/// The source and the first ray of some stars.
#[derive(Clone, Copy, Debug)]
pub(in super::super) struct Seed {
    pub(super) axis: Axis,
    pub(super) source: Vector,
    pub(super) first: Vector,
}

/// The greatest squared length of a ray.
///
/// The dual of a fullerene is 5-connected. So if two faces are `d` edges apart, each of the `d - 1`
/// layers between them holds five faces, and `5 (d - 1) + 2 <= n / 2 + 2`. A pole is less than 2/3
/// of an edge from a face, and a ray is no longer than a path along edges.
fn reach(limits: &Limits) -> i64 {
    let edges = limits.most_for(Bound::Reach) / 10 + 1;
    (UNIT * edges + 2 * (2 * UNIT / 3)).pow(2)
}

/// Every seed of a star within the limits.
pub(in super::super) fn seeds(axis: Axis, limits: &Limits) -> Vec<Seed> {
    let step = if axis.pole_notch() == 3 {
        UNIT / 2
    } else {
        UNIT / 3
    };
    let mut seeds = Vec::new();
    for &source in axis.sources() {
        let frames = [false, true].map(|is_flipped| frames_about(source, is_flipped));
        let frames: Vec<_> = frames.into_iter().flatten().collect();
        let within = (reach(limits).isqrt() + UNIT).pow(2) / (step * step);
        for tip in Vector::up_to_norm(within).map(|point| point * step) {
            let first = tip - source;
            // A third of a turn is about a face or an atom.
            let is_pole = step == UNIT / 2 || (tip.0 - tip.1) % UNIT == 0;
            if (is_pole && may_be_pole(axis, source, tip))
                && (1..=reach(limits)).contains(&first.norm())
                && frames.iter().all(|frame| first <= frame.apply(first))
            {
                seeds.push(Seed {
                    axis,
                    source,
                    first,
                });
            }
        }
    }
    seeds
}

/// Where poles are rivals, one on a face is the source if there is any.
pub(super) fn may_be_pole(axis: Axis, source: Vector, tip: Vector) -> bool {
    !axis.has_rival_poles() || source.is_face() || !tip.is_face()
}
