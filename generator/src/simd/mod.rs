//! The few operations that look at many darts of a fullerene at once.
//!
//! Lane `5 * f + i` stands for dart `i` of pentagon `f`, so a set of pentagon darts is a `u64`.
//! Every implementation of [`Lanes`] returns identical values, outside the padding.
//!
//! Only code that is inlined into [`Lanes::apart`] is compiled with the vector instructions. So
//! whatever takes [`Lanes`] is `inline(always)`. Elsewhere that attribute marks the few helpers
//! that the compiler would leave out of the loop, or inline too late, at a measured cost.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod portable;

use fullerite_graph::simd::Simd;
use fullerite_graph::{Dart, DualView, Face, Sense};

use crate::faces::Pentagons;

#[cfg(target_arch = "x86_64")]
use self::{avx2::Avx2, avx512::Avx512};
pub use portable::Portable;

pub const LANES: usize = 60;
pub const ALL_LANES: u64 = (1 << LANES) - 1;
/// The lanes of every pentagon's dart 0.
const FIRST_LANES: u64 = ALL_LANES / 31;

/// One of the implementations, which the processor is known to have.
#[derive(Clone, Copy)]
pub enum Instructions {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
}

impl Instructions {
    /// Portable if the processor lacks `simd`.
    pub fn new(simd: Simd) -> Self {
        match simd {
            #[cfg(target_arch = "x86_64")]
            Simd::Avx2 => Avx2::detect().map_or(Self::Portable, Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            Simd::Avx512 => Avx512::detect().map_or(Self::Portable, Self::Avx512),
            _ => Self::Portable,
        }
    }

    #[cfg(test)]
    pub fn simd(self) -> Simd {
        match self {
            Self::Portable => Simd::Portable,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => Simd::Avx2,
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => Simd::Avx512,
        }
    }
}

/// A dart for each lane, and four entries of padding.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct DartLanes(pub [Dart; 64]);

impl Default for DartLanes {
    fn default() -> Self {
        Self([Dart(0); 64])
    }
}

impl DartLanes {
    /// For each lane, the dart `places` clockwise of it.
    const fn turned(places: usize) -> Self {
        let mut darts = [Dart(0); 64];
        let mut lane = 0;
        while lane < LANES {
            darts[lane] = Face(lane as u16 / 5).dart((lane + places) % 5);
            lane += 1;
        }
        Self(darts)
    }

    #[inline]
    pub fn at(&self, lane: usize) -> Dart {
        self.0[lane % 64]
    }

    /// Takes one step in every lane.
    #[inline(never)]
    pub fn step_all(&mut self, view: DualView<'_>, places: isize) {
        for dart in &mut self.0[..LANES] {
            *dart = Dart(opaque(view.step(*dart, places).0.into()) as u16);
        }
    }
}

pub static OWN_DART: DartLanes = DartLanes::turned(0);
pub static NEXT_DART: DartLanes = DartLanes::turned(1);
/// The frames' darts of the clockwise and the anticlockwise strips that start in each lane's corner.
pub static STRIP_STARTS: [DartLanes; 2] = [DartLanes::turned(1), DartLanes::turned(0)];

/// The lanes whose next dart clockwise is in `lanes`.
#[inline]
pub fn before(lanes: u64) -> u64 {
    (lanes & !FIRST_LANES) >> 1 | (lanes & FIRST_LANES) << 4
}

/// The lanes whose next dart anticlockwise is in `lanes`.
#[inline]
pub fn after(lanes: u64) -> u64 {
    (lanes & !(FIRST_LANES << 4)) << 1 | lanes >> 4 & FIRST_LANES
}

/// The lane of a dart that leaves a pentagon.
#[inline]
pub fn lane_of(dart: Dart) -> usize {
    (5 * dart.face().index() + dart.position()) % 64
}

/// The steps from `dart` by 1 to 4 places.
#[inline]
fn fan(view: DualView<'_>, dart: Dart) -> &[Dart; 4] {
    view.window(dart).last_chunk().expect("four of eight slots")
}

#[inline]
fn word(&[a, b, c, d]: &[Dart; 4]) -> u64 {
    u64::from(a.0) | u64::from(b.0) << 16 | u64::from(c.0) << 32 | u64::from(d.0) << 48
}

#[cfg(not(target_arch = "x86_64"))]
fn opaque(value: u64) -> u64 {
    value
}

/// Pins a value to an ordinary register. The optimiser would otherwise move table look-ups into
/// vectors, where they are slower.
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
#[inline(always)]
fn opaque(mut value: u64) -> u64 {
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!("/* {0} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags))
    };
    value
}

/// Which of a face's twins, listed in `sense`, each slot of its row holds.
const fn row_layout(degree: usize, sense: Sense) -> [u16; 16] {
    let mut layout = [0; 16];
    let mut slot = 0;
    while slot < 16 {
        layout[slot] = ((slot as isize - 6) * sense.unit()).rem_euclid(degree as isize) as u16;
        slot += 1;
    }
    layout
}

/// What lies round each lane's dart, and round the corner between it and the next. Entries are
/// darts that point back along the way they were reached.
#[derive(Default)]
pub struct Survey {
    /// The vertex across the edge that faces the corner: x1 of both strips that start there.
    pub across: DartLanes,
    /// The vertex two steps straight on, if the first step is to a hexagon.
    pub opposite: DartLanes,
    /// The far tip of the clockwise and of the anticlockwise L0 strip, pointing to x1.
    pub far_tips: [DartLanes; 2],
}

impl Survey {
    /// The lanes of an IPR fullerene whose dart leads to a face that meets a second pentagon.
    #[inline(always)]
    pub fn crowded_lanes(&self, lanes: impl Lanes) -> u64 {
        let across = lanes.pentagons(&self.across) & ALL_LANES;
        across | after(across) | lanes.pentagons(&self.opposite) & ALL_LANES
    }
}

/// Eight pairs of adjacent pentagons side by side, in 16 bits each.
#[derive(Default)]
pub struct RivalPairs {
    pub pentagons: [u16; 8],
    /// The pentagons at most two steps from the pair, itself included.
    pub reach: [u16; 8],
    /// The better score, or 0 if neither reduction is valid.
    pub scores: [u16; 8],
    /// The part of it that the other pentagons within reach give, wherever they lie.
    pub floors: [u16; 8],
}

pub trait Lanes: Copy {
    /// The lanes whose dart leads to a pentagon with a higher number, and to any pentagon.
    fn adjacent(self, view: DualView<'_>) -> (u64, u64);

    /// The lanes whose entry leaves a pentagon with a higher number than the lane's own.
    fn later_pentagons(self, darts: &DartLanes) -> u64;

    /// The entries that leave any pentagon, the padding included.
    fn pentagons(self, darts: &DartLanes) -> u64;

    /// For each dart, bit `3 + k` tells whether stepping by `k` from it reaches a pentagon.
    fn rings(self, view: DualView<'_>, darts: [Dart; 4]) -> [u8; 4];

    /// Entry `4 * i + k - 1` is the step by `k` from dart `i`, for `k` from 1 to 4.
    fn fans(self, view: DualView<'_>, darts: [Dart; 16]) -> DartLanes;

    /// The entries that leave one of `faces`, the padding included.
    fn leaving(self, darts: &DartLanes, faces: [Face; 2]) -> u64;

    /// The entries that leave a face with fewer than six sides, but for every fourth from 0.
    fn small_faces(self, view: DualView<'_>, darts: &DartLanes) -> u64;

    /// The pentagons next to any of four faces.
    fn pentagons_round(self, view: DualView<'_>, darts: [Dart; 4]) -> Pentagons;

    /// The row of a face whose darts have these `twins`, in `sense` from position 0.
    fn row<const DEGREE: usize>(self, twins: [Dart; DEGREE], sense: Sense) -> [Dart; 16];

    /// Whether a rival with no pentagon on the `rim` is sure to score above `score` once the `tips`
    /// have moved: by its own score if neither is within its reach, and otherwise by its floor
    /// less `NEARBY` for each that is.
    fn outscores<const NEARBY: u16>(
        self,
        rivals: &RivalPairs,
        tips: [Pentagons; 2],
        rim: Pentagons,
        score: u16,
    ) -> bool;

    /// Which of sixteen darts leave one of the `wanted` pentagons.
    fn among(self, darts: &[Dart; 16], wanted: Pentagons) -> u64;

    /// Which of sixteen sets are not empty.
    fn nonempty(self, sets: &[Pentagons; 16]) -> u16;

    /// Fills in `across` and `opposite`.
    fn second_ring(self, view: DualView<'_>, survey: &mut Survey);

    /// Fills in `far_tips`, from `across`.
    fn third_ring(self, view: DualView<'_>, survey: &mut Survey);

    /// Runs `work`, which must be `inline(always)`, as a function of its own with these
    /// instructions. The walker's loop is one, and keeps rare work out of its way in others.
    fn apart<T>(self, work: impl FnOnce() -> T) -> T;
}
