//! Decides between reductions that score alike.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Sense};

use super::automorphisms::Automorphisms;
use super::ranking::{LAPS, code, degree_walks};
use crate::surgery::moves::Frame;

/// The outcome of the canonicity test on a new child.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Canonicity {
    /// Another reduction is canonical, so another parent has this child.
    Rejected,
    /// Accepted, and with no symmetry.
    Asymmetric,
    /// Accepted, and its symmetries are in [`Ties::automorphisms`].
    Symmetric,
}

/// The outcome where one frame beats all others, which leaves no room for a symmetry.
#[inline(always)]
fn verdict(is_own: bool) -> Canonicity {
    select_unpredictable(is_own, Canonicity::Asymmetric, Canonicity::Rejected)
}

/// A frame with a key of up to 47 bits, packed so that entries compare by key first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry(i64);

impl Entry {
    /// Ranks below all others.
    pub const INVALID: Self = Self(-1);

    #[inline(always)]
    pub fn new(key: u64, frame: Frame, is_valid: bool) -> Self {
        debug_assert!(key < 1 << 47);
        let low = u64::from(frame.dart.0) << 1 | u64::from(frame.sense == Sense::Anticlockwise);
        Self((key << 16 | low) as i64 | -i64::from(!is_valid))
    }

    #[inline]
    pub fn frame(self) -> Frame {
        Frame::new(Dart(self.0 as u16 >> 1), Sense::BOTH[self.0 as usize % 2])
    }

    #[inline]
    pub fn has_greater_key(self, other: Self) -> bool {
        self.0 >> 16 > other.0 >> 16
    }
}

/// The two greatest entries so far. Keys nearly always have one winner, which these show.
#[derive(Clone, Copy)]
pub struct Leaders {
    pub best: Entry,
    runner_up: Entry,
    entered: u8,
}

impl Leaders {
    pub const NONE: Self = Self {
        best: Entry::INVALID,
        runner_up: Entry::INVALID,
        entered: 0,
    };
}

/// The frames still in the running for the canonical reduction.
pub struct Ties {
    pub frames: Vec<Frame>,
    pub automorphisms: Automorphisms,
    /// A shape has at most 120 reductions, each entered from two ends. The rest is slack.
    entries: [Entry; 256 + 8],
    keys: Vec<u64>,
    best_code: Vec<u32>,
    code: Vec<u32>,
}

impl Default for Ties {
    fn default() -> Self {
        Self {
            frames: Vec::new(),
            automorphisms: Automorphisms::default(),
            entries: [Entry::INVALID; _],
            keys: Vec::new(),
            best_code: Vec::new(),
            code: Vec::new(),
        }
    }
}

impl Ties {
    #[inline(always)]
    pub fn enter<const COUNT: usize>(&mut self, leaders: &mut Leaders, entries: [Entry; COUNT]) {
        for (index, entry) in entries.into_iter().enumerate() {
            leaders.runner_up.0 = leaders.runner_up.0.max(leaders.best.0.min(entry.0));
            leaders.best.0 = leaders.best.0.max(entry.0);
            self.entries[usize::from(leaders.entered) + index] = entry;
        }
        leaders.entered += COUNT as u8;
    }

    /// Ranks the entries by key and then by the last two criteria, stopping as soon as the outcome
    /// is known. `is_own` tells the frames that undo the last expansion. Some entry must be valid.
    #[inline(always)]
    pub fn settle(
        &mut self,
        view: DualView<'_>,
        leaders: Leaders,
        is_own: impl Fn(Frame) -> bool,
    ) -> Canonicity {
        if !leaders.best.has_greater_key(leaders.runner_up) {
            return self.settle_rest(view, leaders.best, leaders.entered, is_own);
        }
        verdict(is_own(leaders.best.frame()))
    }

    #[inline(never)]
    fn settle_rest(
        &mut self,
        view: DualView<'_>,
        best: Entry,
        entered: u8,
        is_own: impl Fn(Frame) -> bool,
    ) -> Canonicity {
        let mut level = 0_u8;
        for index in 0..entered.into() {
            let entry = self.entries[index];
            self.entries[usize::from(level)] = entry;
            level += u8::from(!best.has_greater_key(entry));
        }
        let frames = self.entries[..level.into()]
            .iter()
            .map(|entry| entry.frame());
        if !frames.clone().fold(false, |any, frame| any | is_own(frame)) {
            return Canonicity::Rejected;
        }
        // One lap nearly always has one winner too.
        let (mut winner, mut best, mut runner_up) = (best.frame(), 0, 0);
        for frame in frames.clone() {
            let key = degree_walks(view, frame, LAPS[0]);
            winner = select_unpredictable(key > best, frame, winner);
            (best, runner_up) = (best.max(key), runner_up.max(best.min(key)));
        }
        if best > runner_up {
            return verdict(is_own(winner));
        }
        self.frames.clear();
        self.frames.extend(frames);
        self.settle_frames(view, &is_own)
    }

    #[cold]
    fn settle_frames(&mut self, view: DualView<'_>, is_own: &dyn Fn(Frame) -> bool) -> Canonicity {
        let has_own = |frames: &[Frame]| frames.iter().any(|&frame| is_own(frame));
        for laps in LAPS {
            if has_own(&self.frames) {
                self.keep_greatest_walks(view, laps);
            }
        }
        if self.frames.len() > 1 && has_own(&self.frames) {
            // Frames that are still level are mostly images of each other, and then tie for good.
            if self.automorphisms.find(view, &self.frames) + 1 == self.frames.len() {
                return Canonicity::Symmetric;
            }
            self.keep_greatest_code(view);
        }
        match has_own(&self.frames) {
            true => self.accept(view),
            false => Canonicity::Rejected,
        }
    }

    /// Accepts a graph. Its first frame's images must all be among the frames.
    #[inline]
    pub fn accept(&mut self, view: DualView<'_>) -> Canonicity {
        if self.frames.len() > 1 && self.automorphisms.find(view, &self.frames) > 0 {
            Canonicity::Symmetric
        } else {
            Canonicity::Asymmetric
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
}
