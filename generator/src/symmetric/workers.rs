//! Deals the pieces of a search to threads, and folds what they find.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::family::{Candidate, Family, Piece};
use super::fold::Folder;
use super::groups::{Group, Groups};
use super::isomer::{Isomer, IsomerVisitor};
use super::labelling::Labellings;
use super::limits::Limits;
use super::rims::Tracks;
use super::tetrahedral::{self, MOST_IN_CODE_ORDER};

/// The time between a visitor's pauses, and the number of events between looks at the clock.
const SLICE: Duration = Duration::from_millis(200);
const EVENTS_BETWEEN_LOOKS: u32 = 64;

/// A visitor that may deal with a net before it is folded.
pub(super) trait Sink: IsomerVisitor {
    /// Whether the net needs no folding.
    fn settles(&mut self, _candidate: Candidate<'_>) -> bool {
        false
    }
}

/// All that a search will do.
#[derive(Debug)]
pub(super) struct Plan {
    /// The families that are needed, and the groups that each supplies.
    pub(super) families: Vec<(Family, Groups)>,
    pub(super) limits: Limits,
    /// Part `shard.0` of `shard.1`.
    pub(super) shard: (usize, usize),
}

impl Plan {
    pub(super) fn run<S: Sink>(&self, sinks: &mut [S]) -> ControlFlow<()> {
        assert!(!sinks.is_empty(), "a search needs a visitor");
        let is_stopped = AtomicBool::new(false);
        let mut workers: Vec<_> = sinks
            .iter_mut()
            .map(|sink| Worker::new(sink, &is_stopped))
            .collect();
        let pieces = self.pieces();
        for &(family, groups) in &self.families {
            if family == Family::Tetrahedral {
                let weight = if pieces.is_empty() { 1.0 } else { 0.0 };
                self.run_tetrahedral(&mut workers, groups, weight)?;
            }
        }
        deal(&mut workers, &pieces, |worker, index, &(piece, groups)| {
            worker.share = index as f64 / pieces.len() as f64;
            piece.grow(&self.limits, |candidate| worker.take(candidate, groups))
        })
    }

    /// This shard's pieces. Neighbours cost alike, so they are scattered, which makes the share
    /// handed out a fair measure of progress.
    fn pieces(&self) -> Vec<(Piece, Groups)> {
        let of_family = |&(family, groups): &(Family, Groups)| {
            family
                .pieces(&self.limits)
                .into_iter()
                .map(move |piece| (piece, groups))
        };
        let mut all: Vec<_> = (0_u64..)
            .zip(self.families.iter().flat_map(of_family))
            .collect();
        all.sort_unstable_by_key(|(index, _)| index.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let own = all.into_iter().skip(self.shard.0).step_by(self.shard.1);
        own.map(|(_, piece)| piece).collect()
    }

    /// Shards take these isomers in turn. They are `weight` of all the work.
    fn run_tetrahedral<S: Sink>(
        &self,
        workers: &mut [Worker<'_, S>],
        groups: Groups,
        weight: f64,
    ) -> ControlFlow<()> {
        let sizes: RangeInclusive<usize> = self.limits.least as usize..=self.limits.most as usize;
        let mut turns = (0..self.shard.1).cycle();
        for order in sizes.clone() {
            let is_in_code_order = order <= MOST_IN_CODE_ORDER;
            let is_icosahedral =
                !is_in_code_order && groups.iter().all(|group| group.shape().axis == 5);
            let mut spans = tetrahedral::isomers(order, is_icosahedral);
            spans.retain(|_| turns.next() == Some(self.shard.0));
            let threads = if is_in_code_order { 1 } else { workers.len() };
            deal(&mut workers[..threads], &spans, |worker, index, span| {
                let done = (order - sizes.start()) as f64 + index as f64 / spans.len() as f64;
                worker.share = weight * done / (sizes.end() - sizes.start() + 1) as f64;
                let group = span.fold(&mut worker.folder, &mut worker.labellings);
                worker.show(group, groups)?;
                worker.look_up()
            })?;
            workers[0].look_up()?;
        }
        ControlFlow::Continue(())
    }
}

/// Hands each item to whichever worker is free, until one breaks.
fn deal<S: Sink, T: Sync>(
    workers: &mut [Worker<'_, S>],
    items: &[T],
    work: impl Fn(&mut Worker<'_, S>, usize, &T) -> ControlFlow<()> + Sync,
) -> ControlFlow<()> {
    let (next, is_stopped) = (AtomicUsize::new(0), workers[0].is_stopped);
    let run = |worker: &mut Worker<'_, S>| {
        while !is_stopped.load(Relaxed) {
            let index = next.fetch_add(1, Relaxed);
            let Some(item) = items.get(index) else { break };
            if work(worker, index, item).is_break() {
                is_stopped.store(true, Relaxed);
            }
        }
    };
    if workers.len() == 1 || items.len() <= 1 {
        run(&mut workers[0]);
    } else {
        workers.par_iter_mut().with_max_len(1).for_each(run);
    }
    match is_stopped.load(Relaxed) {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    }
}

/// Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Worker<'a, S> {
    sink: &'a mut S,
    is_stopped: &'a AtomicBool,
    folder: Folder,
    labellings: Labellings,
    tracks: Tracks,
    share: f64,
    events: u32,
    paused_at: Instant,
}

impl<'a, S: Sink> Worker<'a, S> {
    fn new(sink: &'a mut S, is_stopped: &'a AtomicBool) -> Self {
        Self {
            sink,
            is_stopped,
            folder: Folder::default(),
            labellings: Labellings::default(),
            tracks: Tracks::default(),
            share: 0.0,
            events: 0,
            paused_at: Instant::now(),
        }
    }

    #[inline]
    fn take(&mut self, candidate: Option<Candidate<'_>>, groups: Groups) -> ControlFlow<()> {
        if let Some(candidate) = candidate {
            if self.sink.settles(candidate) || !candidate.may_be_in(groups) {
                return ControlFlow::Continue(());
            }
            let (folder, labellings) = (&mut self.folder, &mut self.labellings);
            let group = match candidate {
                Candidate::Star(star) => star.fold(folder, labellings),
                Candidate::Half(half) => half.fold(folder, labellings, &mut self.tracks, groups),
            };
            if let Some(group) = group {
                self.show(group, groups)?;
            }
        }
        self.events += 1;
        if self.events < EVENTS_BETWEEN_LOOKS {
            return ControlFlow::Continue(());
        }
        self.events = 0;
        self.look_up()
    }

    fn show(&mut self, group: Group, groups: Groups) -> ControlFlow<()> {
        let cage = &self.folder.cage;
        if groups.contains(group) {
            self.sink.visit(Isomer { cage, group })?;
            // A visit may be slow, and the clock is quick beside a folding.
            self.events = EVENTS_BETWEEN_LOOKS;
        }
        ControlFlow::Continue(())
    }

    fn look_up(&mut self) -> ControlFlow<()> {
        if self.is_stopped.load(Relaxed) {
            return ControlFlow::Break(());
        }
        if self.paused_at.elapsed() >= SLICE {
            self.sink.pause(self.share)?;
            self.paused_at = Instant::now();
        }
        ControlFlow::Continue(())
    }
}
