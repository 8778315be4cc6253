//! All distances, by breadth-first searches from 128 vertices at once, one in each bit.

use super::Cubic;
use crate::Error;
use crate::watch::Watch;

type Sources = u128;

pub struct Distances {
    pub diameter: usize,
    pub radius: usize,
    pub wiener: u64,
}

pub fn measure(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<Distances, Error> {
    let n = cubic.order();
    let (mut diameter, mut radius, mut total) = (0, usize::MAX, 0);
    // For each vertex, the sources that are further from it than `distance`.
    let (mut far, mut further): (Vec<Sources>, Vec<Sources>) = (vec![0; n], vec![0; n]);
    for first in (0..n).step_by(Sources::BITS as usize) {
        let count = (n - first).min(Sources::BITS as usize);
        let mut unfinished = Sources::MAX >> (Sources::BITS as usize - count);
        far.fill(unfinished);
        (0..count).for_each(|source| far[first + source] ^= 1 << source);
        let mut distance = 0;
        while unfinished != 0 {
            // A pair at distance d is counted in each of the first d rounds.
            let ones = |set: &Sources| [*set as u64, (set >> 64) as u64].map(u64::count_ones);
            total += far.iter().flat_map(ones).map(u64::from).sum::<u64>();
            let mut still_unfinished = 0;
            for ((further, &own), &[a, b, c]) in further.iter_mut().zip(&far).zip(&cubic.neighbours)
            {
                *further = own & far[a] & far[b] & far[c];
                still_unfinished |= *further;
            }
            std::mem::swap(&mut far, &mut further);
            distance += 1;
            if still_unfinished != unfinished {
                radius = radius.min(distance);
            }
            unfinished = still_unfinished;
            watch.spend(n)?;
        }
        diameter = diameter.max(distance);
    }
    Ok(Distances {
        diameter,
        radius,
        wiener: total / 2,
    })
}
