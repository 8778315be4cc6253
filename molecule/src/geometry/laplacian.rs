//! Solves Poisson's equation on the bonds of a cage, as on a network of unit resistors.
//!
//! Atoms are eliminated one by one, always one with the fewest links left, and each star of links
//! is replaced by the mesh that conducts alike. That is Cholesky's method in minimum-degree order.
//! On these planar graphs it leaves about n log n links.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::space::Vector;

/// An atom and a conductance.
type Link = (usize, f64);

pub struct Laplacian {
    /// In order of elimination. The last atom, which is the ground, is not here.
    stars: Vec<Star>,
    /// The links of all stars, with each conductance as a share of its star's.
    shares: Vec<Link>,
    ground: usize,
}

struct Star {
    centre: usize,
    resistance: f64,
    links: std::ops::Range<usize>,
}

impl Laplacian {
    pub fn new(neighbours: &[[usize; 3]]) -> Self {
        let unit_links = |ring: &[usize; 3]| ring.iter().map(|&atom| (atom, 1.0)).collect();
        let mut links: Vec<Vec<Link>> = neighbours.iter().map(unit_links).collect();
        let mut queue: BinaryHeap<_> = (0..links.len()).map(|atom| Reverse((3, atom))).collect();
        let (mut stars, mut shares, mut ground) = (Vec::new(), Vec::new(), 0);
        // Where each atom was last seen in a list of links. A stale entry is found out on use.
        let mut places = vec![0; links.len()];
        while let Some(Reverse((degree, centre))) = queue.pop() {
            if degree == 0 {
                ground = centre;
                break;
            } else if degree != links[centre].len() {
                continue;
            }
            let star = std::mem::take(&mut links[centre]);
            let resistance = star.iter().map(|link| link.1).sum::<f64>().recip();
            for &(atom, conductance) in &star {
                let own = &mut links[atom];
                own.retain(|link| link.0 != centre);
                (0..).zip(&*own).for_each(|(at, link)| places[link.0] = at);
                for &(other, onward) in star.iter().filter(|link| link.0 != atom) {
                    let added = conductance * resistance * onward;
                    match own.get_mut(places[other]) {
                        Some(link) if link.0 == other => link.1 += added,
                        _ => own.push((other, added)),
                    }
                }
                queue.push(Reverse((own.len(), atom)));
            }
            let start = shares.len();
            shares.extend(star.iter().map(|&(atom, c)| (atom, c * resistance)));
            stars.push(Star {
                centre,
                resistance,
                links: start..shares.len(),
            });
        }
        Self {
            stars,
            shares,
            ground,
        }
    }

    /// Replaces three sets of currents, each with sum 0, by the potentials that they cause.
    pub fn solve(&self, values: &mut [Vector]) {
        for star in &self.stars {
            let current = values[star.centre];
            for &(atom, share) in &self.shares[star.links.clone()] {
                values[atom] += current * share;
            }
        }
        values[self.ground] = Vector::ZERO;
        for star in self.stars.iter().rev() {
            let links = self.shares[star.links.clone()].iter();
            let mean: Vector = links.map(|&(atom, share)| values[atom] * share).sum();
            values[star.centre] = mean + values[star.centre] * star.resistance;
        }
    }
}
