//! Confirms a forest the slow way, with none of the fast path's assumptions.
//!
//! The check on forests takes the view's table for a triangulation of the sphere, and has a vector
//! path. Here the cubic graph is built and validated, the cycle is written out as a list of
//! vertices, and the certificate crate's list checker has the last word.

use fullerite_certificate::cycle::{CycleError, check_cycle};
use fullerite_certificate::forest::Forest;
use fullerite_graph::{DualView, Face, GraphError, PlaneGraph};
use thiserror::Error;

#[derive(Debug, Error, PartialEq, Eq)]
pub(crate) enum AuditError {
    #[error(transparent)]
    Graph(#[from] GraphError),
    #[error(transparent)]
    Cycle(#[from] CycleError),
}

#[cold]
pub(crate) fn audit(view: DualView<'_>, forest: &Forest) -> Result<(), AuditError> {
    let list = |face| Vec::from_iter(view.neighbours(face).map(Face::index));
    let dual = PlaneGraph::from_rotations(&Vec::from_iter(view.faces().map(list)))?;
    if !dual.is_triangulation() || dual.rotations().any(|list| list.len() > 6) {
        return Err(GraphError::NotBarnetteDual.into());
    }
    let (cubic, triangles) = (dual.dual()?, dual.faces());
    let parent = |face: usize| usize::from(forest.parents[face]);
    // A vertex's edge number `i` runs between its faces `i` and `i + 1`.
    let is_chord = |vertex: usize, edge: usize| {
        let (left, right) = (triangles[vertex][edge], triangles[vertex][(edge + 1) % 3]);
        parent(left) == right || parent(right) == left
    };
    let onward = |&(from, at): &(usize, usize)| {
        let mut edges = cubic.neighbours(at).iter().enumerate();
        let (_, &to) = edges.find(|&(edge, &to)| to != from && !is_chord(at, edge))?;
        Some((at, to))
    };
    let steps = std::iter::successors(Some((0, 0)), onward).take(cubic.vertex_count());
    let cycle = Vec::from_iter(steps.map(|(_, vertex)| vertex));
    Ok(check_cycle(&Vec::from_iter(cubic.rotations()), &cycle)?)
}

#[cfg(test)]
mod tests {
    use fullerite_certificate::forest::check_forest;
    use fullerite_graph::DualTable;

    use super::*;
    use crate::trees::Finder;

    fn c20_with_cycle() -> (DualTable, Forest) {
        let table = DualTable::new(&PlaneGraph::from_spiral(&[5; 12], &[]).unwrap()).unwrap();
        let (mut finder, mut forest) = (
            Finder::default(),
            Forest {
                parents: [0; _],
                roots: [0; 2],
            },
        );
        assert!((0..200).any(|_| finder.build(table.view(), &mut forest)));
        (table, forest)
    }

    #[test]
    fn a_cycle_passes_and_fails_once_a_chord_is_moved() {
        let (table, forest) = c20_with_cycle();
        let view = table.view();
        assert_eq!(audit(view, &forest), Ok(()));
        let mut refused = 0;
        for face in view.faces() {
            for parent in view.neighbours(face) {
                let mut moved = forest.clone();
                moved.parents[face.index()] = parent.0 as u8;
                refused += usize::from(matches!(audit(view, &moved), Err(AuditError::Cycle(_))));
            }
        }
        // The walk may get past a stray chord, but only along a real cycle.
        assert!(refused > 30, "{refused} of 60");
    }

    #[test]
    fn a_broken_table_that_the_forest_check_accepts_is_refused() {
        let (mut table, forest) = c20_with_cycle();
        table.set_degree(Face(3), 6);
        assert_eq!(check_forest(table.view(), &forest), Ok(()));
        assert_eq!(
            audit(table.view(), &forest),
            Err(GraphError::NotSimple { vertex: 3 }.into())
        );
    }
}
