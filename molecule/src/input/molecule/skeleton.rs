//! Finds the cages among the bonds between carbon atoms.
//!
//! Atoms with fewer than three neighbours are removed, again and again. That takes away chains,
//! rings and bridges, and so any usual addend, guest or solvent, but leaves a cage whole.

use anyhow::{Result, bail, ensure};
use fullerite_graph::formats::MAX_VERTICES;
use fullerite_graph::simple::SimpleGraph;

/// A connected cubic graph, and the atom that each vertex is, in rising order.
pub struct Skeleton {
    pub atoms: Vec<usize>,
    pub graph: SimpleGraph,
}

/// At least one cage, or else the atom that is at fault. `bonds` is not empty.
pub fn cages(atoms: usize, mut bonds: Vec<(usize, usize)>) -> Result<Vec<Skeleton>> {
    bonds
        .iter_mut()
        .for_each(|b| *b = (b.0.min(b.1), b.0.max(b.1)));
    bonds.sort_unstable();
    bonds.dedup();
    let graph = SimpleGraph::from_edges(atoms, bonds)?;
    // A broken cage unravels altogether. Its fault shows once only the chains are removed.
    let mut cores = [3, 2, 1].into_iter().map(|least| core(&graph, least));
    let degrees = cores.find(|degrees| degrees.iter().any(|&degree| degree > 0));
    let mut degrees = degrees.expect("there is a bond");
    if let Some(atom) = degrees.iter().position(|degree| !matches!(degree, 0 | 3)) {
        let neighbours = graph.neighbours(atom).iter().filter(|&&a| degrees[a] > 0);
        let numbers: Vec<_> = neighbours.take(6).map(|a| (a + 1).to_string()).collect();
        bail!(
            "not a fullerene: atom {} has {} neighbour{} in the carbon skeleton ({}), not 3",
            atom + 1,
            degrees[atom],
            if degrees[atom] == 1 { "" } else { "s" },
            numbers.join(", ")
        );
    }
    let mut cages = Vec::new();
    for first in 0..atoms {
        if degrees[first] > 0 {
            cages.push(take_component(&graph, first, &mut degrees)?);
        }
    }
    Ok(cages)
}

/// Each atom's degree in the largest subgraph where none is below `least`, or 0 if it is outside.
fn core(graph: &SimpleGraph, least: usize) -> Vec<usize> {
    let atoms = 0..graph.vertex_count();
    let mut degrees: Vec<usize> = atoms.clone().map(|a| graph.neighbours(a).len()).collect();
    let mut doomed: Vec<usize> = atoms.filter(|&atom| degrees[atom] < least).collect();
    while let Some(atom) = doomed.pop() {
        degrees[atom] = 0;
        for &other in graph.neighbours(atom) {
            if degrees[other] == least {
                doomed.push(other);
            }
            degrees[other] = degrees[other].saturating_sub(1);
        }
    }
    degrees
}

/// The part of the core that holds `first`. Its degrees become 0.
fn take_component(graph: &SimpleGraph, first: usize, degrees: &mut [usize]) -> Result<Skeleton> {
    let (mut atoms, mut pending) = (Vec::new(), vec![first]);
    while let Some(atom) = pending.pop() {
        if std::mem::take(&mut degrees[atom]) > 0 {
            atoms.push(atom);
            pending.extend(graph.neighbours(atom));
        }
    }
    let count = atoms.len();
    ensure!(
        count <= MAX_VERTICES,
        "the cage has {count} atoms, above the limit of {MAX_VERTICES}"
    );
    atoms.sort_unstable();
    let mut edges = Vec::new();
    for (vertex, &atom) in atoms.iter().enumerate() {
        let earlier = |other| atoms[..vertex].binary_search(other).ok();
        let earlier = graph.neighbours(atom).iter().filter_map(earlier);
        edges.extend(earlier.map(|other| (other, vertex)));
    }
    let graph = SimpleGraph::from_edges(count, edges)?;
    Ok(Skeleton { atoms, graph })
}
