//! The same three checks with AVX-512 byte permutes.

use std::arch::x86_64::*;
use std::sync::LazyLock;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView};

use super::{Forest, ForestError, MAX_FACES, verdict};

static ENABLED: LazyLock<bool> =
    LazyLock::new(|| Simd::chosen() == Simd::Avx512 && is_x86_feature_detected!("avx512vbmi"));

/// `None` where a narrower path must be taken.
#[inline]
pub(super) fn check_trees(view: DualView<'_>, forest: &Forest) -> Option<Result<(), ForestError>> {
    // SAFETY: `ENABLED` has detected the features that `check` is compiled for.
    ENABLED.then(|| unsafe {
        match view.face_count() {
            0..=128 => check::<2>(view, forest),
            129..=192 => check::<3>(view, forest),
            _ => check::<4>(view, forest),
        }
    })
}

/// `N` registers hold a byte for each face.
#[target_feature(enable = "avx512bw,avx512vbmi,popcnt")]
fn check<const N: usize>(view: DualView<'_>, forest: &Forest) -> Result<(), ForestError> {
    let faces = view.face_count();
    let registers = forest.parents.as_chunks::<64>().0;
    let parents: [__m512i; N] = std::array::from_fn(|index| from_bytes(registers[index]));

    // Eight faces at a time, with a lane for each of their sides -3 to 3, and one spare. Those
    // seven go all the way round, so each vertex of a face lies between two successive lanes.
    let (mut chords, mut meetings) = (0, 0);
    let mut own = from_bytes(std::array::from_fn(|lane| lane as u8 / 8));
    let blocks = view.rows()[..MAX_FACES].as_chunks::<8>().0;
    for (rows, first) in blocks.iter().zip((0..faces).step_by(8)) {
        let sides = (EACH_FACE * 0x7f) >> (8 * (first + 8).saturating_sub(faces));
        let neighbours = neighbours(rows);
        let up = _mm512_mask_cmpeq_epi8_mask(sides, neighbours, look_up(&parents, own));
        let down = _mm512_mask_cmpeq_epi8_mask(sides, own, look_up(&parents, neighbours));
        // A face's byte carries into its spare lane exactly if some side leads to its parent.
        chords += ((up + EACH_FACE * 0x7f) & (EACH_FACE * 0x80)).count_ones() as usize;
        meetings |= (up | down) & (up | down) >> 1;
        own = _mm512_add_epi8(own, _mm512_set1_epi8(8));
    }

    let mut ancestors = parents;
    for _ in 0..(64 * N).next_power_of_two().ilog2() {
        let known = ancestors;
        for register in &mut ancestors {
            *register = look_up(&known, *register);
        }
    }
    let [first, second] = forest.roots.map(|root| _mm512_set1_epi8(root as i8));
    let mut all_rooted = true;
    for (index, &register) in ancestors.iter().enumerate() {
        let rooted =
            _mm512_cmpeq_epi8_mask(register, first) | _mm512_cmpeq_epi8_mask(register, second);
        all_rooted &= rooted.trailing_ones() as usize >= faces.saturating_sub(64 * index).min(64);
    }
    verdict(chords + 2 == faces, meetings != 0, all_rooted)
}

/// The first lane of each of eight faces.
const EACH_FACE: u64 = 0x0101_0101_0101_0101;

/// The faces across sides -3 to 4 of eight faces, which are slots 3 to 10 of their rows.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn neighbours(rows: &[[Dart; 16]; 8]) -> __m512i {
    // SAFETY: both types are 256 bytes of plain integers.
    let darts: [__m512i; 4] = unsafe { std::mem::transmute(*rows) };
    let face = |index: usize| _mm512_srli_epi16::<4>(darts[index]);
    let slot = |lane: usize| (lane / 8 % 4 * 16 + 3 + lane % 8) as u8;
    let low_bytes = from_bytes(std::array::from_fn(|lane| 2 * slot(lane)));
    let front = _mm512_permutex2var_epi8(face(0), low_bytes, face(1));
    let back = _mm512_permutex2var_epi8(face(2), low_bytes, face(3));
    _mm512_mask_blend_epi64(0xf0, front, back)
}

/// `table[index]` in each lane. An index beyond the table gives some other entry.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn look_up<const N: usize>(table: &[__m512i; N], indices: __m512i) -> __m512i {
    let low = _mm512_permutex2var_epi8(table[0], indices, table[1]);
    let high = match table[2..] {
        [third] => _mm512_permutexvar_epi8(indices, third),
        [third, fourth] => _mm512_permutex2var_epi8(third, indices, fourth),
        _ => return low,
    };
    _mm512_mask_blend_epi8(_mm512_movepi8_mask(indices), low, high)
}

#[inline]
fn from_bytes(bytes: [u8; 64]) -> __m512i {
    // SAFETY: both types are 64 bytes of plain integers.
    unsafe { std::mem::transmute(bytes) }
}
