//! Counts Hamiltonian cycles without listing them, by dynamic programming along a sweep.
//!
//! A cycle meets the visited vertices in paths that cover them all. What can follow depends only on
//! which edges of the cut those paths pair up, so one count is kept for each pairing.

use num_bigint::BigUint;
use num_traits::{CheckedAdd, One, Zero};
use rustc_hash::FxHashMap;

use super::Cubic;
use super::sweep::Sweep;
use crate::Error;
use crate::watch::Watch;

/// The two tables then take about 550 MB.
const MOST_PAIRINGS: usize = 7_000_000;

pub fn count(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<BigUint, Error> {
    let sweep = Sweep::new(cubic);
    if sweep.slots > Pairing::MOST_SLOTS {
        return Err(watch.out_of_reach());
    }
    if let Some(count) = count_in::<u128>(&sweep, MOST_PAIRINGS, watch)? {
        return Ok(count.into());
    }
    // No count exceeds the 2^(n/2) choices at half the vertices.
    let most_pairings = MOST_PAIRINGS / (2 + cubic.order() / 512);
    Ok(count_in(&sweep, most_pairings, watch)?.expect("big integers do not overflow"))
}

/// The count, unless it overflows on the way.
fn count_in<T: Clone + Zero + One + CheckedAdd>(
    sweep: &Sweep,
    most_pairings: usize,
    watch: &mut Watch<'_>,
) -> Result<Option<T>, Error> {
    let mut counts = FxHashMap::from_iter([(Pairing(0), T::one())]);
    let mut next: FxHashMap<Pairing, T> = FxHashMap::default();
    for (index, step) in sweep.steps.iter().enumerate() {
        let is_last = index + 1 == sweep.steps.len();
        for (pairing, count) in counts.drain() {
            let mut fits = true;
            pairing.extend(&step.closed, &step.opened, is_last, |extended| {
                let sum = next.entry(extended).or_insert_with(T::zero);
                match sum.checked_add(&count) {
                    Some(greater) => *sum = greater,
                    None => fits = false,
                }
            });
            if !fits {
                return Ok(None);
            }
            if next.len() > most_pairings {
                return Err(watch.out_of_reach());
            }
            watch.spend(16)?;
        }
        std::mem::swap(&mut counts, &mut next);
    }
    Ok(Some(counts.remove(&Pairing(0)).unwrap_or_else(T::zero)))
}

/// For each slot, five bits: 0 if the cycle avoids that edge, or else one more than the slot at the
/// other end of its path.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pairing(u128);

impl Pairing {
    const BITS: usize = 5;
    const MASK: u128 = (1 << Self::BITS) - 1;
    const MOST_SLOTS: usize = u128::BITS as usize / Self::BITS;

    #[inline]
    fn other_end(self, slot: usize) -> Option<usize> {
        ((self.0 >> (Self::BITS * slot) & Self::MASK) as usize).checked_sub(1)
    }

    #[inline]
    fn without(self, slot: usize) -> Self {
        Self(self.0 & !(Self::MASK << (Self::BITS * slot)))
    }

    #[inline]
    fn joining(self, a: usize, b: usize) -> Self {
        let pointer = |from: usize, to: usize| (to as u128 + 1) << (Self::BITS * from);
        Self(self.without(a).without(b).0 | pointer(a, b) | pointer(b, a))
    }

    /// Shows `visit` each way to give the next vertex exactly two edges of the cycle.
    #[inline]
    fn extend(
        self,
        closed: &[usize],
        opened: &[usize],
        is_last: bool,
        mut visit: impl FnMut(Self),
    ) {
        let rest = closed.iter().fold(self, |rest, &slot| rest.without(slot));
        let mut arrivals = (closed.iter()).filter_map(|&slot| Some((slot, self.other_end(slot)?)));
        match (arrivals.next(), arrivals.next(), arrivals.next()) {
            (None, ..) => {
                for (index, &a) in opened.iter().enumerate() {
                    opened[..index]
                        .iter()
                        .for_each(|&b| visit(rest.joining(a, b)));
                }
            }
            (Some((_, end)), None, _) => {
                opened
                    .iter()
                    .for_each(|&slot| visit(rest.joining(end, slot)));
            }
            (Some((_, a)), Some((slot, b)), None) if a != slot => visit(rest.joining(a, b)),
            // The two ends of one path meet, which only the last vertex may bring about.
            (Some(_), Some(_), None) if is_last => visit(rest),
            _ => {}
        }
    }
}
