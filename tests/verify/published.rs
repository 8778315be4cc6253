//! The published figures, recomputed.

use std::fs::File;

use fullerite_graph::formats::Reader;
use insta::assert_snapshot;

use super::{Sandbox, assert_all, says};

#[test]
fn fullerenes_to_100() {
    let csv = Sandbox::new().csv("counts --max 100");
    assert_all(&csv, 41, "match");
    assert_snapshot!(csv);
}

#[test]
fn ipr_to_100() {
    let sandbox = Sandbox::new();
    let csv = sandbox.csv("counts --class ipr --max 100");
    assert_all(&csv, 41, "match");
    assert_snapshot!(csv);
    let filtered = sandbox.csv("counts --class ipr --max 84 --ipr-filter");
    assert_all(&filtered, 33, "match");
}

#[test]
fn barnette_to_70() {
    let finished = Sandbox::new().run("barnette --max 70").exits(0);
    assert_all(finished.text(), 34, "match");
    for row in finished.text().lines().skip(1) {
        let cells: Vec<u64> = row.split(',').map_while(|cell| cell.parse().ok()).collect();
        assert_eq!(cells[4..], [cells[1..4].iter().sum(), 0], "{row}");
    }
    assert_snapshot!(finished.text());
    says(&finished, "slowest");
}

#[test]
fn barnette_class_has_a_row_for_each_smallest_face() {
    assert_snapshot!(Sandbox::new().csv("counts --class barnette --min 18 --max 24"));
}

#[test]
fn spirals_to_104() {
    let csv = Sandbox::new().csv("spiral --max 104");
    assert_all(&csv, 43, "match");
    assert_snapshot!(csv);
}

#[test]
fn the_380_vertex_counterexample_is_found_and_saved() {
    let sandbox = Sandbox::new();
    let finished = sandbox.run("spiral --n 380 --out c380").exits(0);
    assert_snapshot!(finished.text());
    says(&finished, "All 2,280 starts fail");
    says(&finished, "verify spiral --max 378");
    let saved = Reader::new(File::open(sandbox.path("c380")).unwrap()).unwrap();
    assert_eq!(saved.count(), 1);
    assert!(sandbox.csv("spiral --input c380").contains("\n1,380,0,0,"));
    sandbox.csv("spiral --n 380");
    assert_eq!(sandbox.list("."), ["c380"]);
}

#[test]
fn without_a_symmetric_witness_every_isomer_is_tested() {
    let csv = Sandbox::new().csv("spiral --n 60");
    assert!(csv.ends_with("status\n60,all,1812,0,0,,match\n"), "{csv}");
}

#[test]
fn a_size_with_no_graphs_gives_a_row_of_zeros() {
    for (arguments, row) in [
        ("counts --n 22", "22,fullerenes,0,0,match"),
        ("counts --max 10", "10,fullerenes,0,0,match"),
        ("counts --n 0", "0,fullerenes,0,,unpublished"),
        ("counts --class ipr --n 62", "62,ipr,0,0,match"),
        ("spiral --n 22", "22,all,0,0,0,,match"),
        ("spiral --n 0", "0,all,0,0,0,,unpublished"),
        ("barnette --n 2", "2,0,0,0,0,0,unpublished"),
    ] {
        let csv = Sandbox::new().csv(arguments);
        assert_eq!(csv.lines().skip(1).collect::<Vec<_>>(), [row]);
    }
}

#[test]
fn pruning_and_threads_do_not_change_a_row() {
    let sandbox = Sandbox::new();
    for job in ["counts --max 50", "barnette --max 36", "spiral --max 50"] {
        let plain = sandbox.csv(&format!("{job} --threads 1"));
        assert_eq!(
            sandbox.csv(&format!("{job} --threads 5 --no-pruning")),
            plain
        );
    }
}

/// Passes fullgen's old fault at 136, and the first reduction of length 3 at 140.
#[test]
#[ignore = "60 million graphs"]
fn fullerenes_to_142() {
    assert_all(&Sandbox::new().csv("counts --max 142"), 62, "match");
}

#[test]
#[ignore = "13 million cycles"]
fn barnette_to_100() {
    assert_all(&Sandbox::new().csv("barnette --max 100"), 49, "match");
}

#[test]
#[ignore = "5 million graphs"]
fn ipr_to_160() {
    let csv = Sandbox::new().csv("counts --class ipr --max 160");
    assert_all(&csv, 71, "match");
}
