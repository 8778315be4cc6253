//! What a run computes. Two runs of one job print the same rows.

use std::fmt;
use std::ops::RangeInclusive;

use fullerite_generator::{Search, Shard};
use serde::{Deserialize, Serialize};

use crate::common::Class;

/// What is asked of each graph.
#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Question {
    /// Count the graphs
    Counts,
    /// Find a Hamiltonian cycle in each
    Barnette,
    /// Find a face spiral in each
    Spiral,
}

impl Question {
    pub fn name(self) -> &'static str {
        match self {
            Self::Counts => "counts",
            Self::Barnette => "barnette",
            Self::Spiral => "spiral",
        }
    }
}

/// Its `Display` is the arguments of `verify` that ask for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Job {
    pub command: Question,
    #[serde(serialize_with = "super::record::to_text")]
    #[serde(deserialize_with = "super::record::from_text")]
    pub class: Class,
    pub min: usize,
    pub max: usize,
    pub no_pruning: bool,
    pub ipr_filter: bool,
}

impl Job {
    pub fn sizes(self) -> impl DoubleEndedIterator<Item = usize> {
        (self.min / 2..=self.max / 2).map(|half| 2 * half)
    }

    /// The search for one band of this job's sizes.
    pub fn search(self, band: RangeInclusive<usize>, shard: Shard) -> anyhow::Result<Search> {
        let mut search = Search::new(self.class, band)?;
        if self.no_pruning {
            search = search.without_pruning();
        }
        if self.ipr_filter {
            search = search.with_ipr_filter();
        }
        Ok(search.with_shard(shard))
    }

    /// A file name that no other job has.
    pub fn file_stem(self) -> String {
        let words = self.to_string().replace("--", "");
        words.replace(' ', "-")
    }
}

impl fmt::Display for Job {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.command.name())?;
        if self.command == Question::Counts {
            write!(formatter, " --class {}", self.class)?;
        }
        write!(formatter, " --min {} --max {}", self.min, self.max)?;
        if self.no_pruning {
            formatter.write_str(" --no-pruning")?;
        }
        if self.ipr_filter {
            formatter.write_str(" --ipr-filter")?;
        }
        Ok(())
    }
}

/// The one shard of an unsharded run.
pub fn whole() -> Shard {
    Shard::new(0, 1).expect("0/1 is a shard")
}

#[cfg(test)]
impl Job {
    pub fn up_to(command: Question, class: Class, max: usize) -> Self {
        Self {
            command,
            class,
            min: class.first_size(),
            max,
            no_pruning: false,
            ipr_filter: false,
        }
    }
}
