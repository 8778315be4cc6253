use std::collections::BTreeSet;

use fullerite_generator::{Class, MAX_ORDER, nets};
use fullerite_graph::symmetry::Symmetry;
use fullerite_spiral::Fullerene;

use super::{C380, for_each};

fn assert_complete(max: usize) {
    let mut generated = Vec::new();
    for_each(Class::Fullerenes, 20..=max, |view| {
        if Symmetry::of_view(view).point_group().contains_tetrahedral() {
            generated.push(view.to_dual().canonical_code());
        }
    });
    let folded = (0..=max).flat_map(nets::tetrahedral);
    let mut folded: Vec<_> = folded.map(|dual| dual.canonical_code()).collect();
    generated.sort();
    folded.sort();
    assert!(generated.len() > 1 && generated == folded);
}

#[test]
fn nets_give_what_the_generator_finds() {
    assert_complete(68);
}

#[test]
fn every_net_is_tetrahedral_and_the_icosahedral_ones_are_goldberg_and_coxeters() {
    let mut icosahedral = Vec::new();
    for order in 0..=MAX_ORDER {
        for dual in nets::tetrahedral(order) {
            assert!(dual.is_fullerene_dual() && 2 * dual.vertex_count() - 4 == order);
            let group = Symmetry::of(&dual).unwrap().point_group();
            assert!(group.contains_tetrahedral());
            if group.order() >= 60 {
                icosahedral.push((order, group.is_chiral()));
            }
        }
    }
    let pairs = (1..=5).flat_map(|a| (0..=a).map(move |b| (a, b)));
    let expected = pairs.map(|(a, b)| (20 * (a * a + a * b + b * b), 0 < b && b < a));
    let expected = BTreeSet::from_iter(expected.filter(|&(order, _)| order <= MAX_ORDER));
    assert_eq!(icosahedral, Vec::from_iter(expected));
}

#[test]
fn one_of_the_eleven_at_380_has_no_spiral() {
    let isomers = nets::tetrahedral(380);
    assert_eq!(isomers.len(), 11);
    let fullerenes = isomers.iter().map(|d| Fullerene::from_dual(d).unwrap());
    let without = fullerenes.filter(|fullerene| fullerene.count_spirals().total == 0);
    let names: Vec<String> = without.map(|f| f.name().to_string()).collect();
    assert_eq!(names, [C380]);
}
