//! The same three checks with AVX2.

use std::arch::x86_64::*;
use std::mem::transmute;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView, Face};

use super::{Forest, ForestError, MAX_FACES, survey_chords, verdict};

/// `None` where the portable path must be taken.
#[inline]
pub(super) fn check_trees(view: DualView<'_>, forest: &Forest) -> Option<Result<(), ForestError>> {
    // SAFETY: the features that `check` is compiled for are those of `Simd::Avx2`.
    (Simd::chosen() >= Simd::Avx2).then(|| unsafe {
        match view.face_count() {
            0..=64 => check::<2>(view, forest),
            65..=96 => check::<3>(view, forest),
            97..=128 => check::<4>(view, forest),
            129..=160 => check::<5>(view, forest),
            _ => check::<8>(view, forest),
        }
    })
}

/// `N` registers hold a byte for each face.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn check<const N: usize>(view: DualView<'_>, forest: &Forest) -> Result<(), ForestError> {
    let (all_adjacent, chords_meet) =
        survey_chords(view, forest, |other, face| dart_from(view, other, face));
    let all_rooted = all_lead_to_roots::<N>(view.face_count(), forest);
    verdict(all_adjacent, chords_meet, all_rooted)
}

/// As the portable one, with one instruction for the least of the differences.
#[inline]
#[target_feature(enable = "avx2")]
fn dart_from(view: DualView<'_>, other: Face, face: Face) -> Option<Dart> {
    // SAFETY: both types are 16 bytes of plain integers.
    let arriving = unsafe { transmute::<[Dart; 8], __m128i>(*view.window(face.dart(0))) };
    let differences = _mm_xor_si128(arriving, _mm_set1_epi16(other.dart(0).0 as i16));
    let first_six = _mm_or_si128(differences, _mm_setr_epi32(0, 0, 0, -1));
    let position = _mm_cvtsi128_si32(_mm_minpos_epu16(first_six)) as u16;
    (position < 6).then(|| other.dart(position.into()))
}

/// Each round doubles the number of generations between a face and its entry.
#[inline]
#[target_feature(enable = "avx2")]
fn all_lead_to_roots<const N: usize>(faces: usize, forest: &Forest) -> bool {
    // SAFETY: both types are 256 bytes of plain integers.
    let mut ancestors = unsafe { transmute::<[u8; MAX_FACES], [__m256i; 8]>(forest.parents) };
    let [first, second] = forest.roots.map(|root| _mm256_set1_epi8(root as i8));
    for _ in 0..MAX_FACES.ilog2() {
        // SAFETY: as above.
        let known = unsafe { transmute::<[__m256i; 8], [__m128i; 16]>(ancestors) };
        let mut all_rooted = true;
        for (index, register) in ancestors[..N].iter_mut().enumerate() {
            *register = look_up(&known[..2 * N], *register);
            let is_first = _mm256_cmpeq_epi8(*register, first);
            let is_root = _mm256_or_si256(is_first, _mm256_cmpeq_epi8(*register, second));
            let rooted = _mm256_movemask_epi8(is_root).trailing_ones() as usize;
            all_rooted &= rooted >= faces.saturating_sub(32 * index).min(32);
        }
        if all_rooted {
            return true;
        }
    }
    false
}

/// `table[index]` in each lane, for a table in pieces of 16. An index beyond it gives 0.
#[inline]
#[target_feature(enable = "avx2")]
fn look_up(table: &[__m128i], mut indices: __m256i) -> __m256i {
    let mut found = _mm256_setzero_si256();
    for &piece in table {
        // From 16 up the sum has its top bit set, which makes the shuffle give 0.
        let places = _mm256_adds_epu8(indices, _mm256_set1_epi8(0x70));
        let entries = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(piece), places);
        found = _mm256_or_si256(found, entries);
        indices = _mm256_sub_epi8(indices, _mm256_set1_epi8(16));
    }
    found
}
