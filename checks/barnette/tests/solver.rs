//! The solver for any cubic graph, on graphs whose answers are known.

use fullerite_barnette::{Answer, CubicGraph, NotCubic};
use fullerite_graph::simple::SimpleGraph;

type Edges = Vec<(usize, usize)>;

fn simple(edges: Edges) -> SimpleGraph {
    SimpleGraph::from_edges(edges.len() / 3 * 2, edges).unwrap()
}

fn cubic(edges: Edges) -> CubicGraph {
    let graph = simple(edges);
    CubicGraph::new((0..graph.vertex_count()).map(|v| graph.neighbours(v))).unwrap()
}

/// The generalised Petersen graph GP(n, k).
fn petersen(n: usize, k: usize) -> Edges {
    let edges = |i| [(i, (i + 1) % n), (i, n + i), (n + i, n + (i + k) % n)];
    (0..n).flat_map(edges).collect()
}

/// Three copies of Tutte's fragment round vertex 45. Each has 15 vertices, and 0 is the one whose
/// outer edge every cycle must use.
fn tutte() -> Edges {
    let rim = [0, 1, 2, 3, 4, 5, 6, 7, 8, 0];
    let paths: [&[usize]; 5] = [
        &rim,
        &[1, 9, 8],
        &[9, 10, 11, 12, 13, 14, 10],
        &[2, 11],
        &[4, 12],
    ];
    let steps = paths
        .iter()
        .flat_map(|path| path.windows(2))
        .map(|pair| (pair[0], pair[1]));
    let fragment: Edges = steps.chain([(6, 13), (7, 14)]).collect();
    let copy = |base: usize| {
        let inner = fragment.iter().map(move |&(a, b)| (base + a, base + b));
        inner.chain([(base, 45), (base + 3, (base + 15) % 45 + 5)])
    };
    [0, 15, 30].into_iter().flat_map(copy).collect()
}

/// The flower snark for odd `n`.
fn flower(n: usize) -> Edges {
    let claws = (0..n).flat_map(|i| [1, 2, 3].map(|ring| (i, ring * n + i)));
    let ring =
        |first: usize, length| (0..length).map(move |i| (first + i, first + (i + 1) % length));
    claws.chain(ring(n, n)).chain(ring(2 * n, 2 * n)).collect()
}

/// C60(Ih): a vertex for each dart of the icosahedron.
fn truncated_icosahedron() -> Edges {
    let icosahedron = simple(petersen(10, 2)).embed().unwrap().dual().unwrap();
    let mut edges = Edges::new();
    for (vertex, rotation) in icosahedron.rotations().enumerate() {
        for (side, &other) in rotation.iter().enumerate() {
            edges.push((5 * vertex + side, 5 * vertex + (side + 1) % 5));
            let back = icosahedron
                .neighbours(other)
                .iter()
                .position(|&v| v == vertex);
            edges.extend((vertex < other).then(|| (5 * vertex + side, 5 * other + back.unwrap())));
        }
    }
    edges
}

#[test]
fn says_no_to_known_non_hamiltonian_graphs() {
    assert!(
        simple(tutte()).embed().unwrap().dual().is_ok(),
        "a polyhedron"
    );
    for edges in [
        tutte(),
        petersen(5, 2),
        petersen(23, 2),
        flower(5),
        flower(9),
    ] {
        let graph = cubic(edges);
        assert_eq!(graph.find_cycle(|| false), Answer::NoCycle);
        assert_eq!(graph.count_cycles(|| false), Some(0));
    }
}

#[test]
fn counts_the_cycles_of_c20_and_c60() {
    assert_eq!(cubic(petersen(10, 2)).count_cycles(|| false), Some(30));
    assert_eq!(
        cubic(truncated_icosahedron()).count_cycles(|| false),
        Some(1090)
    );
}

/// Alspach (1983): for k < n / 2, the exceptions are GP(n, 2) and its isomorphs with n = 5 mod 6.
#[test]
fn agrees_with_the_classification_of_generalised_petersen_graphs() {
    for (n, k) in (3..30).flat_map(|n| (1..=(n - 1) / 2).map(move |k| (n, k))) {
        let is_exception = n % 6 == 5 && (k == 2 || k == (n - 1) / 2);
        let answer = cubic(petersen(n, k)).find_cycle(|| false);
        assert_eq!(answer == Answer::NoCycle, is_exception, "GP({n}, {k})");
    }
}

#[test]
fn decides_20000_vertices_on_a_small_stack() {
    let decide = || {
        let answer = cubic(petersen(10_000, 1)).find_cycle(|| false);
        assert!(matches!(answer, Answer::Cycle(cycle) if cycle.len() == 20_000));
        let half = petersen(4_999, 1);
        let shifted = |&(a, b): &(usize, usize)| (a + 9_998, b + 9_998);
        let mut halves: Edges = half
            .iter()
            .copied()
            .chain(half.iter().map(shifted))
            .collect();
        assert_eq!(cubic(halves.clone()).find_cycle(|| false), Answer::NoCycle);
        for (edge, middle) in [(0, 19_996), (half.len(), 19_997)] {
            let end = std::mem::replace(&mut halves[edge].1, middle);
            halves.push((middle, end));
        }
        halves.push((19_996, 19_997));
        assert_eq!(
            cubic(halves).find_cycle(|| false),
            Answer::NoCycle,
            "a bridge"
        );
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10);
    thread.spawn(decide).unwrap().join().unwrap();
}

#[test]
fn a_stopped_search_claims_nothing() {
    let graph = cubic(flower(101));
    assert_eq!(graph.find_cycle(|| true), Answer::Undecided);
    assert_eq!(graph.count_cycles(|| true), None);
}

#[test]
fn refuses_what_is_not_a_simple_cubic_graph() {
    let error = |lists: &[&[usize]]| CubicGraph::new(lists).unwrap_err();
    assert_eq!(error(&[]), NotCubic::Empty);
    assert_eq!(
        error(&[&[1], &[0]]),
        NotCubic::Degree {
            vertex: 0,
            degree: 1
        }
    );
    assert_eq!(
        error(&[&[1, 1, 1], &[0, 0, 0]]),
        NotCubic::NotSimple { vertex: 0 }
    );
    assert_eq!(error(&[&[1, 2, 3]]), NotCubic::OneWayEdge { vertex: 0 });
}
