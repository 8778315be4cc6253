//! Rotates an end in each of two copies of the trees, until one reaches its goal.
//!
//! A rotation is a chain of dependent loads, so the processor does two in little more than the time
//! of one.

use fullerite_certificate::forest::MAX_FACES;
use fullerite_graph::{Dart, DualTable, DualView};

use super::widest::with_widest;
use super::{End, Trees};

/// Room for every face that a dart can name, and a little more: loads are slow just after stores
/// that lie a multiple of 4 KiB away.
const ROOM: usize = DualTable::MAX_FACES + 2 * MAX_FACES;

#[repr(C, align(64))]
struct Track {
    lanes: [[u8; ROOM]; 2],
    /// For each dart, a bit for each lane whose goal it is. All are 0 between races.
    goals: [u8; 1 << u16::BITS],
}

pub(super) struct Race {
    track: Box<Track>,
    /// The rotations made since this was last reset.
    pub(super) steps: u64,
}

impl Default for Race {
    fn default() -> Self {
        let (lanes, goals) = ([[0; _]; 2], [0; _]);
        Self {
            track: Box::new(Track { lanes, goals }),
            steps: 0,
        }
    }
}

impl Race {
    /// The copy in `lane`, which is 0 or 1.
    #[inline]
    pub(super) fn trees<'a>(&'a mut self, view: DualView<'a>, lane: usize) -> Trees<'a> {
        let parents = self.track.lanes[lane]
            .first_chunk_mut()
            .expect("there is room");
        Trees { view, parents }
    }

    /// Stops after `turn` rotations in each lane, or just before a chord swings onto an edge that
    /// is among its lane's `goals`, and returns that lane. A goal is a dart from the new parent to
    /// the child. `turn` must not be 0.
    #[inline]
    pub(super) fn run<const GOALS: usize>(
        &mut self,
        view: DualView<'_>,
        ends: &mut [End; 2],
        goals: [[Dart; GOALS]; 2],
        turn: usize,
    ) -> Option<usize> {
        for (lane, goals) in goals.iter().enumerate() {
            for goal in goals {
                self.track.goals[usize::from(goal.0)] |= 1 << lane;
            }
        }
        let (winner, left) = with_widest(
            #[inline(always)]
            || self.track.run(view, ends, turn),
        );
        for goal in goals.as_flattened() {
            self.track.goals[usize::from(goal.0)] = 0;
        }
        self.steps += 2 * (turn - left) as u64 + 1;
        winner
    }
}

impl Track {
    /// Returns the winner, and how many of the rotations are `left`.
    #[inline(always)]
    fn run(
        &mut self,
        view: DualView<'_>,
        ends: &mut [End; 2],
        mut left: usize,
    ) -> (Option<usize>, usize) {
        let [first, second] = &mut self.lanes;
        let [mut one, mut other] = *ends;
        let winner = loop {
            if self.goals[usize::from(one.near(view).0)] & 1 != 0 {
                break Some(0);
            }
            one.rotate(view, first);
            if self.goals[usize::from(other.near(view).0)] & 2 != 0 {
                break Some(1);
            }
            other.rotate(view, second);
            left -= 1;
            if left == 0 {
                break None;
            }
        };
        *ends = [one, other];
        (winner, left)
    }
}
