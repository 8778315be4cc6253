//! What a listing's graphs are given to.

use anyhow::Result;
use fullerite_graph::{DualTable, DualView, PlaneGraph};

/// One thread's use of the graphs. An error ends the listing.
pub trait Consumer: Send {
    /// Called once for each graph that this thread is dealt.
    fn take(&mut self, view: DualView<'_>) -> Result<()>;

    /// Called in place of [`take`](Self::take) above 500 vertices, which only nets reach. The
    /// default passes a view on, and fails if the graph is too large for a [`DualTable`].
    fn take_dual(&mut self, dual: &PlaneGraph) -> Result<()> {
        self.take(DualTable::new(dual)?.view())
    }

    /// Called between slices of work, and after the last.
    fn pause(&mut self) -> Result<()> {
        Ok(())
    }
}
