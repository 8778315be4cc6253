//! Chooses one star for each source.
//!
//! A cone point may have several shortest paths. A star is fixed by a sense, and a first ray to a
//! nearest pole: going round from it, each cone point takes the first path that reaches it. Of
//! these stars, each turned to make its first ray least, the least is kept.

use super::super::lattice::Vector;
use super::{MOST_RAYS, Star, frames_about};

/// A shortest path as the source sees it, and the ray that has the same tip.
#[derive(Clone, Copy, Default)]
struct Path {
    seen: Vector,
    ray: usize,
}

impl Star {
    /// Whether no other first ray or sense gives a lesser star. Growth has seen to it that each
    /// ray is the first path to its tip, and that the first is least under the lattice's symmetry.
    pub(super) fn is_chosen(&self) -> bool {
        let (rays, source) = (self.rays(), self.source());
        let is_nearest_pole = |ray: usize| rays[ray].notch > 1 && rays[ray].norm == rays[0].norm;
        let first = rays[0].seen();
        let is_alone = |ray| self.other_paths(ray).next().is_none();
        if is_alone(0)
            && !(1..rays.len()).any(is_nearest_pole)
            && frames_about(source, true).all(|frame| frame.apply(first) != first)
        {
            return true;
        }

        let mut paths = Vec::with_capacity(2 * MOST_RAYS);
        for (ray, own) in rays.iter().enumerate() {
            let seen = std::iter::once(own.seen()).chain(self.other_paths(ray));
            paths.extend(seen.map(|seen| Path { seen, ray }));
        }
        // They all lie within less than half a turn from the first.
        paths.sort_unstable_by(|a, b| b.seen.det(a.seen).cmp(&0));
        let own = || rays.iter().map(|ray| (ray.notch, ray.seen()));
        let mut starts = (0..paths.len()).filter(|&start| is_nearest_pole(paths[start].ray));
        starts.all(|start| {
            let senses = [false, true].into_iter();
            senses
                .map(|is_flipped| self.rival(&paths, start, is_flipped))
                .all(|rival| own().le(rival))
        })
    }

    /// The shortest paths to the tip of ray `index`, other than that ray.
    fn other_paths(&self, index: usize) -> impl Iterator<Item = Vector> {
        let (rays, ray) = (self.rays(), self.rays[index]);
        let others = (2..rays.len()).map(move |ahead| (index + ahead) % rays.len());
        let nearest = others.filter(move |&other| (ray.tip - rays[other].copy).norm() == ray.norm);
        // The first copy looks out between the last ray and the next turn of the first.
        let turned = |other: usize| {
            if other == 0 {
                self.axis.angle()
            } else {
                self.rays[other].turned
            }
        };
        nearest.map(move |other| (ray.tip - rays[other].copy).turned(turned(other)))
    }

    /// The notches and rays of the star that starts with path `start`.
    fn rival(
        &self,
        paths: &[Path],
        start: usize,
        is_flipped: bool,
    ) -> impl Iterator<Item = (i64, Vector)> {
        let frames = frames_about(self.source(), is_flipped);
        let frame = frames.min_by_key(|frame| frame.apply(paths[start].seen));
        let frame = frame.expect("every source lies on a mirror of the lattice");
        let (count, mut reached) = (paths.len() as i64, 0_u32);
        (0..count).filter_map(move |step| {
            let place = start as i64 + if is_flipped { -step } else { step };
            let path = paths[place.rem_euclid(count) as usize];
            let is_new = reached >> path.ray & 1 == 0;
            reached |= 1 << path.ray;
            let seen = path
                .seen
                .turned(place.div_euclid(count) * self.axis.angle());
            is_new.then(|| (self.rays[path.ray].notch, frame.apply(seen)))
        })
    }
}
