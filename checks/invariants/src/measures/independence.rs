//! The independence number, by dynamic programming along a sweep.

use super::Cubic;
use super::sweep::Sweep;
use crate::Error;
use crate::watch::Watch;

/// The table then takes 512 MiB.
const MOST_SLOTS: usize = 28;

pub fn number(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<usize, Error> {
    let sweep = Sweep::new(cubic);
    if sweep.slots > MOST_SLOTS || cubic.order() / 2 > usize::from(u16::MAX) {
        return Err(watch.out_of_reach());
    }
    // For each set of the cut's edges, the most independent visited vertices that touch none of it.
    let mut most = vec![0_u16; 1 << sweep.slots];
    let mut cut = 0;
    for step in &sweep.steps {
        let mask = |slots: &[usize]| slots.iter().map(|slot| 1 << slot).sum::<usize>();
        let (closed, opened) = (mask(&step.closed), mask(&step.opened));
        cut &= !closed;
        for rest in subsets(cut) {
            let (without, with) = (most[rest], most[rest | closed] + 1);
            subsets(opened).for_each(|barred| most[rest | barred] = without);
            most[rest] = without.max(with);
            watch.spend(4)?;
        }
        cut |= opened;
    }
    Ok(usize::from(most[0]))
}

fn subsets(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), move |subset| Some(subset.checked_sub(1)? & set))
}
