use std::collections::BTreeSet;

use fullerite_generator::Class;
use fullerite_spiral::{Fullerene, Spiral};

use super::{C60, C100, C380, CUBE, for_each};
use crate::support::{fullerite, run, run_with_input};

#[test]
fn rows_describe_known_isomers() {
    let c70 = "1 7 9 11 13 15 27 29 31 33 35 37";
    let input = format!("{C60}\n{c70}\nC20 1 2 3 4 5 6 7 8 9 10 11 12\n{C100}\n{C380}\n");
    let inspect = fullerite(&["inspect", "-", "--n", "70"]);
    insta::assert_snapshot!(run_with_input(inspect, input.as_bytes()).exits(0).text());
}

#[test]
fn rows_from_a_file_are_those_of_generate() {
    let generate = |format| {
        let args = [
            "generate", "--max", "44", "--sort", "atlas", "--format", format,
        ];
        run(fullerite(&args)).exits(0).stdout
    };
    let without_index = |csv: &[u8]| -> Vec<String> {
        let rows = std::str::from_utf8(csv).unwrap().lines();
        rows.map(|row| row.split_once(',').unwrap().1.to_owned())
            .collect()
    };
    let inspected = run_with_input(fullerite(&["inspect", "-"]), &generate("planar-code"));
    let rows = without_index(&inspected.exits(0).stdout);
    assert_eq!(rows.len(), 1 + 226);
    assert_eq!(rows, without_index(&generate("csv")));
}

#[test]
fn index_picks_one_record() {
    let input = format!("{C100}\n{C60}\n{C380}\n");
    let inspect = fullerite(&["inspect", "-", "--index", "2"]);
    let finished = run_with_input(inspect, input.as_bytes()).exits(0);
    let rows: Vec<&str> = finished.text().lines().skip(1).collect();
    assert!(rows.len() == 1 && rows[0].starts_with("2,60,Ih,120,true,0,"));
}

#[test]
fn a_graph_of_the_wrong_kind_is_named() {
    let finished = run_with_input(fullerite(&["inspect", "-"]), CUBE).exits(2);
    assert!(finished.stderr.contains("record 1: not a fullerene"));
}

#[test]
fn every_name_is_unique_and_winds_up_to_its_isomer() {
    let mut names = BTreeSet::new();
    for_each(Class::Fullerenes, 20..=56, |view| {
        let name = Fullerene::from_view(view).unwrap().name().to_string();
        let wound = Spiral::parse(&name, None).unwrap().wind_up().unwrap();
        assert_eq!(wound.canonical_code(), view.to_dual().canonical_code());
        let mirrored = Fullerene::from_dual(&wound.mirror()).unwrap();
        assert_eq!(mirrored.name().to_string(), name);
        assert!(names.insert(name));
    });
    assert_eq!(names.len(), 2753);
}
