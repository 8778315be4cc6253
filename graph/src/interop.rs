//! Conversions to and from petgraph, which keep the vertex numbers.

use petgraph::graph::{IndexType, NodeIndex, UnGraph};

use crate::simple::{EmbedError, SimpleGraph};
use crate::{GraphError, PlaneGraph};

impl From<&SimpleGraph> for UnGraph<(), ()> {
    fn from(graph: &SimpleGraph) -> Self {
        let mut converted = Self::with_capacity(graph.vertex_count(), graph.edge_count());
        for _ in 0..graph.vertex_count() {
            converted.add_node(());
        }
        for (a, b) in graph.edges() {
            converted.add_edge(NodeIndex::new(a), NodeIndex::new(b), ());
        }
        converted
    }
}

/// Forgets the embedding.
///
/// ```
/// use fullerite_graph::PlaneGraph;
/// use petgraph::graph::UnGraph;
/// let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
/// let graph = UnGraph::from(&k4);
/// assert!(petgraph::algo::is_cyclic_undirected(&graph));
/// assert_eq!(PlaneGraph::try_from(&graph)?.canonical_code(), k4.canonical_code());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl From<&PlaneGraph> for UnGraph<(), ()> {
    fn from(graph: &PlaneGraph) -> Self {
        (&SimpleGraph::from(graph)).into()
    }
}

/// Drops the weights, and refuses loops and parallel edges.
impl<N, E, Ix: IndexType> TryFrom<&UnGraph<N, E, Ix>> for SimpleGraph {
    type Error = GraphError;

    fn try_from(graph: &UnGraph<N, E, Ix>) -> Result<Self, GraphError> {
        let edges = graph.raw_edges().iter();
        let ends = edges.map(|edge| (edge.source().index(), edge.target().index()));
        Self::from_edges(graph.node_count(), ends)
    }
}

/// Finds an embedding, as [`SimpleGraph::embed`] does.
impl<N, E, Ix: IndexType> TryFrom<&UnGraph<N, E, Ix>> for PlaneGraph {
    type Error = EmbedError;

    fn try_from(graph: &UnGraph<N, E, Ix>) -> Result<Self, EmbedError> {
        SimpleGraph::try_from(graph)?.embed()
    }
}
