//! The nets and the main generator check each other, and both check the formula.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use fullerite_formula::{Formula, FormulaError};
use fullerite_generator::symmetric::{Isomer, NetSearch};
use fullerite_generator::{Class, Node, Search};
use fullerite_graph::CanonicalCode;
use fullerite_graph::symmetry::{PointGroup, Symmetry, pentagons_are_apart};

/// An isomer's size, group, whether its pentagons are 2 and 3 apart, and its code.
type Entry = (usize, PointGroup, [bool; 2], CanonicalCode);

fn from_nets(groups: &[PointGroup], max: usize) -> Vec<Entry> {
    let mut entries = Vec::new();
    let _ = NetSearch::new(groups, 0..=max)
        .unwrap()
        .run(&mut [|isomer: Isomer<'_>| {
            let apart = [isomer.is_ipr(), isomer.has_pentagons_apart(3)];
            entries.push((
                isomer.order(),
                isomer.point_group(),
                apart,
                isomer.to_dual().canonical_code(),
            ));
            ControlFlow::Continue(())
        }]);
    entries.sort();
    entries
}

fn assert_same_isomers(max: usize) {
    let mut filtered = Vec::new();
    let _ = Search::new(Class::Fullerenes, 0..=max)
        .unwrap()
        .run(&mut |node: Node<'_>| {
            let (view, group) = (node.view(), Symmetry::of_view(node.view()).point_group());
            if group != PointGroup::C1 {
                let apart = [2, 3].map(|distance| pentagons_are_apart(view, distance));
                filtered.push((view.order(), group, apart, view.to_dual().canonical_code()));
            }
            ControlFlow::Continue(())
        });
    filtered.sort();
    let groups: Vec<_> = NetSearch::all_groups().collect();
    let together = from_nets(&groups, max).into_iter();
    assert!(filtered.len() > 100 && together.eq(filtered.iter().cloned()));
    // Alone, some groups come from other nets.
    for group in groups.into_iter().filter(|group| group.order() > 2) {
        let expected = filtered.iter().filter(|entry| entry.1 == group).cloned();
        assert!(from_nets(&[group], max).into_iter().eq(expected), "{group}");
    }
}

#[test]
fn every_group_has_the_isomers_that_filtering_finds() {
    assert_same_isomers(56);
}

#[test]
#[ignore = "filters ten million fullerenes"]
fn every_group_has_the_isomers_that_filtering_finds_to_120() {
    assert_same_isomers(120);
}

#[test]
fn pentagons_are_far_apart_only_in_the_isomers_known_for_it() {
    // Goedgebeur and McKay: the least sizes for distances 2 to 5 are those of icosahedral isomers.
    let groups = ["I", "Ih"].map(|symbol| symbol.parse().unwrap());
    let mut least = BTreeMap::new();
    let _ = NetSearch::new(&groups, 0..=380)
        .unwrap()
        .run(&mut [|isomer: Isomer<'_>| {
            for distance in (2..=6).filter(|&distance| isomer.has_pentagons_apart(distance)) {
                least.entry(distance).or_insert(isomer.order());
            }
            ControlFlow::Continue(())
        }]);
    assert_eq!(least, [(2, 60), (3, 140), (4, 240), (5, 380)].into());
}

#[test]
#[ignore = "solves the formula four times"]
fn the_formula_needs_enough_sizes_and_every_one_must_fit() {
    let mut census = BTreeMap::<usize, BTreeMap<PointGroup, u64>>::new();
    let max = Formula::LEAST_MAX_ORDER;
    let _ = Search::new(Class::Fullerenes, 0..=max)
        .unwrap()
        .run(&mut |node: Node<'_>| {
            let group = Symmetry::of_view(node.view()).point_group();
            *census
                .entry(node.view().order())
                .or_default()
                .entry(group)
                .or_default() += 1;
            ControlFlow::Continue(())
        });
    let isomers = |n| Vec::from_iter(census.get(&n).cloned().unwrap_or_default());
    let formula = Formula::fit(max, isomers).unwrap();
    // Engel, Smillie and Goedgebeur give this figure.
    assert_eq!(
        formula.oriented(10_000).unwrap().to_string(),
        "1203397779055806181762759"
    );
    assert_eq!(formula.oriented(61).unwrap().to_string(), "0");
    assert_eq!(formula.has_rotations_of(100, &isomers(100)), Ok(true));
    assert_eq!(formula.has_rotations_of(100, &isomers(100)[..2]), Ok(false));

    let too_few = Formula::fit(max - 2, isomers).unwrap_err();
    assert!(matches!(too_few, FormulaError::TooFewSizes { .. }));
    for wrong in [40, max] {
        let one_more = |n| [isomers(n), vec![(PointGroup::C1, u64::from(n == wrong))]].concat();
        let error = Formula::fit(max, one_more).unwrap_err();
        assert!(
            matches!(error, FormulaError::DoesNotFit { rotation: 1, .. }),
            "{error}"
        );
    }
}
