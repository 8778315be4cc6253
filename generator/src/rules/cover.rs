//! Which two pentagons meet every one of some pairs of pentagons.

use crate::faces::{ALL_PENTAGONS, Pentagons};
use crate::simd::Lanes;

#[derive(Clone, Copy)]
pub struct Cover {
    /// For each pentagon, those that together with it meet every pair so far.
    partners: [Pentagons; 16],
    /// One of the pairs, or all pentagons while there is none.
    sample: Pentagons,
}

impl Cover {
    pub const ANY: Self = Self {
        partners: [ALL_PENTAGONS; 16],
        sample: ALL_PENTAGONS,
    };

    #[inline]
    pub fn require(&mut self, pair: Pentagons) {
        for (pentagon, partners) in self.partners.iter_mut().enumerate() {
            *partners &= if pair & (1 << pentagon) == 0 {
                pair
            } else {
                ALL_PENTAGONS
            };
        }
        self.sample = if pair == ALL_PENTAGONS {
            self.sample
        } else {
            pair
        };
    }

    /// A set that holds at least one pentagon of every cover, and is empty if there is no cover.
    #[inline(always)]
    pub fn starts(&self, lanes: impl Lanes) -> Pentagons {
        lanes.nonempty(&self.partners) & self.sample
    }

    /// The partners of `start`, less the earlier `starts`, so that no cover is found twice.
    #[inline]
    pub fn partners_once(&self, starts: Pentagons, start: usize) -> Pentagons {
        self.partners[start % 16] & !(starts & ((2 << start) - 1))
    }
}
