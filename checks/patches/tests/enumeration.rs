//! The enumerator on its own: published counts, pruning off, and its limits.

use std::ops::ControlFlow;

use fullerite_patches::{Class, Code, Enumeration};

fn list(class: Class, n: usize) -> Vec<Code> {
    Enumeration::new(class, n).unwrap().run()
}

/// The sizes up to `max`, each with its counts by smallest face and then of IPR fullerenes.
fn published(max: usize) -> Vec<(usize, [usize; 4])> {
    let rows = include_str!("../../../data/published-counts.csv").lines();
    let parse = |row: &str| {
        let cells: Vec<usize> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
        (cells[0], cells[2..].try_into().unwrap())
    };
    let rows: Vec<_> = rows.skip(1).take(max / 2 - 1).map(parse).collect();
    assert_eq!(rows.last().unwrap().0, max);
    rows
}

#[test]
fn fullerenes_have_the_published_counts() {
    for (n, [_, _, fullerenes, _]) in published(60) {
        assert_eq!(list(Class::Fullerenes, n).len(), fullerenes, "n = {n}");
    }
}

#[test]
fn ipr_fullerenes_have_the_published_counts() {
    let rows = published(70).into_iter();
    for (n, [.., ipr]) in rows.filter(|(n, _)| n % 10 == 0) {
        assert_eq!(list(Class::Ipr, n).len(), ipr, "n = {n}");
    }
}

#[test]
fn the_barnette_class_has_the_published_counts() {
    for (n, counts) in published(40) {
        let mut found = [0; 3];
        for code in list(Class::Barnette, n) {
            found[code.smallest_face() - 3] += 1;
        }
        assert_eq!(found, counts[..3], "n = {n}");
    }
}

#[test]
fn pruning_loses_nothing() {
    for (class, max) in [(Class::Fullerenes, 50), (Class::Barnette, 32)] {
        for n in (4..=max).step_by(2) {
            let unpruned = Enumeration::new(class, n).unwrap().without_pruning();
            assert_eq!(unpruned.run(), list(class, n), "{class:?} at n = {n}");
        }
    }
}

#[test]
fn sizes_without_cubic_graphs_are_empty() {
    for n in [0, 1, 2, 3, 21] {
        assert_eq!(list(Class::Barnette, n), []);
    }
}

#[test]
fn sizes_above_the_limit_are_refused() {
    for (class, limit) in [(Class::Fullerenes, 150), (Class::Barnette, 120)] {
        assert!(Enumeration::new(class, limit).is_ok());
        let refusal = Enumeration::new(class, limit + 2).unwrap_err().to_string();
        assert!(refusal.contains(&format!("stops at {limit}")), "{refusal}");
    }
}

#[test]
fn a_stopped_run_gives_no_list() {
    let enumeration = Enumeration::new(Class::Fullerenes, 40).unwrap();
    assert_eq!(enumeration.run_watched(|_| ControlFlow::Break(())), None);
}
