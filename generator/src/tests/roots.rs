//! Derives the IPR roots from the filter, and checks every root table.

use fullerite_graph::{DualView, Sense};

use super::*;
use crate::mesh::Mesh;
use crate::plain::{self, Forest};
use crate::roots::{self, Family};
use crate::ties::Ties;
use crate::{Class, MAX_ORDER};

fn is_root(dual: &PlaneGraph, forest: Forest) -> bool {
    let mut mesh = Mesh::default();
    mesh.load(dual);
    (forest != Forest::Ipr || plain::is_ipr(mesh.view()))
        && plain::canonical_shape(mesh.view(), forest, &mut Ties::default()).is_none()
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
fn family_of(dual: &PlaneGraph) -> Family {
    let mut mesh = Mesh::default();
    mesh.load(dual);
    let (faces, spirals) = (dual.vertex_count(), spirals(mesh.view()));
    let with_ring = |ring| {
        spirals.iter().map(move |&pentagons| Family {
            faces,
            ring,
            pentagons,
        })
    };
    let goes_on = |family: &Family| {
        (0..8).all(|rings| {
            family
                .member(rings)
                .is_some_and(|tube| is_root(&tube, Forest::Ipr))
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
    irreducible.retain(|dual| is_root(dual, Forest::Ipr));
    irreducible.sort_by_key(PlaneGraph::vertex_count);
    let (mut families, mut covered) = (Vec::new(), Vec::new());
    for dual in &irreducible {
        if !covered.contains(&dual.canonical_code()) {
            let family = family_of(dual);
            covered.extend(
                family
                    .members_up_to(120 / 2 + 2)
                    .map(|member| member.canonical_code()),
            );
            families.push(family);
        }
    }
    families.sort();
    for Family {
        faces,
        ring,
        pentagons,
    } in &families
    {
        println!(
            "{faces},{ring},{}",
            pentagons.map(|place| place.to_string()).join(" ")
        );
    }
    assert_eq!(families, roots::ipr_families().collect::<Vec<_>>());
}

#[test]
fn roots_are_irreducible_and_distinct() {
    for forest in [Forest::Barnette, Forest::Ipr] {
        let roots = roots::up_to(forest, MAX_ORDER / 2 + 2);
        assert!(roots.iter().all(|root| is_root(root, forest)));
        assert!(codes(&roots).windows(2).all(|pair| pair[0] != pair[1]));
    }
}
