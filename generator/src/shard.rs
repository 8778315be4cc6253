//! Divides a search into parts that need no communication.
//!
//! Every shard walks the *trunk*: the graphs whose subtrees are expected to be large, and whose
//! ancestors are all in the trunk too. Each graph in the trunk, and each whole subtree that hangs
//! from it, belongs to the shard given by a hash of its path modulo the number of shards. The trunk
//! does not depend on that number, so R/M is R/2M together with (R+M)/2M.

use std::fmt;
use std::str::FromStr;

use fullerite_graph::DualView;

use crate::faces::{PENTAGONS, at_pentagon, pentagon_darts};
use crate::moves::Move;
use crate::plain::Forest;
use crate::rules::Plan;
use crate::search::SearchError;

/// Part R of M of a search, counted from 0. The division depends only on the class, the largest
/// size and [`TREE_VERSION`](crate::TREE_VERSION).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shard {
    index: u64,
    count: u64,
}

/// How one graph stands to a shard.
#[derive(Clone, Copy)]
pub(crate) struct Claim {
    path_hash: u64,
    is_in_trunk: bool,
    pub is_mine: bool,
}

impl Claim {
    #[inline(always)]
    pub fn has_work(self) -> bool {
        self.is_mine || self.is_in_trunk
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
        self.claim(root as u64, view, plan)
    }

    #[inline(always)]
    pub(crate) fn claim_child(
        self,
        parent: Claim,
        step: Move,
        view: DualView<'_>,
        plan: &Plan,
    ) -> Claim {
        if parent.is_in_trunk {
            self.claim(parent.path_hash ^ u64::from(step.code()), view, plan)
        } else {
            parent
        }
    }

    #[inline(never)]
    fn claim(self, seed: u64, view: DualView<'_>, plan: &Plan) -> Claim {
        let path_hash = mix(seed);
        let is_in_trunk = self.count > 1 && is_fullerene(view) && is_fertile(view, plan);
        Claim {
            path_hash,
            is_in_trunk,
            is_mine: path_hash % self.count == self.index,
        }
    }
}

/// Twelve pentagons leave no room for a smaller face.
fn is_fullerene(view: DualView<'_>) -> bool {
    view.faces()
        .take(PENTAGONS)
        .filter(|&face| view.degree(face) == 5)
        .count()
        == PENTAGONS
}

/// Whether a fullerene is likely to have a large subtree.
///
/// Reductions push pentagons apart, so the subtrees under round fullerenes dwarf the rest, and a
/// graph with a square or a triangle has few descendants. Each pair of pentagons that is closer
/// than in an icosahedral fullerene of this size makes the graph count as larger. The constants are
/// fitted to subtree sizes in searches up to 150 and 316 vertices. Only correctly rounded
/// operations are used, so all machines agree.
fn is_fertile(view: DualView<'_>, plan: &Plan) -> bool {
    let (order, max_order) = (view.order() as f64, (2 * plan.max_faces - 4) as f64);
    let mut crowding = 0.0;
    for (places, squared_distance, weight) in
        [(None, 1.0, 1.0), (Some(2), 3.0, 0.42), (Some(3), 4.0, 0.42)]
    {
        let reached =
            |dart| places.map_or(view.twin(dart), |places| view.step(view.twin(dart), places));
        let pairs = pentagon_darts()
            .filter(|&dart| at_pentagon(reached(dart)))
            .count()
            / 2;
        let closeness = 1.0 - (squared_distance * 20.0 / order).sqrt();
        crowding += weight * pairs as f64 * closeness.max(0.0);
    }
    let handicap = 1.0 + crowding * max_order / 2500.0;
    // The IPR forest is smaller, and its graphs near the roots cost more.
    let limit = 0.64 * max_order
        + if plan.forest == Forest::Ipr {
            20.0
        } else {
            43.0
        };
    // Beyond 316 that slope would make the trunk alone take many minutes.
    let limit = limit.min(0.3 * max_order + 151.0);
    order * (handicap * handicap) * (handicap * handicap) < limit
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
