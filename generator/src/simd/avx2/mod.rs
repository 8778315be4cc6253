//! [`Lanes`] with AVX2. An [`Avx2`] exists only on a processor that has the features.
#![allow(unsafe_code)]

mod registers;

use std::arch::x86_64::*;
use std::mem::transmute;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView, Face, Sense};

use super::{
    ALL_LANES, DartLanes, Lanes, OWN_DART, RivalPairs, Survey, fan, opaque, row_layout, word,
};
use crate::faces::{ALL_PENTAGONS, Pentagons};

use registers::{five_of_each_byte, quarter_mut, quarters};

/// Proof that the processor has every feature that [`Lanes::apart`] turns on.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        Simd::Avx2.is_supported().then_some(Self(()))
    }

    /// For the pentagons from `first`, a byte each: the darts to later pentagons, and to any.
    #[inline(always)]
    fn adjacent_to_four(self, view: DualView<'_>, first: u16) -> (u64, u64) {
        let dart = |offset| Face(first + offset).dart(3);
        let [even, odd] = self.windows(view, [dart(0), dart(1), dart(2), dart(3)]);
        // SAFETY: the features are present.
        let [own_even, own_odd] = unsafe {
            let all = |offset| _mm_set1_epi16(dart(offset).0 as i16);
            [
                _mm256_set_m128i(all(2), all(0)),
                _mm256_set_m128i(all(3), all(1)),
            ]
        };
        (
            self.window_bits(
                self.at_later_pentagons(even, own_even),
                self.at_later_pentagons(odd, own_odd),
            ),
            self.window_bits(self.at_pentagons(even), self.at_pentagons(odd)),
        )
    }
}

/// The bytes of [`row_layout`].
const fn byte_layout(degree: usize, sense: Sense) -> [u16; 16] {
    let (mut layout, mut slot) = (row_layout(degree, sense), 0);
    while slot < 16 {
        layout[slot] = layout[slot] * 0x0202 + 0x0100;
        slot += 1;
    }
    layout
}

impl Lanes for Avx2 {
    #[inline(always)]
    fn outscores<const NEARBY: u16>(
        self,
        rivals: &RivalPairs,
        [near, far]: [Pentagons; 2],
        rim: Pentagons,
        score: u16,
    ) -> bool {
        // SAFETY: the features are present, and both types are 16 bytes with no invalid values.
        unsafe {
            let vector = |values| transmute::<[u16; 8], __m128i>(values);
            let (reach, nearby) = (vector(rivals.reach), _mm_set1_epi16(NEARBY as i16));
            let near = _mm_set1_epi16(near as i16);
            let far = _mm_set1_epi16(far as i16);
            let near = _mm_cmpeq_epi16(_mm_and_si128(reach, near), near);
            let far = _mm_cmpeq_epi16(_mm_and_si128(reach, far), far);
            let lost = _mm_add_epi16(_mm_and_si128(near, nearby), _mm_and_si128(far, nearby));
            let floors = _mm_sub_epi16(vector(rivals.floors), lost);
            let bounds = _mm_blendv_epi8(vector(rivals.scores), floors, _mm_or_si128(near, far));
            let on_rim = _mm_and_si128(vector(rivals.pentagons), _mm_set1_epi16(rim as i16));
            let off_rim = _mm_cmpeq_epi16(on_rim, _mm_setzero_si128());
            _mm_testz_si128(
                off_rim,
                _mm_cmpgt_epi16(bounds, _mm_set1_epi16(score as i16)),
            ) == 0
        }
    }

    #[inline(always)]
    fn among(self, darts: &[Dart; 16], wanted: Pentagons) -> u64 {
        // SAFETY: the features are present, and both types are 32 bytes with no invalid values.
        unsafe {
            let [low, high] = transmute::<[Dart; 16], [__m128i; 2]>(*darts);
            self.eight_among(low, wanted) | self.eight_among(high, wanted) << 8
        }
    }

    #[inline(always)]
    fn nonempty(self, sets: &[Pentagons; 16]) -> u16 {
        // SAFETY: the features are present, and both types are 32 bytes with no invalid values.
        unsafe {
            let [low, high] = transmute::<[Pentagons; 16], [__m128i; 2]>(*sets);
            !_mm_movemask_epi8(_mm_cmpeq_epi8(
                _mm_packs_epi16(low, high),
                _mm_setzero_si128(),
            )) as u16
        }
    }

    #[inline(always)]
    fn second_ring(self, view: DualView<'_>, survey: &mut Survey) {
        for quarter in 0..4 {
            let [opposite, across] = self.second_ring_quarter(view, quarter);
            *quarter_mut(&mut survey.opposite, quarter) = opposite;
            *quarter_mut(&mut survey.across, quarter) = across;
        }
    }

    #[inline(always)]
    fn third_ring(self, view: DualView<'_>, survey: &mut Survey) {
        for quarter in 0..4 {
            let far_tips = self.third_ring_quarter(view, &survey.across, quarter);
            *quarter_mut(&mut survey.far_tips[0], quarter) = far_tips[0];
            *quarter_mut(&mut survey.far_tips[1], quarter) = far_tips[1];
        }
    }

    #[inline(always)]
    fn apart<T>(self, work: impl FnOnce() -> T) -> T {
        #[inline(never)]
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn with_features<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the features are present.
        unsafe { with_features(work) }
    }

    #[inline(always)]
    fn adjacent(self, view: DualView<'_>) -> (u64, u64) {
        let (first, second) = (
            self.adjacent_to_four(view, 0),
            self.adjacent_to_four(view, 4),
        );
        let third = self.adjacent_to_four(view, 8);
        let lanes = |a: u64, b: u64, c| five_of_each_byte(a | b << 32) | five_of_each_byte(c) << 40;
        (
            lanes(first.0, second.0, third.0),
            lanes(first.1, second.1, third.1),
        )
    }

    #[inline(always)]
    fn later_pentagons(self, darts: &DartLanes) -> u64 {
        let ([a, b, c, d], own) = (quarters(darts), quarters(&OWN_DART));
        let (a, b) = (
            self.at_later_pentagons(a, own[0]),
            self.at_later_pentagons(b, own[1]),
        );
        let (c, d) = (
            self.at_later_pentagons(c, own[2]),
            self.at_later_pentagons(d, own[3]),
        );
        (self.bits(a, b) | self.bits(c, d) << 32) & ALL_LANES
    }

    #[inline(always)]
    fn pentagons(self, darts: &DartLanes) -> u64 {
        let [a, b, c, d] = quarters(darts);
        self.bits(self.at_pentagons(a), self.at_pentagons(b))
            | self.bits(self.at_pentagons(c), self.at_pentagons(d)) << 32
    }

    #[inline(always)]
    fn rings(self, view: DualView<'_>, darts: [Dart; 4]) -> [u8; 4] {
        let [even, odd] = self.windows(view, darts);
        let rings = opaque(self.window_bits(self.at_pentagons(even), self.at_pentagons(odd)));
        (rings as u32).to_le_bytes()
    }

    #[inline(always)]
    fn row<const DEGREE: usize>(self, twins: [Dart; DEGREE], sense: Sense) -> [Dart; 16] {
        let layouts = &const {
            [
                byte_layout(DEGREE, Sense::Clockwise),
                byte_layout(DEGREE, Sense::Anticlockwise),
            ]
        };
        let mut padded = [Dart(0); 8];
        padded[..DEGREE].copy_from_slice(&twins);
        // SAFETY: the features are present, and each pair of types has one size and no invalid values.
        unsafe {
            let twins = _mm256_broadcastsi128_si256(transmute::<[Dart; 8], __m128i>(padded));
            let layout =
                transmute::<[u16; 16], __m256i>(layouts[usize::from(sense != Sense::Clockwise)]);
            transmute::<__m256i, [Dart; 16]>(_mm256_shuffle_epi8(twins, layout))
        }
    }

    #[inline(always)]
    fn fans(self, view: DualView<'_>, darts: [Dart; 16]) -> DartLanes {
        let at = |index: usize| word(fan(view, darts[index])) as i64;
        // SAFETY: the features are present, and both types are 128 bytes with no invalid values.
        unsafe {
            transmute::<[__m256i; 4], DartLanes>([
                _mm256_setr_epi64x(at(0), at(1), at(2), at(3)),
                _mm256_setr_epi64x(at(4), at(5), at(6), at(7)),
                _mm256_setr_epi64x(at(8), at(9), at(10), at(11)),
                _mm256_setr_epi64x(at(12), at(13), at(14), at(15)),
            ])
        }
    }

    #[inline(always)]
    fn leaving(self, darts: &DartLanes, faces: [Face; 2]) -> u64 {
        let [a, b, c, d] = quarters(darts);
        self.bits(self.at_faces(a, faces), self.at_faces(b, faces))
            | self.bits(self.at_faces(c, faces), self.at_faces(d, faces)) << 32
    }

    #[inline(always)]
    fn small_faces(self, view: DualView<'_>, darts: &DartLanes) -> u64 {
        let mut set = [0; 8];
        for (bits, degrees) in set.iter_mut().zip(view.degrees().as_chunks().0) {
            // SAFETY: the features are present, and both types are 32 bytes with no invalid values.
            *bits = unsafe {
                let degrees = transmute::<[u8; 32], __m256i>(*degrees);
                _mm256_movemask_epi8(_mm256_cmpgt_epi8(_mm256_set1_epi8(6), degrees)) as u32
            };
        }
        let [a, b, c, d] = quarters(darts);
        (self.leaving_any(a, b, set) | self.leaving_any(c, d, set) << 32) & 0xeeee_eeee_eeee_eeee
    }

    #[inline(always)]
    fn pentagons_round(self, view: DualView<'_>, darts: [Dart; 4]) -> Pentagons {
        // SAFETY: the features are present.
        let found = unsafe {
            let (one, mut found) = (_mm256_set1_epi32(1), _mm256_setzero_si256());
            for darts in self.windows(view, darts) {
                let even = _mm256_srli_epi32::<20>(_mm256_slli_epi32::<16>(darts));
                let odd = _mm256_srli_epi32::<20>(darts);
                found = _mm256_or_si256(found, _mm256_sllv_epi32(one, even));
                found = _mm256_or_si256(found, _mm256_sllv_epi32(one, odd));
            }
            let high = _mm256_extracti128_si256::<1>(found);
            let four = _mm_or_si128(_mm256_castsi256_si128(found), high);
            _mm_cvtsi128_si64(_mm_or_si128(four, _mm_unpackhi_epi64(four, four)))
        };
        (found | found >> 32) as Pentagons & ALL_PENTAGONS
    }
}
