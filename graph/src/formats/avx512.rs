//! The lists of a graph of up to 128 faces, 64 darts at a time. The bytes equal the portable ones.
//!
//! A block is eight faces of eight byte lanes: lane `p` of a face is its dart at position `p`, and
//! also the triangle clockwise of that dart. As in `corners`, triangles are numbered in the order of
//! their darts at their least faces. So a triangle's number is a count of bits: those that its
//! least face owns up to that dart, plus those of all earlier faces.
#![allow(unsafe_code)]

mod bytes;

use std::arch::x86_64::*;

use crate::simd::Simd;
use crate::{DualView, Face, Sense};
use bytes::{load, load_darts, look_up, splat, store, table};

const MAX_FACES: usize = 128;
const BLOCKS: usize = MAX_FACES / 8;
/// One byte a triangle, and room for a whole vector to be stored behind the last.
const COLUMN: usize = 2 * MAX_FACES + 64;
const ONES: u64 = 0x0101_0101_0101_0101;

/// A constant vector from a formula for its lanes.
macro_rules! lanes {
    (|$lane:ident| $value:expr) => {
        load(
            &const {
                let (mut bytes, mut $lane) = ([0; 64], 0);
                while $lane < 64 {
                    bytes[$lane] = $value as u8;
                    $lane += 1;
                }
                bytes
            },
        )
    };
}

/// Scratch space, whose existence proves that the processor has the instructions.
#[repr(C, align(64))]
pub(super) struct Avx512 {
    /// For each dart, the face and the position of its twin.
    heads: [[u8; 64]; BLOCKS],
    backs: [[u8; 64]; BLOCKS],
    /// For each dart, the number of the triangle one place further clockwise.
    following: [[u8; 64]; BLOCKS],
    /// For each face, the positions of the triangles it owns, and how many earlier faces own.
    owned: [[u8; 8]; BLOCKS],
    earlier: [[u8; 8]; BLOCKS],
    /// For each triangle: its two neighbours round its least face, and a dart that leads to the third.
    columns: [[u8; COLUMN]; 4],
    lists: [[u8; 64]; BLOCKS],
}

impl Avx512 {
    pub fn detect() -> Option<Box<Self>> {
        let is_supported = is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx512vbmi")
            && is_x86_feature_detected!("avx512vbmi2")
            && is_x86_feature_detected!("avx512bitalg")
            && is_x86_feature_detected!("popcnt");
        (is_supported && Simd::chosen() == Simd::Avx512).then(|| {
            Box::new(Self {
                heads: [[0; 64]; BLOCKS],
                backs: [[0; 64]; BLOCKS],
                following: [[0; 64]; BLOCKS],
                owned: [[0; 8]; BLOCKS],
                earlier: [[0; 8]; BLOCKS],
                columns: [[0; COLUMN]; 4],
                lists: [[0; 64]; BLOCKS],
            })
        })
    }

    /// The cubic graph's lists as planar code has them, unless the graph is too large.
    pub fn cubic(&mut self, view: DualView<'_>, sense: Sense) -> Option<&[[u8; 4]]> {
        if view.face_count() > MAX_FACES {
            return None;
        }
        // SAFETY: `detect` found every feature that these functions enable.
        unsafe {
            self.find_owners(view);
            self.number_triangles(view);
            self.join_columns(view, sense);
        }
        Some(&self.lists.as_flattened().as_chunks().0[..view.order()])
    }

    /// The triangulation's lists as planar code has them, unless the graph is too large.
    pub fn dual(&mut self, view: DualView<'_>) -> Option<&[u8]> {
        // SAFETY: `detect` found every feature that this function enables.
        (view.face_count() <= MAX_FACES).then(|| unsafe { self.pack_dual(view) })
    }

    #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2,popcnt")]
    fn pack_dual(&mut self, view: DualView<'_>) -> &[u8] {
        let (positions, out, mut length) = (lanes!(|i| i % 8), self.lists.as_flattened_mut(), 0);
        for block in 0..view.face_count().div_ceil(8) {
            let (heads, degrees) = (twins(view, block).0, degrees(view, block));
            let is_dart = _mm512_cmplt_epu8_mask(positions, degrees);
            let is_entry = _mm512_cmple_epu8_mask(positions, degrees);
            let entries = _mm512_maskz_add_epi8(is_dart, heads, splat(1));
            store(
                &mut out[length..],
                _mm512_maskz_compress_epi8(is_entry, entries),
            );
            length += is_entry.count_ones() as usize;
        }
        &out[..(7 * view.face_count()).saturating_sub(12)]
    }

    #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512bitalg")]
    fn find_owners(&mut self, view: DualView<'_>) {
        let mut total = 0;
        for block in 0..view.face_count().div_ceil(8) {
            let (heads, backs) = twins(view, block);
            store(&mut self.heads[block], heads);
            store(&mut self.backs[block], backs);
            let is_dart = _mm512_cmplt_epu8_mask(lanes!(|i| i % 8), degrees(view, block));
            let is_greater = _mm512_cmpgt_epu8_mask(heads, faces(block));
            let owned = is_dart & is_greater & is_greater >> 1;
            let counts = _mm_cvtsi128_si64(_mm_popcnt_epi8(_mm_cvtsi64_si128(owned as i64)));
            // Byte `i` of the product is the sum of bytes 0 to `i`.
            let sums = (counts as u64).wrapping_mul(ONES);
            self.owned[block] = owned.to_le_bytes();
            self.earlier[block] = ((sums << 8) + total * ONES).to_le_bytes();
            total += sums >> 56;
        }
        debug_assert_eq!(total as usize, view.order());
    }

    #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2,avx512bitalg,popcnt")]
    fn number_triangles(&mut self, view: DualView<'_>) {
        let (owned, earlier) = (
            table(self.owned.as_flattened()),
            table(self.earlier.as_flattened()),
        );
        let up_to = lanes!(|i| (2 << (i % 8)) - 1);
        // The position before 0 is the last, so that entry counts every bit.
        let before = lanes!(|i| (2 << ((i + 7) % 8)) - 1);
        let mut count = 0;
        for block in 0..view.face_count().div_ceil(8) {
            let is_owned = u64::from_le_bytes(self.owned[block]);
            let (heads, backs) = (load(&self.heads[block]), load(&self.backs[block]));
            let [next_heads, next_backs] =
                [_mm512_srli_epi64::<8>(heads), _mm512_srli_epi64::<8>(backs)];
            // A triangle lies just before its dart's twin, and just after the next dart's twin.
            let owners = _mm512_min_epu8(faces(block), _mm512_min_epu8(heads, next_heads));
            let next_owns = _mm512_cmplt_epu8_mask(next_heads, heads);
            let bits = _mm512_mask_shuffle_epi8(
                _mm512_shuffle_epi8(before, backs),
                next_owns,
                up_to,
                next_backs,
            );
            let bits = _mm512_mask_mov_epi8(bits, is_owned, up_to);
            let ranks = _mm512_popcnt_epi8(_mm512_and_si512(bits, look_up(owned, owners)));
            let numbers = _mm512_add_epi8(ranks, look_up(earlier, owners));

            let [preceding, following] = rotations(numbers, degrees(view, block));
            store(&mut self.following[block], following);
            for (column, values) in self
                .columns
                .iter_mut()
                .zip([preceding, following, next_heads, next_backs])
            {
                store(
                    &mut column[count..],
                    _mm512_maskz_compress_epi8(is_owned, values),
                );
            }
            count += is_owned.count_ones() as usize;
        }
    }

    #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi")]
    fn join_columns(&mut self, view: DualView<'_>, sense: Sense) {
        let pages = &self.following.as_chunks::<2>().0[..view.face_count().div_ceil(16)];
        for (group, lists) in self
            .lists
            .chunks_mut(4)
            .take(view.order().div_ceil(64))
            .enumerate()
        {
            let column = |which: usize| load(&self.columns[which][64 * group..]);
            let heads = column(2);
            let (page_starts, rows) = (
                _mm512_and_si512(heads, splat(0xf0)),
                _mm512_and_si512(heads, splat(0x0f)),
            );
            let darts = _mm512_or_si512(_mm512_slli_epi16::<3>(rows), column(3));
            let mut across = splat(0);
            for (number, page) in pages.iter().enumerate() {
                let is_here = _mm512_cmpeq_epi8_mask(page_starts, splat(16 * number));
                across = _mm512_mask_mov_epi8(
                    across,
                    is_here,
                    look_up(table(page.as_flattened()), darts),
                );
            }
            let (second, third) = match sense {
                Sense::Clockwise => (across, column(1)),
                Sense::Anticlockwise => (column(1), across),
            };
            for (quarter, list) in lists.iter_mut().enumerate() {
                let picks = _mm512_add_epi8(lanes!(|i| i / 4 + i % 2 * 64), splat(16 * quarter));
                let two = _mm512_maskz_permutex2var_epi8(0x33 * ONES, column(0), picks, second);
                store(
                    list,
                    _mm512_mask_permutexvar_epi8(two, 0x44 * ONES, picks, third),
                );
            }
        }
    }
}

/// The faces and the positions of the twins of a block's darts.
#[target_feature(enable = "avx512bw,avx512vbmi")]
#[inline]
fn twins(view: DualView<'_>, block: usize) -> (__m512i, __m512i) {
    let rows = view.rows()[8 * block..][..8].as_flattened();
    // Four rows give their positions 0 to 7, which are the bytes 12 to 27 of each 32.
    let picks = lanes!(|i| i / 16 * 32 + 12 + i % 16);
    let gather = |start| {
        look_up(
            [load_darts(&rows[start..]), load_darts(&rows[start + 32..])],
            picks,
        )
    };
    let (darts, low_bytes) = ([gather(0), gather(64)], lanes!(|i| 2 * i));
    let heads = [
        _mm512_srli_epi16::<4>(darts[0]),
        _mm512_srli_epi16::<4>(darts[1]),
    ];
    (
        look_up(heads, low_bytes),
        _mm512_and_si512(look_up(darts, low_bytes), splat(7)),
    )
}

/// Each lane's face's degree, which is 0 past the last face.
#[target_feature(enable = "avx512bw,avx512vbmi")]
#[inline]
fn degrees(view: DualView<'_>, block: usize) -> __m512i {
    let first = (block % BLOCKS * 8) as u16;
    let degrees = std::array::from_fn(|i| view.degree(Face(first + i as u16)) as u8);
    let is_face = _mm512_cmplt_epu8_mask(faces(block), splat(view.face_count()));
    _mm512_maskz_permutexvar_epi8(
        is_face,
        lanes!(|i| i / 8),
        _mm512_set1_epi64(i64::from_le_bytes(degrees)),
    )
}

#[target_feature(enable = "avx512bw")]
#[inline]
fn faces(block: usize) -> __m512i {
    _mm512_add_epi8(lanes!(|i| i / 8), splat(8 * block))
}

/// The values one place anticlockwise and one place clockwise in each face.
#[target_feature(enable = "avx512bw,avx512vbmi")]
#[inline]
fn rotations(values: __m512i, degrees: __m512i) -> [__m512i; 2] {
    let (back, on) = (lanes!(|i| i + 63), lanes!(|i| i + 1));
    let is_last = _mm512_cmpeq_epi8_mask(lanes!(|i| i % 8 + 1), degrees);
    [
        _mm512_permutexvar_epi8(_mm512_mask_add_epi8(back, ONES, back, degrees), values),
        _mm512_permutexvar_epi8(_mm512_mask_sub_epi8(on, is_last, on, degrees), values),
    ]
}
