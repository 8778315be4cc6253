use std::collections::BTreeSet;

use crate::describe::{C380, C384};
use crate::support::{Finished, fullerite, run, verify};

fn generate(arguments: &str) -> Finished {
    let line = format!("generate {arguments}");
    run(fullerite(&Vec::from_iter(line.split(' '))))
}

fn check(arguments: &str) -> Finished {
    run(verify(&Vec::from_iter(arguments.split(' '))))
}

fn lines(arguments: &str) -> Vec<String> {
    let finished = generate(arguments).exits(0);
    let mut lines: Vec<_> = finished.text().lines().map(String::from).collect();
    lines.sort();
    lines
}

fn rows_that_do_not_match(finished: &Finished) -> Vec<&str> {
    let rows = finished.text().lines().skip(1);
    rows.filter(|row| !row.split(',').any(|cell| cell == "match"))
        .collect()
}

#[test]
fn nets_and_filtering_list_and_count_alike() {
    for filter in [
        "--max 44 --achiral",
        "--max 44 --symmetric --oriented",
        "--n 48 --group C2,Cs,D3 --achiral",
        "--n 50 --group C2v --where kekule>2000",
        "--n 40 --symmetric --min-pentagon-distance 1",
        "--n 60 --class ipr --symmetric",
    ] {
        let names = lines(&format!("{filter} --format spiral"));
        assert!(!names.is_empty(), "{filter}");
        assert_eq!(
            names,
            lines(&format!("{filter} --format spiral --no-pruning")),
            "{filter}"
        );
        assert_eq!(
            lines(&format!("{filter} --count")),
            [names.len().to_string()],
            "{filter}"
        );
    }
}

#[test]
fn shards_of_nets_make_up_the_list() {
    let whole = "--min 60 --max 64 --symmetric --format spiral";
    let shard = |index| lines(&format!("{whole} --shard {index}/3"));
    let mut joined: Vec<_> = (0..3).flat_map(shard).collect();
    joined.sort();
    assert_eq!(joined, lines(whole));
    let count = lines("--min 60 --max 64 --symmetric --count --shard 1/3");
    assert_eq!(count, [shard(1).len().to_string()]);
}

#[test]
fn atlas_numbers_are_still_ranks_among_all_isomers() {
    let rows = lines("--n 60 --group D3 --format csv --sort atlas");
    let numbers = rows[..3].iter().map(|row| row.split(',').next().unwrap());
    let all = lines("--n 60 --format csv --sort atlas");
    assert!(rows.iter().all(|row| all.contains(row)) && numbers.clone().all(|n| !n.is_empty()));
}

#[test]
fn nets_go_beyond_500_vertices() {
    assert!(lines("--n 540 --group Ih --format spiral")[0].starts_with("Ih-"));
    let sorted = lines("--n 600 --group D5,D6d --format spiral --sort atlas");
    assert_eq!(sorted, lines("--n 600 --group D5,D6d --format spiral"));
    assert!(BTreeSet::from_iter(&sorted).len() == sorted.len() && sorted.len() > 3);
    // 980 = 7² + 0 + 0 = 5² + 15 + 3², times 20: one achiral isomer and one chiral.
    assert_eq!(lines("--n 980 --group I,Ih --count --oriented"), ["3"]);
    assert_eq!(
        lines("--n 19220 --group Ih --class ipr --format sparse6").len(),
        1
    );
}

#[test]
fn what_nets_cannot_do_is_refused() {
    for (finished, cause) in [
        (generate("--n 1002 --group D3"), "up to 1000"),
        (generate("--n 1002 --group Ih,D3"), "up to 1000"),
        (generate("--n 20002 --group Ih"), "up to 20000"),
        (generate("--n 540 --group Ih --no-pruning"), "up to 500"),
        (generate("--n 540 --group C1,Ih"), "up to 500"),
        (
            check("counts --method symmetry --class ipr --n 60"),
            "only --class fullerenes",
        ),
        (
            check("counts --method symmetry --class barnette --n 60"),
            "only --class fullerenes",
        ),
        (
            check("counts --method symmetry --n 60 --shard 0/2"),
            "no checkpoints or shards",
        ),
        (check("counts --method symmetry --n 1002"), "up to 1000"),
        (check("groups --class barnette --n 60"), "fullerenes or ipr"),
        (check("groups --class ipr --n 502"), "up to 500"),
        (check("spiral --group C1 --n 60"), "C1 is not"),
    ] {
        let finished = finished.exits(2);
        assert!(
            finished.stderr.contains(cause) && finished.stdout.is_empty(),
            "{}",
            finished.stderr
        );
    }
}

#[test]
fn a_time_limit_leaves_no_unfinished_row() {
    for command in [
        "counts --method symmetry",
        "groups",
        "groups --class ipr",
        "spiral --group Cs",
    ] {
        let finished = check(&format!("{command} --n 500 --time-limit 100ms")).exits(3);
        assert_eq!(finished.text().lines().count(), 1, "{command}");
    }
}

#[test]
fn the_rarest_groups_give_the_witness_at_384() {
    let finished = check("spiral --n 384").exits(0);
    assert!(finished.text().contains("\n384,symmetric,"));
    assert!(
        finished
            .text()
            .ends_with(&format!(",1,\"{C384}\",witness\n"))
    );
}

#[test]
fn a_range_of_groups_saves_each_isomer_without_a_spiral() {
    let folder = tempfile::tempdir().unwrap();
    let spiral = |arguments: &str| {
        let line = format!("spiral {arguments}");
        let mut command = verify(&Vec::from_iter(line.split(' ')));
        command.current_dir(&folder);
        run(command).exits(0)
    };
    let names = |path: &std::path::Path| {
        let converted = run(fullerite(&[
            "convert",
            path.to_str().unwrap(),
            "--format",
            "spiral",
        ]));
        converted.exits(0).text().to_owned()
    };
    let finished = spiral("--group T --group D3 --min 378 --max 384");
    let statuses = finished
        .text()
        .lines()
        .map(|row| row.rsplit(',').next().unwrap());
    assert!(statuses.eq(["status", "holds", "witness", "holds", "witness"]));
    let saved = std::fs::read_dir(&folder)
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    assert_eq!(names(&saved), format!("{C380}\n{C384}\n"));

    // Nothing is published at this size, and it is a finding all the same.
    assert!(
        spiral("--group D3 --n 440 --out found")
            .text()
            .ends_with(",witness\n")
    );
    assert!(names(&folder.path().join("found")).contains("C440"));
}

#[test]
#[ignore = "takes half a minute"]
fn counts_by_symmetry_match_to_300() {
    let finished = check("counts --method symmetry --max 300").exits(0);
    assert!(
        finished
            .text()
            .starts_with("n,class,count,published,status,oriented,achiral\n")
    );
    assert!(
        finished
            .text()
            .contains("\n60,fullerenes,1812,1812,match,3532,92\n")
    );
    assert_eq!(finished.text().lines().count(), 142);
    assert_eq!(rows_that_do_not_match(&finished), [""; 0]);
    assert!(finished.stderr.contains("found by trial"));
}

#[test]
#[ignore = "takes ten seconds"]
fn groups_match_but_for_three_isomers_that_are_published_as_c1() {
    let finished = check("groups --max 120").exits(1);
    let expected = [
        "110,fullerenes,C1,707441,707444,mismatch",
        "110,fullerenes,C2,3846,3845,mismatch",
        "110,fullerenes,Cs,1874,1872,mismatch",
    ];
    assert_eq!(rows_that_do_not_match(&finished), expected);
    assert!(finished.stderr.contains("the published ones do not"));
    let ipr = check("groups --class ipr --max 130").exits(0);
    assert!(ipr.text().contains("\n60,ipr,Ih,1,1,match\n"));
    assert_eq!(rows_that_do_not_match(&ipr), [""; 0]);
}
