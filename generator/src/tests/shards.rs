//! Shards divide the work without losing or repeating a graph, in each zone.

use std::collections::HashSet;

use super::running::SEARCHES;
use super::*;
use crate::rules::reference;
use crate::simd::Portable;
use crate::surgery::mesh::Mesh;
use crate::surgery::moves::Move;
use crate::walk::fertility::{ClosePairs, Fertility};
use crate::walk::shard::SPREAD;
use crate::{Class, MAX_ORDER, Shard};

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

/// A graph planted as the root of a large search, and the order at which its subtree is cut off.
/// Only searches beyond 216 vertices have branches, and they are too long to walk whole.
struct Planted {
    search: Search,
    root: PlaneGraph,
    last_order: usize,
}

impl Planted {
    fn round(class: Class, max: usize, first_order: usize, last_order: usize) -> Self {
        Self {
            search: Search::new(class, 0..=max).unwrap(),
            root: samples::roundest_net(first_order / 2 + 2).unwrap(),
            last_order,
        }
    }

    fn shard(&self, index: u64, count: u64) -> Search {
        let shard = Shard::new(index, count).unwrap();
        self.search.clone().with_shard(shard)
    }

    fn walk(&self, search: &Search) -> Vec<Vec<Move>> {
        paths(search, &self.root, self.last_order)
    }

    /// Each shard's graphs, after checking that they add up, and that the largest can be halved.
    fn partition(&self, count: u64) -> Vec<Vec<Vec<Move>>> {
        let part = |index, count| self.walk(&self.shard(index, count));
        let parts: Vec<_> = (0..count).map(|index| part(index, count)).collect();
        assert!(joined(&parts) == self.walk(&self.search));
        let largest = (0..count)
            .max_by_key(|&index| parts[index as usize].len())
            .unwrap();
        let halves = [largest, largest + count].map(|index| part(index, 2 * count));
        assert!(joined(&halves) == parts[largest as usize]);
        parts
    }
}

fn joined(parts: &[Vec<Vec<Move>>]) -> Vec<Vec<Move>> {
    let mut all = parts.concat();
    all.sort_unstable();
    all
}

#[test]
fn a_branch_is_divided_among_consecutive_shards() {
    for (class, last_order) in [(Class::Fullerenes, 232), (Class::Barnette, 220)] {
        let branch = Planted::round(class, 316, 204, last_order);
        for count in [3, SPREAD + 1, 3 * SPREAD] {
            let parts = branch.partition(count);
            let busy = parts.iter().filter(|part| !part.is_empty()).count() as u64;
            assert!(
                (count.min(SPREAD / 2)..=SPREAD).contains(&busy),
                "{busy} of {count} shards have work"
            );
        }
    }
}

#[test]
fn skipping_other_shards_moves_changes_no_shard() {
    for (class, last_order) in [(Class::Fullerenes, 176), (Class::Barnette, 172)] {
        let trunk = Planted::round(class, 224, 164, last_order);
        let parts = trunk.partition(3);
        assert!(parts[0] == trunk.walk(&trunk.shard(0, 3).without_pruning()));
    }
}

#[test]
fn no_child_is_more_fertile_than_its_parent_foresees() {
    let scope = Search::new(Class::Fullerenes, 0..=MAX_ORDER).unwrap().scope;
    let (mut mesh, mut exact) = (Mesh::default(), 0);
    for seed in 0..300 {
        mesh.load(&samples::random(Class::Fullerenes, seed));
        let (close_pairs, mut moves) = (ClosePairs::of(Portable, mesh.view()), Vec::new());
        let room = (scope.max_faces - mesh.view().face_count()).min(5);
        reference::list_moves(mesh.view(), Class::Fullerenes, room, &mut moves);
        for step in moves {
            let foreseen = Fertility::after(close_pairs, mesh.view(), step, &scope);
            let parent = mesh.mark();
            mesh.expand(Portable, step);
            let view = mesh.view();
            let found = Fertility::of(ClosePairs::of(Portable, view), view.face_count(), &scope);
            assert!(foreseen <= found, "{step:?} in sample {seed}");
            exact += usize::from(foreseen == found);
            mesh.undo(parent);
        }
    }
    assert!(exact > 100, "{exact}");
}

#[test]
fn costly_ipr_moves_into_each_zone_are_found_by_one_shard() {
    const FIRST_ORDER: usize = 134;
    let search = Search::new(Class::Ipr, 0..=290).unwrap();
    let scope = search.walker().rules.scope;
    let zone = |path: &Vec<Move>| {
        let added: usize = path.iter().map(|step| step.shape.new_faces()).sum();
        let end = Fertility::at_best(FIRST_ORDER / 2 + 2 + added);
        (end.fits_trunk(&scope), end.fits_branch(&scope))
    };
    let ends_costly = |path: &&Vec<Move>| path.last().is_some_and(|step| step.shape.length() > 2);
    let mut still_wanted = 3;
    let roots = Search::new(Class::Ipr, FIRST_ORDER..=FIRST_ORDER).unwrap();
    let _ = roots.run(&mut |node: Node<'_>| {
        let trunk = Planted {
            search: search.clone(),
            root: node.view().to_dual(),
            last_order: 158,
        };
        let whole = trunk.walk(&search);
        let zones: HashSet<_> = whole.iter().filter(ends_costly).map(zone).collect();
        if zones.len() == 3 {
            trunk.partition(3);
            trunk.partition(3 * SPREAD);
            still_wanted -= 1;
        }
        match still_wanted {
            0 => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    });
    assert_eq!(still_wanted, 0);
}
