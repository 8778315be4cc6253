//! `--with`, `--where`, `--best` and `--by`.

use std::collections::HashMap;

use crate::support::{self, Finished};

type Row = HashMap<String, String>;

fn fullerite(line: &str) -> Finished {
    support::run(support::fullerite(&Vec::from_iter(line.split(' '))))
}

fn table(line: &str) -> Vec<Row> {
    let csv = fullerite(line).exits(0).stdout;
    csv::Reader::from_reader(&csv[..])
        .deserialize()
        .map(Result::unwrap)
        .collect()
}

fn column(rows: &[Row], title: &str) -> Vec<f64> {
    rows.iter().map(|row| row[title].parse().unwrap()).collect()
}

#[test]
fn inspect_adds_each_column_once() {
    let run = fullerite("inspect C60:1812 --with kekule,gap --with wiener,kekule").exits(0);
    let lines = Vec::from_iter(run.text().lines());
    assert!(lines[0].ends_with(",name,kekule,gap,wiener"));
    assert!(lines[1].ends_with("-fullerene\",12500,0.756598254,8340"));
}

#[test]
fn where_keeps_the_rows_that_pass_in_any_order_and_format() {
    let generate = "generate --min 40 --max 50 --format csv --with gap,diameter --sort atlas";
    let mut expected = table(generate);
    expected.retain(|row| row["gap"].parse::<f64>().unwrap() > 0.3);
    assert!((5..100).contains(&expected.len()));
    assert_eq!(table(&format!("{generate} --where gap>0.3")), expected);

    let filtered = "generate --min 40 --max 50 --where gap>0.3";
    let count = fullerite(&format!("{filtered} --count"));
    assert_eq!(count.text(), format!("{}\n", expected.len()));
    let molecules = fullerite(&format!("{filtered} --format xyz")).exits(0);
    assert!(
        expected
            .iter()
            .all(|row| molecules.text().contains(&row["name"]))
    );
    assert_eq!(
        molecules.text().matches("-fullerene").count(),
        expected.len()
    );
}

#[test]
fn best_gives_the_least_first_whatever_the_threads() {
    for class in [
        "--min 50 --max 56",
        "--class barnette --n 36",
        "--max 200 --group D3",
    ] {
        let all = table(&format!(
            "generate {class} --format csv --with hexagon_strain"
        ));
        let mut strains = column(&all, "hexagon_strain");
        strains.sort_by(f64::total_cmp);
        let best = format!("generate {class} --format csv --best 20 --by hexagon_strain");
        let rows = table(&format!("{best} --threads 1"));
        assert_eq!(column(&rows, "hexagon_strain"), strains[..20]);
        assert_eq!(
            column(&rows, "index"),
            Vec::from_iter((1..=20).map(f64::from))
        );
        assert_eq!(table(&format!("{best} --threads 3")), rows);
    }
}

#[test]
fn best_ranks_by_any_expression_after_the_filters() {
    let rows = table("generate --n 60 --format csv --best 2 --by -kekule/2");
    assert_eq!((&*rows[0]["kekule"], &*rows[0]["by"]), ("16501", "-8250.5"));
    let rows = table("generate --n 60 --format csv --best 9 --by -kekule --where ipr");
    assert_eq!(column(&rows, "kekule"), [12500.0]);
}

#[test]
fn cages_too_large_for_a_view_are_asked_too() {
    let large = "generate --min 8400 --max 8700 --group Ih --format csv";
    let rows = table(&format!("{large} --where n>8600 --with pentagon_distance"));
    assert_eq!(column(&rows, "pentagon_distance"), [24.0]);
    let rows = table(&format!("{large} --best 1 --by -n"));
    assert_eq!(column(&rows, "n"), [8640.0]);
}

#[test]
fn mistakes_are_refused_with_nothing_written() {
    for (line, cause) in [
        ("inspect C60:1 --with kekul", "the nearest is `kekule`"),
        ("generate --n 300 --where gap", "a condition"),
        ("generate --n 300 --best 3 --by gap>0", "a number is needed"),
        ("generate --n 300 --best 3", "--by"),
        ("generate --n 300 --best 0 --by gap", "--best"),
        ("generate --n 300 --best 3 --by gap --count", "--count"),
        ("generate --n 300 --with gap", "--format csv"),
        (
            "generate --n 60 --best 3 --by 1/pentagon_adjacencies",
            "Ih-[1,7,9",
        ),
    ] {
        let refusal = fullerite(line).exits(2);
        assert!(refusal.stderr.contains(cause), "{line}: {}", refusal.stderr);
        assert_eq!(refusal.stdout, b"", "{line}");
    }
}
