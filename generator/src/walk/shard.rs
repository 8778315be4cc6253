//! Divides a search into parts that need no communication.
//!
//! Each graph gets a number from a hash of its path, and belongs to the shard given by that number
//! modulo the number of shards. Nothing else depends on how many there are, so R/M is R/2M together
//! with (R+M)/2M. The trees have three zones, from the roots out:
//!
//! - The *trunk* holds the graphs whose subtrees are expected to be largest. Every shard walks it.
//! - A *branch* hangs from the trunk, and holds graphs whose subtrees may still be large. All below
//!   its first graph have numbers among [`SPREAD`] consecutive ones, so only that many shards walk
//!   it. That makes it cheap to be generous, which matters because sizes are hard to foresee.
//! - A *twig* is a whole subtree that hangs from either, and its graphs share one number.
//!
//! Finding an IPR graph's expansions of length 3 and more costs far more than the rest of its
//! visit. So a child by such a *costly* move draws no numbers of its own on leaving the trunk: it
//! takes those of a branch that starts at its parent or, as a twig, its parent's. Other shards need
//! not look for it.

use std::fmt;
use std::str::FromStr;

use fullerite_graph::{Class, DualView};

use super::fertility::{ClosePairs, Fertility};
use crate::error::SearchError;
use crate::rules::scope::Scope;
use crate::simd::{Lanes, Portable};
use crate::surgery::moves::Move;

/// Part R of M of a search, counted from 0. The division depends only on the class, the largest
/// size and [`TREE_VERSION`](crate::TREE_VERSION).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shard {
    index: u64,
    count: u64,
}

/// The most shards that share a branch.
pub(crate) const SPREAD: u64 = 128;
/// The length of the shortest expansions in the IPR trees. All others are costly.
const SHORTEST_IPR_LENGTH: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Zone {
    Trunk,
    Branch,
    /// Also a branch in which the shard has no share.
    Twig,
}

/// How one graph stands to a shard.
#[derive(Clone, Copy)]
pub(crate) struct Claim {
    path_hash: u64,
    /// The first of the numbers of the branch that holds the graph, or that could start at it.
    first_number: u64,
    zone: Zone,
    pub is_mine: bool,
}

impl Claim {
    #[inline]
    pub fn has_work(self) -> bool {
        self.is_mine || self.is_shared()
    }

    /// Whether the graph's descendants are divided among shards, of which this may be one.
    #[inline]
    pub fn is_shared(self) -> bool {
        self.zone != Zone::Twig
    }
}

impl Shard {
    pub(crate) const WHOLE: Self = Self { index: 0, count: 1 };

    /// Part `index` of `count`.
    pub fn new(index: u64, count: u64) -> Result<Self, SearchError> {
        if index < count {
            Ok(Self { index, count })
        } else {
            Err(SearchError::BadShard)
        }
    }

    /// R, from 0.
    pub fn index(self) -> u64 {
        self.index
    }

    /// M.
    pub fn count(self) -> u64 {
        self.count
    }

    pub(crate) fn claim_root(self, root: usize, view: DualView<'_>, scope: &Scope) -> Claim {
        self.claim(
            root as u64,
            None,
            Fertility::of(ClosePairs::of(Portable, view), view.face_count(), scope),
            scope,
        )
    }

    #[inline(always)]
    pub(crate) fn claim_child(
        self,
        lanes: impl Lanes,
        parent: Claim,
        step: Move,
        view: DualView<'_>,
        scope: &Scope,
    ) -> Claim {
        if !parent.is_shared() {
            return parent;
        }
        lanes.apart(
            #[inline(always)]
            || {
                let fertility =
                    Fertility::of(ClosePairs::of(lanes, view), view.face_count(), scope);
                self.claim_below_shared(parent, step, fertility, scope)
            },
        )
    }

    /// Drops those of `moves[start..]` that lead from a shared graph to no work.
    ///
    /// A child's fertility is at most that assumed here, and with less fertility a claim can only
    /// fall to a later zone. That changes its number only for a costly IPR move, where the
    /// fertility assumed is the true one.
    #[inline(always)]
    pub(crate) fn drop_foreign(
        self,
        lanes: impl Lanes,
        parent: Claim,
        view: DualView<'_>,
        scope: &Scope,
        moves: &mut Vec<Move>,
        start: usize,
    ) {
        let close_pairs = ClosePairs::of(lanes, view);
        let is_foreign = |step: &mut Move| {
            let fertility = Fertility::after(close_pairs, view, *step, scope);
            !self
                .claim_below_shared(parent, *step, fertility, scope)
                .has_work()
        };
        moves.extract_if(start.., is_foreign).for_each(drop);
    }

    /// A bound on the length of the moves that [`Self::drop_foreign`] keeps.
    ///
    /// Below an IPR graph of another shard, a costly move leads to work only if its child is in the
    /// trunk, or in a branch that has the parent's numbers and of which this shard has a share.
    #[inline]
    pub(crate) fn longest_needed(self, parent: Claim, faces: usize, scope: &Scope) -> usize {
        if parent.is_mine || scope.class != Class::Ipr {
            return scope.max_faces;
        }
        let has_share = self.has_share(parent.first_number);
        let is_needed = |&length: &usize| {
            let child = Fertility::at_best(faces + length + 1);
            child.fits_trunk(scope) || has_share && child.fits_branch(scope)
        };
        let lengths = (SHORTEST_IPR_LENGTH + 1..).take_while(is_needed);
        cold(|| lengths.last().unwrap_or(SHORTEST_IPR_LENGTH))
    }

    fn claim_below_shared(
        self,
        parent: Claim,
        step: Move,
        child: Fertility,
        scope: &Scope,
    ) -> Claim {
        let is_costly = scope.class == Class::Ipr && step.shape.length() > SHORTEST_IPR_LENGTH;
        let stays_with_parent = is_costly && !child.fits_trunk(scope);
        if stays_with_parent && !child.fits_branch(scope) {
            let zone = Zone::Twig;
            return Claim { zone, ..parent };
        }
        let is_in_branch = parent.zone == Zone::Branch || stays_with_parent;
        let seed = parent.path_hash ^ u64::from(step.code());
        self.claim(
            seed,
            is_in_branch.then_some(parent.first_number),
            child,
            scope,
        )
    }

    /// `branch` is the first number of the branch that the graph joins, or `None` if it draws one.
    fn claim(self, seed: u64, branch: Option<u64>, fertility: Fertility, scope: &Scope) -> Claim {
        let path_hash = mix(seed);
        let first_number = branch.unwrap_or(path_hash / SPREAD);
        let zone = if self.count == 1 {
            Zone::Twig
        } else if branch.is_none() && fertility.fits_trunk(scope) {
            Zone::Trunk
        } else if fertility.fits_branch(scope) && self.has_share(first_number) {
            Zone::Branch
        } else {
            Zone::Twig
        };
        Claim {
            path_hash,
            first_number,
            zone,
            is_mine: (first_number + path_hash % SPREAD) % self.count == self.index,
        }
    }

    /// Whether any number of a branch is this shard's.
    fn has_share(self, first_number: u64) -> bool {
        let first = first_number % self.count;
        let distance = self
            .index
            .checked_sub(first)
            .unwrap_or_else(|| self.count - first + self.index);
        distance < SPREAD
    }
}

/// Keeps rare work out of the walker's loop.
#[cold]
#[inline(never)]
fn cold<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// One round of SplitMix64 (Steele, Lea and Flood, 2014), fixed here because shards rely on it.
fn mix(seed: u64) -> u64 {
    let mut state = seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
    state = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    state = (state ^ state >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    state ^ state >> 31
}

impl FromStr for Shard {
    type Err = SearchError;

    fn from_str(text: &str) -> Result<Self, SearchError> {
        let number = |part: &str| part.trim().parse().map_err(|_| SearchError::BadShard);
        let (index, count) = text.split_once('/').ok_or(SearchError::BadShard)?;
        Self::new(number(index)?, number(count)?)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}", self.index, self.count)
    }
}
