//! The survey with AVX-512, of 64 faces at a time.

use std::arch::x86_64::*;
use std::array::from_fn;
use std::sync::LazyLock;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView};

use super::{Forest, MAX_FACES, Survey};

static ENABLED: LazyLock<bool> =
    LazyLock::new(|| Simd::chosen() == Simd::Avx512 && is_x86_feature_detected!("avx512vbmi"));

/// `None` where a narrower path must be taken.
#[inline]
pub(super) fn survey(view: DualView<'_>, forest: &Forest) -> Option<Survey> {
    // SAFETY: `ENABLED` has detected the features that `survey_in` is compiled for.
    ENABLED.then(|| unsafe {
        match view.face_count() {
            0..=64 => survey_in::<1>(view, forest),
            65..=128 => survey_in::<2>(view, forest),
            129..=192 => survey_in::<3>(view, forest),
            _ => survey_in::<4>(view, forest),
        }
    })
}

/// `N` registers hold a byte for each face.
#[target_feature(enable = "avx512bw,avx512vbmi,popcnt")]
fn survey_in<const N: usize>(view: DualView<'_>, forest: &Forest) -> Survey {
    let registers = forest.parents.as_chunks::<64>().0;
    let parents: [__m512i; N] = from_fn(|index| from_bytes(registers[index]));
    let last = _mm512_set1_epi8(view.face_count().wrapping_sub(1) as i8);
    let (mut chords, mut meetings, mut mutual) = (0, 0, 0);
    // The faces come in the order that `neighbours` leaves them in.
    let mut faces = from_bytes(from_fn(|lane| (lane % 16 * 4 + lane / 16) as u8));
    for (rows, own) in view.rows()[..MAX_FACES].as_chunks().0.iter().zip(parents) {
        let (sides, parent) = (neighbours(rows), _mm512_permutexvar_epi8(faces, own));
        // Both stay the same unless some side leads to the parent.
        let (mut left, mut right) = (sides[0], sides[0]);
        for side in 1..7 {
            let is_chord = _mm512_cmpeq_epi8_mask(sides[side], parent);
            left = _mm512_mask_mov_epi8(left, is_chord, sides[side - 1]);
            right = _mm512_mask_mov_epi8(right, is_chord, sides[side + 1]);
        }
        let is_face = _mm512_cmple_epu8_mask(faces, last);
        let has_chord = _mm512_mask_cmpneq_epi8_mask(is_face, left, right);
        let same = |one, other| _mm512_mask_cmpeq_epi8_mask(has_chord, one, other);
        let grandparent = look_up(&parents, parent);
        chords += has_chord.count_ones() as usize;
        meetings |= same(grandparent, left) | same(grandparent, right);
        meetings |= same(look_up(&parents, left), parent);
        mutual |= same(grandparent, faces);
        faces = _mm512_add_epi8(faces, _mm512_set1_epi8(64));
    }
    Survey {
        chords,
        chords_meet: meetings != 0,
        has_mutual_parents: mutual != 0,
    }
}

/// For each of the sides -2 to 5, which are slots 4 to 11 of a row, the faces across it.
#[inline]
#[target_feature(enable = "avx512bw")]
fn neighbours(rows: &[[Dart; 16]; 64]) -> [__m512i; 8] {
    // SAFETY: both types are 2,048 bytes of plain integers, and the second needs no more alignment.
    let pairs = unsafe { std::mem::transmute::<&[[Dart; 16]; 64], &[[u8; 64]; 32]>(rows) };
    let slots = _mm512_setr_epi64(1, 2, 5, 6, 9, 10, 13, 14);
    let four_rows = |at: usize| {
        _mm512_permutex2var_epi64(from_bytes(pairs[at]), slots, from_bytes(pairs[at + 1]))
    };
    // Each word takes a neighbour of one face in its low byte, and of another in its high byte.
    let mut words: [__m512i; 8] = from_fn(|index| {
        let low = _mm512_srli_epi16::<4>(four_rows(4 * index));
        let high = _mm512_slli_epi16::<4>(four_rows(4 * index + 2));
        _mm512_ternarylogic_epi32::<0xca>(_mm512_set1_epi16(0xff), low, high)
    });
    // Three perfect shuffles transpose eight words by eight.
    for _ in 0..3 {
        words = from_fn(|index| match index % 2 {
            0 => _mm512_unpacklo_epi16(words[index / 2], words[index / 2 + 4]),
            _ => _mm512_unpackhi_epi16(words[index / 2], words[index / 2 + 4]),
        });
    }
    words
}

/// `table[index]` in each lane. An index beyond the table gives some other entry.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn look_up<const N: usize>(table: &[__m512i; N], indices: __m512i) -> __m512i {
    let half = |registers: &[__m512i]| match *registers {
        [first, second, ..] => _mm512_permutex2var_epi8(first, indices, second),
        _ => _mm512_permutexvar_epi8(indices, registers[0]),
    };
    if N <= 2 {
        return half(table);
    }
    _mm512_mask_blend_epi8(_mm512_movepi8_mask(indices), half(table), half(&table[2..]))
}

#[inline]
fn from_bytes(bytes: [u8; 64]) -> __m512i {
    // SAFETY: both types are 64 bytes of plain integers.
    unsafe { std::mem::transmute(bytes) }
}
