//! The survey with AVX2, of 32 faces at a time.

use std::arch::x86_64::*;
use std::array::from_fn;
use std::mem::transmute;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView};

use super::{Forest, MAX_FACES, Survey};

/// `None` where the portable path must be taken.
#[inline]
pub(super) fn survey(view: DualView<'_>, forest: &Forest) -> Option<Survey> {
    // SAFETY: the features that `survey_in` is compiled for are those of `Simd::Avx2`.
    (Simd::chosen() >= Simd::Avx2).then(|| unsafe {
        match view.face_count() {
            0..=64 => survey_in::<4>(view, forest),
            65..=96 => survey_in::<6>(view, forest),
            97..=128 => survey_in::<8>(view, forest),
            129..=160 => survey_in::<10>(view, forest),
            _ => survey_in::<16>(view, forest),
        }
    })
}

/// There are at most `16 * N` faces.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn survey_in<const N: usize>(view: DualView<'_>, forest: &Forest) -> Survey {
    let parents = Table::<N>::new(&forest.parents);
    let bits = |lanes| _mm256_movemask_epi8(lanes) as u32;
    let (same, either) = (|a, b| _mm256_cmpeq_epi8(a, b), |a, b| _mm256_or_si256(a, b));
    let (mut chords, mut meetings, mut mutual) = (0, 0, 0);
    let mut faces = from_bytes(from_fn(|lane| lane as u8));
    let blocks = view.rows()[..MAX_FACES].as_chunks().0.iter();
    let blocks = blocks.zip(forest.parents.as_chunks().0);
    for ((rows, &own), first) in blocks.zip((0..view.face_count()).step_by(32)) {
        let (sides, parent) = (neighbours(rows), from_bytes(own));
        // Both stay 0 unless some side leads to the parent. Sides that repeat give the same faces.
        let [mut left, mut right] = [_mm256_setzero_si256(); 2];
        for side in 1..7 {
            let is_chord = same(sides[side], parent);
            left = either(left, _mm256_and_si256(is_chord, sides[side - 1]));
            right = either(right, _mm256_and_si256(is_chord, sides[side + 1]));
        }
        let is_face = u32::MAX >> (first + 32).saturating_sub(view.face_count());
        let has_chord = is_face & !bits(same(left, right));
        let grandparent = parents.look_up(parent);
        let follows = either(same(grandparent, left), same(grandparent, right));
        chords += has_chord.count_ones() as usize;
        meetings |= has_chord & bits(either(follows, same(parents.look_up(left), parent)));
        mutual |= has_chord & bits(same(grandparent, faces));
        faces = _mm256_add_epi8(faces, _mm256_set1_epi8(32));
    }
    Survey {
        chords,
        chords_meet: meetings != 0,
        has_mutual_parents: mutual != 0,
    }
}

/// For each of the sides -2 to 5, which are slots 4 to 11 of a row, the faces across it.
#[inline]
#[target_feature(enable = "avx2")]
fn neighbours(rows: &[[Dart; 16]; 32]) -> [__m256i; 8] {
    // SAFETY: both types are 16 bytes of plain integers.
    let slots = |row: usize| unsafe {
        transmute::<[Dart; 8], __m128i>(from_fn(|slot| rows[row][4 + slot]))
    };
    let two_rows = |row: usize| _mm256_set_m128i(slots(row + 16), slots(row));
    // Each word takes a neighbour of an even face in its low byte, and of the next in its high byte.
    let mut words: [__m256i; 8] = from_fn(|index| {
        let high = _mm256_slli_epi16::<4>(two_rows(2 * index + 1));
        let high = _mm256_andnot_si256(_mm256_set1_epi16(0xff), high);
        _mm256_or_si256(_mm256_srli_epi16::<4>(two_rows(2 * index)), high)
    });
    // Three perfect shuffles transpose eight words by eight.
    for _ in 0..3 {
        words = from_fn(|index| match index % 2 {
            0 => _mm256_unpacklo_epi16(words[index / 2], words[index / 2 + 4]),
            _ => _mm256_unpackhi_epi16(words[index / 2], words[index / 2 + 4]),
        });
    }
    words
}

/// `N` pieces of 16 bytes. Each but the first of every eight is kept as its exclusive or with the
/// piece before, so that an entry is the exclusive or of the pieces up to its own.
struct Table<const N: usize>([__m256i; N]);

impl<const N: usize> Table<N> {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn new(bytes: &[u8; MAX_FACES]) -> Self {
        let piece = |index: usize| from_bytes(from_fn(|lane| bytes[16 * index + lane % 16]));
        Self(from_fn(|index| match index % 8 {
            0 => piece(index),
            _ => _mm256_xor_si256(piece(index), piece(index - 1)),
        }))
    }

    /// The entry in each lane. An index beyond the table gives some other entry.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn look_up(&self, indices: __m256i) -> __m256i {
        let mut found = _mm256_setzero_si256();
        for (index, &piece) in self.0.iter().enumerate() {
            // The place is negative, and the shuffle gives 0, in an earlier piece or the other half.
            let in_half = _mm256_xor_si256(indices, _mm256_set1_epi8((index / 8 * 128) as i8));
            let places = _mm256_subs_epi8(in_half, _mm256_set1_epi8(index as i8 % 8 * 16));
            found = _mm256_xor_si256(found, _mm256_shuffle_epi8(piece, places));
        }
        found
    }
}

#[inline]
fn from_bytes(bytes: [u8; 32]) -> __m256i {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(bytes) }
}
