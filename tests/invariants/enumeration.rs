//! The invariants of every small graph of the Barnette class, against plain enumeration.

use std::ops::ControlFlow;

use fullerite_generator::{Class, Node, Search};
use fullerite_graph::PlaneGraph;
use fullerite_invariants::Invariant::{Clar, Fries, HamiltonianCycles, Independence, Kekule};
use fullerite_invariants::Invariants;

/// A set of vertices, one to a bit.
type Set = u64;

fn set(vertices: &[usize]) -> Set {
    vertices.iter().map(|vertex| 1 << vertex).sum()
}

/// Each as every vertex's partner.
fn matchings(graph: &PlaneGraph, free: Set, partners: &mut [usize], found: &mut Vec<Vec<usize>>) {
    if free == 0 {
        return found.push(partners.to_vec());
    }
    let a = free.trailing_zeros() as usize;
    for &b in graph.neighbours(a).iter().filter(|&&b| free >> b & 1 == 1) {
        (partners[a], partners[b]) = (b, a);
        matchings(graph, free & !set(&[a, b]), partners, found);
    }
}

fn leaves_one_cycle(graph: &PlaneGraph, partners: &[usize]) -> bool {
    let (mut previous, mut vertex, mut length) = (usize::MAX, 0, 0);
    while length == 0 || vertex != 0 {
        let is_onward = |&&next: &&usize| next != previous && next != partners[vertex];
        (previous, vertex) = (
            vertex,
            *graph.neighbours(vertex).iter().find(is_onward).unwrap(),
        );
        length += 1;
    }
    length == partners.len()
}

fn most_disjoint(sets: &[Set], used: Set) -> usize {
    let with = |i: usize| 1 + most_disjoint(&sets[i + 1..], used | sets[i]);
    let free = (0..sets.len()).filter(|&i| sets[i] & used == 0);
    free.map(with).max().unwrap_or(0)
}

fn most_independent(graph: &PlaneGraph, free: Set) -> usize {
    if free == 0 {
        return 0;
    }
    let vertex = free.trailing_zeros() as usize;
    let (rest, around) = (free & (free - 1), set(graph.neighbours(vertex)));
    let with = 1 + most_independent(graph, rest & !around);
    // Leaving out a vertex with one free neighbour or none never helps.
    match (rest & around).count_ones() {
        0 | 1 => with,
        _ => with.max(most_independent(graph, rest)),
    }
}

#[test]
fn small_graphs_have_the_values_that_enumeration_gives() {
    let mut graphs = 0;
    let _ = Search::new(Class::Barnette, 4..=34)
        .unwrap()
        .run(&mut |node: Node<'_>| {
            let (cubic, n, mut all) = (node.view().to_cubic(), node.order(), Vec::new());
            matchings(&cubic, (1 << n) - 1, &mut vec![0; n], &mut all);
            let hexagons = Vec::from_iter(cubic.faces().into_iter().filter(|face| face.len() == 6));
            let alternating = Vec::from_iter(all.iter().map(|partners| {
                let alternates =
                    |face: &&Vec<usize>| face.iter().all(|&v| face.contains(&partners[v]));
                Vec::from_iter(hexagons.iter().filter(alternates).map(|face| set(face)))
            }));
            let cycles = all
                .iter()
                .filter(|partners| leaves_one_cycle(&cubic, partners));
            let expected = [
                (Kekule, all.len()),
                (HamiltonianCycles, cycles.count()),
                (Fries, alternating.iter().map(Vec::len).max().unwrap()),
                (
                    Clar,
                    alternating
                        .iter()
                        .map(|faces| most_disjoint(faces, 0))
                        .max()
                        .unwrap(),
                ),
                (Independence, most_independent(&cubic, (1 << n) - 1)),
            ];
            let mut invariants = Invariants::of_view(node.view());
            for (invariant, value) in expected {
                assert_eq!(
                    invariants.get(invariant),
                    Ok(value.into()),
                    "{invariant} of {cubic:?}"
                );
            }
            graphs += 1;
            ControlFlow::Continue(())
        });
    assert!(graphs > 1000, "{graphs}");
}
