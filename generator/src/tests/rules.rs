//! Rules whose faults would change a result only in rare, large graphs.

use std::collections::{BTreeSet, HashMap};

use super::*;
use crate::canonical::ranking::{LAPS, code, degree_walks};
use crate::canonical::ties::{Canonicity, Entry, Leaders, Ties};
use crate::rules::reference;
use crate::simd::Portable;
use crate::surgery::mesh::Mesh;
use crate::surgery::moves::Frame;
use crate::{Class, MAX_ORDER, roots};

#[test]
fn each_listed_move_is_a_real_expansion_and_is_listed_once() {
    for (class, max) in [
        (Class::Fullerenes, 56),
        (Class::Ipr, 110),
        (Class::Barnette, 36),
    ] {
        let search = Search::new(class, 0..=max).unwrap();
        let mut walker = search.walker();
        for (number, root) in search.roots.iter().enumerate() {
            walker.begin(number, root);
            let mut has_graph = true;
            while has_graph {
                let (view, listed) = (walker.view(), walker.untried());
                let mut real = Vec::new();
                reference::list_moves(
                    view,
                    search.scope.class,
                    search.scope.max_faces - view.face_count(),
                    &mut real,
                );
                assert!(listed.iter().all(|step| real.contains(step)));
                assert_eq!(listed.iter().collect::<BTreeSet<_>>().len(), listed.len());
                has_graph = walker.advance();
            }
        }
    }
}

/// The tuned judge of the IPR trees takes this for granted.
#[test]
fn each_listed_ipr_move_gives_an_ipr_child() {
    let search = Search::new(Class::Ipr, 0..=124).unwrap();
    let (mut walker, mut bent) = (search.walker(), 0);
    samples::for_each_graph(Class::Ipr, 100, |mesh| {
        let dual = mesh.view().to_dual();
        walker.begin(0, &dual);
        mesh.load(&dual);
        for &step in walker.untried() {
            let parent = mesh.mark();
            mesh.expand(Portable, step);
            assert!(reference::is_ipr(mesh.view()), "{step:?}");
            mesh.undo(parent);
            bent += usize::from(step.shape.length() > 2 && step.shape.b > 0);
        }
    });
    assert!(bent > 1000, "only {bent} long bent strips were listed");
}

#[test]
fn frames_that_every_walk_confuses_are_told_apart_by_their_codes() {
    let mut mesh = Mesh::default();
    let roots = roots::up_to(Class::Fullerenes, MAX_ORDER / 2 + 2);
    mesh.load(roots.iter().max_by_key(|root| root.vertex_count()).unwrap());
    let view = mesh.view();
    let code_of = |frame| {
        let mut out = Vec::new();
        code(view, frame, &mut out);
        out
    };
    let mut first_with = HashMap::new();
    let mut frames = view
        .faces()
        .flat_map(|face| view.darts(face))
        .flat_map(Frame::both);
    let confused = frames.find_map(|frame| {
        let other = *first_with
            .entry(LAPS.map(|laps| degree_walks(view, frame, laps)))
            .or_insert(frame);
        (code_of(other) != code_of(frame)).then_some([frame, other])
    });
    let confused = confused.expect("the middle of a long tube is far from every pentagon");
    let verdicts = confused.map(|own| {
        let mut ties = Ties::default();
        let mut leaders = Leaders::NONE;
        ties.enter(
            &mut leaders,
            confused.map(|frame| Entry::new(0, frame, true)),
        );
        ties.settle(view, leaders, |frame| frame == own)
    });
    assert!(verdicts.contains(&Canonicity::Rejected) && verdicts.contains(&Canonicity::Asymmetric));
}
