use std::ops::ControlFlow;

use fullerite_graph::{DualTable, PlaneGraph, Sense};

use super::*;
use crate::fullerene::Unwinder;
use crate::{Checker, Fullerene, Spiral, Verdict};

const C100: &str = "C100 43,2; 1,4,5,26,27,31,32,40,43,47,48,52";
const C380: &str = "C380 162,2,186,3; 1,4,5,126,127,136,137,155,162,171,172,186";
const C384: &str = "C384 171,8,178,9; 1,3,4,5,168,169,170,178,190,191,192,194";
const C500: &str = "C500 227,10,234,11; 1,3,4,5,224,225,226,234,248,249,250,252";

pub(super) fn rings() -> Option<Rings> {
    let rings = Rings::new();
    if rings.is_none() {
        eprintln!("warning: the rings are not in use here, and are not tested");
    }
    rings
}

fn wound(text: &str) -> PlaneGraph {
    Spiral::parse(text, None).unwrap().wind_up().unwrap()
}

fn pentagons_first(dual: &PlaneGraph) -> DualTable {
    let mut faces: Vec<usize> = (0..dual.vertex_count()).collect();
    faces.sort_by_key(|&face| dual.degree(face));
    let mut numbers = vec![0; faces.len()];
    for (number, &face) in faces.iter().enumerate() {
        numbers[face] = number;
    }
    let rotation = |&face| dual.neighbours(face).iter().map(|&f| numbers[f]).collect();
    let rotations: Vec<Vec<usize>> = faces.iter().map(rotation).collect();
    DualTable::new(&PlaneGraph::from_rotations(&rotations).unwrap()).unwrap()
}

/// A random walk through the fullerenes of one size, which shifts two pentagons of a spiral.
fn wander(text: &str) -> impl Iterator<Item = PlaneGraph> {
    let mut spiral = Spiral::parse(text, None).unwrap();
    let mut random = fastrand::Rng::with_seed(spiral.order() as u64);
    let step = move || {
        let mut pentagons = spiral.pentagons();
        let first = random.usize(..PENTAGONS - 1);
        for index in &mut pentagons[first..first + 2] {
            *index = index.saturating_add_signed(random.isize(-4..=4));
        }
        pentagons.sort_unstable();
        let shifted = Spiral::new(spiral.order(), &pentagons, &[]).ok()?;
        let dual = shifted.wind_up().ok().filter(|_| shifted != spiral)?;
        spiral = shifted;
        Some(dual)
    };
    std::iter::repeat_with(step).flatten()
}

/// Requires each start that the rings pass to succeed in the plain walk, in `dual` and its mirror
/// image. Returns how many they pass, and how many succeed.
fn compare(rings: &mut Rings, dual: &PlaneGraph) -> [usize; 2] {
    let (mut passed, mut successes) = (0, 0);
    for table in [pentagons_first(dual), pentagons_first(&dual.mirror())] {
        let (view, darts) = (table.view(), &mut rings.darts);
        let fullerene = Fullerene::from_view(view).unwrap();
        let mut unwinder = Unwinder::new(&fullerene);
        let is_clockwise = |&(_, sense): &_| sense == Sense::Clockwise;
        let mut starts = fullerene.starts(5).filter(is_clockwise);
        for pentagon in view.faces().take(PENTAGONS) {
            let passed_before = passed;
            for (position, start) in (0..5).zip(&mut starts) {
                let succeeds = unwinder.walk(start, |_| ControlFlow::Continue(()));
                let last_face = 1 << ((position + 1) % 5);
                let passes = rings.avx2.peel(darts, view, pentagon, last_face);
                assert!(succeeds || !passes, "{} {start:?}", fullerene.name());
                passed += usize::from(passes);
                successes += usize::from(succeeds);
            }
            let together = rings.avx2.peel(darts, view, pentagon, EVERY_START);
            assert_eq!(together, passed > passed_before, "{}", fullerene.name());
        }
    }
    [passed, successes]
}

#[test]
fn the_rings_pass_only_spirals_and_nearly_all() {
    let Some(mut rings) = rings() else { return };
    for (text, count) in [
        ("C40 1,2,3,4,5,7,16,18,19,20,21,22", 30),
        ("C60 1,7,9,11,13,15,18,20,22,24,26,32", 300),
        ("C200 1,8,10,25,37,45,63,74,82,86,95,99", 200),
        ("C380 1,2,9,13,74,118,130,155,163,180,190,192", 150),
    ] {
        let (mut passed, mut successes) = (0, 0);
        for dual in wander(text).take(count) {
            let counts = compare(&mut rings, &dual);
            (passed, successes) = (passed + counts[0], successes + counts[1]);
        }
        assert!(
            10 * passed > 8 * successes,
            "{text}: {passed} of {successes}"
        );
    }
}

#[test]
fn the_rings_pass_every_start_of_c20_and_none_of_the_exceptions() {
    let Some(mut rings) = rings() else { return };
    let c20 = wound("C20 1 2 3 4 5 6 7 8 9 10 11 12");
    assert_eq!(compare(&mut rings, &c20), [120, 120]);
    for text in [C100, C380, C384, C500] {
        assert_eq!(compare(&mut rings, &wound(text)), [0, 0]);
    }
}

#[test]
fn the_exceptions_keep_their_verdicts_with_their_pentagons_first() {
    for (text, verdict) in [
        (C100, Verdict::FromHexagonOnly),
        (C380, Verdict::NoSpiral),
        (C384, Verdict::NoSpiral),
    ] {
        let table = pentagons_first(&wound(text));
        assert_eq!(Checker::default().check(table.view(), 0, None), verdict);
    }
}

#[test]
fn the_rings_decline_graphs_that_they_cannot_read() {
    let Some(mut rings) = rings() else { return };
    let tube = |faces: usize| {
        let pentagons: Vec<usize> = (1..=6).chain(faces - 5..=faces).collect();
        let spiral = Spiral::new(2 * faces - 4, &pentagons, &[]).unwrap();
        spiral.wind_up().unwrap()
    };
    let mut finds = |table: DualTable| rings.find_start(table.view(), Face(0)).is_some();
    assert!(finds(pentagons_first(&tube(252))));
    assert!(!finds(pentagons_first(&tube(257))));
    assert!(!finds(DualTable::new(&tube(252)).unwrap()));
}
