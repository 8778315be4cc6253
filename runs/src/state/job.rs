//! What a run computes. Two runs of one job print the same rows.

use std::fmt;
use std::ops::RangeInclusive;

use fullerite_generator::{Class, Search, Shard};
use fullerite_graph::symmetry::PointGroup;
use serde::{Deserialize, Serialize};

use super::as_text;
use crate::listing::Listing;

/// The commands that take no `--class`.
const ONE_CLASS: [&str; 2] = ["barnette", "spiral"];

/// Its `Display` is the command line that asks for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Job {
    /// The name of a user's own check, or `None` for `verify`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<String>,
    /// The subcommand.
    pub command: String,
    /// The subcommand's own words, which follow it on the command line.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub arguments: Vec<String>,
    /// The graphs to check.
    #[serde(with = "as_text")]
    pub class: Class,
    /// The point groups to check, in a fixed order, or none for all.
    #[serde(default, skip_serializing_if = "Vec::is_empty", with = "as_text::list")]
    pub groups: Vec<PointGroup>,
    /// The fewest vertices.
    pub min: usize,
    /// The most vertices.
    pub max: usize,
    /// `--no-pruning`.
    pub no_pruning: bool,
    /// `--ipr-filter`.
    pub ipr_filter: bool,
}

impl Job {
    /// A job of `verify`, with pruning.
    pub fn new(command: &str, class: Class, sizes: RangeInclusive<usize>) -> Self {
        Self {
            program: None,
            command: command.to_owned(),
            arguments: Vec::new(),
            class,
            groups: Vec::new(),
            min: *sizes.start(),
            max: *sizes.end(),
            no_pruning: false,
            ipr_filter: false,
        }
    }

    /// Whether its graphs come from the nets of symmetric fullerenes, and not from the tree.
    pub fn uses_nets(&self) -> bool {
        self.listing().can_use_nets()
    }

    /// The graphs that it checks.
    pub(crate) fn listing(&self) -> Listing {
        let mut listing = Listing::new(self.class, self.min..=self.max);
        listing.selection.groups.clone_from(&self.groups);
        listing.no_pruning = self.no_pruning;
        listing
    }

    /// The even sizes, rising.
    pub fn sizes(&self) -> impl DoubleEndedIterator<Item = usize> + use<> {
        (self.min / 2..=self.max / 2).map(|half| 2 * half)
    }

    /// The search for one band of this job's sizes.
    pub fn search(&self, band: RangeInclusive<usize>, shard: Shard) -> anyhow::Result<Search> {
        let mut search = Search::new(self.class, band)?;
        if self.no_pruning {
            search = search.without_pruning();
        }
        if self.ipr_filter {
            search = search.with_ipr_filter();
        }
        Ok(search.with_shard(shard))
    }

    /// The command line without the program.
    pub fn words(&self) -> Vec<String> {
        let command = [self.command.clone()];
        [&command, &self.arguments[..], &self.flags()].concat()
    }

    /// A file name that no other job has. Users' text enters it only as a checksum.
    pub fn file_stem(&self) -> String {
        let flags = self.flags().join("-").replace("---", "-");
        let stem = format!("{}{}", self.command, &flags[1..]);
        match self.program.is_none() && self.arguments.is_empty() {
            true => stem,
            false => format!(
                "{stem}-{:08x}",
                crc32fast::hash(self.to_string().as_bytes())
            ),
        }
    }

    fn flags(&self) -> Vec<String> {
        let mut flags = Vec::new();
        if !ONE_CLASS.contains(&&*self.command) {
            flags.extend(["--class".to_owned(), self.class.to_string()]);
        }
        if !self.groups.is_empty() {
            let groups = Vec::from_iter(self.groups.iter().map(PointGroup::to_string));
            flags.extend(["--group".to_owned(), groups.join(",")]);
        }
        flags.extend(["--min".to_owned(), self.min.to_string()]);
        flags.extend(["--max".to_owned(), self.max.to_string()]);
        flags.extend(self.no_pruning.then(|| "--no-pruning".to_owned()));
        flags.extend(self.ipr_filter.then(|| "--ipr-filter".to_owned()));
        flags
    }
}

impl fmt::Display for Job {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = self.words();
        let quoter = shlex::Quoter::new().allow_nul(true);
        let line = quoter.join(words.iter().map(String::as_str));
        let program = self.program.as_deref().unwrap_or("verify");
        write!(formatter, "{program} {}", line.map_err(|_| fmt::Error)?)
    }
}

/// The one shard of an unsharded run.
pub fn whole() -> Shard {
    Shard::new(0, 1).expect("0/1 is a shard")
}
