//! Atlas numbers and labels. The numbers are those of Fowler and Manolopoulos's *Atlas*.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fullerite_molecule::{Isomers, Numbering};
use fullerite_runs::atlas::Atlas;

use super::*;

const NAME: &str = "convert --format spiral";
const IH_C80: &str = "Ih-[1,8,10,12,14,16,28,30,32,34,36,42]-C80-fullerene";

fn numbers(table: &str) -> Vec<&str> {
    let rows = table.lines().skip(1);
    rows.map(|row| row.rsplit_once("\",").unwrap().1).collect()
}

#[test]
fn inspect_gives_the_published_numbers() {
    let file = [C60, IH_C80, TD_C28, C380, C60, &tube(60), &tube(400)].join("\n");
    let finished = pipe("inspect - --atlas", file).exits(0);
    let header = finished.text().lines().next().unwrap();
    assert!(header.ends_with(",name,atlas,atlas_ipr"));
    let expected = ["1812,1", "31924,7", "2,", ",", "1812,1", "1,", ","];
    assert_eq!(numbers(finished.text()), expected);
    assert_eq!(
        finished.stderr,
        "C380 is out of reach: the column atlas is empty above n = 150.\n"
    );
}

#[test]
fn numbers_and_labels_agree_with_the_sorted_list() {
    let sorted = output("generate --n 50 --sort atlas --format spiral", "");
    let table = output("inspect - --atlas", &sorted);
    assert!(
        numbers(&table)
            .into_iter()
            .eq((1..=271).map(|k| format!("{k},")))
    );
    let labels = String::from_iter((1..=271).map(|k| format!("50:{k}\n")));
    assert_eq!(output(NAME, labels), sorted);
}

#[test]
fn labels_stand_wherever_a_name_does() {
    let labels = ["80:7", "C80-Ih(7)", "Ih(7)-C80", "#31924C80", "C80:31924"];
    let finished = pipe(NAME, labels.join("\n")).exits(0);
    assert_eq!(finished.text(), format!("{IH_C80}\n").repeat(5));
    let notes: Vec<_> = finished.stderr.lines().collect();
    assert_eq!(notes.len(), 2);
    assert!(notes[0].contains("C80:7 is taken as a number among the IPR isomers"));
    assert!(notes[1].contains("C80:31924 is taken as a number among all isomers"));
    for label in ["C60:1812", "#1812C60", "Ih(1)-C60"] {
        assert_eq!(output(&format!("{NAME} {label}"), "").trim(), C60);
        assert_eq!(output(NAME, format!("n,name\n60,{label}\n")).trim(), C60);
    }
}

#[test]
fn the_numbering_can_be_chosen_and_the_group_must_agree() {
    let first = pipe(&format!("{NAME} C60:1 --numbering all"), "").exits(0);
    assert_eq!(first.text().trim(), names(&tube(60))[0]);
    assert_eq!(first.stderr, "");
    refuse(NAME, "D5d(1)-C60", "is Ih, not D5d; --numbering all");
    refuse(
        &format!("{NAME} --numbering ipr"),
        "C60:2",
        "which end at 1",
    );
    refuse(NAME, "C60:1813", "which end at 1,812");
    refuse(NAME, "C60:0", "from 1");
    refuse(NAME, "C61:1", "no fullerene has 61 vertices");
    refuse(NAME, "C380:1", "out of reach");
}

#[test]
fn a_size_is_generated_once_and_can_be_cancelled() {
    let polls = Arc::new(AtomicUsize::new(0));
    let counter = polls.clone();
    let atlas = Atlas::new().cancelled_by(move || counter.fetch_add(1, Relaxed) >= 1000);
    assert_eq!(atlas.count(40, Numbering::All).unwrap(), 40);
    assert!(polls.swap(1000, Relaxed) > 0);
    let spiral = atlas.spiral(40, Numbering::All, 38).unwrap();
    assert_eq!(atlas.number(&spiral, Numbering::All).unwrap(), Some(38));
    assert!(atlas.count(42, Numbering::All).is_err());
}

#[test]
fn convert_sorts_records_and_changes_nothing_else() {
    let unsorted = output("generate --max 44 --oriented --format adjacency", "");
    let file = format!("{}\n{unsorted}", tube(600));
    let sorted = output("convert --sort atlas --format adjacency", &file);
    let expected = output(
        "generate --max 44 --oriented --sort atlas --format spiral",
        "",
    );
    assert_eq!(output(NAME, &sorted), expected + &output(NAME, tube(600)));
    assert!(unsorted.lines().all(|line| sorted.contains(line)));
    refuse("convert --sort atlas", "C~", "not a fullerene");
}

#[test]
#[ignore = "slow"]
fn a_catalogue_too_large_for_memory_is_still_in_order() {
    let atlas = Atlas::new();
    assert_eq!(atlas.count(104, Numbering::All).unwrap(), 419_013);
    let spiral = |number| atlas.spiral(104, Numbering::All, number).unwrap();
    let numbers = (1..=419_013).step_by(1021);
    assert!(numbers.clone().map(spiral).is_sorted());
    for number in numbers {
        assert_eq!(
            atlas.number(&spiral(number), Numbering::All).unwrap(),
            Some(number)
        );
    }
}
