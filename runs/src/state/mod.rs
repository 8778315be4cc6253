//! The state of a run, which is what checkpoints and shard results store.
//!
//! Invariant: `findings` hold every graph of the shard below `next_size`, and of the band from
//! there exactly those that have left its frontier.

mod as_text;
mod findings;
mod job;
mod totals;

use anyhow::ensure;
use fullerite_generator::{Frontier, Search, Shard, TREE_VERSION};
use serde::{Deserialize, Serialize};

pub use findings::{Findings, MAX_WITNESSES_PER_SIZE, Witness};
pub use job::{Job, whole};
pub use totals::{Adder, Census, Totals, is_zero};

/// The band under way, from `next_size` to `max`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Band {
    pub max: usize,
    /// The work left, in words that only the state's tree understands.
    pub frontier: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct State {
    pub job: Job,
    #[serde(with = "as_text")]
    pub shard: Shard,
    /// The generation tree that gives `shard` and `band` their meaning.
    pub tree: u32,
    /// Over all threads and all sittings.
    pub cpu_seconds: f64,
    pub next_size: usize,
    pub band: Option<Band>,
    pub findings: Findings,
}

impl State {
    pub fn new(job: Job, shard: Shard) -> Self {
        Self {
            shard,
            tree: TREE_VERSION,
            cpu_seconds: 0.0,
            next_size: job.min,
            job,
            band: None,
            findings: Findings::default(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.next_size > self.job.max
    }

    pub fn is_sharded(&self) -> bool {
        self.shard.count() > 1
    }

    /// Whether every graph of size `n` has been seen.
    pub fn is_complete_at(&self, n: usize) -> bool {
        n < self.next_size && !self.is_sharded()
    }

    /// The command that asks for this run.
    pub fn command(&self) -> String {
        match self.is_sharded() {
            true => format!("{} --shard {}", self.job, self.shard),
            false => self.job.to_string(),
        }
    }

    /// Fails unless `other` is a state of the same run.
    pub fn ensure_same_run(&self, other: &Self) -> anyhow::Result<()> {
        let (ours, theirs) = (self.command(), other.command());
        ensure!(ours == theirs, "it belongs to `{theirs}`, not to `{ours}`");
        Ok(())
    }

    /// The search and the frontier of the band under way in the tree.
    pub fn open_band(&self) -> anyhow::Result<Option<(Search, Frontier)>> {
        let Some(band) = self.band.as_ref().filter(|_| !self.job.uses_nets()) else {
            return Ok(None);
        };
        let search = self.job.search(self.next_size..=band.max, self.shard)?;
        let frontier = search.resume(&band.frontier)?;
        Ok(Some((search, frontier)))
    }

    /// Drops what only the state's own tree can interpret. A size's totals do not depend on the
    /// tree, but a shard's share of them does.
    pub fn move_to_current_tree(&mut self) {
        if self.is_sharded() {
            self.next_size = self.job.min;
        }
        self.findings.discard_from(self.next_size);
        self.band = None;
        self.tree = TREE_VERSION;
    }

    /// Checks what the code relies on in a state that was read from a file.
    pub fn validate(&self) -> anyhow::Result<()> {
        let Job { min, max, .. } = self.job;
        let within = |n: usize, low, high| n.is_multiple_of(2) && (low..=high).contains(&n);
        let witnesses = self.findings.witnesses.iter().map(|w| w.order());
        let mut sizes = self.findings.totals.keys().copied().chain(witnesses);
        ensure!(
            within(max, 0, self.job.listing().largest_order())
                && within(min, 0, max)
                && within(self.next_size, min, max + 2)
                && (self.band.iter()).all(|band| within(band.max, self.next_size, max))
                && sizes.all(|n| within(n, min, max)),
            "its sizes contradict each other"
        );
        Ok(())
    }
}
