//! Shards divide the work without losing or repeating a graph, in each zone.

use super::running::SEARCHES;
use super::*;
use crate::moves::Move;
use crate::shard::SPREAD;
use crate::{Class, Shard};

#[test]
fn shards_partition_the_search_and_can_be_halved() {
    for (class, max) in SEARCHES {
        let search = Search::new(class, 0..=max).unwrap();
        let part =
            |index, count| duals(&search.clone().with_shard(Shard::new(index, count).unwrap()));
        let thirds = [0, 1, 2].map(|index| part(index, 3));
        assert!(thirds.iter().all(|third| !third.is_empty()));
        assert!(codes(&thirds.concat()) == codes(&duals(&search)));
        assert!(codes(&thirds[1]) == codes(&[part(1, 6), part(4, 6)].concat()));
        let last_size = Search::new(class, max..=max)
            .unwrap()
            .with_shard(Shard::new(1, 3).unwrap());
        let expected: Vec<_> = thirds[1]
            .iter()
            .filter(|dual| dual.vertex_count() == max / 2 + 2)
            .cloned()
            .collect();
        assert!(codes(&duals(&last_size)) == codes(&expected));
        assert!(codes(&duals(&last_size.without_pruning())) == codes(&expected));
    }
}

/// The paths from `root` to the search's graphs, sorted, leaving out all below `last_order`.
fn paths(search: &Search, root: &PlaneGraph, last_order: usize) -> Vec<Vec<Move>> {
    let (mut walker, mut found) = (search.walker(), Vec::new());
    walker.begin(0, root);
    let mut has_graph = true;
    while has_graph {
        let _ = walker.show(&mut |node: Node<'_>| {
            found.push(walker.path(node.depth()));
            ControlFlow::Continue(())
        });
        if walker.view().order() >= last_order {
            walker.retreat();
        }
        has_graph = walker.advance();
    }
    found.sort_unstable();
    found
}

/// Only searches beyond 216 vertices have branches, so this plants one and walks the start of it.
#[test]
fn a_branch_is_divided_among_consecutive_shards() {
    let search = Search::new(Class::Fullerenes, 0..=316).unwrap();
    let root = samples::roundest_net(204 / 2 + 2).unwrap();
    let walk = |search: &Search| paths(search, &root, 232);
    let part = |index, count| walk(&search.clone().with_shard(Shard::new(index, count).unwrap()));
    let joined = |parts: &[Vec<Vec<Move>>]| {
        let mut all = parts.concat();
        all.sort_unstable();
        all
    };
    let whole = walk(&search);
    for count in [3, SPREAD + 1, 3 * SPREAD] {
        let parts: Vec<_> = (0..count).map(|index| part(index, count)).collect();
        assert!(joined(&parts) == whole);
        let busy = parts.iter().filter(|part| !part.is_empty()).count() as u64;
        assert!(
            (count.min(SPREAD / 2)..=SPREAD).contains(&busy),
            "{busy} of {count} shards have work"
        );
        let largest = (0..count)
            .max_by_key(|&index| parts[index as usize].len())
            .unwrap();
        let halves = [largest, largest + count].map(|index| part(index, 2 * count));
        assert!(joined(&halves) == parts[largest as usize]);
    }
}
