//! `verify barnette --input`, and the cycle checker on the generator's own graphs.

mod checker;

use fullerite_graph::formats::{Encoder, Format, Reader};
use fullerite_graph::simple::SimpleGraph;

use crate::support::{Finished, peer, run, run_with_input, verify};

const HEADER: &str = "index,n,hamiltonian,cycle\n";

/// The generalised Petersen graph GP(n, k). GP(n, 2) has no cycle exactly when n = 5 mod 6.
fn petersen(n: usize, k: usize) -> SimpleGraph {
    let edges = |i| [(i, (i + 1) % n), (i, n + i), (n + i, n + (i + k) % n)];
    SimpleGraph::from_edges(2 * n, (0..n).flat_map(edges)).unwrap()
}

/// A ring of `pieces` random graphs, each with one edge opened. Rings are often not Hamiltonian.
fn random_ring(pieces: usize, order: usize, random: &mut fastrand::Rng) -> SimpleGraph {
    loop {
        let mut edges = Vec::new();
        for first in (0..pieces).map(|piece| piece * order) {
            let mut stubs: Vec<usize> = (0..3 * order).map(|stub| first + stub / 3).collect();
            let pairs = |stubs: &[usize]| stubs.chunks(2).map(|p| (p[0], p[1])).collect::<Vec<_>>();
            let piece = (0..).find_map(|_| {
                random.shuffle(&mut stubs);
                SimpleGraph::from_edges(first + order, pairs(&stubs)).ok()
            });
            edges.extend(piece.unwrap().edges());
        }
        for piece in 1..pieces {
            let other = piece * order / 2 * 3;
            (edges[0].1, edges[other].1) = (edges[other].1, edges[0].1);
        }
        if let Ok(graph) = SimpleGraph::from_edges(pieces * order, edges) {
            return graph;
        }
    }
}

fn sparse6(graphs: &[SimpleGraph]) -> Vec<u8> {
    let (mut encoder, mut bytes) = (Encoder::new(Format::Sparse6), Vec::new());
    for graph in graphs {
        encoder.simple(graph, &mut bytes).unwrap();
    }
    bytes
}

fn decide(input: &[u8], options: &[&str]) -> Finished {
    run_with_input(
        verify(&[&["barnette", "--input", "-"], options].concat()),
        input,
    )
}

/// Checks the rows' numbers and cycles against `graphs`, and returns their answers.
fn answers<'a>(finished: &'a Finished, graphs: &[SimpleGraph]) -> Vec<&'a str> {
    let rows = finished.text().strip_prefix(HEADER).expect("the header");
    assert_eq!(rows.lines().count(), graphs.len());
    let answer = |(index, (row, graph)): (usize, (&'a str, &SimpleGraph))| {
        let order = graph.vertex_count();
        let cells = row
            .strip_prefix(&format!("{},{order},", index + 1))
            .expect("index and n");
        let (answer, cycle) = cells.split_once(',').unwrap();
        let cycle = cycle
            .split_whitespace()
            .map(|v| v.parse::<usize>().unwrap() - 1);
        let lists: Vec<_> = (0..order).map(|vertex| graph.neighbours(vertex)).collect();
        let cycle: Vec<_> = cycle.collect();
        match answer {
            "yes" => fullerite_certificate::cycle::check_cycle(&lists, &cycle).unwrap(),
            _ => assert!(cycle.is_empty()),
        }
        answer
    };
    rows.lines().zip(graphs).enumerate().map(answer).collect()
}

#[test]
fn rows_come_in_input_order_with_the_same_cycles_on_any_threads() {
    let graphs: Vec<_> = (5..40).rev().map(|n| petersen(n, 2)).collect();
    let expected: Vec<_> = (5..40)
        .rev()
        .map(|n| if n % 6 == 5 { "no" } else { "yes" })
        .collect();
    let [one, three] = ["1", "3"].map(|t| decide(&sparse6(&graphs), &["--threads", t]).exits(0));
    assert_eq!(answers(&three, &graphs), expected);
    assert_eq!(one.text(), three.text());
}

#[test]
fn a_time_limit_leaves_hard_graphs_undecided() {
    let graphs = [petersen(5, 2), petersen(605, 2), petersen(4, 1)];
    let finished = decide(&sparse6(&graphs), &["--time-limit", "200ms"]).exits(3);
    assert_eq!(answers(&finished, &graphs), ["no", "undecided", "yes"]);
}

#[test]
fn a_graph_that_is_not_cubic_ends_the_run_and_keeps_earlier_rows() {
    let path = SimpleGraph::from_edges(3, [(0, 1), (1, 2)]).unwrap();
    // The last would never finish, unless the error calls its search off.
    let graphs = [petersen(4, 1), path, petersen(605, 2)];
    let finished = decide(&sparse6(&graphs), &["--threads", "3"]).exits(2);
    assert_eq!(answers(&finished, &graphs[..1]), ["yes"]);
    assert!(finished.stderr.contains("record 2") && finished.stderr.contains("not cubic"));
}

#[test]
fn an_empty_list_gives_only_the_header() {
    assert_eq!(decide(b">>planar_code<<", &[]).exits(0).text(), HEADER);
}

#[test]
#[ignore = "needs nauty-cubhamg and plantri in FULLERITE_PEERS"]
fn agrees_with_the_peer_cubhamg() {
    let mut random = fastrand::Rng::with_seed(1);
    let ring = |index: usize| random_ring(1 + index % 4, 10 + 2 * (index % 7), &mut random);
    let mut graphs: Vec<_> = (0..4000).map(ring).collect();
    // Every cubic plane graph with 20 vertices and no bridge, a few of which have no cycle.
    let plane = run(peer("plantri", &["-c2m3", "-d", "-g", "20d"]))
        .exits(0)
        .stdout;
    let plane = Reader::new(std::io::Cursor::new(plane)).unwrap();
    graphs.extend(plane.map(|graph| graph.unwrap().to_simple().into_owned()));

    let ours = decide(&sparse6(&graphs), &[]).exits(0);
    let refused = answers(&ours, &graphs).into_iter().zip(&graphs);
    let refused: Vec<_> = refused
        .filter(|row| row.0 == "no")
        .map(|row| row.1.clone())
        .collect();
    let theirs = run_with_input(peer("nauty-cubhamg", &[]), &sparse6(&graphs)).exits(0);
    assert!(
        refused.len() > 100,
        "{} graphs have no cycle",
        refused.len()
    );
    assert_eq!(theirs.text(), String::from_utf8(sparse6(&refused)).unwrap());
}
