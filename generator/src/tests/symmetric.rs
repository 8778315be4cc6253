//! Large fullerenes from the nets, which owe nothing to the trees, are in the trees and in one shard.

use rayon::prelude::*;

use super::*;
use crate::symmetric::{Isomer, NetSearch};
use crate::{Class, Shard};

const GROUPS: [&str; 8] = ["C2", "Cs", "Ci", "C3", "D2", "D3", "S4", "C2v"];

/// An isomer of 300 to 500 vertices: an early one in a random part of some group's search.
fn sample(seed: u64) -> PlaneGraph {
    const PARTS: usize = 200;
    let mut random = fastrand::Rng::with_seed(seed);
    let group = GROUPS[seed as usize % GROUPS.len()].parse().unwrap();
    loop {
        let order = 2 * random.usize(150..=250);
        let search = NetSearch::new(&[group], order..=order).unwrap();
        let part = search.with_part(random.usize(..PARTS), PARTS).unwrap();
        let (mut found, mut left) = (None, random.usize(1..=20));
        let _ = part.run(&mut [|isomer: Isomer<'_>| {
            (found, left) = (Some(isomer.to_dual()), left - 1);
            if left == 0 {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        }]);
        if let Some(dual) = found {
            return dual;
        }
    }
}

fn search_for(class: Class, dual: &PlaneGraph) -> Search {
    let order = 2 * dual.vertex_count() - 4;
    Search::new(class, order..=order).unwrap()
}

/// The classes that `dual` is in.
fn classes(dual: &PlaneGraph) -> &'static [Class] {
    let is_apart =
        |ring: &[usize]| ring.len() == 6 || ring.iter().all(|&face| dual.degree(face) == 6);
    match dual.rotations().all(is_apart) {
        true => &[Class::Fullerenes, Class::Ipr],
        false => &[Class::Fullerenes],
    }
}

/// How many of `count` shards list each move on the way to `dual`, make it, and then show the graph.
fn owners(dual: &PlaneGraph, count: u64) -> usize {
    let search = search_for(Class::Fullerenes, dual);
    let task = search.below(dual).unwrap().tasks.remove(0);
    let path = [task.path, task.moves.unwrap_or_default()].concat();
    let owns = |&index: &u64| {
        let mut walker = search
            .clone()
            .with_shard(Shard::new(index, count).unwrap())
            .walker();
        walker.begin(task.root, &search.roots[task.root]);
        path.iter()
            .all(|step| walker.untried().contains(step) && walker.descend(*step))
            && walker
                .show(&mut |_: Node<'_>| ControlFlow::Break(()))
                .is_break()
    };
    (0..count).into_par_iter().filter(owns).count()
}

#[test]
#[ignore = "takes some seconds"]
fn large_symmetric_fullerenes_are_reached() {
    let reached = |seed| {
        let dual = sample(seed);
        for &class in classes(&dual) {
            let ancestry = search_for(class, &dual).ancestry(&dual).unwrap();
            assert!(ancestry.is_reached, "seed {seed}, {class}");
        }
        classes(&dual).len()
    };
    let class_counts: Vec<usize> = (0..64).into_par_iter().map(reached).collect();
    assert!(class_counts.contains(&1) && class_counts.contains(&2));
}

#[test]
#[ignore = "walks 40,000 shards"]
fn one_shard_of_ten_thousand_owns_a_large_symmetric_fullerene() {
    for seed in 0..4 {
        assert_eq!(owners(&sample(seed), 10_000), 1, "seed {seed}");
    }
}
