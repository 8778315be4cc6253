//! Invariants over whole classes, against published figures.

use std::ops::ControlFlow;

use fullerite_generator::{Class, Node, Search};
use fullerite_invariants::{Invariant, Invariants};

use crate::support::workspace_file;

/// Over every graph of the class with `n` vertices, sorted.
fn values(class: Class, n: usize, invariant: Invariant) -> Vec<u64> {
    let mut lists = vec![Vec::new(); 4];
    let mut visitors = Vec::from_iter(lists.iter_mut().map(|list| {
        |node: Node<'_>| {
            let value = Invariants::of_view(node.view()).get(invariant).unwrap();
            list.push(value.to_f64() as u64);
            ControlFlow::Continue(())
        }
    }));
    assert!(
        Search::new(class, n..=n)
            .unwrap()
            .run_parallel(&mut visitors)
            .is_continue()
    );
    let mut values = lists.concat();
    values.sort_unstable();
    values
}

fn rows(file: &str) -> impl Iterator<Item = csv::StringRecord> + use<> {
    let table = csv::Reader::from_path(workspace_file(file)).unwrap();
    table.into_records().map(Result::unwrap)
}

#[test]
fn the_kekule_counts_of_c60() {
    let counts = values(Class::Fullerenes, 60, Invariant::Kekule);
    assert_eq!((counts[0], counts[1811]), (8562, 16501));
    assert_eq!(counts.iter().filter(|&&count| count > 12500).count(), 20);
}

#[test]
fn eighteen_isomers_of_c60_have_the_greatest_clar_number() {
    let numbers = values(Class::Fullerenes, 60, Invariant::Clar);
    assert_eq!(numbers[1812 - 18..], [8; 18]);
    assert_eq!(numbers[1812 - 19], 7);
}

/// Returns how many rows were compared.
fn compare_cycle_counts(most_fullerenes: usize, most_ipr: usize) -> usize {
    let mut compared = 0;
    for row in rows("data/published-cycle-counts.csv") {
        let (class, n): (Class, usize) = (row[0].parse().unwrap(), row[1].parse().unwrap());
        if n <= if class == Class::Ipr {
            most_ipr
        } else {
            most_fullerenes
        } {
            let counts = values(class, n, Invariant::HamiltonianCycles);
            let extremes = [counts[0], counts[counts.len() - 1]].map(|count| count.to_string());
            assert_eq!(extremes, [&row[2], &row[3]], "{class} {n}");
            compared += 1;
        }
    }
    compared
}

#[test]
fn cycle_counts_of_small_fullerenes() {
    assert_eq!(compare_cycle_counts(50, 80), 22);
}

#[test]
#[ignore = "slow"]
fn cycle_counts_to_64_and_of_ipr_fullerenes_to_96() {
    assert_eq!(compare_cycle_counts(64, 96), 37);
}

#[test]
#[ignore = "slow"]
fn the_first_size_whose_pentagons_can_be_three_apart() {
    let mut far_apart = 0;
    for row in rows("data/published-pentagon-distances.csv") {
        let n = row[0].parse().unwrap();
        if (138..=140).contains(&n) {
            let distances = values(Class::Ipr, n, Invariant::PentagonDistance);
            let at_least = |least| distances.iter().filter(|&&d| d >= least).count();
            let counts = [3, 4, 5].map(|least| at_least(least).to_string());
            assert_eq!(counts, [&row[1], &row[2], &row[3]], "{n}");
            far_apart += at_least(3);
        }
    }
    assert_eq!(far_apart, 1);
}
