//! Lists the graphs that pass some filters, from the quickest source that has them all.

mod selection;
mod source;

use std::ops::RangeInclusive;

use anyhow::{Result, bail};
use fullerite_generator::{Class, Search, Shard};

pub use selection::Selection;
pub use source::{Consumer, Source};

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
        self.selection.is_tetrahedral() && self.class != Class::Barnette && !self.no_pruning
    }

    /// The quickest source that has every graph wanted, and the filters that its graphs must pass.
    pub fn source(&self) -> Result<(Source, Selection)> {
        let mut selection = self.selection.clone();
        let distance = &mut selection.min_pentagon_distance;
        if self.can_use_nets() {
            *distance = (*distance).max((self.class == Class::Ipr).then_some(2));
            return Ok((Source::Nets(self.sizes.clone(), self.shard), selection));
        }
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
