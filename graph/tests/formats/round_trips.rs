//! What is written is read back, and the stored files keep their bytes.

use fastrand::Rng;
use fullerite_graph::formats::{Encoder, Format, Graph, WriteError};
use fullerite_graph::simple::SimpleGraph;
use fullerite_graph::{DualTable, PlaneGraph, Sense};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::samples::*;

#[test]
fn stored_files_are_read_and_written_byte_for_byte() {
    for (format, file) in C20_FILES {
        let graphs = read(file).unwrap();
        assert_eq!(
            *graphs[0].to_simple(),
            SimpleGraph::from(&c20()),
            "{format:?}"
        );
        // The order of a vertex's edges in sparse6 is free.
        if format != Format::Sparse6 {
            assert_eq!(write(format, &[c20()]), file, "{format:?}");
        }
    }
    assert_eq!(
        read_planes(include_bytes!("fixtures/c20.planar.gz")),
        [c20()]
    );
    let wide = include_bytes!("fixtures/prism256.planar");
    assert_eq!(read_planes(wide), [prism(256)]);
    assert_eq!(write(Format::PlanarCode, &[prism(256)]), wide);
}

/// The stored file is the output of `nauty-planarg -p`, version 2.8.6.
#[test]
fn big_endian_planar_code_has_the_bytes_that_nauty_writes() {
    let theirs = include_bytes!("fixtures/prism256-nauty.planar");
    let graphs = read_planes(theirs);
    assert_eq!(graphs[0].canonical_code(), prism(256).canonical_code());
    assert_eq!(write(Format::PlanarCodeBigEndian, &graphs), theirs);
    assert_ne!(write(Format::PlanarCode, &graphs), theirs);
    assert_eq!(write(Format::PlanarCodeBigEndian, &[c20()]), C20_FILES[0].1);
}

#[test]
fn a_view_is_written_big_endian_on_both_sides_of_255_vertices() {
    // Tubes of 250, 260 and 520 vertices. The last one's dual has 262.
    for rings in [23, 24, 50] {
        let degrees = [vec![5; 6], vec![6; 5 * rings], vec![5; 6]].concat();
        let table = DualTable::new(&PlaneGraph::from_spiral(&degrees, &[]).unwrap()).unwrap();
        let [little, big] = [Format::PlanarCode, Format::PlanarCodeBigEndian].map(|format| {
            let (mut encoder, mut file) = (Encoder::new(format), format.header().to_vec());
            let (view, sense) = (table.view(), Sense::Clockwise);
            encoder.cubic(view, sense, &mut file).unwrap();
            encoder.dual(view, sense, &mut file).unwrap();
            file
        });
        assert_eq!(
            big,
            write(Format::PlanarCodeBigEndian, &read_planes(&little))
        );
        assert_eq!(big == little, rings == 23);
    }
}

#[test]
fn every_graph_on_up_to_five_vertices_survives_graph6_and_sparse6() {
    for order in 0..=5 {
        let pairs: Vec<_> = (0..order)
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .collect();
        for set in 0..1 << pairs.len() {
            let edges = (0..pairs.len())
                .filter(|i| set >> i & 1 == 1)
                .map(|i| pairs[i]);
            assert_survives_as_simple(&SimpleGraph::from_edges(order, edges).unwrap());
        }
    }
}

fn assert_survives_as_simple(graph: &SimpleGraph) {
    for format in [Format::Graph6, Format::Sparse6] {
        let mut file = Vec::new();
        Encoder::new(format).simple(graph, &mut file).unwrap();
        assert_eq!(
            read(&file).unwrap(),
            [Graph::Simple(graph.clone())],
            "{format:?}"
        );
    }
}

#[test]
fn ascii_stops_where_the_bytes_run_out() {
    let largest = [triangulation(159, &mut Rng::with_seed(1))];
    assert_eq!(read_planes(&write(Format::Ascii, &largest)), largest);
    let refusal = Encoder::new(Format::Ascii).plane(&prism(160), &mut Vec::new());
    assert_eq!(
        refusal,
        Err(WriteError::TooLarge {
            vertices: 160,
            limit: 159
        })
    );
}

/// Each triangle cut into four, which keeps the degrees within six.
fn subdivided(dual: &PlaneGraph) -> PlaneGraph {
    let old: Vec<_> = SimpleGraph::from(dual).edges().collect();
    let middle = |a: usize, b: usize| {
        dual.vertex_count() + old.binary_search(&(a.min(b), a.max(b))).unwrap()
    };
    let corner = |[a, b, c]: [usize; 3]| [(a, middle(a, b)), (middle(a, b), middle(a, c))];
    let turns = |f: Vec<usize>| [0, 1, 2].map(|i| [f[i], f[(i + 1) % 3], f[(i + 2) % 3]]);
    let edges = dual.faces().into_iter().flat_map(turns).flat_map(corner);
    let graph = SimpleGraph::from_edges(dual.vertex_count() + old.len(), edges);
    graph.unwrap().embed().unwrap()
}

#[test]
fn views_are_written_as_their_owned_graphs_in_either_sense() {
    let mut rng = Rng::with_seed(2);
    let mut duals: Vec<_> = (0..300)
        .map(|i| triangulation(4 + i % 8, &mut rng))
        .collect();
    duals.retain(|dual| dual.rotations().all(|list| list.len() <= 6));
    let is_chiral = |dual: &&PlaneGraph| dual.oriented_code() != dual.mirror().oriented_code();
    let chiral = duals.iter().find(is_chiral).unwrap();
    let growing = std::iter::successors(Some(chiral.clone()), |dual| Some(subdivided(dual)));
    duals.extend(growing.take(4).collect::<Vec<_>>());
    assert!(duals.last().unwrap().vertex_count() > 255);

    let mut table = DualTable::default();
    for (format, _) in C20_FILES {
        let mut encoder = Encoder::new(format);
        for dual in duals
            .iter()
            .filter(|dual| 2 * dual.vertex_count() <= format.max_vertices())
        {
            table.load(&relabelled(dual, &mut rng)).unwrap();
            for (sense, dual) in Sense::BOTH.into_iter().zip([dual.clone(), dual.mirror()]) {
                let mut file = Vec::new();
                encoder.dual(table.view(), sense, &mut file).unwrap();
                encoder.cubic(table.view(), sense, &mut file).unwrap();
                let code = |graph: &PlaneGraph| match format {
                    Format::Graph6 | Format::Sparse6 => graph.canonical_code(),
                    _ => graph.oriented_code(),
                };
                let found: Vec<_> = read_planes(&file).iter().map(code).collect();
                assert_eq!(
                    found,
                    [code(&dual), code(&dual.dual().unwrap())],
                    "{format:?}"
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn lists_of_mixed_sizes_survive_every_format(
        orders in prop::collection::vec(4..200_usize, 0..4),
        seed: u64,
    ) {
        let mut rng = Rng::with_seed(seed);
        let duals = orders.iter().map(|&order| triangulation(order, &mut rng));
        let both: Vec<_> = duals.flat_map(|dual| [dual.dual().unwrap(), dual]).collect();
        for (format, _) in C20_FILES {
            let mut graphs = both.clone();
            graphs.retain(|graph| graph.vertex_count() <= format.max_vertices());
            let as_stored = |graph: &PlaneGraph| match format {
                Format::Graph6 | Format::Sparse6 => Graph::Simple(graph.into()),
                _ => Graph::Plane(graph.clone()),
            };
            let expected: Vec<_> = graphs.iter().map(as_stored).collect();
            let file = write(format, &graphs);
            prop_assert_eq!(&read(&file).unwrap(), &expected);
            prop_assert_eq!(&read(&file[format.header().len()..]).unwrap(), &expected);
            prop_assert_eq!(&read(&gzip(&file)).unwrap(), &expected);
        }
    }

    #[test]
    fn sparse_graphs_survive_graph6_and_sparse6(
        order in prop::sample::select(vec![8_usize, 15, 16, 17, 32, 62, 63, 64]),
        pairs in prop::collection::btree_set((0..64_usize, 0..64_usize), 0..200),
        without_last: bool,
    ) {
        let used = order - usize::from(without_last);
        let edges = pairs.into_iter().filter(|&(a, b)| a < b && b < used);
        assert_survives_as_simple(&SimpleGraph::from_edges(order, edges).unwrap());
    }

    #[test]
    fn a_relabelled_polyhedron_gets_its_embedding_back(order in 4..120_usize, seed: u64) {
        let mut rng = Rng::with_seed(seed);
        let dual = triangulation(order, &mut rng);
        for graph in [dual.dual().unwrap(), dual] {
            let file = write(Format::Sparse6, &[relabelled(&graph, &mut rng)]);
            prop_assert_eq!(read_planes(&file)[0].canonical_code(), graph.canonical_code());
        }
    }
}
