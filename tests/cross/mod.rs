//! `verify cross`.

mod lists;
mod peers;

use crate::support::{Finished, run, verify};

const HEADER: &str = "n,class,generator,other,only_generator,only_other,duplicates,status";

/// The rows after the header.
fn rows(finished: &Finished) -> Vec<&str> {
    let mut lines = finished.text().lines();
    assert_eq!(lines.next(), Some(HEADER));
    lines.collect()
}

/// Asserts that there are `count` rows, all `match`, and that the last is of `graphs` graphs.
#[track_caller]
fn assert_all_match(finished: Finished, count: usize, graphs: u64) {
    let finished = finished.exits(0);
    let rows = rows(&finished);
    assert_eq!(rows.len(), count);
    assert!(rows.iter().all(|row| row.ends_with(",0,0,0,match")));
    let last = rows[count - 1];
    assert!(last.contains(&format!(",{graphs},{graphs},")), "{last}");
}

/// Runs in a new folder that holds one empty file, `file`.
fn cross(args: &str) -> Finished {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("file"), "").unwrap();
    let mut command = verify(&["cross"]);
    command.args(args.split(' ')).current_dir(&folder);
    run(command)
}

#[test]
fn fullerenes_agree() {
    let finished = cross("--max 28").exits(0);
    let expected = [
        "20,fullerenes,1,1,0,0,0,match",
        "22,fullerenes,0,0,0,0,0,match",
        "24,fullerenes,1,1,0,0,0,match",
        "26,fullerenes,1,1,0,0,0,match",
        "28,fullerenes,2,2,0,0,0,match",
    ];
    assert_eq!(rows(&finished), expected);
    assert!(finished.stderr.contains("the same graphs, 5 in all"));
    assert_all_match(cross("--min 48 --max 50 --threads 3"), 2, 271);
}

#[test]
fn the_barnette_class_has_a_row_for_each_smallest_face() {
    let finished = cross("--class barnette --n 40").exits(0);
    let expected = [
        "40,min_face_3,1708,1708,0,0,0,match",
        "40,min_face_4,1695,1695,0,0,0,match",
        "40,fullerenes,40,40,0,0,0,match",
    ];
    assert_eq!(rows(&finished), expected);
}

#[test]
fn ipr_fullerenes_agree() {
    assert_all_match(cross("--class ipr --n 60 --threads 1"), 1, 1);
}

#[test]
fn both_sides_agree_without_pruning() {
    assert_all_match(cross("--max 40 --no-pruning"), 11, 40);
    assert_all_match(cross("--class barnette --max 24 --no-pruning"), 33, 1);
}

#[test]
fn a_stopped_run_claims_nothing() {
    let finished = cross("--min 148 --max 150 --time-limit 1ns").exits(3);
    let expected = ["148,fullerenes,,,,,,partial", "150,fullerenes,,,,,,partial"];
    assert_eq!(rows(&finished), expected);
}

#[test]
fn bad_arguments_are_refused_before_any_work() {
    for (args, cause) in [
        ("--max 152", "stops at 150"),
        ("--class barnette --n 122", "stops at 120"),
        ("--n 61", "odd"),
        ("--class ipr", "give a size"),
        ("--n 60 --threads 0", "threads"),
        ("--n 60 --out file/below", "cannot write"),
        ("--input no-such-list", "no-such-list"),
    ] {
        let finished = cross(args).exits(2);
        assert_eq!(finished.text(), "", "{args}");
        assert_eq!(finished.stderr.lines().count(), 1, "{args}");
        assert!(finished.stderr.contains(cause), "{}", finished.stderr);
    }
}

#[test]
#[ignore = "for release builds"]
fn every_class_agrees_at_every_small_size() {
    assert_all_match(cross("--max 60"), 21, 1812);
    assert_all_match(cross("--class ipr --max 80"), 31, 7);
    assert_all_match(cross("--class barnette --max 40"), 57, 40);
    assert_all_match(cross("--max 60 --no-pruning"), 21, 1812);
}
