//! [`Lanes`] with AVX-512. An [`Avx512`] exists only on a processor that has the features.
#![allow(unsafe_code)]

mod registers;

use std::arch::x86_64::*;
use std::mem::transmute;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView, Face, Sense};

use super::avx2::Avx2;
use super::{DartLanes, Lanes, RivalPairs, Survey, opaque, row_layout};
use crate::faces::{ALL_PENTAGONS, Pentagons};

use registers::{halves, joined};

/// Proof that the processor has every feature that [`Lanes::apart`] turns on.
#[derive(Clone, Copy)]
pub struct Avx512(Avx2);

impl Avx512 {
    pub fn detect() -> Option<Self> {
        Avx2::detect()
            .filter(|_| Simd::Avx512.is_supported())
            .map(Self)
    }
}

impl Lanes for Avx512 {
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
            let near = _mm_test_epi16_mask(reach, _mm_set1_epi16(near as i16));
            let far = _mm_test_epi16_mask(reach, _mm_set1_epi16(far as i16));
            let one_lost = _mm_sub_epi16(vector(rivals.floors), nearby);
            let bounds = _mm_mask_blend_epi16(near | far, vector(rivals.scores), one_lost);
            let bounds = _mm_mask_sub_epi16(bounds, near & far, bounds, nearby);
            let off_rim =
                _mm_testn_epi16_mask(vector(rivals.pentagons), _mm_set1_epi16(rim as i16));
            _mm_mask_cmpgt_epi16_mask(off_rim, bounds, _mm_set1_epi16(score as i16)) != 0
        }
    }

    #[inline(always)]
    fn among(self, darts: &[Dart; 16], wanted: Pentagons) -> u64 {
        // SAFETY: the features are present, and both types are 32 bytes with no invalid values.
        unsafe {
            let faces = _mm256_srli_epi16::<4>(transmute::<[Dart; 16], __m256i>(*darts));
            let shifted = _mm256_srlv_epi16(_mm256_set1_epi16(wanted as i16), faces);
            _mm256_test_epi16_mask(shifted, _mm256_set1_epi16(1)).into()
        }
    }

    #[inline(always)]
    fn nonempty(self, sets: &[Pentagons; 16]) -> u16 {
        // SAFETY: the features are present, and both types are 32 bytes with no invalid values.
        unsafe {
            let sets = transmute::<[Pentagons; 16], __m256i>(*sets);
            _mm256_test_epi16_mask(sets, sets)
        }
    }

    #[inline(always)]
    fn second_ring(self, view: DualView<'_>, survey: &mut Survey) {
        let Self(avx2) = self;
        [survey.opposite, survey.across] = self.two_from_quarters([
            avx2.second_ring_quarter(view, 0),
            avx2.second_ring_quarter(view, 1),
            avx2.second_ring_quarter(view, 2),
            avx2.second_ring_quarter(view, 3),
        ]);
    }

    #[inline(always)]
    fn third_ring(self, view: DualView<'_>, survey: &mut Survey) {
        let Self(avx2) = self;
        survey.far_tips = self.two_from_quarters([
            avx2.third_ring_quarter(view, &survey.across, 0),
            avx2.third_ring_quarter(view, &survey.across, 1),
            avx2.third_ring_quarter(view, &survey.across, 2),
            avx2.third_ring_quarter(view, &survey.across, 3),
        ]);
    }

    #[inline(always)]
    fn apart<T>(self, work: impl FnOnce() -> T) -> T {
        #[inline(never)]
        #[target_feature(enable = "avx512f,avx512bw,avx512vl,bmi1,bmi2,lzcnt,popcnt")]
        fn with_features<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the features are present.
        unsafe { with_features(work) }
    }

    #[inline(always)]
    fn adjacent(self, view: DualView<'_>) -> (u64, u64) {
        self.classify(self.twins(view))
    }

    #[inline(always)]
    fn later_pentagons(self, darts: &DartLanes) -> u64 {
        self.classify(halves(darts)).0
    }

    #[inline(always)]
    fn pentagons(self, darts: &DartLanes) -> u64 {
        let [low, high] = halves(darts);
        self.at_pentagons(low) | self.at_pentagons(high) << 32
    }

    #[inline(always)]
    fn rings(self, view: DualView<'_>, darts: [Dart; 4]) -> [u8; 4] {
        let rings = opaque(self.at_pentagons(self.windows(view, darts)));
        let byte = |index: u32| opaque(rings >> (8 * index)) as u8;
        [byte(0), byte(1), byte(2), byte(3)]
    }

    #[inline(always)]
    fn row<const DEGREE: usize>(self, twins: [Dart; DEGREE], sense: Sense) -> [Dart; 16] {
        let layouts = &const {
            [
                row_layout(DEGREE, Sense::Clockwise),
                row_layout(DEGREE, Sense::Anticlockwise),
            ]
        };
        let padded: [Dart; 8] =
            std::array::from_fn(|index| twins.get(index).copied().unwrap_or_default());
        // SAFETY: the features are present, and each pair of types has one size and no invalid values.
        unsafe {
            let twins = _mm256_broadcastsi128_si256(transmute::<[Dart; 8], __m128i>(padded));
            let layout =
                transmute::<[u16; 16], __m256i>(layouts[usize::from(sense != Sense::Clockwise)]);
            transmute::<__m256i, [Dart; 16]>(_mm256_permutexvar_epi16(layout, twins))
        }
    }

    #[inline(always)]
    fn fans(self, view: DualView<'_>, darts: [Dart; 16]) -> DartLanes {
        joined([
            self.eight_fans(view, &darts[..8]),
            self.eight_fans(view, &darts[8..]),
        ])
    }

    #[inline(always)]
    fn leaving(self, darts: &DartLanes, faces: [Face; 2]) -> u64 {
        let [low, high] = halves(darts);
        self.at_faces(low, faces) | self.at_faces(high, faces) << 32
    }

    #[inline(always)]
    fn small_faces(self, view: DualView<'_>, darts: &DartLanes) -> u64 {
        let degrees = view.degrees().as_chunks().0;
        let [low, high] = halves(darts);
        // SAFETY: the features are present.
        let set = unsafe {
            _mm512_zextsi256_si512(_mm256_setr_epi64x(
                self.below_six(&degrees[0]),
                self.below_six(&degrees[1]),
                self.below_six(&degrees[2]),
                self.below_six(&degrees[3]),
            ))
        };
        (self.leaving_any(low, set) | self.leaving_any(high, set) << 32) & 0xeeee_eeee_eeee_eeee
    }

    #[inline(always)]
    fn pentagons_round(self, view: DualView<'_>, darts: [Dart; 4]) -> Pentagons {
        let faces = self.windows(view, darts);
        // SAFETY: the features are present.
        let pairs = unsafe {
            _mm512_reduce_or_epi32(_mm512_sllv_epi16(
                _mm512_set1_epi16(1),
                _mm512_srli_epi16::<4>(faces),
            ))
        };
        (pairs | pairs >> 16) as Pentagons & ALL_PENTAGONS
    }
}
