//! Counts isomers by size and group, and folds as few nets as it can.
//!
//! Nearly all symmetric isomers are Cs or C2, and those two counts follow from the number of nets:
//!
//! - A mirror's half without a symmetry of its own belongs to a Cs or a C3v isomer, and each of
//!   those has just one such half.
//! - There is one star for each orbit of poles of half turns. A C2 isomer has two, and for any
//!   other group the number is known.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use fullerite_graph::symmetry::PointGroup;

use super::family::{Candidate, Family};
use super::groups::Group;
use super::isomer::{Isomer, IsomerVisitor};
use super::poles::Axis;
use super::rims::Swap;
use super::search::NetSearch;
use super::workers::Sink;

/// The number of isomers of each size and group that has any.
pub type Census = BTreeMap<(usize, PointGroup), u64>;

impl NetSearch {
    /// Counts the isomers, on every thread of the current rayon pool. For Cs, and for all groups
    /// together, this is many times as fast as visiting them.
    ///
    /// `pause` is called as [`IsomerVisitor::pause`] is. If it breaks, there is no census.
    pub fn count(&self, pause: impl Fn(f64) -> ControlFlow<()> + Sync) -> Option<Census> {
        let is_whole = self.part == (0, 1);
        let has_half_turn = |group: &Group| group.half_turn_pole_orbits() > 0;
        let counts_halves = is_whole && self.groups.contains(Group::CS);
        let counts_stars = is_whole && self.groups.contains(Group::C2);
        let is_needed = |group: &Group| {
            self.groups.contains(*group)
                || counts_halves && *group == Group::C3V
                || counts_stars && has_half_turn(group)
        };
        let search = Self {
            groups: Group::all().filter(is_needed).collect(),
            ..self.clone()
        };
        let plan = search.plan(|group| match group {
            Group::C3V if counts_halves => Family::of(group, Default::default()),
            _ => Family::of(group, search.groups),
        });
        let counter = || Counter {
            pause: &pause,
            counts_halves,
            counts_stars,
            rows: vec![[0; Group::COUNT]; self.limits.most as usize / 2 + 1],
        };
        let mut counters: Vec<_> = (0..rayon::current_num_threads())
            .map(|_| counter())
            .collect();
        plan.run(&mut counters).continue_value()?;

        let mut census = Census::new();
        for half in 0..=self.limits.most as usize / 2 {
            let sum = |index: usize| {
                counters
                    .iter()
                    .map(|counter| counter.rows[half][index])
                    .sum()
            };
            let mut row: [u64; Group::COUNT] = std::array::from_fn(sum);
            if counts_halves {
                row[Group::CS.index()] -= row[Group::C3V.index()];
            }
            if counts_stars {
                let others = Group::all().filter(|&group| group != Group::C2);
                let theirs: u64 = others
                    .map(|group| row[group.index()] * group.half_turn_pole_orbits())
                    .sum();
                let own = row[Group::C2.index()] - theirs;
                assert!(own.is_multiple_of(2), "a C2 isomer has two poles");
                row[Group::C2.index()] = own / 2;
            }
            let found = self.groups.iter().filter(|group| row[group.index()] > 0);
            census.extend(found.map(|group| ((2 * half, group.point_group()), row[group.index()])));
        }
        Some(census)
    }
}

struct Counter<'a, P> {
    pause: &'a P,
    counts_halves: bool,
    counts_stars: bool,
    /// By half the size, and group. Nets that are not folded are entered under Cs and C2.
    rows: Vec<[u64; Group::COUNT]>,
}

impl<P: Fn(f64) -> ControlFlow<()> + Sync> IsomerVisitor for Counter<'_, P> {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        self.rows[isomer.order() / 2][isomer.group.index()] += 1;
        ControlFlow::Continue(())
    }

    fn pause(&mut self, share: f64) -> ControlFlow<()> {
        (self.pause)(share)
    }
}

impl<P: Fn(f64) -> ControlFlow<()> + Sync> Sink for Counter<'_, P> {
    #[inline]
    fn settles(&mut self, candidate: Candidate<'_>) -> bool {
        const HALF_TURN: Axis = Axis {
            order: 2,
            is_dihedral: false,
        };
        let (order, group, weight) = match candidate {
            Candidate::Half(half)
                if self.counts_halves && half.swap == Swap::Mirror && !half.is_symmetric =>
            {
                (half.order, Group::CS, 1)
            }
            Candidate::Star(star) if self.counts_stars && star.axis == HALF_TURN => {
                (star.order, Group::C2, star.pole_orbits())
            }
            _ => return false,
        };
        self.rows[order / 2][group.index()] += weight;
        true
    }
}
