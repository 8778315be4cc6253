//! Divides a search into parts that need no communication.
//!
//! Each graph gets a number from a hash of its path, and belongs to the shard given by that number
//! modulo the number of shards. Nothing else depends on how many there are, so R/M is R/2M together
//! with (R+M)/2M. The forest has three zones, from the roots out:
//!
//! - The *trunk* holds the graphs whose subtrees are expected to be largest. Every shard walks it.
//! - A *branch* hangs from the trunk, and holds graphs whose subtrees may still be large. All below
//!   its first graph have numbers among [`SPREAD`] consecutive ones, so only that many shards walk
//!   it. That makes it cheap to be generous, which matters because sizes are hard to foresee.
//! - A *twig* is a whole subtree that hangs from either, and its graphs share one number.

use std::fmt;
use std::str::FromStr;

use fullerite_graph::DualView;

use crate::fertility::Fertility;
use crate::moves::Move;
use crate::rules::Plan;
use crate::search::SearchError;

/// Part R of M of a search, counted from 0. The division depends only on the class, the largest
/// size and [`TREE_VERSION`](crate::TREE_VERSION).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shard {
    index: u64,
    count: u64,
}

/// The most shards that share a branch.
pub(crate) const SPREAD: u64 = 128;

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
    /// In a branch, the first of its numbers.
    first_number: u64,
    zone: Zone,
    pub is_mine: bool,
}

impl Claim {
    #[inline(always)]
    pub fn has_work(self) -> bool {
        self.is_mine || self.zone != Zone::Twig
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

    pub(crate) fn claim_root(self, root: usize, view: DualView<'_>, plan: &Plan) -> Claim {
        self.claim(root as u64, None, view, plan)
    }

    #[inline(always)]
    pub(crate) fn claim_child(
        self,
        parent: Claim,
        step: Move,
        view: DualView<'_>,
        plan: &Plan,
    ) -> Claim {
        if parent.zone == Zone::Twig {
            return parent;
        }
        let branch = (parent.zone == Zone::Branch).then_some(parent.first_number);
        self.claim(
            parent.path_hash ^ u64::from(step.code()),
            branch,
            view,
            plan,
        )
    }

    /// `branch` is the first number of the parent's branch, or `None` next to the trunk.
    #[inline(never)]
    fn claim(self, seed: u64, branch: Option<u64>, view: DualView<'_>, plan: &Plan) -> Claim {
        let path_hash = mix(seed);
        let first_number = branch.unwrap_or(path_hash / SPREAD);
        let zone = match Fertility::of(view).filter(|_| self.count > 1) {
            Some(it) if branch.is_none() && it.fits_trunk(plan) => Zone::Trunk,
            Some(it) if it.fits_branch(plan) && self.has_share(first_number) => Zone::Branch,
            _ => Zone::Twig,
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
