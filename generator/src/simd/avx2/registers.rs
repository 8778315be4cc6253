//! Steps on registers of 16 darts, from which the [`Lanes`](crate::simd::Lanes) are built.
//!
//! Darts are below 2^15, so signed comparisons order them.

use std::arch::x86_64::*;
use std::mem::transmute;

use fullerite_graph::{Dart, DualView, Face};

use super::Avx2;
use crate::faces::{FIRST_HEXAGON_DART, Pentagons};
use crate::simd::{DartLanes, LANES};

impl Avx2 {
    /// The neighbours of four faces, eight entries each: the first and third face in one register,
    /// and the others in the next. Packing the two to bytes brings them into order.
    #[inline(always)]
    pub(super) fn windows(self, view: DualView<'_>, darts: [Dart; 4]) -> [__m256i; 2] {
        // SAFETY: the features are present, and eight darts are 16 bytes with no invalid values.
        unsafe {
            let load = |index: usize| transmute::<[Dart; 8], __m128i>(*view.window(darts[index]));
            [
                _mm256_set_m128i(load(2), load(0)),
                _mm256_set_m128i(load(3), load(1)),
            ]
        }
    }

    /// Sixteen lanes of `opposite` and of `across`.
    #[inline(always)]
    pub(in crate::simd) fn second_ring_quarter(
        self,
        view: DualView<'_>,
        quarter: usize,
    ) -> [__m256i; 2] {
        let back = |index: usize| {
            let lane = (16 * quarter + index).min(LANES - 1);
            view.twin(Face(lane as u16 / 5).dart(lane % 5))
        };
        self.two_steps(view, back, -3)
    }

    /// Sixteen lanes of both `far_tips`. Three places back is three on in a hexagon and two on in a
    /// pentagon.
    #[inline(always)]
    pub(in crate::simd) fn third_ring_quarter(
        self,
        view: DualView<'_>,
        across: &DartLanes,
        quarter: usize,
    ) -> [__m256i; 2] {
        let back = |index: usize| across.0[(16 * quarter + index).min(LANES - 1)];
        let [two_on, three_on] = self.two_steps(view, back, 2);
        let is_pentagon = self.at_pentagons(quarters(across)[quarter]);
        // SAFETY: the features are present.
        [
            unsafe { _mm256_blendv_epi8(three_on, two_on, is_pentagon) },
            two_on,
        ]
    }

    /// The steps from sixteen darts by `places`, and by one place more. One load reads both. A gather
    /// would be slower on AMD's processors, and on Intel's with the fix for Downfall.
    #[inline(always)]
    fn two_steps(
        self,
        view: DualView<'_>,
        dart: impl Fn(usize) -> Dart,
        places: isize,
    ) -> [__m256i; 2] {
        let at = |index: usize| {
            let slots = &view.window(dart(index))[(3 + places) as usize..];
            // SAFETY: both types are 4 bytes with no invalid values.
            unsafe { transmute::<[Dart; 2], i32>(*slots.first_chunk().expect("two slots")) }
        };
        // SAFETY: the features are present.
        unsafe {
            // Packing works within each half of a register, so this order comes out right.
            let a = _mm256_setr_epi32(at(0), at(1), at(2), at(3), at(8), at(9), at(10), at(11));
            let b = _mm256_setr_epi32(at(4), at(5), at(6), at(7), at(12), at(13), at(14), at(15));
            let low = _mm256_set1_epi32(0xffff);
            [
                _mm256_packus_epi32(_mm256_and_si256(a, low), _mm256_and_si256(b, low)),
                _mm256_packus_epi32(_mm256_srli_epi32::<16>(a), _mm256_srli_epi32::<16>(b)),
            ]
        }
    }

    /// A bit for each of eight darts that leaves one of the `wanted` pentagons.
    #[inline(always)]
    pub(super) fn eight_among(self, darts: __m128i, wanted: Pentagons) -> u64 {
        // SAFETY: the features are present.
        unsafe {
            let faces = _mm256_srli_epi32::<4>(_mm256_cvtepu16_epi32(darts));
            let shifted = _mm256_srlv_epi32(_mm256_set1_epi32(wanted.into()), faces);
            _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_slli_epi32::<31>(shifted))) as u64
        }
    }

    /// All ones in each entry that leaves a pentagon.
    #[inline(always)]
    pub(super) fn at_pentagons(self, darts: __m256i) -> __m256i {
        // SAFETY: the features are present.
        unsafe { _mm256_cmpgt_epi16(_mm256_set1_epi16(FIRST_HEXAGON_DART.0 as i16), darts) }
    }

    /// All ones in each entry that leaves one of two faces.
    #[inline(always)]
    pub(super) fn at_faces(self, darts: __m256i, [first, second]: [Face; 2]) -> __m256i {
        // SAFETY: the features are present.
        unsafe {
            let faces = _mm256_srli_epi16::<4>(darts);
            _mm256_or_si256(
                _mm256_cmpeq_epi16(faces, _mm256_set1_epi16(first.0 as i16)),
                _mm256_cmpeq_epi16(faces, _mm256_set1_epi16(second.0 as i16)),
            )
        }
    }

    /// All ones in each entry that leaves a later pentagon than that entry of `own`.
    #[inline(always)]
    pub(super) fn at_later_pentagons(self, darts: __m256i, own: __m256i) -> __m256i {
        // SAFETY: the features are present.
        unsafe {
            let own_last = _mm256_or_si256(own, _mm256_set1_epi16(15));
            _mm256_and_si256(
                self.at_pentagons(darts),
                _mm256_cmpgt_epi16(darts, own_last),
            )
        }
    }

    /// A bit for each entry of two tests on [`windows`](Self::windows), a byte for each face.
    #[inline(always)]
    pub(super) fn window_bits(self, first: __m256i, second: __m256i) -> u64 {
        // SAFETY: the features are present.
        unsafe { u64::from(_mm256_movemask_epi8(_mm256_packs_epi16(first, second)) as u32) }
    }

    /// A bit for each of 32 successive entries.
    #[inline(always)]
    pub(super) fn bits(self, first: __m256i, second: __m256i) -> u64 {
        // SAFETY: the features are present.
        unsafe {
            let bytes =
                _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(first, second));
            u64::from(_mm256_movemask_epi8(bytes) as u32)
        }
    }

    /// A bit for each of 32 successive darts that leaves a face of `set`, which has a bit a face.
    #[inline(always)]
    pub(super) fn leaving_any(self, first: __m256i, second: __m256i, set: [u32; 8]) -> u64 {
        // SAFETY: the features are present, and both types are 32 bytes with no invalid values.
        unsafe {
            let [low, high] = transmute::<[u32; 8], [__m128i; 2]>(set);
            let pack = |a, b| _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packus_epi16(a, b));
            let faces = pack(
                _mm256_srli_epi16::<4>(first),
                _mm256_srli_epi16::<4>(second),
            );
            let places = _mm256_and_si256(_mm256_srli_epi16::<3>(faces), _mm256_set1_epi8(15));
            let bytes = _mm256_blendv_epi8(
                _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(low), places),
                _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(high), places),
                faces,
            );
            let powers = _mm256_set1_epi64x(0x8040_2010_0804_0201_u64 as i64);
            let bit = _mm256_shuffle_epi8(powers, _mm256_and_si256(faces, _mm256_set1_epi8(7)));
            let is_set = _mm256_cmpeq_epi8(_mm256_and_si256(bytes, bit), bit);
            u64::from(_mm256_movemask_epi8(is_set) as u32)
        }
    }
}

/// The low five bits of each byte, side by side. PEXT would do it, but is slow before Zen 3.
#[inline(always)]
pub(super) fn five_of_each_byte(bytes: u64) -> u64 {
    let pairs = bytes & 0x001f_001f_001f_001f | (bytes & 0x1f00_1f00_1f00_1f00) >> 3;
    let fours = pairs & 0x0000_03ff_0000_03ff | (pairs & 0x03ff_0000_03ff_0000) >> 6;
    fours & 0xf_ffff | fours >> 32 << 20
}

#[inline(always)]
pub(super) fn quarters(darts: &DartLanes) -> [__m256i; 4] {
    // SAFETY: both types are 128 bytes with no invalid values.
    unsafe { transmute::<DartLanes, [__m256i; 4]>(*darts) }
}

#[inline(always)]
pub(super) fn quarter_mut(darts: &mut DartLanes, quarter: usize) -> &mut __m256i {
    // SAFETY: both types are 128 bytes with no invalid values, and `DartLanes` is more aligned.
    unsafe { &mut transmute::<&mut DartLanes, &mut [__m256i; 4]>(darts)[quarter] }
}
