//! Graphs as plain numbers: lists of neighbours, matrices and edges.

mod block;
pub mod hcp;
pub mod numbers;
mod row;
pub mod writegraph;

use anyhow::{Result, ensure};
use fullerite_graph::formats::{Cause, Graph, MAX_EDGES, MAX_VERTICES};
use fullerite_graph::simple::SimpleGraph;

use super::entry::Entry;

/// Edges as a file numbers them, each given once or from both ends, held within the size limits.
#[derive(Default)]
pub struct Edges(Vec<(usize, usize)>);

impl Edges {
    pub fn push(&mut self, from: usize, to: usize) -> Result<()> {
        ensure!(self.0.len() < 2 * MAX_EDGES, Cause::TooManyEdges);
        self.0.push((from.min(to), from.max(to)));
        Ok(())
    }

    /// The graph whose first vertex is `base`. Without an `order`, the edges show the last.
    pub fn into_entry(mut self, base: usize, order: Option<usize>) -> Result<Entry> {
        self.0.sort_unstable();
        self.0.dedup();
        ensure!(self.0.len() <= MAX_EDGES, Cause::TooManyEdges);
        let ends = || self.0.iter().flat_map(|&(from, to)| [from, to]);
        let spanned = ends().max().map_or(0, |last| last.saturating_add(1) - base);
        let order = check_order(order.unwrap_or(spanned))?;
        if let Some(stray) = ends().find(|end| !(base..base + order).contains(end)) {
            anyhow::bail!("there is no vertex {stray} among the {order} that count from {base}");
        }
        let edges = self.0.iter().map(|&(from, to)| (from - base, to - base));
        let graph = SimpleGraph::from_edges(order, edges)?;
        Ok(Entry::Graph(Graph::Simple(graph)))
    }
}

fn check_order(order: usize) -> Result<usize> {
    ensure!(order <= MAX_VERTICES, Cause::TooManyVertices(order as u64));
    Ok(order)
}
