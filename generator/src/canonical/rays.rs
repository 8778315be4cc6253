//! Reads four [`ray`](crate::canonical::ranking::ray)s at once, in both senses.
//!
//! Invariant: a ray ends at its first face that is not a hexagon. Up to there "straight on" is the
//! same way in both senses, so the anticlockwise reading is the clockwise one with left and right
//! exchanged, and one reading ranks all the frames of a reduction and of its twin.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Face, Sense};

use super::ranking::hash_rays;
use crate::faces::at_pentagon;
use crate::simd::{DartLanes, Lanes};

const EACH_RAY: u64 = 0x0001_0001_0001_0001;
const LEFT: u64 = 0x2222 * EACH_RAY;
const AHEAD: u64 = LEFT << 1;
const RIGHT: u64 = LEFT << 2;
const LAST_AHEAD: u64 = 0x4000 * EACH_RAY;
const NEAR_END: u64 = u32::MAX as u64;

/// Four rays read clockwise, 16 bits each from the low end.
#[derive(Clone, Copy)]
pub struct Rays(u64);

impl Rays {
    /// The rays of a fullerene that start at these faces, each given by its dart back.
    #[inline(always)]
    pub fn read(lanes: impl Lanes, view: DualView<'_>, starts: [Dart; 4]) -> Self {
        Self::of_pentagons(lanes, &fans(lanes, view, starts), starts)
    }

    /// The same, where the starts are known to be hexagons.
    #[inline(always)]
    pub fn from_hexagons(lanes: impl Lanes, view: DualView<'_>, starts: [Dart; 4]) -> Self {
        debug_assert!(!starts.into_iter().any(at_pentagon));
        Self::cut(lanes.pentagons(&fans(lanes, view, starts)), starts, |_| {
            false
        })
    }

    /// The same as [`Self::read`], and whether any of them comes next to one of `faces`.
    #[inline(always)]
    pub fn read_watching(
        lanes: impl Lanes,
        view: DualView<'_>,
        starts: [Dart; 4],
        faces: [Face; 2],
    ) -> (Self, bool) {
        let fans = fans(lanes, view, starts);
        (
            Self::of_pentagons(lanes, &fans, starts),
            lanes.leaving(&fans, faces) != 0,
        )
    }

    /// The rays that start at the neighbours of a 4-vertex, from its dart 0.
    #[inline(always)]
    pub fn round_square(lanes: impl Lanes, view: DualView<'_>, square: Face) -> Self {
        let side = |position| view.twin(square.dart(position));
        let starts = [side(0), side(1), side(2), side(3)];
        let small = lanes.small_faces(view, &fans(lanes, view, starts));
        Self::cut(small, starts, |start| view.degree(start.face()) < 6)
    }

    /// The rays from a tip, a side, the other tip and the other side of a square that is not there
    /// yet, as if all were hexagons, and whether any of them comes next to a tip.
    #[inline(always)]
    pub fn round_future_square(
        lanes: impl Lanes,
        view: DualView<'_>,
        starts: [Dart; 4],
    ) -> (Self, bool) {
        let fans = fans(lanes, view, starts);
        let tips = lanes.leaving(&fans, [starts[0].face(), starts[2].face()]);
        let rays = Self::cut(lanes.small_faces(view, &fans), starts, |_| false);
        (rays, tips & (LEFT | AHEAD | RIGHT) != 0)
    }

    /// The rays from the ends of a path that is not there yet, as if they started at hexagons, and
    /// whether any of them comes next to one of `faces`.
    #[inline(always)]
    pub fn of_future_path(
        lanes: impl Lanes,
        view: DualView<'_>,
        starts: [Dart; 4],
        faces: [[Face; 2]; 2],
    ) -> (Self, bool) {
        let fans = fans(lanes, view, starts);
        let met = lanes.leaving(&fans, faces[0]) | lanes.leaving(&fans, faces[1]);
        let rays = Self::cut(lanes.pentagons(&fans), starts, |_| false);
        (rays, met & (LEFT | AHEAD | RIGHT) != 0)
    }

    #[inline(always)]
    fn of_pentagons(lanes: impl Lanes, fans: &DartLanes, starts: [Dart; 4]) -> Self {
        Self::cut(lanes.pentagons(fans), starts, at_pentagon)
    }

    /// Drops what each ray shows beyond its first small face.
    #[inline(always)]
    fn cut(small: u64, starts: [Dart; 4], is_small: impl Fn(Dart) -> bool) -> Self {
        let mut open = 0;
        for (ray, start) in starts.into_iter().enumerate() {
            open |= u64::from(!is_small(start)) << (16 * ray);
        }
        let ends = small & AHEAD | LAST_AHEAD;
        let up_to_end = (ends ^ (ends - EACH_RAY)) << 1;
        Self(small & (LEFT | AHEAD | RIGHT) & up_to_end & (open * 0xffff))
    }

    /// Each ray as read anticlockwise, in its own place.
    #[inline]
    fn mirrored(self) -> u64 {
        (self.0 & LEFT) << 2 | self.0 & AHEAD | (self.0 & RIGHT) >> 2
    }

    /// The hashes from the near and the far end of a path, whose frames have these `senses`. The
    /// rays must be the near end's two and the far end's two, each as a clockwise frame has them.
    #[inline(always)]
    pub fn path_hashes(self, senses: [Sense; 2]) -> [u64; 2] {
        const FIRST_RAYS: u64 = 0x0000_ffff_0000_ffff;
        let mirrored = self.mirrored();
        let anticlockwise = (mirrored & FIRST_RAYS) << 16 | mirrored >> 16 & FIRST_RAYS;
        let read = |sense| select_unpredictable(sense == Sense::Clockwise, self.0, anticlockwise);
        let seen = read(senses[0]) & NEAR_END | read(senses[1]) & !NEAR_END;
        [hash_rays(seen), hash_rays(seen.rotate_right(32))]
    }

    /// The hashes from a 4-vertex's dart at `position`, clockwise and anticlockwise.
    #[inline]
    pub fn square_hashes(self, position: usize) -> [u64; 2] {
        const ODD_RAYS: u64 = 0xffff_0000_ffff_0000;
        let from_dart = |rays: u64| rays.rotate_right(16 * position as u32);
        let mirrored = from_dart(self.mirrored());
        [
            hash_rays(from_dart(self.0)),
            hash_rays(mirrored & !ODD_RAYS | mirrored.rotate_right(32) & ODD_RAYS),
        ]
    }
}

/// The neighbours of four faces in a row from each start.
#[inline(always)]
fn fans(lanes: impl Lanes, view: DualView<'_>, starts: [Dart; 4]) -> DartLanes {
    let mut stops = [Dart(0); 16];
    for (ray, start) in starts.into_iter().enumerate() {
        stops[4 * ray] = start;
        for stop in 4 * ray + 1..4 * ray + 4 {
            stops[stop] = view.step(stops[stop - 1], 3);
        }
    }
    lanes.fans(view, stops)
}
