//! The search against itself. The workspace's tests compare it with the main generator.

use std::collections::BTreeSet;
use std::ops::{ControlFlow, RangeInclusive};

use fullerite_graph::CanonicalCode;
use fullerite_graph::symmetry::{PointGroup, Symmetry};

use super::limits::Bound;
use super::{Census, Isomer, IsomerVisitor, NetError, NetSearch};

fn search(symbols: &str, sizes: RangeInclusive<usize>) -> NetSearch {
    let groups: Vec<PointGroup> = match symbols {
        "all" => NetSearch::all_groups().collect(),
        _ => symbols.split(' ').map(|s| s.parse().unwrap()).collect(),
    };
    NetSearch::new(&groups, sizes).unwrap()
}

fn for_each(search: &NetSearch, mut take: impl FnMut(Isomer<'_>) + Send) {
    let flow = search.run(&mut [|isomer: Isomer<'_>| {
        take(isomer);
        ControlFlow::Continue(())
    }]);
    assert!(flow.is_continue());
}

fn visited(search: &NetSearch) -> Census {
    let mut census = Census::new();
    for_each(search, |isomer| {
        *census
            .entry((isomer.order(), isomer.point_group()))
            .or_default() += 1
    });
    census
}

fn counted(search: &NetSearch) -> Census {
    search.count(|_| ControlFlow::Continue(())).unwrap()
}

fn codes(search: &NetSearch) -> Vec<CanonicalCode> {
    let mut codes = Vec::new();
    for_each(search, |isomer| {
        codes.push(isomer.to_dual().canonical_code())
    });
    codes.sort();
    codes
}

#[test]
fn loosening_any_bound_finds_nothing_more() {
    let cases = [
        (Bound::Reach, "all", 48),
        (Bound::Area, "C2", 36),
        (Bound::Area, "C3 D2 D3 D5 D6 D5h D5d D6h D6d", 64),
        (Bound::Outline, "Cs C2v C2h Ci S4", 48),
        (Bound::Rim, "Ci S4 S6", 96),
    ];
    for (bound, groups, most) in cases {
        // A bound is tightest at the largest size of a search.
        for order in (most - 4..=most).step_by(2) {
            let tight = search(groups, order..=order);
            let mut loose = tight.clone();
            loose.limits.loosened = Some(bound);
            assert_eq!(visited(&tight), visited(&loose), "{bound:?} at {order}");
        }
        assert!(!visited(&search(groups, 0..=most)).is_empty());
    }
}

#[test]
fn counting_without_folding_agrees_with_visiting() {
    for groups in ["all", "Cs", "C2", "C3v C2v", "Ci Td"] {
        let search = search(groups, 0..=70);
        assert_eq!(counted(&search), visited(&search), "{groups}");
    }
}

#[test]
fn a_group_has_the_same_isomers_from_either_family() {
    let rare = "C3v C3h S6 D2h D2d D3h D3d D5h D5d D6h D6d";
    let mut from_rims = counted(&search(&format!("Cs Ci {rare}"), 110..=130));
    from_rims.retain(|(_, group), _| group.order() > 2);
    assert_eq!(from_rims, visited(&search(rare, 110..=130)));
    assert!(from_rims.len() > 15);
}

#[test]
fn large_isomers_differ_and_have_the_group_that_they_claim() {
    for (groups, order) in [("D5 D6 D5d D6h", 960), ("C3 D3 S4", 280), ("T Th I", 1140)] {
        let (mut seen, mut count) = (BTreeSet::new(), 0);
        for_each(&search(groups, order..=order), |isomer| {
            count += 1;
            if seen.len() < 30 {
                let dual = isomer.to_dual();
                assert!(dual.is_fullerene_dual() && dual.vertex_count() == order / 2 + 2);
                assert_eq!(
                    Symmetry::of(&dual).unwrap().point_group(),
                    isomer.point_group()
                );
                assert!(seen.insert(dual.canonical_code()));
            }
        });
        assert!(count > 3, "{groups}");
    }
}

#[test]
fn parts_divide_the_isomers() {
    let whole = search("all", 20..=52);
    let part = |index| codes(&whole.clone().with_part(index, 7).unwrap());
    let mut parts: Vec<_> = (0..7).flat_map(part).collect();
    parts.sort();
    assert_eq!(parts, codes(&whole));
    assert!(part(3).len() < parts.len() / 2);
    assert_eq!(
        whole.with_part(7, 7).unwrap_err(),
        NetError::NoSuchPart { index: 7, count: 7 }
    );
}

#[test]
fn a_pause_can_end_a_search_of_any_length() {
    struct Impatient;
    impl IsomerVisitor for Impatient {
        fn visit(&mut self, _: Isomer<'_>) -> ControlFlow<()> {
            ControlFlow::Continue(())
        }
        fn pause(&mut self, share: f64) -> ControlFlow<()> {
            assert!((0.0..=1.0).contains(&share));
            ControlFlow::Break(())
        }
    }
    for groups in ["C2", "C2h"] {
        assert!(
            search(groups, 1000..=1000)
                .run(&mut [Impatient, Impatient])
                .is_break()
        );
    }
    assert_eq!(
        search("Cs", 0..=1000).count(|_| ControlFlow::Break(())),
        None
    );
}

#[test]
fn other_groups_and_sizes_are_refused() {
    let refusal = |symbol: &str, order| {
        let search = NetSearch::new(&[symbol.parse().unwrap()], order..=order);
        search.err().map(|error| error.to_string())
    };
    assert!(refusal("C1", 60).is_some() && refusal("Oh", 60).is_some());
    assert!(refusal("D3", 1002).unwrap().contains("up to 1000"));
    assert!(refusal("Ih", 20_002).unwrap().contains("up to 20000"));
    assert_eq!(refusal("Ih", 20_000), None);
}
