//! What a run asks of each graph, and what it keeps of the answers.

use fullerite_generator::Node;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A question about one graph. Each thread has a check of its own, which may keep working space.
pub trait Check: Send + 'static {
    /// What to record for each size, beyond the numbers of graphs and counterexamples.
    type Tally: Tally;

    /// Enters the graph in the tally of its size, and returns false for a counterexample.
    fn holds(&mut self, node: Node<'_>, tally: &mut Self::Tally) -> bool;

    /// Sees an ancestor that is not this run's or this thread's to check. Only a check that
    /// inherits its answers from parents needs this.
    fn pass(&mut self, _node: Node<'_>) {}

    /// Asked after each `false`. An error means that the graph was not decided, and ends the run
    /// without the findings of its last moments. Not stable.
    #[doc(hidden)]
    fn take_failure(&mut self) -> Option<anyhow::Error> {
        None
    }

    /// A line for the summary on how this process's checks went.
    fn statistics<'a>(_checks: impl Iterator<Item = &'a mut Self>) -> Option<String> {
        None
    }
}

/// What a set of graphs of one size yields. It is stored as JSON, and the default is that of no
/// graphs. `()` records nothing.
pub trait Tally: Default + Send + Serialize + DeserializeOwned {
    /// The titles of the columns that the tally adds to the CSV.
    const COLUMNS: &[&str] = &[];

    /// Adds the tally of other graphs. Threads, sittings and shards are added in any order and
    /// grouping, which must not change the sum.
    fn add(&mut self, other: Self);

    /// A cell for each of [`COLUMNS`](Self::COLUMNS).
    fn cells(&self) -> Vec<String> {
        Vec::new()
    }
}

impl Tally for () {
    fn add(&mut self, (): Self) {}
}
