//! Large graphs are reached from their roots, by expansions of every length.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::*;
use crate::{Class, MAX_ORDER, SearchError, nets};

/// The lengths of all expansions on the way to `graphs`.
fn assert_reached(
    search: &Search,
    graphs: impl ParallelIterator<Item = PlaneGraph>,
) -> BTreeSet<usize> {
    let lengths = |dual: PlaneGraph| {
        let ancestry = search.ancestry(&dual).unwrap();
        assert!(
            ancestry.is_reached,
            "missed {:?}",
            dual.rotations().collect::<Vec<_>>()
        );
        ancestry.lengths
    };
    graphs.flat_map_iter(lengths).collect()
}

fn assert_random_reached(class: Class, count: u64) -> BTreeSet<usize> {
    let graphs = (0..count)
        .into_par_iter()
        .map(|seed| samples::random(class, seed));
    assert_reached(&whole(class), graphs)
}

fn whole(class: Class) -> Search {
    Search::new(class, 0..=MAX_ORDER).unwrap()
}

#[test]
fn some_random_graphs_are_reached() {
    assert!(assert_random_reached(Class::Fullerenes, 30).is_superset(&[1, 2, 3, 4].into()));
    assert!(assert_random_reached(Class::Ipr, 12).is_superset(&[2, 3, 4].into()));
    assert!(assert_random_reached(Class::Barnette, 20).is_superset(&[0, 1, 2].into()));
}

#[test]
fn the_first_fullerenes_to_need_each_length_are_reached() {
    for (order, length) in [(60, 2), (140, 3), (240, 4), (380, 5)] {
        let search = Search::new(Class::Fullerenes, order..=order).unwrap();
        assert_eq!(
            assert_reached(&search, nets::tetrahedral(order).into_par_iter()).last(),
            Some(&length)
        );
    }
}

#[test]
#[ignore = "takes a minute"]
fn thousands_of_random_graphs_are_reached() {
    assert_eq!(
        assert_random_reached(Class::Fullerenes, 2000),
        (1..=5).collect()
    );
    assert!(assert_random_reached(Class::Ipr, 1000).is_superset(&(2..=5).collect()));
    assert!(assert_random_reached(Class::Barnette, 1000).is_superset(&(0..=4).collect()));
}

#[test]
#[ignore = "takes half a minute"]
fn every_tetrahedral_and_icosahedral_fullerene_is_reached() {
    let all = || {
        (10..=MAX_ORDER / 2)
            .into_par_iter()
            .flat_map_iter(|half| nets::tetrahedral(2 * half))
    };
    assert_eq!(
        assert_reached(&whole(Class::Fullerenes), all()),
        (1..=5).collect()
    );
    let is_ipr = |dual: &PlaneGraph| {
        dual.rotations()
            .all(|round| round.len() == 6 || round.iter().all(|&v| dual.degree(v) == 6))
    };
    assert!(
        assert_reached(&whole(Class::Ipr), all().filter(is_ipr)).is_superset(&(2..=5).collect())
    );
}

#[test]
fn a_generator_that_lacks_a_root_or_repeats_one_misses_its_graphs() {
    let c60 = &nets::tetrahedral(60)[0];
    let mut search = whole(Class::Fullerenes);
    let root = search.ancestry(c60).unwrap().root;
    for (copies, is_reached) in [(0, false), (1, true), (2, false)] {
        search.roots = vec![root.clone(); copies].into();
        assert_eq!(search.ancestry(c60).unwrap().is_reached, is_reached);
    }
}

#[test]
fn a_generator_that_lacks_an_expansion_misses_its_graphs() {
    // A search for 62 vertices alone leaves out the L0 children with 60.
    let search = Search::new(Class::Fullerenes, 62..=62).unwrap();
    let crowded = duals(&Search::new(Class::Fullerenes, 60..=60).unwrap());
    let missed = crowded[..20]
        .iter()
        .map(|dual| search.ancestry(dual).unwrap())
        .filter(|ancestry| !ancestry.is_reached);
    assert_eq!(
        missed
            .map(|ancestry| ancestry.lengths.last().copied())
            .collect::<BTreeSet<_>>(),
        [Some(1)].into()
    );
}

#[test]
fn graphs_of_the_wrong_kind_or_size_are_refused() {
    let (c28, c60) = (&nets::tetrahedral(28)[0], &nets::tetrahedral(60)[0]);
    let refusal = |class, max, dual| {
        Search::new(class, 0..=max)
            .unwrap()
            .ancestry(dual)
            .unwrap_err()
    };
    assert_eq!(refusal(Class::Ipr, 60, c28), SearchError::NotInClass);
    assert_eq!(refusal(Class::Fullerenes, 58, c60), SearchError::NotInClass);
    assert_eq!(
        whole(Class::Barnette)
            .ancestry(&c28.dual().unwrap())
            .unwrap_err(),
        SearchError::NotInClass
    );
    let too_large = whole(Class::Fullerenes).ancestry(&nets::tetrahedral(540)[0]);
    assert_eq!(too_large.unwrap_err(), SearchError::TooLarge { order: 540 });
}
