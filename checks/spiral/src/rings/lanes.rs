//! The faces of a ring, in AVX2 registers.
//!
//! The table is read by plain loads, since gathers are slower on many processors. Those loads are
//! most of the work, so wider registers gain nothing, and the AVX-512 path uses this code too.

use std::arch::x86_64::*;
use std::array::from_fn;
use std::mem::transmute;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView, Face};

use crate::spiral::PENTAGONS;

/// The most faces in a ring.
pub(super) const LANES: u32 = 32;
/// Faces are compared as bytes, of which the top two values are padding.
pub(super) const MAX_FACES: usize = 254;

/// For each set of eight darts, the byte shuffle that packs them to the front.
static PACKINGS: [[u8; 16]; 256] = {
    let mut packings = [[0; 16]; 256];
    let mut entry = 0;
    while entry < 256 * 16 {
        let (set, byte) = (entry / 16, entry % 16);
        let earlier = (set & ((1 << (byte / 2)) - 1) as usize).count_ones() as usize;
        packings[set][2 * earlier + byte % 2] = byte as u8;
        entry += 1;
    }
    packings
};

/// Proof that the processor has the instructions of [`Simd::Avx2`].
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    pub(super) fn chosen() -> Option<Self> {
        // Before Zen 3, AMD's PEXT and PDEP take up to hundreds of cycles. Only AMD has SSE4a, and
        // VPCLMULQDQ came with Zen 3.
        let is_slow = is_x86_feature_detected!("sse4a") && !is_x86_feature_detected!("vpclmulqdq");
        (Simd::chosen() >= Simd::Avx2 && !is_slow).then_some(Self(()))
    }

    #[inline]
    pub(super) fn peel(
        self,
        darts: &mut [Darts; 2],
        view: DualView<'_>,
        pentagon: Face,
        last_faces: u32,
    ) -> bool {
        // SAFETY: `self` proves the features that `peel` is compiled for.
        unsafe { super::peel(darts, view, pentagon, last_faces) }
    }
}

/// Each face of a ring, as its dart to its first parent. The rest is room for whole stores.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Darts([Dart; 2 * LANES as usize]);

impl Darts {
    pub(super) const EMPTY: Self = Self([Dart(0); 2 * LANES as usize]);

    /// Lists the ring round `pentagon`, and returns the lanes of its pentagons.
    #[inline]
    #[target_feature(enable = "avx2")]
    pub(super) fn list_neighbours(&mut self, view: DualView<'_>, pentagon: Face) -> u32 {
        let darts = vector(*view.window(pentagon.dart(3)));
        self.store(0, darts);
        pentagons_among([darts; 2]) as u32 & 0b11111
    }

    /// Lists the children in `slots` of the first `length` faces of `inner`. Returns the slots that
    /// lead to pentagons, with chance values outside `slots`.
    #[inline]
    #[target_feature(enable = "avx2,popcnt")]
    pub(super) fn list_children(
        &mut self,
        view: DualView<'_>,
        inner: &Self,
        length: u32,
        slots: u64,
    ) -> u64 {
        let mut pentagons = 0;
        for group in 0..LANES as usize / 8 {
            // Reading short rings to lane 16 costs less than a wrong guess at this branch.
            if group >= 2 && length as usize <= 8 * group {
                break;
            }
            let mut candidates = [_mm_setzero_si128(); 2];
            for (half, darts) in candidates.iter_mut().enumerate() {
                let lane = 8 * group + 4 * half;
                *darts = inner.both_slots(view, lane);
                let set = (slots >> (2 * lane)) as u8;
                let packing = vector_of_bytes(PACKINGS[usize::from(set)]);
                let listed = (slots & !(u64::MAX << (2 * lane))).count_ones();
                self.store(listed as usize, _mm_shuffle_epi8(*darts, packing));
            }
            pentagons |= pentagons_among(candidates) << (16 * group);
        }
        pentagons
    }

    /// The steps by three and four places from the four darts at `lane`.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn both_slots(&self, view: DualView<'_>, lane: usize) -> __m128i {
        let pair = |offset: usize| {
            let &[.., first, second] = view.window(self.0[lane + offset]);
            i32::from(first.0) | i32::from(second.0) << 16
        };
        _mm_setr_epi32(pair(0), pair(1), pair(2), pair(3))
    }

    #[inline]
    fn store(&mut self, lane: usize, darts: __m128i) {
        // SAFETY: both types are 16 bytes of plain integers.
        let darts = unsafe { transmute::<__m128i, [Dart; 8]>(darts) };
        self.0[lane..lane + 8].copy_from_slice(&darts);
    }

    /// The faces of the 16 darts from `low`, then of those from `high`, as bytes.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn faces(&self, low: usize, high: usize) -> __m256i {
        let faces = |lane: usize| {
            let darts: [Dart; 16] = from_fn(|offset| self.0[lane + offset]);
            // SAFETY: both types are 32 bytes of plain integers.
            _mm256_srli_epi16::<4>(unsafe { transmute::<[Dart; 16], __m256i>(darts) })
        };
        _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packus_epi16(faces(low), faces(high)))
    }
}

/// True only if the faces of the `inner` ring, and the `count` of the `outer` that come before lane
/// `last` going round, all differ. Each ring comes with its length.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn are_distinct(
    (inner, inner_length): (&Darts, u32),
    (outer, outer_length): (&Darts, u32),
    last: u32,
    count: u32,
) -> bool {
    // A shuffle reaches only 16 bytes.
    if outer_length > 16 || inner_length + count > LANES {
        return false;
    }
    let all = |value: u32| _mm256_set1_epi8(value as i8);
    // SAFETY: both types are 32 bytes of plain integers.
    let lanes = unsafe { transmute::<[u8; 32], __m256i>(from_fn(|lane| lane as u8)) };
    let choose = |length, below, others| {
        _mm256_blendv_epi8(others, below, _mm256_cmpgt_epi8(all(length), lanes))
    };
    // Lane `inner_length` takes the face before `last`, and later lanes go on backwards.
    let sources = _mm256_sub_epi8(all(inner_length + outer_length + last - 1), lanes);
    let sources = _mm256_min_epu8(sources, _mm256_sub_epi8(sources, all(outer_length)));
    let ending = _mm256_shuffle_epi8(outer.faces(0, 0), sources);
    let faces = choose(inner_length, inner.faces(0, 16), ending);
    let padded = |padding| choose(inner_length + count, faces, all(padding));
    !shares_a_byte(padded(254), padded(255))
}

/// Whether `one` has in some lane what `other` has in another. Of lanes i and j, only one way round
/// may be compared.
#[inline]
#[target_feature(enable = "avx2")]
fn shares_a_byte(one: __m256i, other: __m256i) -> bool {
    let swapped = _mm256_permute4x64_epi64::<0b01_00_11_10>(one);
    let mut equal = _mm256_cmpeq_epi8(swapped, other);
    for turned in [
        _mm256_alignr_epi8::<1>(other, other),
        _mm256_alignr_epi8::<2>(other, other),
        _mm256_alignr_epi8::<3>(other, other),
        _mm256_alignr_epi8::<4>(other, other),
        _mm256_alignr_epi8::<5>(other, other),
        _mm256_alignr_epi8::<6>(other, other),
        _mm256_alignr_epi8::<7>(other, other),
        _mm256_alignr_epi8::<8>(other, other),
    ] {
        equal = _mm256_or_si256(equal, _mm256_cmpeq_epi8(one, turned));
        equal = _mm256_or_si256(equal, _mm256_cmpeq_epi8(swapped, turned));
    }
    _mm256_movemask_epi8(equal) != 0
}

/// A bit for each of 16 darts that leaves a pentagon.
#[inline]
#[target_feature(enable = "avx2")]
fn pentagons_among([low, high]: [__m128i; 2]) -> u64 {
    let first_hexagon = _mm_set1_epi16(Face(PENTAGONS as u16).dart(0).0 as i16);
    let is_pentagon = |darts| _mm_cmplt_epi16(darts, first_hexagon);
    _mm_movemask_epi8(_mm_packs_epi16(is_pentagon(low), is_pentagon(high))) as u64
}

#[inline]
fn vector(darts: [Dart; 8]) -> __m128i {
    // SAFETY: both types are 16 bytes of plain integers.
    unsafe { transmute(darts) }
}

#[inline]
fn vector_of_bytes(bytes: [u8; 16]) -> __m128i {
    // SAFETY: both types are 16 bytes of plain integers.
    unsafe { transmute(bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rings::tests::rings;

    fn ring(faces: &[u16]) -> (Darts, u32) {
        let mut darts = Darts::EMPTY;
        for (lane, &face) in faces.iter().enumerate() {
            darts.0[lane] = Face(face).dart(lane % 5);
        }
        (darts, faces.len() as u32)
    }

    #[test]
    fn a_repeat_is_seen_in_any_two_lanes_that_count() {
        let Some(_) = rings() else { return };
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let (inner, outer) = (random.usize(3..=32), random.usize(1..=20));
            let (last, count) = (random.usize(..outer), random.usize(..=outer));
            let mut faces = random.choose_multiple(0..MAX_FACES as u16, inner + outer);
            faces[random.usize(..inner + outer)] = faces[random.usize(..inner + outer)];
            let ending = (1..=count).map(|back| faces[inner + (last + outer - back) % outer]);
            let mut compared: Vec<u16> = faces[..inner].iter().copied().chain(ending).collect();
            compared.sort_unstable();
            let differ = compared.windows(2).all(|pair| pair[0] != pair[1]);
            let fits = outer <= 16 && inner + count <= 32;
            let [(a, inner), (b, outer)] = [ring(&faces[..inner]), ring(&faces[inner..])];
            // SAFETY: the processor has AVX2.
            let answer =
                unsafe { are_distinct((&a, inner), (&b, outer), last as u32, count as u32) };
            assert_eq!(answer, differ && fits, "{faces:?} {inner} {last} {count}");
        }
    }
}
