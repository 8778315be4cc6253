//! `verify cross --input`: lists that are wrong in each way, and what is saved from them.

use std::collections::BTreeSet;
use std::fs::{self, File};

use fullerite_graph::formats::{Reader, write_planar_code};
use fullerite_graph::{CanonicalCode, PlaneGraph};
use fullerite_patches::{Class, Enumeration};
use tempfile::TempDir;

use super::{assert_all_match, rows};
use crate::support::{Finished, run_with_input, verify};

fn graphs(class: Class, n: usize) -> Vec<PlaneGraph> {
    let codes = Enumeration::new(class, n).unwrap().run();
    codes.into_iter().map(|code| code.to_graph()).collect()
}

/// Two `sides`-gons joined by squares.
fn prism(sides: usize) -> PlaneGraph {
    let (next, previous) = (|v| (v + 1) % sides, |v| (v + sides - 1) % sides);
    let outer = (0..sides).map(|v| [next(v), sides + v, previous(v)]);
    let inner = (0..sides).map(|v| [sides + previous(v), v, sides + next(v)]);
    PlaneGraph::from_rotations(&outer.chain(inner).collect::<Vec<_>>()).unwrap()
}

fn planar_code(list: &[PlaneGraph]) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_planar_code(&mut bytes, list).unwrap();
    bytes
}

/// An empty folder to run in.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn audit_bytes(&self, bytes: &[u8], args: &[&str]) -> Finished {
        let mut command = verify(&["cross", "--input", "-"]);
        command.args(args).current_dir(&self.0);
        run_with_input(command, bytes)
    }

    fn audit(&self, list: &[PlaneGraph], args: &[&str]) -> Finished {
        self.audit_bytes(&planar_code(list), args)
    }

    #[track_caller]
    fn assert_saved(&self, name: &str, expected: &[PlaneGraph]) {
        let file = File::open(self.0.path().join(name)).unwrap();
        let saved: BTreeSet<CanonicalCode> = Reader::new(file)
            .unwrap()
            .map(|graph| graph.unwrap().to_plane().unwrap().canonical_code())
            .collect();
        let expected = expected.iter().map(PlaneGraph::canonical_code);
        assert_eq!(saved, expected.collect());
    }
}

#[test]
fn a_right_list_matches_in_any_order_and_from_either_side() {
    let mut list = [34, 40].map(|n| graphs(Class::Fullerenes, n)).concat();
    fastrand::Rng::with_seed(4).shuffle(&mut list);
    list[0] = list[0].mirror();
    list[1] = list[1].dual().unwrap();
    let desk = Desk::new();
    assert_all_match(desk.audit(&list, &[]), 2, 40);
    assert_eq!(fs::read_dir(&desk.0).unwrap().count(), 0);
}

#[test]
fn a_list_of_the_right_length_can_still_be_wrong_in_every_way() {
    let mut list = graphs(Class::Fullerenes, 40);
    let missing = list.split_off(38);
    let repeated = list[7].mirror();
    let mut barnette = graphs(Class::Barnette, 40).into_iter();
    let foreign = barnette.find(|graph| !graph.dual().unwrap().is_fullerene_dual());
    let foreign = foreign.unwrap();
    list.extend([repeated.clone(), foreign.clone()]);
    let desk = Desk::new();
    let finished = desk.audit(&list, &[]).exits(1);
    assert_eq!(rows(&finished), ["40,fullerenes,40,40,2,1,1,mismatch"]);
    desk.assert_saved("cross-fullerenes-40-only-generator.planar", &missing);
    desk.assert_saved("cross-fullerenes-40-only-other.planar", &[foreign]);
    desk.assert_saved("cross-fullerenes-40-duplicates.planar", &[repeated]);
}

#[test]
fn one_fault_of_any_kind_is_a_mismatch() {
    let right = graphs(Class::Fullerenes, 30);
    for (list, row) in [
        (right[1..].to_vec(), "3,2,1,0,0"),
        ([&right[..], &[prism(15)]].concat(), "3,4,0,1,0"),
        ([&right[..], &right[..1]].concat(), "3,4,0,0,1"),
        (Vec::new(), "3,0,3,0,0"),
    ] {
        let finished = Desk::new().audit(&list, &["--n", "30"]).exits(1);
        assert_eq!(rows(&finished), [format!("30,fullerenes,{row},mismatch")]);
    }
}

#[test]
fn the_class_decides_what_is_foreign() {
    let finished = Desk::new().audit(&graphs(Class::Fullerenes, 60), &["--class", "ipr"]);
    assert_eq!(
        rows(&finished.exits(1)),
        ["60,ipr,1,1812,0,1811,0,mismatch"]
    );

    let list = [graphs(Class::Barnette, 14), vec![prism(7)]].concat();
    let finished = Desk::new().audit(&list, &["--class", "barnette"]).exits(1);
    let statuses = rows(&finished).into_iter();
    let wrong: Vec<_> = statuses.filter(|row| !row.ends_with(",match")).collect();
    assert_eq!(wrong, ["14,min_face_4,4,5,0,1,0,mismatch"]);
}

#[test]
fn graphs_outside_the_sizes_given_are_foreign() {
    let mut list = [20, 24].map(|n| graphs(Class::Fullerenes, n)).concat();
    list.push(prism(200));
    let desk = Desk::new();
    let finished = desk.audit(&list, &["--n", "24", "--out", "kept"]).exits(1);
    let expected = [
        "20,fullerenes,0,1,0,1,0,mismatch",
        "24,fullerenes,1,1,0,0,0,match",
        "400,fullerenes,0,1,0,1,0,mismatch",
    ];
    assert_eq!(rows(&finished), expected);
    desk.assert_saved("kept/cross-fullerenes-20-only-other.planar", &list[..1]);
    desk.assert_saved("kept/cross-only-other.planar", &list[2..]);
}

#[test]
fn earlier_evidence_is_kept() {
    let (desk, all) = (Desk::new(), graphs(Class::Fullerenes, 28));
    desk.audit(&all[..1], &[]).exits(1);
    desk.audit(&all[1..], &[]).exits(1);
    desk.assert_saved("cross-fullerenes-28-only-generator.planar", &all[1..]);
    desk.assert_saved("cross-fullerenes-28-only-generator.2.planar", &all[..1]);
}

#[test]
fn a_list_that_cannot_be_audited_is_an_error_and_gets_no_rows() {
    let whole = planar_code(&graphs(Class::Fullerenes, 30));
    for (bytes, cause) in [
        (&whole[..whole.len() - 5], "record 3"),
        (&planar_code(&[prism(10), prism(76)]), "record 2: 152"),
        (&planar_code(&[]), "the list is empty"),
        (b"D~{\n", "record 1"),
    ] {
        let finished = Desk::new().audit_bytes(bytes, &[]).exits(2);
        assert_eq!(finished.text(), "");
        assert!(finished.stderr.contains(cause), "{}", finished.stderr);
    }
}
