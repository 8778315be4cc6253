//! Derives the IPR roots from the filter, and checks every root table.

use fullerite_graph::{DualView, Sense};

use super::*;
use crate::canonical::ties::Ties;
use crate::roots::{self, Series};
use crate::rules::reference;
use crate::surgery::mesh::Mesh;
use crate::{Class, MAX_ORDER};

fn is_root(dual: &PlaneGraph, class: Class) -> bool {
    let mut mesh = Mesh::default();
    mesh.load(dual);
    (class != Class::Ipr || reference::is_ipr(mesh.view()))
        && reference::canonical_shape(mesh.view(), class, &mut Ties::default()).is_none()
}

/// The pentagons' places in each spiral, least first.
fn spirals(view: DualView<'_>) -> Vec<[usize; 12]> {
    let follow = |first: fullerite_graph::Dart, sense: Sense| {
        let mut back = view.twin(first);
        let mut order = vec![first.face(), back.face()];
        while order.len() < view.face_count() {
            let mut round = [1, 2, 3, -2, -1]
                .into_iter()
                .map(|places| view.step(back, places * sense.unit()));
            back = round.find(|next| !order.contains(&next.face()))?;
            order.push(back.face());
        }
        let places = (1..=order.len()).filter(|place| view.degree(order[place - 1]) == 5);
        places.collect::<Vec<_>>().try_into().ok()
    };
    let darts = view.faces().flat_map(|face| view.darts(face));
    let mut found: Vec<_> = darts
        .flat_map(|dart| Sense::BOTH.map(|sense| follow(dart, sense)))
        .flatten()
        .collect();
    found.sort();
    found.dedup();
    found
}

/// The longest series of roots that starts with `dual`: a tube with the shortest ring, if any.
fn series_of(dual: &PlaneGraph) -> Series {
    let mut mesh = Mesh::default();
    mesh.load(dual);
    let (faces, spirals) = (dual.vertex_count(), spirals(mesh.view()));
    let with_ring = |ring| {
        spirals.iter().map(move |&pentagons| Series {
            faces,
            ring,
            pentagons,
        })
    };
    let goes_on = |series: &Series| {
        (0..8).all(|rings| {
            series
                .member(rings)
                .is_some_and(|tube| is_root(&tube, Class::Ipr))
        })
    };
    (1..=12)
        .chain([0])
        .flat_map(with_ring)
        .find(goes_on)
        .expect("small fullerenes have spirals")
}

#[test]
#[ignore = "filters all fullerenes up to 120 vertices"]
fn the_filter_rebuilds_the_ipr_roots() {
    let mut irreducible = duals(&Search::new(Class::Ipr, 0..=120).unwrap().with_ipr_filter());
    irreducible.retain(|dual| is_root(dual, Class::Ipr));
    irreducible.sort_by_key(PlaneGraph::vertex_count);
    let (mut table, mut covered) = (Vec::new(), Vec::new());
    for dual in &irreducible {
        if !covered.contains(&dual.canonical_code()) {
            let series = series_of(dual);
            covered.extend(
                series
                    .members_up_to(120 / 2 + 2)
                    .map(|member| member.canonical_code()),
            );
            table.push(series);
        }
    }
    table.sort();
    for Series {
        faces,
        ring,
        pentagons,
    } in &table
    {
        println!(
            "{faces},{ring},{}",
            pentagons.map(|place| place.to_string()).join(" ")
        );
    }
    assert_eq!(table, roots::ipr_series().collect::<Vec<_>>());
}

/// Stored frontiers name darts, which are places in these lists.
#[test]
fn a_root_lists_each_face_from_its_first_triangle() {
    let c20 = &roots::up_to(Class::Fullerenes, 12)[0];
    assert_eq!(c20.neighbours(0), [1, 2, 3, 4, 5]);
    assert_eq!(c20.neighbours(1), [2, 0, 5, 6, 7]);
    assert_eq!(c20.neighbours(2), [0, 1, 7, 8, 3]);
    assert_eq!(c20.neighbours(11), [7, 6, 10, 9, 8]);
}

#[test]
fn roots_are_irreducible_and_distinct() {
    for class in [Class::Barnette, Class::Ipr] {
        let roots = roots::up_to(class, MAX_ORDER / 2 + 2);
        assert!(roots.iter().all(|root| is_root(root, class)));
        assert!(codes(&roots).windows(2).all(|pair| pair[0] != pair[1]));
    }
}
