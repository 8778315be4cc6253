//! `verify ancestry`, and the generator on the famous large isomers.

use crate::describe::{C60, C380, C384, CUBE};
use crate::support::{Finished, run_with_input, verify};

fn ancestry(input: &[u8], options: &[&str]) -> Finished {
    let mut command = verify(&["ancestry", "--input", "-"]);
    command.args(options);
    run_with_input(command, input)
}

#[test]
fn the_spiral_counterexamples_are_reached() {
    let run = ancestry(format!("{C60}\n{C380}\n{C384}\n").as_bytes(), &[]).exits(0);
    let mut table = csv::Reader::from_reader(&run.stdout[..]);
    assert_eq!(
        table.headers().unwrap(),
        vec!["index", "n", "root", "steps", "status"]
    );
    let rows: Vec<_> = table.records().map(Result::unwrap).collect();
    let sizes: Vec<_> = rows.iter().map(|row| (&row[0], &row[1], &row[4])).collect();
    assert_eq!(
        sizes,
        [
            ("1", "60", "reached"),
            ("2", "380", "reached"),
            ("3", "384", "reached")
        ]
    );
    assert!(
        rows.iter()
            .all(|row| row[2].ends_with("-fullerene") && &row[3] != "0")
    );
}

#[test]
fn buckminsterfullerene_is_an_ipr_root() {
    let run = ancestry(C60.as_bytes(), &["--class", "ipr"]).exits(0);
    assert!(run.text().ends_with(&format!("1,60,\"{C60}\",0,reached\n")));
}

#[test]
fn the_cube_descends_from_k4() {
    assert!(
        ancestry(CUBE, &[])
            .exits(0)
            .text()
            .ends_with("1,8,K4,2,reached\n")
    );
}

#[test]
fn a_graph_outside_the_class_is_named_and_earlier_rows_stand() {
    let run = ancestry(format!("{C60}\n{C380}\n").as_bytes(), &["--class", "ipr"]).exits(2);
    assert_eq!(run.text().lines().count(), 2);
    assert!(
        run.stderr.contains("record 2") && run.stderr.contains("class"),
        "{}",
        run.stderr
    );
}
