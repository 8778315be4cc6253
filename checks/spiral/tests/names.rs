//! The published names, and names as people type them.

use fullerite_graph::{DualTable, PlaneGraph};
use fullerite_spiral::{Checker, Fullerene, Jump, Spiral, SpiralError, Verdict};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const C60: &str = "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene";
const C100: &str = "Td-[GS: 43,2; 1,4,5,26,27,31,32,40,43,47,48,52]-C100-fullerene";
const C380: &str = "T-[GS: 162,2,186,3; 1,4,5,126,127,136,137,155,162,171,172,186]-C380-fullerene";
const C384: &str = "D3-[GS: 171,8,178,9; 1,3,4,5,168,169,170,178,190,191,192,194]-C384-fullerene";

fn wound(name: &str) -> PlaneGraph {
    Spiral::parse(name, None).unwrap().wind_up().unwrap()
}

fn fullerene(dual: &PlaneGraph) -> Fullerene {
    Fullerene::from_dual(dual).unwrap()
}

fn shuffled(dual: &PlaneGraph, random: &mut fastrand::Rng) -> PlaneGraph {
    let mut labels: Vec<usize> = (0..dual.vertex_count()).collect();
    random.shuffle(&mut labels);
    let mut rings = vec![Vec::new(); labels.len()];
    for (ring, &label) in dual.rotations().zip(&labels) {
        rings[label] = ring.iter().map(|&face| labels[face]).collect();
        rings[label].rotate_left(random.usize(..ring.len()));
    }
    PlaneGraph::from_rotations(&rings).unwrap()
}

#[test]
fn published_names_come_from_any_labelling_and_mirror_image() {
    let mut random = fastrand::Rng::with_seed(1);
    for name in [C60, C100, C380, C384] {
        let mut dual = wound(name);
        for _ in 0..6 {
            dual = shuffled(&dual, &mut random).mirror();
            assert_eq!(fullerene(&dual).name().to_string(), name);
            let table = DualTable::new(&dual).unwrap();
            let from_view = Fullerene::from_view(table.view()).unwrap();
            assert_eq!(from_view.name().to_string(), name);
        }
    }
}

#[test]
fn published_isomers_have_their_spiral_counts_and_verdicts() {
    let mut checker = Checker::default();
    for (name, expected, verdict) in [
        (C60, (360, 120, 360), Verdict::FromPentagon),
        (C100, (600, 0, 312), Verdict::FromHexagonOnly),
        (C380, (2280, 0, 0), Verdict::NoSpiral),
        (C384, (2304, 0, 0), Verdict::NoSpiral),
    ] {
        let dual = wound(name);
        let counts = fullerene(&dual).count_spirals();
        assert_eq!(
            (counts.starts, counts.from_pentagons, counts.total),
            expected
        );
        let table = DualTable::new(&dual).unwrap();
        assert_eq!(checker.check(table.view(), 0, None), verdict);
        let is_whole = |walk: Vec<usize>| walk.len() == dual.vertex_count();
        assert_eq!(is_whole(fullerene(&dual).longest_walk()), counts.total > 0);
        let from_pentagon = fullerene(&dual).longest_walk_from_pentagon();
        assert_eq!(is_whole(from_pentagon), counts.from_pentagons > 0);
    }
}

#[test]
fn the_atlas_spiral_starts_at_a_hexagon_rather_than_jump() {
    let spiral = fullerene(&wound(C100)).atlas_spiral();
    assert!(spiral.jumps().is_empty() && spiral.pentagons()[0] > 1);
    assert_eq!(
        fullerene(&spiral.wind_up().unwrap()).name().to_string(),
        C100
    );
    let c380 = fullerene(&wound(C380));
    assert_eq!(c380.atlas_spiral(), c380.canonical_spiral());
}

#[test]
fn spirals_that_are_not_canonical_get_the_canonical_name() {
    // Six faces of C60 have a fivefold axis, so any jump after them gives the same graph.
    for length in 1..=5 {
        let text = format!("C60 7,{length}; 1 7 9 11 13 15 18 20 22 24 26 32");
        assert_eq!(fullerene(&wound(&text)).name().to_string(), C60);
    }
    // C24 from one of its two hexagons.
    let name = fullerene(&wound("C24 2 3 4 5 6 7 8 9 10 11 12 13")).name();
    let expected = "D6d-[1,2,3,4,5,7,8,10,11,12,13,14]-C24-fullerene";
    assert_eq!(name.to_string(), expected);
}

#[test]
fn typed_forms_are_read() {
    let c60 = Spiral::parse(C60, None).unwrap();
    for (text, order) in [
        ("1 7 9 11 13 15 18 20 22 24 26 32", Some(60)),
        (
            "\t(1, 7, 9, 11, 13, 15, 18, 20, 22, 24, 26, 32)\r",
            Some(60),
        ),
        ("1;7;9;11;13;15;18;20;22;24;26;32;", Some(60)),
        ("60 1 7 9 11 13 15 18 20 22 24 26 32", None),
        ("C60: {1,7,9,11,13,15,18,20,22,24,26,32}", None),
        ("C60-[1,7,9,11,13,15,18,20,22,24,26,32]", Some(70)),
        (
            "\"ih\u{2013}[1,7,9,11,13,15,18,20,22,24,26,32]\u{2013}c60\"",
            None,
        ),
    ] {
        assert_eq!(Spiral::parse(text, order).as_ref(), Ok(&c60), "{text}");
    }
    let apart = "162,2; 186,3; 1 4 5 126 127 136 137 155 162 171 172 186";
    assert_eq!(Spiral::parse(apart, Some(380)), Spiral::parse(C380, None));
}

#[test]
fn mistakes_are_named() {
    let indices = "1,7,9,11,13,15,18,20,22,24,26";
    for (text, cause) in [
        (format!("{indices},32"), "how many vertices"),
        (format!("C60 {indices}"), "found 11"),
        (format!("C60 {indices},31,32"), "found 13"),
        (format!("{indices},31,32"), "found 13"),
        (format!("C60 {indices},26"), "26 follows 26"),
        (format!("C60 {indices},33"), "33 is not between 1 and 32"),
        (format!("C60 0,{indices}"), "0 is not between"),
        (format!("C60 -{indices},32"), "\"-1\""),
        (format!("C60 {indices},3.2"), "\"3.2\""),
        (format!("C60 [{indices},32"), "brackets"),
        (format!("C61 {indices},32"), "no fullerene has 61"),
        (format!("C20002 {indices},32"), "at most 20000"),
        (format!("C60 {indices},32 C70"), "two sizes"),
        (format!("C60 9; {indices},32"), "jumps must"),
        (format!("C60 2,1; {indices},32"), "jumps must"),
        (format!("C60 9,1,8,1; {indices},32"), "jumps must"),
        (format!("C60 {indices},31"), "does not close"),
        (format!("C62 {indices},32"), "does not close"),
    ] {
        let wound = Spiral::parse(&text, None).and_then(|spiral| spiral.wind_up());
        let message = wound.unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn other_graphs_are_refused() {
    let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]).unwrap();
    let refusal = Some(SpiralError::NotFullerene);
    assert_eq!(Fullerene::from_dual(&k4).err(), refusal);
    let table = DualTable::new(&k4).unwrap();
    assert_eq!(Fullerene::from_view(table.view()).err(), refusal);
}

#[test]
fn the_largest_tube_is_named() {
    let pentagons: Vec<usize> = (1..=6).chain(9997..=10_002).collect();
    let spiral = Spiral::new(20_000, &pentagons, &[]).unwrap();
    let name = fullerene(&spiral.wind_up().unwrap()).name();
    assert_eq!(name.spiral(), &spiral);
    assert_eq!(name.point_group().to_string(), "D5d");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_spiral_prints_and_parses_and_closes_or_is_refused(
        pentagons in prop::sample::subsequence((1..=17).collect::<Vec<usize>>(), 12),
        jump in prop::option::of((3..=17_usize, 1..9_usize)),
    ) {
        let jumps = Vec::from_iter(jump.map(|(place, length)| Jump { place, length }));
        let spiral = Spiral::new(30, &pentagons, &jumps).unwrap();
        prop_assert_eq!(Spiral::parse(&spiral.to_string(), Some(30)), Ok(spiral.clone()));
        match spiral.wind_up() {
            Ok(dual) => {
                let again = fullerene(&dual).canonical_spiral().wind_up().unwrap();
                prop_assert_eq!(again.canonical_code(), dual.canonical_code());
            }
            Err(error) => prop_assert!(error.to_string().contains("does not close")),
        }
    }

    #[test]
    fn a_damaged_name_is_refused_or_is_a_fullerene(place in 0..C100.len(), typo in "[ -~é]?") {
        let text = format!("{}{typo}{}", &C100[..place], &C100[place + 1..]);
        if let Ok(dual) = Spiral::parse(&text, None).and_then(|spiral| spiral.wind_up()) {
            prop_assert!(dual.is_fullerene_dual());
        }
    }
}
