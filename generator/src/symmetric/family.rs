//! Which kind of net supplies each group, and the pieces that a kind's work divides into.

use std::ops::ControlFlow;

use super::groups::{Group, Groups};
use super::limits::Limits;
use super::poles::{self, Axis, Star};
use super::rims::{self, Half, Swap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    Tetrahedral,
    Pole(Axis),
    Rim(Swap),
}

impl Family {
    /// The family that supplies `group` when all of `wanted` are sought.
    ///
    /// The nets of a group's rotations are the fewest, unless those are just a half turn. But the
    /// nets of Cs and of Ci bring every other group with a mirror, and S6, at no further cost.
    pub(super) fn of(group: Group, wanted: Groups) -> Self {
        let shape = group.shape();
        match shape.mirrors {
            _ if shape.rotations > 2 * shape.axis => Self::Tetrahedral,
            Some(1..) if shape.rotations <= 2 || wanted.contains(Group::CS) => {
                Self::Rim(Swap::Mirror)
            }
            Some(0) if shape.rotations == 2 => Self::Rim(Swap::S4),
            Some(0) if wanted.contains(Group::CI) => Self::Rim(Swap::Inversion),
            _ => Self::Pole(Axis {
                order: shape.axis,
                is_dihedral: shape.rotations > shape.axis,
            }),
        }
    }

    /// The tetrahedral family has none, for it goes a size at a time.
    pub(super) fn pieces(self, limits: &Limits) -> Vec<Piece> {
        match self {
            Self::Tetrahedral => Vec::new(),
            Self::Pole(axis) => poles::seeds(axis, limits)
                .into_iter()
                .map(Piece::Pole)
                .collect(),
            Self::Rim(swap) => rims::seeds(swap, limits)
                .into_iter()
                .map(Piece::Rim)
                .collect(),
        }
    }
}

/// The nets that begin in one way.
#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    Pole(poles::Seed),
    Rim(rims::Seed),
}

/// A net that has not been folded yet.
#[derive(Clone, Copy, Debug)]
pub(super) enum Candidate<'a> {
    Star(&'a Star),
    Half(&'a Half),
}

impl Candidate<'_> {
    /// False if its family is sure not to supply it. Mirrors supply C3v only along with Cs.
    pub(super) fn may_be_in(self, groups: Groups) -> bool {
        match self {
            Self::Half(half) if half.swap == Swap::Mirror && !half.is_symmetric => {
                groups.contains(Group::CS)
            }
            _ => true,
        }
    }
}

impl Piece {
    /// Shows `visit` each net, and now and then nothing, so that it can stop the search.
    pub(super) fn grow(
        self,
        limits: &Limits,
        mut visit: impl FnMut(Option<Candidate<'_>>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        match self {
            Self::Pole(seed) => seed.grow(limits, &mut |star| visit(star.map(Candidate::Star))),
            Self::Rim(seed) => seed.grow(limits, &mut |half| visit(half.map(Candidate::Half))),
        }
    }
}
