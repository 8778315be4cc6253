//! Steps on registers of 32 darts, from which the [`Lanes`](crate::simd::Lanes) are built.

use std::arch::x86_64::*;
use std::mem::transmute;

use fullerite_graph::{Dart, DualView, Face};

use super::Avx512;
use crate::faces::FIRST_HEXAGON_DART;
use crate::simd::{ALL_LANES, DartLanes, LANES, OWN_DART, fan, opaque, word};

impl Avx512 {
    /// The neighbours of four faces, eight entries each.
    #[inline(always)]
    pub(super) fn windows(self, view: DualView<'_>, darts: [Dart; 4]) -> __m512i {
        // SAFETY: the features are present, and eight darts are 16 bytes with no invalid values.
        unsafe {
            let load = |index: usize| transmute::<[Dart; 8], __m128i>(*view.window(darts[index]));
            let (a, b, c, d) = (load(0), load(1), load(2), load(3));
            _mm512_inserti64x4::<1>(
                _mm512_castsi256_si512(_mm256_set_m128i(b, a)),
                _mm256_set_m128i(d, c),
            )
        }
    }

    #[inline(always)]
    pub(super) fn at_pentagons(self, darts: __m512i) -> u64 {
        // SAFETY: the features are present.
        unsafe {
            _mm512_cmplt_epu16_mask(darts, _mm512_set1_epi16(FIRST_HEXAGON_DART.0 as i16)).into()
        }
    }

    /// The lanes whose entry leaves a pentagon later than the lane's own, and any pentagon.
    #[inline(always)]
    pub(super) fn classify(self, [low, high]: [__m512i; 2]) -> (u64, u64) {
        let [own_low, own_high] = halves(&OWN_DART);
        // SAFETY: the features are present.
        unsafe {
            let (first_hexagon, last_position) = (
                _mm512_set1_epi16(FIRST_HEXAGON_DART.0 as i16),
                _mm512_set1_epi16(15),
            );
            let any = [
                _mm512_cmplt_epu16_mask(low, first_hexagon),
                _mm512_cmplt_epu16_mask(high, first_hexagon),
            ];
            let later = [
                _mm512_mask_cmpgt_epu16_mask(any[0], low, _mm512_or_si512(own_low, last_position)),
                _mm512_mask_cmpgt_epu16_mask(
                    any[1],
                    high,
                    _mm512_or_si512(own_high, last_position),
                ),
            ];
            let lanes =
                |[low, high]: [u32; 2]| opaque(u64::from(low) | u64::from(high) << 32) & ALL_LANES;
            (lanes(later), lanes(any))
        }
    }

    /// The twins of all 60 pentagon darts. Rows are read one by one, as they were just written.
    #[inline(always)]
    pub(super) fn twins(self, view: DualView<'_>) -> [__m512i; 2] {
        /// Each lane's entry among eight windows, from pentagon 0 or from pentagon 4.
        static ENTRIES: DartLanes = {
            let mut entries = OWN_DART;
            let mut lane = 0;
            while lane < LANES {
                entries.0[lane].0 = (lane / 5 * 8 + lane % 5 - lane / 32 * 32) as u16;
                lane += 1;
            }
            entries
        };
        let first = self.pentagon_windows(view, 0);
        let (second, third) = (
            self.pentagon_windows(view, 4),
            self.pentagon_windows(view, 8),
        );
        let [low, high] = halves(&ENTRIES);
        // SAFETY: the features are present.
        unsafe {
            [
                _mm512_permutex2var_epi16(first, low, second),
                _mm512_permutex2var_epi16(second, high, third),
            ]
        }
    }

    /// The twins of four pentagons, each from position 0.
    #[inline(always)]
    fn pentagon_windows(self, view: DualView<'_>, first: u16) -> __m512i {
        let middle = |offset| Face(first + offset).dart(3);
        self.windows(view, [middle(0), middle(1), middle(2), middle(3)])
    }

    #[inline(always)]
    pub(super) fn eight_fans(self, view: DualView<'_>, darts: &[Dart]) -> __m512i {
        let at = |index: usize| word(fan(view, darts[index])) as i64;
        // SAFETY: the features are present.
        unsafe { _mm512_setr_epi64(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)) }
    }

    #[inline(always)]
    pub(super) fn at_faces(self, darts: __m512i, [first, second]: [Face; 2]) -> u64 {
        // SAFETY: the features are present.
        unsafe {
            let faces = _mm512_srli_epi16::<4>(darts);
            let first = _mm512_cmpeq_epi16_mask(faces, _mm512_set1_epi16(first.0 as i16));
            (first | _mm512_cmpeq_epi16_mask(faces, _mm512_set1_epi16(second.0 as i16))).into()
        }
    }

    /// The darts that leave a face whose bit is in `set`.
    #[inline(always)]
    pub(super) fn leaving_any(self, darts: __m512i, set: __m512i) -> u64 {
        // SAFETY: the features are present.
        unsafe {
            let words = _mm512_permutexvar_epi16(_mm512_srli_epi16::<8>(darts), set);
            let places = _mm512_and_si512(_mm512_srli_epi16::<4>(darts), _mm512_set1_epi16(15));
            _mm512_test_epi16_mask(_mm512_srlv_epi16(words, places), _mm512_set1_epi16(1)).into()
        }
    }

    #[inline(always)]
    pub(super) fn below_six(self, degrees: &[u8; 64]) -> i64 {
        // SAFETY: the features are present, and both types are 64 bytes with no invalid values.
        unsafe {
            _mm512_cmplt_epu8_mask(
                transmute::<[u8; 64], __m512i>(*degrees),
                _mm512_set1_epi8(6),
            ) as i64
        }
    }

    /// Two sets of lanes, in whole registers so that the loads that follow can be served at once.
    #[inline(always)]
    pub(super) fn two_from_quarters(self, [a, b, c, d]: [[__m256i; 2]; 4]) -> [DartLanes; 2] {
        [
            joined([self.half(a[0], b[0]), self.half(c[0], d[0])]),
            joined([self.half(a[1], b[1]), self.half(c[1], d[1])]),
        ]
    }

    #[inline(always)]
    fn half(self, low: __m256i, high: __m256i) -> __m512i {
        // SAFETY: the features are present.
        unsafe { _mm512_inserti64x4::<1>(_mm512_castsi256_si512(low), high) }
    }
}

#[inline(always)]
pub(super) fn joined(halves: [__m512i; 2]) -> DartLanes {
    // SAFETY: both types are 128 bytes with no invalid values.
    unsafe { transmute::<[__m512i; 2], DartLanes>(halves) }
}

#[inline(always)]
pub(super) fn halves(darts: &DartLanes) -> [__m512i; 2] {
    // SAFETY: both types are 128 bytes with no invalid values.
    unsafe { transmute::<DartLanes, [__m512i; 2]>(*darts) }
}
