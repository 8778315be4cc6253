//! Reads four [`band`](crate::order::band)s at once, in both senses.
//!
//! Invariant: a band ends at its first face that is not a hexagon. Up to there "straight on" is the
//! same way in both senses, so the anticlockwise reading is the clockwise one with left and right
//! exchanged, and one reading ranks all the frames of a reduction and of its twin.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Face, Sense};

use crate::faces::at_pentagon;
use crate::lanes::{DartLanes, Lanes};
use crate::order::digest;

const EACH_BAND: u64 = 0x0001_0001_0001_0001;
const LEFT: u64 = 0x2222 * EACH_BAND;
const AHEAD: u64 = LEFT << 1;
const RIGHT: u64 = LEFT << 2;
const LAST_AHEAD: u64 = 0x4000 * EACH_BAND;
const NEAR_END: u64 = u32::MAX as u64;

/// Four bands read clockwise, 16 bits each from the low end.
#[derive(Clone, Copy)]
pub struct Bands(u64);

impl Bands {
    /// The bands of a fullerene that start at these faces, each given by its dart back.
    #[inline(always)]
    pub fn read(lanes: impl Lanes, view: DualView<'_>, starts: [Dart; 4]) -> Self {
        Self::of_pentagons(lanes, &fans(lanes, view, starts), starts)
    }

    /// The same, and whether any of them comes next to one of `faces`.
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
            lanes.any_leaves(&fans, faces),
        )
    }

    /// The bands that start at the neighbours of a 4-vertex, from its dart 0.
    #[inline(always)]
    pub fn round_square(lanes: impl Lanes, view: DualView<'_>, square: Face) -> Self {
        let side = |position| view.twin(square.dart(position));
        let starts = [side(0), side(1), side(2), side(3)];
        let small = lanes.small_faces(view, &fans(lanes, view, starts));
        Self::cut(small, starts, |start| view.degree(start.face()) < 6)
    }

    #[inline(always)]
    fn of_pentagons(lanes: impl Lanes, fans: &DartLanes, starts: [Dart; 4]) -> Self {
        Self::cut(lanes.pentagons(fans), starts, at_pentagon)
    }

    /// Drops what each band shows beyond its first small face.
    #[inline(always)]
    fn cut(small: u64, starts: [Dart; 4], is_small: impl Fn(Dart) -> bool) -> Self {
        let mut open = 0;
        for (band, start) in starts.into_iter().enumerate() {
            open |= u64::from(!is_small(start)) << (16 * band);
        }
        let ends = small & AHEAD | LAST_AHEAD;
        let up_to_end = (ends ^ (ends - EACH_BAND)) << 1;
        Self(small & (LEFT | AHEAD | RIGHT) & up_to_end & (open * 0xffff))
    }

    /// Each band as read anticlockwise, in its own place.
    #[inline(always)]
    fn mirrored(self) -> u64 {
        (self.0 & LEFT) << 2 | self.0 & AHEAD | (self.0 & RIGHT) >> 2
    }

    /// The glances from the near and the far end of a path, whose frames have these `senses`. The
    /// bands must be the near end's two and the far end's two, each as a clockwise frame has them.
    #[inline(always)]
    pub fn path_glances(self, senses: [Sense; 2]) -> [u64; 2] {
        const FIRST_BANDS: u64 = 0x0000_ffff_0000_ffff;
        let mirrored = self.mirrored();
        let anticlockwise = (mirrored & FIRST_BANDS) << 16 | mirrored >> 16 & FIRST_BANDS;
        let read = |sense| select_unpredictable(sense == Sense::Clockwise, self.0, anticlockwise);
        let seen = read(senses[0]) & NEAR_END | read(senses[1]) & !NEAR_END;
        [digest(seen), digest(seen.rotate_right(32))]
    }

    /// The glances from a 4-vertex's dart at `position`, clockwise and anticlockwise.
    #[inline(always)]
    pub fn square_glances(self, position: usize) -> [u64; 2] {
        const ODD_BANDS: u64 = 0xffff_0000_ffff_0000;
        let from_dart = |bands: u64| bands.rotate_right(16 * position as u32);
        let mirrored = from_dart(self.mirrored());
        [
            digest(from_dart(self.0)),
            digest(mirrored & !ODD_BANDS | mirrored.rotate_right(32) & ODD_BANDS),
        ]
    }
}

/// The neighbours of four faces in a row from each start.
#[inline(always)]
fn fans(lanes: impl Lanes, view: DualView<'_>, starts: [Dart; 4]) -> DartLanes {
    let mut stops = [Dart(0); 16];
    for (band, start) in starts.into_iter().enumerate() {
        stops[4 * band] = start;
        for stop in 4 * band + 1..4 * band + 4 {
            stops[stop] = view.step(stops[stop - 1], 3);
        }
    }
    lanes.fans(view, stops)
}
