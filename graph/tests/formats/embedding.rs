//! The planarity test, and the conversions to and from petgraph.

use fastrand::Rng;
use fullerite_graph::formats::MAX_VERTICES;
use fullerite_graph::simple::{EmbedError, SimpleGraph};
use fullerite_graph::{GraphError, PlaneGraph};

use crate::samples::*;

/// Whether a connected graph is planar. A wrong rotation system fails the test.
fn is_planar(graph: &SimpleGraph) -> Option<bool> {
    match graph.embed() {
        Ok(plane) => {
            assert_eq!(&SimpleGraph::from(&plane), graph);
            Some(true)
        }
        Err(EmbedError::NotPlanar) => Some(false),
        Err(EmbedError::Invalid(GraphError::Empty | GraphError::Disconnected)) => None,
        Err(error) => panic!("{error}: {graph:?}"),
    }
}

/// Of the 728 and 26,704 connected labelled graphs on 5 and 6 vertices, 1 and 691 are not planar.
#[test]
fn small_graphs_are_planar_in_the_known_numbers() {
    for (order, expected) in [(5, [1, 727]), (6, [691, 26_013])] {
        let pairs: Vec<_> = (0..order)
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .collect();
        let mut counts = [0, 0];
        for set in 0..1 << pairs.len() {
            let edges = (0..pairs.len())
                .filter(|i| set >> i & 1 == 1)
                .map(|i| pairs[i]);
            if let Some(planar) = is_planar(&SimpleGraph::from_edges(order, edges).unwrap()) {
                counts[usize::from(planar)] += 1;
            }
        }
        assert_eq!(counts, expected);
    }
}

#[test]
fn subgraphs_of_triangulations_are_planar_and_supergraphs_are_not() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..1500 {
        let order = rng.usize(6..60);
        let full = SimpleGraph::from(&triangulation(order, &mut rng));
        let share = rng.u8(140..);
        let part: Vec<_> = full.edges().filter(|_| rng.u8(..) < share).collect();
        let build = |edges: &[_]| SimpleGraph::from_edges(order, edges.iter().copied());
        assert_ne!(is_planar(&build(&part).unwrap()), Some(false));

        let extra = [(rng.usize(..order), rng.usize(..order))];
        let edges: Vec<_> = full.edges().chain(extra).collect();
        if let Ok(overfull) = build(&edges) {
            assert_eq!(is_planar(&overfull), Some(false));
            // Either answer may be right here, but a "yes" must come with a plane embedding.
            is_planar(&build(&[&part[..], &extra].concat()).unwrap());
        }
    }
}

#[test]
fn the_largest_graph_does_not_overflow_the_stack() {
    let plane = SimpleGraph::from(&prism(MAX_VERTICES)).embed().unwrap();
    assert_eq!(plane.faces().len(), MAX_VERTICES / 2 + 2);
}

#[test]
#[cfg(feature = "petgraph")]
fn petgraph_conversions_keep_numbers_and_refuse_multigraphs() {
    use petgraph::graph::UnGraph;

    let converted = UnGraph::from(&c20());
    assert_eq!(SimpleGraph::try_from(&converted), Ok((&c20()).into()));
    let plane = PlaneGraph::try_from(&converted).unwrap();
    assert_eq!(plane.oriented_code(), c20().oriented_code());
    for edges in [[(0, 1), (1, 0)], [(0, 1), (0, 0)]] {
        let refusal = SimpleGraph::try_from(&UnGraph::<(), ()>::from_edges(edges));
        assert_eq!(refusal, Err(GraphError::NotSimple { vertex: 0 }));
    }
}
