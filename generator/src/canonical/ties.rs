//! Decides between reductions that score alike, and between expansions that a symmetry exchanges.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Sense};

use super::ranking::{LAPS, code, degree_walks, short_walk};
use crate::surgery::moves::{Frame, Move};

/// The outcome of the canonicity test on a new child.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Canonicity {
    /// Another reduction is canonical, so another parent has this child.
    Rejected,
    /// One frame beats all others, so the child has no symmetry.
    Asymmetric,
    /// Accepted, and possibly symmetric.
    Symmetric,
}

/// A frame with a key of up to 47 bits, packed so that entries compare by key first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry(u64);

impl Entry {
    /// An entry that is not valid ranks below all others.
    #[inline]
    pub fn new(key: u64, frame: Frame, is_valid: bool) -> Self {
        debug_assert!(key < 1 << 47);
        let low = u64::from(frame.dart.0) << 1 | u64::from(frame.sense == Sense::Anticlockwise);
        Self(select_unpredictable(is_valid, 1 << 63 | key << 16 | low, 0))
    }

    #[inline]
    fn frame(self) -> Frame {
        Frame::new(Dart(self.0 as u16 >> 1), Sense::BOTH[self.0 as usize % 2])
    }

    #[inline]
    fn is_level_with(self, other: Self) -> bool {
        (self.0 ^ other.0) >> 16 == 0
    }
}

/// The two greatest entries so far. Keys nearly always have one winner, which these show.
#[derive(Clone, Copy, Default)]
pub struct Leaders {
    best: Entry,
    runner_up: Entry,
}

impl Leaders {
    #[inline]
    pub fn is_empty(self) -> bool {
        self.best == Entry::default()
    }
}

/// The frames still in the running for the canonical reduction.
#[derive(Default)]
pub struct Ties {
    pub frames: Vec<Frame>,
    entries: Vec<Entry>,
    keys: Vec<u64>,
    best_code: Vec<u32>,
    code: Vec<u32>,
    keyed: Vec<(Option<u64>, Move)>,
}

impl Ties {
    /// Forgets all entries.
    #[inline]
    pub fn start(&mut self) -> Leaders {
        self.entries.clear();
        Leaders::default()
    }

    #[inline(always)]
    pub fn enter<const COUNT: usize>(&mut self, leaders: &mut Leaders, entries: [Entry; COUNT]) {
        for Entry(entry) in entries {
            leaders.runner_up.0 = leaders.runner_up.0.max(leaders.best.0.min(entry));
            leaders.best.0 = leaders.best.0.max(entry);
        }
        self.entries.extend_from_slice(&entries);
    }

    /// Ranks the entries by key and then by the last two criteria, stopping as soon as the outcome
    /// is known. `is_own` tells the frames that undo the last expansion. Some entry must be valid.
    #[inline(always)]
    pub fn settle(
        &mut self,
        view: DualView<'_>,
        Leaders { best, runner_up }: Leaders,
        is_own: impl Fn(Frame) -> bool,
    ) -> Canonicity {
        if runner_up.is_level_with(best) {
            return self.settle_rest(view, best, &is_own);
        }
        select_unpredictable(
            is_own(best.frame()),
            Canonicity::Asymmetric,
            Canonicity::Rejected,
        )
    }

    #[inline(never)]
    fn settle_rest(
        &mut self,
        view: DualView<'_>,
        best: Entry,
        is_own: &dyn Fn(Frame) -> bool,
    ) -> Canonicity {
        let level = self
            .entries
            .iter()
            .filter(|entry| entry.is_level_with(best));
        self.frames.clear();
        self.frames.extend(level.map(|entry| entry.frame()));
        let has_own = |frames: &[Frame]| frames.iter().any(|&frame| is_own(frame));
        for laps in LAPS {
            if self.frames.len() > 1 && has_own(&self.frames) {
                self.keep_greatest_walks(view, laps);
            }
        }
        if has_own(&self.frames) && !self.frames.iter().all(|&frame| is_own(frame)) {
            self.keep_greatest_code(view);
        }
        match self.frames.len() {
            _ if !has_own(&self.frames) => Canonicity::Rejected,
            1 => Canonicity::Asymmetric,
            _ => Canonicity::Symmetric,
        }
    }

    #[inline]
    pub fn keep_greatest(&mut self, key: impl Fn(Frame) -> u64) {
        // Two passes, so that the keys' chains of loads overlap.
        self.keys.resize(self.keys.len().max(self.frames.len()), 0);
        let mut best = 0;
        for (value, &frame) in self.keys.iter_mut().zip(&self.frames) {
            *value = key(frame);
            best = best.max(*value);
        }
        let mut kept = 0;
        for index in 0..self.frames.len() {
            self.frames[kept] = self.frames[index];
            kept += usize::from(self.keys[index] == best);
        }
        self.frames.truncate(kept);
    }

    pub fn keep_greatest_walks(&mut self, view: DualView<'_>, laps: usize) {
        self.keep_greatest(|frame| degree_walks(view, frame, laps));
    }

    #[cold]
    pub fn keep_greatest_code(&mut self, view: DualView<'_>) {
        self.best_code.clear();
        let mut kept = 0;
        for index in 0..self.frames.len() {
            let frame = self.frames[index];
            code(view, frame, &mut self.code);
            if self.code > self.best_code {
                self.best_code.clone_from(&self.code);
                kept = 0;
            }
            self.frames[kept] = frame;
            kept += usize::from(self.code == self.best_code);
        }
        self.frames.truncate(kept);
    }

    /// Keeps the least of each set of equivalent expansions in `moves[start..]`.
    #[cold]
    pub fn drop_equivalent(&mut self, view: DualView<'_>, moves: &mut Vec<Move>, start: usize) {
        let invariant = |step: Move| {
            step.frames(view)
                .into_iter()
                .map(|frame| short_walk(view, frame))
                .max()
        };
        self.keyed.clear();
        let mut keyed = std::mem::take(&mut self.keyed);
        keyed.extend(moves.drain(start..).map(|step| (invariant(step), step)));
        keyed.sort_unstable();
        for alike in
            keyed.chunk_by(|first, second| (first.0, first.1.shape) == (second.0, second.1.shape))
        {
            let first = moves.len();
            for &(_, step) in alike {
                let is_image_of = |earlier: &Move| {
                    step.frames(view)
                        .into_iter()
                        .any(|frame| self.look_alike(view, frame, earlier.frame))
                };
                if !moves[first..].iter().any(is_image_of) {
                    moves.push(step);
                }
            }
        }
        self.keyed = keyed;
    }

    fn look_alike(&mut self, view: DualView<'_>, first: Frame, second: Frame) -> bool {
        if degree_walks(view, first, 1) != degree_walks(view, second, 1) {
            return false;
        }
        code(view, first, &mut self.best_code);
        code(view, second, &mut self.code);
        self.code == self.best_code
    }
}
