//! Which symmetric fullerenes are sought.

use std::ops::{ControlFlow, RangeInclusive};

use fullerite_graph::symmetry::PointGroup;
use thiserror::Error;

use super::family::Family;
use super::groups::{Group, Groups};
use super::isomer::{Isomer, IsomerVisitor};
use super::limits::Limits;
use super::workers::{Plan, Sink};

/// Why a search of nets cannot be made.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum NetError {
    #[error("{0} is not the point group of a symmetric fullerene")]
    NoNets(PointGroup),
    #[error("{order} vertices are too many: sizes for the group {group} go up to {limit}")]
    TooLarge {
        order: usize,
        group: PointGroup,
        limit: usize,
    },
    #[error("there is no part {index} of {count}")]
    NoSuchPart { index: usize, count: usize },
}

/// The fullerenes of some sizes whose whole point group is one of some groups.
#[derive(Clone, Debug)]
pub struct NetSearch {
    pub(super) groups: Groups,
    pub(super) limits: Limits,
    pub(super) part: (usize, usize),
}

impl NetSearch {
    /// The most vertices for any group.
    pub const MAX_ORDER: usize = 1_000;
    /// The most vertices for T, Td, Th, I and Ih.
    pub const MAX_TETRAHEDRAL_ORDER: usize = 20_000;

    /// The 27 groups of fullerenes other than C1, from the rarest to the commonest. Groups with
    /// the same rotations stand together.
    pub fn all_groups() -> impl Iterator<Item = PointGroup> + Clone {
        Group::all().map(Group::point_group)
    }

    /// The most vertices for a search of all of these groups.
    pub fn largest_order(groups: &[PointGroup]) -> usize {
        match groups.iter().all(|group| group.contains_tetrahedral()) {
            true => Self::MAX_TETRAHEDRAL_ORDER,
            false => Self::MAX_ORDER,
        }
    }

    /// `sizes` are numbers of vertices.
    pub fn new(groups: &[PointGroup], sizes: RangeInclusive<usize>) -> Result<Self, NetError> {
        let order = *sizes.end();
        let checked = |&group: &PointGroup| {
            let known = Group::all().find(|known| known.point_group() == group);
            let limit = Self::largest_order(&[group]);
            match known {
                None => Err(NetError::NoNets(group)),
                Some(_) if order > limit => Err(NetError::TooLarge {
                    order,
                    group,
                    limit,
                }),
                Some(known) => Ok(known),
            }
        };
        let most = order.min(Self::MAX_TETRAHEDRAL_ORDER);
        Ok(Self {
            groups: groups.iter().map(checked).collect::<Result<_, _>>()?,
            limits: Limits {
                least: (*sizes.start()).min(most + 1) as i64,
                most: most as i64,
                loosened: None,
            },
            part: (0, 1),
        })
    }

    /// Only part `index` of `count`, from 0. Each isomer is in one part of a search, but which
    /// depends on the groups and sizes.
    pub fn with_part(self, index: usize, count: usize) -> Result<Self, NetError> {
        let part = (index, count);
        (index < count)
            .then_some(Self { part, ..self })
            .ok_or(NetError::NoSuchPart { index, count })
    }

    /// Shows each isomer to one of `visitors`, which work at once in the current rayon pool.
    /// With one visitor the order is fixed. Breaks if a visitor did.
    ///
    /// # Panics
    ///
    /// If there is no visitor.
    pub fn run(&self, visitors: &mut [impl IsomerVisitor]) -> ControlFlow<()> {
        let mut sinks: Vec<_> = visitors.iter_mut().map(FoldAll).collect();
        self.plan(|group| Family::of(group, self.groups))
            .run(&mut sinks)
    }

    pub(super) fn plan(&self, family_of: impl Fn(Group) -> Family) -> Plan {
        let mut families: Vec<(Family, Groups)> = Vec::new();
        for family in self.groups.iter().map(&family_of) {
            if families.iter().all(|known| known.0 != family) {
                let supplied = self
                    .groups
                    .iter()
                    .filter(|&group| family_of(group) == family);
                families.push((family, supplied.collect()));
            }
        }
        Plan {
            families,
            limits: self.limits,
            shard: self.part,
        }
    }
}

struct FoldAll<'a, V>(&'a mut V);

impl<V: IsomerVisitor> IsomerVisitor for FoldAll<'_, V> {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        self.0.visit(isomer)
    }

    fn pause(&mut self, share: f64) -> ControlFlow<()> {
        self.0.pause(share)
    }
}

impl<V: IsomerVisitor> Sink for FoldAll<'_, V> {}
