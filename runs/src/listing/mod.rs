//! Lists the graphs that pass some filters, from the quickest source that has them all.

mod consumer;
mod nets;
mod selection;
mod source;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use anyhow::{Result, bail};
use fullerite_generator::symmetric::NetSearch;
use fullerite_generator::{Class, MAX_ORDER, Search, Shard};
use fullerite_graph::symmetry::PointGroup;

use crate::Stop;
use crate::share_bar::ShareBar;

pub use consumer::Consumer;
pub use nets::Nets;
pub use selection::Selection;
pub use source::Source;

/// Which graphs are wanted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listing {
    /// The class to list.
    pub class: Class,
    /// The numbers of vertices.
    pub sizes: RangeInclusive<usize>,
    /// The filters.
    pub selection: Selection,
    /// One part of the list.
    pub shard: Option<Shard>,
    /// Whether to do without every look-ahead, length bound and shortcut.
    pub no_pruning: bool,
}

impl Listing {
    /// Every graph of the class and sizes.
    pub fn new(class: Class, sizes: RangeInclusive<usize>) -> Self {
        Self {
            class,
            sizes,
            selection: Selection::default(),
            shard: None,
            no_pruning: false,
        }
    }

    /// Refuses filters that no graph of the class can pass.
    pub fn validate(&self) -> Result<()> {
        let mut groups = self.selection.groups.iter();
        match groups.find(|group| !group.occurs_in_fullerenes()) {
            Some(group) if self.class != Class::Barnette => {
                bail!("no fullerene has the point group {group}; it needs --class barnette")
            }
            _ => Ok(()),
        }
    }

    /// Whether the lattice nets hold every graph that is wanted.
    pub fn can_use_nets(&self) -> bool {
        self.net_groups().is_some()
    }

    /// The most vertices that its source can reach, whatever sizes are set.
    pub fn largest_order(&self) -> usize {
        let groups = self.net_groups();
        groups.map_or(MAX_ORDER, |groups| NetSearch::largest_order(&groups))
    }

    fn net_groups(&self) -> Option<Vec<PointGroup>> {
        let may_use_nets = self.class != Class::Barnette && !self.no_pruning;
        self.selection.net_groups().filter(|_| may_use_nets)
    }

    fn nets(&self, groups: &[PointGroup]) -> Result<Nets> {
        let mut search = NetSearch::new(groups, self.sizes.clone())?;
        if let Some(shard) = self.shard {
            search = search.with_part(shard.index() as usize, shard.count() as usize)?;
        }
        let of_class = if self.class == Class::Ipr { 2 } else { 0 };
        let min_pentagon_distance = self
            .selection
            .min_pentagon_distance
            .unwrap_or(0)
            .max(of_class);
        Ok(Nets {
            search,
            min_pentagon_distance,
        })
    }

    /// Whether [`count_by_nets`](Self::count_by_nets) can count the graphs without looking at each.
    pub fn can_count_by_nets(&self) -> bool {
        let Selection {
            min_pentagon_distance,
            condition,
            ..
        } = &self.selection;
        self.can_use_nets()
            && self.class == Class::Fullerenes
            && *min_pentagon_distance < Some(2)
            && condition.is_none()
    }

    /// The number of graphs of each size that has any, or `None` if it was stopped.
    pub fn count_by_nets(&self, stop: Stop) -> Result<Option<BTreeMap<usize, u64>>> {
        let Some(groups) = self.net_groups().filter(|_| self.can_count_by_nets()) else {
            bail!("these graphs can be counted only by listing them");
        };
        let bar = ShareBar::optional("Nets", true);
        let census = self.nets(&groups)?.search.count(|share| {
            bar.show(share);
            stop.flow()
        });
        Ok(census.map(|census| {
            let mut counts = BTreeMap::new();
            for ((order, group), count) in census {
                *counts.entry(order).or_default() +=
                    count * self.selection.senses_of(group).len() as u64;
            }
            counts
        }))
    }

    /// The quickest source that has every graph wanted, and the filters that its graphs must pass.
    pub fn source(&self) -> Result<(Source, Selection)> {
        if let Some(groups) = self.net_groups() {
            // The nets see to the groups and the distances.
            let rest = Selection {
                oriented: self.selection.oriented && groups.iter().any(|group| group.is_chiral()),
                condition: self.selection.condition.clone(),
                supervisor: self.selection.supervisor.clone(),
                ..Selection::default()
            };
            return Ok((Source::Nets(self.nets(&groups)?), rest));
        }
        let selection = self.selection.clone();
        let distance = &selection.min_pentagon_distance;
        // A shard stays a part of the tree of the class that was named.
        let is_ipr = self.class == Class::Fullerenes && *distance >= Some(2);
        let class = match is_ipr && !self.no_pruning && self.shard.is_none() {
            true => Class::Ipr,
            false => self.class,
        };
        Ok((self.tree(class)?, selection))
    }

    /// Like [`source`](Self::source), but with every graph of the class, as ranking needs.
    pub fn whole_class(&self) -> Result<(Source, Selection)> {
        Ok((self.tree(self.class)?, self.selection.clone()))
    }

    fn tree(&self, class: Class) -> Result<Source> {
        let mut search = Search::new(class, self.sizes.clone())?;
        if self.no_pruning {
            search = search.without_pruning();
        }
        if let Some(shard) = self.shard {
            search = search.with_shard(shard);
        }
        Ok(Source::Search(search))
    }
}
