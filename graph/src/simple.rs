//! Graphs without an embedding, as graph6 and sparse6 hold them.
//!
//! Invariant: no loops, no repeated edges, and every neighbour list is in rising order.

mod planarity;

use thiserror::Error;

use crate::{GraphError, PlaneGraph};

/// Why a graph has no [`PlaneGraph`].
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum EmbedError {
    /// No drawing of the graph is free of crossings.
    #[error("the graph is not planar")]
    NotPlanar,
    /// The graph is empty or not connected.
    #[error(transparent)]
    Invalid(#[from] GraphError),
}

/// A simple graph, planar or not, connected or not, with vertices counted from 0.
///
/// ```
/// use fullerite_graph::simple::SimpleGraph;
/// let complete = |n| SimpleGraph::from_edges(n, (0..n).flat_map(|a| (0..a).map(move |b| (a, b))));
/// assert_eq!(complete(4)?.embed()?.faces().len(), 4);
/// assert!(complete(5)?.embed().is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SimpleGraph {
    /// The neighbours of `v` are `heads[starts[v]..starts[v + 1]]`.
    starts: Vec<usize>,
    heads: Vec<usize>,
}

impl SimpleGraph {
    /// Validates a list that holds each edge once, in either direction.
    pub fn from_edges(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self, GraphError> {
        let edges: Vec<_> = edges.into_iter().collect();
        let mut starts = vec![0; vertex_count + 1];
        for &(a, b) in &edges {
            if a.max(b) >= vertex_count {
                return Err(GraphError::UnknownNeighbour { vertex: a.min(b) });
            }
            starts[a] += 1;
            starts[b] += 1;
        }
        for vertex in 0..vertex_count {
            starts[vertex + 1] += starts[vertex];
        }
        // Each entry now marks the end of its list, and moves to the start as the list fills.
        let mut heads = vec![0; 2 * edges.len()];
        for (tail, head) in edges.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]) {
            starts[tail] -= 1;
            heads[starts[tail]] = head;
        }
        for vertex in 0..vertex_count {
            let list = &mut heads[starts[vertex]..starts[vertex + 1]];
            list.sort_unstable();
            if list.windows(2).any(|pair| pair[0] == pair[1]) {
                return Err(GraphError::NotSimple { vertex });
            }
        }
        Ok(Self { starts, heads })
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.heads.len() / 2
    }

    /// The neighbours of `vertex`, in rising order.
    pub fn neighbours(&self, vertex: usize) -> &[usize] {
        &self.heads[self.starts[vertex]..self.starts[vertex + 1]]
    }

    /// Each edge once, with its lesser end first.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.vertex_count())
            .flat_map(|a| self.neighbours(a).iter().map(move |&b| (a, b)))
            .filter(|(a, b)| a < b)
    }

    /// Whether there are vertices, and each has three neighbours.
    pub fn is_cubic(&self) -> bool {
        !self.heads.is_empty() && self.starts.windows(2).all(|pair| pair[1] - pair[0] == 3)
    }

    /// A plane embedding with the same vertex numbers, found in nearly linear time.
    ///
    /// A polyhedron has only this embedding and its mirror image (Whitney's theorem).
    pub fn embed(&self) -> Result<PlaneGraph, EmbedError> {
        Ok(PlaneGraph::from_rotations(&planarity::rotations(self)?)?)
    }
}

impl From<&PlaneGraph> for SimpleGraph {
    fn from(graph: &PlaneGraph) -> Self {
        let (starts, mut heads) = (graph.starts.clone(), graph.heads.clone());
        for bounds in starts.windows(2) {
            heads[bounds[0]..bounds[1]].sort_unstable();
        }
        Self { starts, heads }
    }
}
