//! `verify spiral --input`, and the checker on a generator's stream.

use std::ops::ControlFlow;

use fullerite_generator::{Class, Node, Search, nets};
use fullerite_graph::DualTable;
use fullerite_spiral::{Checker, Fullerene, Verdict};

use crate::describe::{C60, C100, C380, C384, CUBE};
use crate::support::{Finished, run_with_input, verify};

const HEADER: &str = "index,n,pentagon_spirals,spirals,name\n";

fn check(input: &[u8], options: &[&str]) -> Finished {
    let args = [&["spiral", "--input", "-"], options].concat();
    run_with_input(verify(&args), input)
}

#[test]
fn published_counts_come_in_input_order() {
    let input = format!("{C380}\n{C60}\n{C384}\n{C100}\n");
    let expected = format!(
        "{HEADER}1,380,0,0,\"{C380}\"\n2,60,120,360,\"{C60}\"\n\
         3,384,0,0,\"{C384}\"\n4,100,0,312,\"{C100}\"\n"
    );
    for threads in ["1", "3"] {
        let finished = check(input.as_bytes(), &["--threads", threads]).exits(0);
        assert_eq!(finished.text(), expected);
        assert!(
            finished
                .stderr
                .contains("pentagon: 3. With no spiral at all: 2.")
        );
    }
}

#[test]
fn rows_before_a_bad_record_are_kept() {
    let input = "1 7 9 11 13 15 18 20 22 24 26 32\n1 7 9 11 13 15 18 20 22 24 26 31\n";
    let finished = check(input.as_bytes(), &["--n", "60"]).exits(2);
    assert_eq!(finished.text(), format!("{HEADER}1,60,120,360,\"{C60}\"\n"));
    assert!(finished.stderr.contains("record 2") && finished.stderr.contains("does not close"));
}

#[test]
fn an_empty_list_is_a_header_and_a_cube_is_an_error() {
    assert_eq!(check(b">>planar_code<<", &[]).exits(0).text(), HEADER);
    assert!(check(CUBE, &[]).exits(2).stderr.contains("not a fullerene"));
}

#[test]
fn the_checker_agrees_with_counting_on_large_pointed_fullerenes() {
    let (mut checker, mut table) = (Checker::default(), DualTable::default());
    let mut verdicts = std::collections::HashSet::new();
    for dual in (100..=380).step_by(20).flat_map(nets::tetrahedral) {
        let counts = Fullerene::from_dual(&dual).unwrap().count_spirals();
        let expected = match (counts.from_pentagons, counts.total) {
            (0, 0) => Verdict::NoSpiral,
            (0, _) => Verdict::FromHexagonOnly,
            _ => Verdict::FromPentagon,
        };
        table.load(&dual).unwrap();
        assert_eq!(checker.check(table.view(), 0, None), expected);
        verdicts.insert(expected);
    }
    assert_eq!(verdicts.len(), 3);
}

#[test]
#[ignore = "searches fifteen million fullerenes"]
fn spirals_from_pentagons_are_missing_at_the_published_sizes() {
    let (mut checker, mut missing) = (Checker::default(), Vec::new());
    let search = Search::new(Class::Fullerenes, 20..=124).unwrap();
    let _ = search.run(&mut |node: Node<'_>| {
        match checker.check(node.view(), node.depth(), node.growth()) {
            Verdict::FromPentagon => {}
            verdict => missing.push((node.order(), verdict)),
        }
        ControlFlow::Continue(())
    });
    missing.sort_by_key(|&(order, _)| order);
    let published = [100, 104, 110, 124].map(|order| (order, Verdict::FromHexagonOnly));
    assert_eq!(missing, published);
}
