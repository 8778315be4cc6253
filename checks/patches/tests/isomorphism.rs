//! petgraph's VF2, which knows nothing of embeddings, as the judge of both canonical forms.

use fullerite_graph::{DualTable, PlaneGraph};
use fullerite_patches::{Class, Code, Enumeration};
use petgraph::algo::is_isomorphic;
use petgraph::graph::UnGraph;

const SAMPLES: [(Class, usize); 4] = [
    (Class::Barnette, 12),
    (Class::Barnette, 16),
    (Class::Barnette, 18),
    (Class::Fullerenes, 36),
];

fn code(cubic: &PlaneGraph) -> Option<Code> {
    Code::of(DualTable::new(&cubic.dual().unwrap()).unwrap().view())
}

fn abstract_graph(graph: &PlaneGraph) -> UnGraph<(), ()> {
    let edges_at = |v| {
        graph
            .neighbours(v)
            .iter()
            .map(move |&w| (v as u32, w as u32))
    };
    let edges = (0..graph.vertex_count()).flat_map(edges_at);
    UnGraph::from_edges(edges.filter(|(v, w)| v < w))
}

/// The same graph or its mirror image, with new numbers and new starts for its lists.
fn disguise(graph: &PlaneGraph, random: &mut fastrand::Rng) -> PlaneGraph {
    let mut numbers: Vec<usize> = (0..graph.vertex_count()).collect();
    random.shuffle(&mut numbers);
    let mut rotations = vec![Vec::new(); numbers.len()];
    for (rotation, &number) in graph.rotations().zip(&numbers) {
        rotations[number] = rotation.iter().map(|&v| numbers[v]).collect();
        rotations[number].rotate_left(random.usize(..3));
    }
    let graph = PlaneGraph::from_rotations(&rotations).unwrap();
    if random.bool() { graph.mirror() } else { graph }
}

#[test]
fn canonical_forms_neither_merge_nor_split_classes() {
    let mut random = fastrand::Rng::with_seed(1997);
    for (class, n) in SAMPLES {
        let listed = Enumeration::new(class, n).unwrap().run();
        let mut graphs = Vec::new();
        for graph in listed.iter().map(|code| code.to_graph()) {
            graphs.extend([disguise(&graph, &mut random), graph]);
        }
        let forms = |graph| (abstract_graph(graph), code(graph), graph.canonical_code());
        let forms: Vec<_> = graphs.iter().map(forms).collect();
        let mut isomorphic_pairs = 0;
        for (index, a) in forms.iter().enumerate() {
            for b in &forms[..index] {
                let verdict = is_isomorphic(&a.0, &b.0);
                assert_eq!(a.1 == b.1, verdict, "depth-first codes at n = {n}");
                assert_eq!(a.2 == b.2, verdict, "breadth-first codes at n = {n}");
                isomorphic_pairs += usize::from(verdict);
            }
        }
        assert!(listed.len() > 1);
        assert_eq!(isomorphic_pairs, listed.len());
    }
}

#[test]
fn a_code_gives_back_its_graph() {
    let mut random = fastrand::Rng::with_seed(136);
    for (class, n) in [(Class::Barnette, 30), (Class::Fullerenes, 52)] {
        for listed in Enumeration::new(class, n).unwrap().run() {
            assert_eq!(
                code(&disguise(&listed.to_graph(), &mut random)),
                Some(listed)
            );
        }
    }
}

/// A tube with `6 * rings` vertices.
fn triangle_capped_tube(rings: usize) -> PlaneGraph {
    // In the dual: two apexes, and between them triangles joined by antiprisms.
    let at = |ring: usize, place: usize| 2 + 3 * ring + place % 3;
    let last = rings - 1;
    let mut rotations = vec![
        vec![at(0, 0), at(0, 1), at(0, 2)],
        vec![at(last, 2), at(last, 1), at(last, 0)],
    ];
    for (ring, place) in (0..rings).flat_map(|ring| [0, 1, 2].map(|place| (ring, place))) {
        let above = match ring {
            0 => vec![0],
            _ => vec![at(ring - 1, place + 1), at(ring - 1, place)],
        };
        let below = match ring == last {
            true => vec![1],
            false => vec![at(ring + 1, place + 2), at(ring + 1, place)],
        };
        let (next, previous) = (at(ring, place + 1), at(ring, place + 2));
        rotations.push([vec![next], above, vec![previous], below].concat());
    }
    let dual = PlaneGraph::from_rotations(&rotations).unwrap();
    dual.dual().unwrap()
}

#[test]
fn codes_reach_168_vertices_and_no_further() {
    let longest = triangle_capped_tube(28);
    assert_eq!(longest.vertex_count(), 168);
    let rebuilt = code(&longest).unwrap().to_graph();
    assert_eq!(rebuilt.canonical_code(), longest.canonical_code());
    assert_eq!(code(&triangle_capped_tube(29)), None);
}
