use std::collections::{BTreeMap, BTreeSet};

use fullerite_generator::{Class, nets};
use fullerite_graph::symmetry::{Symmetry, pentagon_adjacencies, pentagons_are_apart};
use fullerite_graph::{DualTable, DualView, PlaneGraph};

use super::for_each;
use crate::support::{peer, run};

fn census(order: usize) -> BTreeMap<String, usize> {
    let mut census = BTreeMap::new();
    for_each(Class::Fullerenes, order..=order, |view| {
        let group = Symmetry::of_view(view).point_group();
        *census.entry(group.to_string()).or_default() += 1;
    });
    census
}

/// Reads `C1 : 1508  C2 : 189`.
fn read_census(text: &str) -> BTreeMap<String, usize> {
    let text = text.replace(':', " ");
    let words: Vec<&str> = text.split_whitespace().collect();
    let entry = |pair: &[&str]| (pair[0].to_owned(), pair[1].parse().unwrap());
    words.chunks(2).map(entry).collect()
}

#[test]
fn the_groups_at_60_are_fullgens() {
    let expected = "C1 1508 C2 189 Cs 67 D2 19 S4 2 C2v 9 C2h 4 D3 3 \
                    C3v 1 D2h 1 D2d 4 D5 1 D5d 1 D6h 2 Ih 1";
    assert_eq!(census(60), read_census(expected));
}

#[test]
#[ignore = "needs fullgen"]
fn the_groups_agree_with_the_peer() {
    let mut seen = BTreeSet::new();
    for order in (24..=80).step_by(2).chain([92]) {
        let folder = tempfile::tempdir().unwrap();
        let mut fullgen = peer("fullgen", &[&order.to_string(), "symstat", "logerr"]);
        fullgen.current_dir(&folder);
        let log = run(fullgen).stderr;
        let (_, table) = log.split_once("Symmetries:").unwrap();
        let (table, _) = table.split_once("Total").unwrap();
        let ours = census(order);
        assert_eq!(ours, read_census(table), "n = {order}");
        seen.extend(ours.into_keys());
    }
    assert_eq!(seen.len(), 27, "all but I, which starts at 140");
}

#[test]
fn all_28_groups_occur() {
    let mut groups = BTreeSet::new();
    for_each(Class::Fullerenes, 20..=72, |view| {
        groups.insert(Symmetry::of_view(view).point_group());
    });
    for dual in [92, 140].into_iter().flat_map(nets::tetrahedral) {
        groups.insert(Symmetry::of(&dual).unwrap().point_group());
    }
    assert_eq!(groups.len(), 28);
    assert!(groups.iter().all(|group| group.occurs_in_fullerenes()));
}

/// The orbits of atoms, found by applying every automorphism to every triangle.
fn plain_nmr(dual: &PlaneGraph, symmetry: &Symmetry) -> Vec<(usize, usize)> {
    let orbit = |atom: Vec<usize>| -> BTreeSet<BTreeSet<usize>> {
        let others = symmetry.nontrivial_automorphisms().iter();
        let images = others.map(|other| atom.iter().map(|&face| other.images()[face]).collect());
        images.chain([atom.iter().copied().collect()]).collect()
    };
    let mut sizes = BTreeMap::new();
    for orbit in BTreeSet::from_iter(dual.faces().into_iter().map(orbit)) {
        *sizes.entry(orbit.len()).or_default() += 1;
    }
    sizes
        .into_iter()
        .map(|(size, count)| (count, size))
        .collect()
}

#[test]
fn shortcuts_agree_with_plain_methods_on_the_barnette_class() {
    let mut symbols = BTreeSet::new();
    let mut check = |view: DualView<'_>| {
        let dual = view.to_dual();
        let symmetry = Symmetry::of(&dual).unwrap();
        let group = symmetry.point_group();
        assert_eq!(Symmetry::of_view(view).point_group(), group);
        assert_eq!(group.order(), symmetry.order());
        assert_eq!(group.to_string().parse(), Ok(group));
        let is_chiral = dual.oriented_code() != dual.mirror().oriented_code();
        assert_eq!(symmetry.is_chiral(), is_chiral);
        assert_eq!(symmetry.nmr().lines(), plain_nmr(&dual, &symmetry));
        symbols.insert((view.order(), group.to_string()));
    };
    for_each(Class::Barnette, 4..=32, &mut check);
    for_each(Class::Fullerenes, 34..=52, &mut check);
    // The tetrahedron, the prisms and the truncated tetrahedron and octahedron.
    let solids = [(4, "Td"), (6, "D3h"), (8, "Oh"), (10, "D5h"), (12, "D6h")];
    for (order, symbol) in solids.into_iter().chain([(12, "Td"), (24, "Oh")]) {
        assert!(symbols.contains(&(order, symbol.to_owned())), "{symbol}");
    }
}

/// Grows a ball round each pentagon until it holds another.
fn plain_distance(dual: &PlaneGraph) -> usize {
    let pentagons = || (0..dual.vertex_count()).filter(|&face| dual.degree(face) == 5);
    let grown = |ball: &BTreeSet<usize>| {
        let rim = ball.iter().flat_map(|&face| dual.neighbours(face));
        Some(rim.chain(ball).copied().collect())
    };
    let to_nearest = |pentagon| {
        std::iter::successors(Some(BTreeSet::from([pentagon])), grown)
            .position(|ball| pentagons().filter(|face| ball.contains(face)).count() > 1)
    };
    pentagons().filter_map(to_nearest).min().unwrap()
}

#[test]
fn distant_pentagons_first_occur_at_the_published_sizes() {
    let mut smallest = BTreeMap::new();
    for order in [20, 28, 56, 60, 100, 136, 140, 236, 240, 376, 380] {
        for dual in nets::tetrahedral(order) {
            let (table, distance) = (DualTable::new(&dual).unwrap(), plain_distance(&dual));
            for asked in 0..8 {
                assert_eq!(pentagons_are_apart(table.view(), asked), asked <= distance);
            }
            assert_eq!(pentagon_adjacencies(table.view()) == 0, distance > 1);
            smallest.entry(distance).or_insert(order);
        }
    }
    let expected = [(1, 20), (2, 60), (3, 140), (4, 240), (5, 380)];
    assert_eq!(smallest, BTreeMap::from(expected));
}
