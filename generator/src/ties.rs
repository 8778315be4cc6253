//! Decides between reductions that score alike, and between expansions that a symmetry exchanges.

use fullerite_graph::DualView;

use crate::moves::{Frame, Move, push_if};
use crate::order::{LAPS, code, degree_walks, short_walk};

/// The outcome of the canonicity test on a new child.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Another reduction is canonical, so another parent has this child.
    Rejected,
    /// One frame beats all others, so the child has no symmetry.
    Asymmetric,
    /// Accepted, and possibly symmetric.
    Symmetric,
}

/// The frames still in the running for the canonical reduction.
#[derive(Default)]
pub struct Ties {
    pub frames: Vec<Frame>,
    keys: Vec<u64>,
    best_code: Vec<u32>,
    code: Vec<u32>,
    keyed: Vec<(Option<u64>, Move)>,
}

impl Ties {
    /// Adds a frame if its `key` is at least `best`, and drops the others if it is greater.
    #[inline(always)]
    pub fn offer(&mut self, frame: Frame, key: u16, best: &mut u16) {
        self.frames.truncate(std::hint::select_unpredictable(
            key > *best,
            0,
            self.frames.len(),
        ));
        push_if(&mut self.frames, frame, key >= *best);
        *best = key.max(*best);
    }

    /// Ranks the frames by `key` and then by the last two criteria, stopping as soon as the verdict
    /// is known. `is_own` tells those that undo the last expansion.
    #[inline(always)]
    pub fn settle(
        &mut self,
        view: DualView<'_>,
        key: impl Fn(Frame) -> u64,
        is_own: impl Fn(Frame) -> bool,
    ) -> Verdict {
        // `key` nearly always has one winner, which a single pass in registers finds.
        let (mut best, mut runner_up, mut own_best) = (0, 0, 0);
        for &frame in &self.frames {
            let value = key(frame) + 1;
            runner_up = runner_up.max(best.min(value));
            best = best.max(value);
            own_best = own_best.max(value * u64::from(is_own(frame)));
        }
        if own_best < best {
            return Verdict::Rejected;
        }
        if runner_up < best {
            return Verdict::Asymmetric;
        }
        self.keep_greatest(key);
        self.settle_rest(view, &is_own)
    }

    #[inline(never)]
    fn settle_rest(&mut self, view: DualView<'_>, is_own: &dyn Fn(Frame) -> bool) -> Verdict {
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
            _ if !has_own(&self.frames) => Verdict::Rejected,
            1 => Verdict::Asymmetric,
            _ => Verdict::Symmetric,
        }
    }

    #[inline(always)]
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
