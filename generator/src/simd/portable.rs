//! [`Lanes`] in plain integer arithmetic, four darts to a `u64`.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Face, Sense};

use super::{DartLanes, LANES, Lanes, OWN_DART, RivalPairs, Survey, fan, opaque, row_layout, word};
use crate::faces::{FIRST_HEXAGON_DART, PENTAGONS, Pentagons, bits, pentagon_of};

const LOW_BITS: u64 = 0x0001_0001_0001_0001;
const HIGH_BITS: u64 = LOW_BITS << 15;

#[derive(Clone, Copy)]
pub struct Portable;

/// The top bit of each 16-bit part, set where `darts` is at most `limits`. Darts are below 2^15,
/// so no part borrows from the next.
#[inline]
fn at_most(darts: u64, limits: u64) -> u64 {
    (limits | HIGH_BITS).wrapping_sub(darts) & HIGH_BITS
}

/// The top bit of each 16-bit part, set where that dart leaves a pentagon.
#[inline]
fn pentagon_bits(darts: u64) -> u64 {
    at_most(darts, LOW_BITS * u64::from(FIRST_HEXAGON_DART.0 - 1))
}

/// Packs the top bits of two words' parts into a byte, the first word's in the low half.
#[inline]
fn pack(first: u64, second: u64) -> u64 {
    (first >> 15 | second >> 11).wrapping_mul(1 << 48 | 1 << 33 | 1 << 18 | 1 << 3) >> 48 & 0xff
}

#[inline]
fn ring(view: DualView<'_>, dart: Dart) -> u8 {
    let halves = view.window(dart).as_chunks().0;
    pack(
        pentagon_bits(word(&halves[0])),
        pentagon_bits(word(&halves[1])),
    ) as u8
}

impl Lanes for Portable {
    #[inline(always)]
    fn outscores<const NEARBY: u16>(
        self,
        rivals: &RivalPairs,
        [near, far]: [Pentagons; 2],
        rim: Pentagons,
        score: u16,
    ) -> bool {
        let mut winners = 0;
        for half in 0..2 {
            let part = |values: &[u16; 8]| word(&values.as_chunks().0[half].map(Dart));
            let within_reach =
                |tip: Pentagons| part(&rivals.reach) >> (tip.trailing_zeros() % 16) & LOW_BITS;
            let (near, far) = (within_reach(near), within_reach(far));
            let touched = (near | far) * 0xffff;
            let bounds = part(&rivals.scores) & !touched | part(&rivals.floors) & touched;
            let needed = LOW_BITS * (u64::from(score) + 1) + (near + far) * u64::from(NEARBY);
            let on_rim = part(&rivals.pentagons) & (LOW_BITS * u64::from(rim));
            winners |= at_most(needed, bounds) & at_most(on_rim, 0);
        }
        winners != 0
    }

    #[inline(always)]
    fn among(self, darts: &[Dart; 16], wanted: Pentagons) -> u64 {
        let is_wanted = |dart: &Dart| u64::from(pentagon_of(*dart) & wanted != 0);
        darts
            .iter()
            .rev()
            .fold(0, |set, dart| 2 * set + is_wanted(dart))
    }

    #[inline(always)]
    fn nonempty(self, sets: &[Pentagons; 16]) -> u16 {
        sets.iter()
            .rev()
            .fold(0, |bits, &set| 2 * bits + u16::from(set != 0))
    }

    #[inline(always)]
    fn second_ring(self, view: DualView<'_>, survey: &mut Survey) {
        for face in 0..PENTAGONS {
            for position in 0..5 {
                let back = view.twin(Face(face as u16).dart(position));
                let back = Dart(opaque(back.0.into()) as u16);
                survey.opposite.0[5 * face + position] = view.step(back, -3);
                survey.across.0[5 * face + position] = view.step(back, -2);
            }
        }
    }

    #[inline(always)]
    fn third_ring(self, view: DualView<'_>, survey: &mut Survey) {
        for lane in 0..LANES {
            let across = survey.across.0[lane];
            survey.far_tips[0].0[lane] = view.step(across, -3);
            survey.far_tips[1].0[lane] = view.step(across, 2);
        }
    }

    #[inline(never)]
    fn apart<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn adjacent(self, view: DualView<'_>) -> (u64, u64) {
        let mut any = 0;
        for face in 0..PENTAGONS {
            any |= u64::from(ring(view, Face(face as u16).dart(3)) & 31) << (5 * face);
        }
        let leads_up = |lane| view.twin(OWN_DART.at(lane)) > OWN_DART.at(lane);
        (
            bits(any).fold(0, |up, lane| up | u64::from(leads_up(lane)) << lane),
            any,
        )
    }

    #[inline(always)]
    fn later_pentagons(self, darts: &DartLanes) -> u64 {
        let (darts, own) = (darts.0.as_chunks().0, OWN_DART.0.as_chunks().0);
        let later = |index: usize| {
            let own_last = word(&own[index]) | (15 * LOW_BITS);
            pentagon_bits(word(&darts[index])) & !at_most(word(&darts[index]), own_last)
        };
        // The last pentagon has none later.
        let mut lanes = 0;
        for byte in 0..(LANES - 5).div_ceil(8) {
            lanes |= pack(later(2 * byte), later(2 * byte + 1)) << (8 * byte);
        }
        lanes
    }

    #[inline(always)]
    fn pentagons(self, darts: &DartLanes) -> u64 {
        let words = darts.0.as_chunks().0;
        let byte = |index: usize| {
            pack(
                pentagon_bits(word(&words[2 * index])),
                pentagon_bits(word(&words[2 * index + 1])),
            )
        };
        (0..8).fold(0, |lanes, index| lanes | byte(index) << (8 * index))
    }

    #[inline(always)]
    fn row<const DEGREE: usize>(self, twins: [Dart; DEGREE], sense: Sense) -> [Dart; 16] {
        let (mut clockwise, mut row) = (twins, [Dart(0); 16]);
        for (index, twin) in clockwise.iter_mut().enumerate() {
            *twin = select_unpredictable(
                sense == Sense::Clockwise,
                *twin,
                twins[(DEGREE - index) % DEGREE],
            );
        }
        for (slot, index) in row
            .iter_mut()
            .zip(const { row_layout(DEGREE, Sense::Clockwise) })
        {
            *slot = clockwise[usize::from(index)];
        }
        row
    }

    #[inline(always)]
    fn rings(self, view: DualView<'_>, darts: [Dart; 4]) -> [u8; 4] {
        let [a, b, c, d] = darts;
        [ring(view, a), ring(view, b), ring(view, c), ring(view, d)]
    }

    #[inline(always)]
    fn fans(self, view: DualView<'_>, darts: [Dart; 16]) -> DartLanes {
        let mut fans = DartLanes::default();
        for (entries, dart) in fans.0.as_chunks_mut().0.iter_mut().zip(darts) {
            *entries = *fan(view, dart);
        }
        fans
    }

    #[inline(always)]
    fn leaving(self, darts: &DartLanes, faces: [Face; 2]) -> u64 {
        let leaves = |darts: &[Dart; 4]| {
            let differences =
                faces.map(|face| word(darts) ^ (LOW_BITS * u64::from(face.dart(0).0)));
            at_most(differences[0], 15 * LOW_BITS) | at_most(differences[1], 15 * LOW_BITS)
        };
        let words = darts.0.as_chunks().0;
        (0..8).fold(0, |lanes, byte| {
            lanes | pack(leaves(&words[2 * byte]), leaves(&words[2 * byte + 1])) << (8 * byte)
        })
    }

    #[inline(always)]
    fn small_faces(self, view: DualView<'_>, darts: &DartLanes) -> u64 {
        let is_small = |dart: Dart| u64::from(view.degree(dart.face()) < 6);
        let mut small = 0;
        for &[_, left, ahead, right] in darts.0.as_chunks().0.iter().rev() {
            small = 16 * small + 8 * is_small(right) + 4 * is_small(ahead) + 2 * is_small(left);
        }
        small
    }

    #[inline(always)]
    fn pentagons_round(self, view: DualView<'_>, darts: [Dart; 4]) -> Pentagons {
        let mut found = 0;
        for dart in darts {
            for neighbour in &view.window(dart)[..6] {
                found |= pentagon_of(*neighbour);
            }
        }
        found
    }
}
