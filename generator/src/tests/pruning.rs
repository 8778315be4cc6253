//! The tuned rules, on every path, give what the reference rules give.

use std::io::Write;
use std::sync::Once;

use fullerite_graph::simd::Simd;
use rayon::prelude::*;

use super::*;
use crate::Class;
use crate::canonical::ties::{Canonicity, Ties};
use crate::rules::reference;

fn on_path(search: &Search, simd: Simd) -> Search {
    let mut search = search.clone();
    search.simd = simd;
    search
}

/// The search on each vector path, whatever the environment says. A path that the processor lacks
/// cannot be compared, which is said where the test harness cannot hide it.
fn with_vectors(search: &Search) -> impl Iterator<Item = Search> {
    static WARNING: Once = Once::new();
    let (present, absent): (Vec<_>, Vec<_>) = Simd::ALL[1..]
        .iter()
        .copied()
        .partition(|simd: &Simd| simd.is_supported());
    if !absent.is_empty() {
        let warning = format!("warning: this processor lacks {absent:?}, which is NOT TESTED");
        WARNING.call_once(|| writeln!(std::io::stderr(), "\n{warning}").unwrap());
    }
    present.into_iter().map(|simd| on_path(search, simd))
}

#[test]
fn the_paths_that_are_compared_are_different_ones() {
    let search = Search::new(Class::Fullerenes, 0..=20).unwrap();
    let taken = |search: Search| search.walker().instructions.simd();
    assert_eq!(taken(on_path(&search, Simd::Portable)), Simd::Portable);
    #[cfg(target_arch = "x86_64")]
    let expected = [
        is_x86_feature_detected!("avx2").then_some(Simd::Avx2),
        is_x86_feature_detected!("avx512bw").then_some(Simd::Avx512),
    ];
    #[cfg(not(target_arch = "x86_64"))]
    let expected = [None::<Simd>];
    assert!(
        with_vectors(&search)
            .map(taken)
            .eq(expected.into_iter().flatten())
    );
}

/// The labelled graphs, in an order that does not depend on the order of children.
fn labelled(search: &Search) -> Vec<Vec<Vec<usize>>> {
    let lists = |dual: PlaneGraph| dual.rotations().map(<[usize]>::to_vec).collect();
    let mut found: Vec<_> = duals(search).into_iter().map(lists).collect();
    found.sort();
    found
}

fn assert_same_trees(search: &Search) {
    let portable = duals(&on_path(search, Simd::Portable));
    for search in with_vectors(search) {
        assert!(duals(&search) == portable, "{} differs", search.simd);
    }
    assert!(
        labelled(search) == labelled(&search.clone().without_pruning()),
        "pruning changes the graphs"
    );
}

#[test]
fn small_trees_are_the_same_without_pruning() {
    for (class, max) in [
        (Class::Fullerenes, 62),
        (Class::Ipr, 100),
        (Class::Barnette, 44),
    ] {
        for min in [0, max] {
            assert_same_trees(&Search::new(class, min..=max).unwrap());
        }
    }
}

#[test]
fn no_graph_comes_twice() {
    for (class, max) in [
        (Class::Fullerenes, 62),
        (Class::Ipr, 104),
        (Class::Barnette, 44),
    ] {
        let codes = codes(&duals(&Search::new(class, 0..=max).unwrap()));
        assert!(codes.len() > 1000 && codes.windows(2).all(|pair| pair[0] != pair[1]));
    }
}

#[test]
fn the_filter_and_the_recursion_find_the_same_ipr_fullerenes() {
    for orders in [0..=84, 78..=78, 80..=80, 82..=82, 84..=84] {
        let search = Search::new(Class::Ipr, orders).unwrap();
        assert_eq!(
            codes(&duals(&search)),
            codes(&duals(&search.with_ipr_filter()))
        );
    }
    assert_same_trees(&Search::new(Class::Ipr, 60..=60).unwrap().with_ipr_filter());
}

/// Plants each sample as a root, and compares its descendants up to six faces on.
fn assert_same_descendants(class: Class, count: u64) {
    let descendants = (0..count).into_par_iter().map(|seed| {
        let parent = samples::random(class, seed);
        let max = (2 * parent.vertex_count() - 4 + 12).min(crate::MAX_ORDER);
        let mut search = Search::new(class, 0..=0).unwrap();
        (search.roots, search.scope.max_faces) = ([parent].into(), max / 2 + 2);
        assert_same_trees(&search);
        duals(&search).len() as u64 - 1
    });
    assert!(
        descendants.sum::<u64>() > count,
        "the samples are too barren to show anything"
    );
}

#[test]
fn large_parents_have_the_same_children_without_pruning() {
    for class in [Class::Fullerenes, Class::Ipr, Class::Barnette] {
        assert_same_descendants(class, 45);
    }
}

/// Random samples seldom have children by longer moves. The trees below round graphs are full of them.
#[test]
fn below_round_graphs_no_canonical_move_is_refused() {
    for class in [Class::Fullerenes, Class::Barnette, Class::Ipr] {
        let sizes = (100..220).into_par_iter().step_by(20);
        let refused: usize = sizes.map(|faces| refused_below(class, faces)).sum();
        assert!(refused > 10_000, "only {refused} moves were refused");
    }
}

/// Checks the refused moves of up to length 3 in some descendants of a round fullerene, and counts them.
fn refused_below(class: Class, faces: usize) -> usize {
    let search = Search::new(class, 0..=2 * faces + 60).unwrap();
    let (mut walker, mut ties, mut refused) = (search.walker(), Ties::default(), 0);
    walker.begin(0, &samples::roundest_net(faces).unwrap());
    for _ in 0..1000 {
        if !(0..7).all(|_| walker.advance()) {
            break;
        }
        let (view, mut moves) = (walker.view(), Vec::new());
        ties.frames = reference::frames_at(view, reference::smallest_face(view)).collect();
        if ties.accept(view) == Canonicity::Asymmetric {
            let room = search.scope.max_faces - view.face_count();
            reference::list_moves(view, class, room.min(4), &mut moves);
            moves.retain(|step| !walker.untried().contains(step));
        }
        refused += moves.len();
        assert!(moves.into_iter().all(|step| walker.leads_nowhere(step)));
    }
    refused
}

#[test]
#[ignore = "takes a minute"]
fn many_more_graphs_are_the_same_without_pruning() {
    let trees = [
        (Class::Fullerenes, 76),
        (Class::Ipr, 120),
        (Class::Barnette, 56),
    ];
    trees.into_par_iter().for_each(|(class, max)| {
        assert_same_trees(&Search::new(class, 0..=max).unwrap());
        assert_same_descendants(class, 400);
    });
}
