//! Tests that need the generator's insides.

mod ancestry;
mod limits;
mod pruning;
mod roots;
mod rules;
mod running;
pub mod samples;
mod shards;
mod symmetric;

use std::ops::ControlFlow;

use fullerite_graph::{CanonicalCode, PlaneGraph};

use crate::{Node, Search};

fn duals(search: &Search) -> Vec<PlaneGraph> {
    let mut found = Vec::new();
    let _ = search.run(&mut |node: Node<'_>| {
        found.push(node.view().to_dual());
        ControlFlow::Continue(())
    });
    found
}

/// Sorted, with any repeats left in.
fn codes(duals: &[PlaneGraph]) -> Vec<CanonicalCode> {
    let mut codes: Vec<_> = duals.iter().map(PlaneGraph::canonical_code).collect();
    codes.sort();
    codes
}
