//! Vectors of 64 bytes, moved to and from slices with their bounds checked.

use std::arch::x86_64::*;

use crate::Dart;

#[target_feature(enable = "avx512f")]
#[inline]
pub fn table(bytes: &[u8]) -> [__m512i; 2] {
    [load(bytes), load(&bytes[64..])]
}

#[target_feature(enable = "avx512vbmi")]
#[inline]
pub fn look_up([low, high]: [__m512i; 2], indices: __m512i) -> __m512i {
    _mm512_permutex2var_epi8(low, indices, high)
}

#[target_feature(enable = "avx512f")]
#[inline]
pub fn splat(byte: usize) -> __m512i {
    _mm512_set1_epi8(byte as i8)
}

#[target_feature(enable = "avx512f")]
#[inline]
pub fn load(bytes: &[u8]) -> __m512i {
    // SAFETY: the slice has 64 bytes, and the load needs no alignment.
    unsafe { _mm512_loadu_si512(bytes[..64].as_ptr().cast()) }
}

#[target_feature(enable = "avx512f")]
#[inline]
pub fn load_darts(darts: &[Dart]) -> __m512i {
    // SAFETY: 32 darts are 64 bytes with no padding, and the load needs no alignment.
    unsafe { _mm512_loadu_si512(darts[..32].as_ptr().cast()) }
}

#[target_feature(enable = "avx512f")]
#[inline]
pub fn store(bytes: &mut [u8], vector: __m512i) {
    // SAFETY: the slice has 64 bytes, and the store needs no alignment.
    unsafe { _mm512_storeu_si512(bytes[..64].as_mut_ptr().cast(), vector) }
}
