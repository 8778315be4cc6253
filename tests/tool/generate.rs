use std::collections::BTreeSet;
use std::io::Read;
use std::process::Stdio;

use fullerite_graph::PlaneGraph;

use super::*;

fn count(options: &str) -> u64 {
    succeed(&format!("generate --count {options}"))
        .text()
        .trim()
        .parse()
        .unwrap()
}

#[test]
fn counts_and_filters_give_the_published_figures() {
    let cases = [
        ("--n 60", 1812),
        ("--n 22", 0),
        ("--n 60 --oriented", 3532),
        ("--n 60 --symmetric", 1812 - 1508),
        ("--n 60 --group C2 --group cs", 189 + 67),
        ("--n 60 --group D2,Ih", 19 + 1),
        ("--n 80 --class ipr", 7),
        ("--n 80 --min-pentagon-distance 2", 7),
        ("--n 380 --group T,Td,Th,I,Ih", 11),
        (
            "--max 140 --group I,Ih --min-pentagon-distance 3 --oriented",
            2,
        ),
    ];
    for (options, expected) in cases {
        assert_eq!(count(options), expected, "{options}");
    }
    let table = succeed("generate --max 28 --count --format csv");
    assert_eq!(table.text(), "n,count\n20,1\n22,0\n24,1\n26,1\n28,2\n");
}

#[test]
fn every_format_and_side_holds_the_same_graphs() {
    for sizes in ["--max 40", "--max 20 --class barnette"] {
        let cubic = succeed(&format!("generate {sizes}")).stdout;
        let expected = classes(&cubic);
        assert_eq!(BTreeSet::from_iter(&expected).len() as u64, count(sizes));
        assert!(graphs(&cubic).iter().all(PlaneGraph::is_cubic));
        for format in ["planar-code", "graph6", "sparse6", "ascii", "adjacency"] {
            let line = format!("generate {sizes} --format {format}");
            assert_eq!(classes(&succeed(&line).stdout), expected, "{line}");
            let duals = succeed(&format!("{line} --dual")).stdout;
            assert_eq!(
                codes(&duals, |dual| dual.dual().unwrap().canonical_code()),
                expected
            );
        }
    }
}

#[test]
fn oriented_output_holds_each_mirror_image_once() {
    let plain = graphs(&succeed("generate --n 44").stdout);
    let both = plain
        .iter()
        .flat_map(|graph| [graph.oriented_code(), graph.mirror().oriented_code()]);
    let expected = Vec::from_iter(BTreeSet::from_iter(both));
    for order in ["", " --sort atlas"] {
        let file = succeed(&format!("generate --n 44 --oriented{order}")).stdout;
        assert_eq!(codes(&file, PlaneGraph::oriented_code), expected);
    }
}

#[test]
fn portable_and_vector_writers_give_the_same_bytes() {
    // The nets lie on both sides of the vector path's limit of 128 faces.
    let sources = [
        "--max 50",
        "--max 36 --class barnette",
        "--max 300 --group T,Td,Th,I,Ih",
    ];
    for source in sources {
        for style in ["--oriented", "--dual", "--format adjacency"] {
            let line = format!("generate {source} {style} --threads 1");
            let [vector, portable] = ["0", "1"].map(|is_portable| {
                let mut command = fullerite(&Vec::from_iter(line.split(' ')));
                command.env("FULLERITE_PORTABLE", is_portable);
                let mut records = graphs(&crate::support::run(command).exits(0).stdout);
                records.sort_by(|a, b| a.rotations().cmp(b.rotations()));
                records
            });
            assert!(!vector.is_empty() && vector == portable, "{line}");
        }
    }
}

#[test]
fn shortcuts_and_shards_change_no_graph() {
    for options in [
        "--max 48",
        "--max 60 --group T,Td,Th,I,Ih",
        "--max 60 --class ipr --group Ih",
    ] {
        let file = |extra: &str| succeed(&format!("generate {options} {extra}")).stdout;
        let expected = classes(&file("--threads 3"));
        assert!(!expected.is_empty());
        assert_eq!(classes(&file("--no-pruning")), expected, "{options}");
        let shards = ["0/2", "1/4", "3/4"].map(|shard| file(&format!("--shard {shard}")));
        assert_eq!(classes(&shards.concat()), expected, "{options}");
    }
}

#[test]
fn atlas_order_gives_atlas_numbers_on_any_number_of_threads() {
    let sorted = |options| {
        succeed(&format!(
            "generate --min 58 --max 60 --sort atlas {options}"
        ))
    };
    assert_eq!(sorted("--threads 1").stdout, sorted("--threads 3").stdout);
    let table = sorted("--format csv");
    let last = table.text().lines().last().unwrap();
    assert!(
        last.starts_with("1812,60,Ih,120,") && last.contains(C60),
        "{last}"
    );
    let filtered = sorted("--format csv --group Ih");
    assert_eq!(Vec::from_iter(filtered.text().lines().skip(1)), [last]);
    let ipr = succeed("generate --n 80 --class ipr --sort atlas --format csv --group Ih");
    assert!(ipr.text().lines().nth(1).unwrap().starts_with("7,80,Ih,"));
}

#[test]
fn unsorted_rows_are_numbered_as_they_come() {
    let table = succeed("generate --n 60 --format csv --threads 3");
    let index = |row: &str| row.split(',').next().unwrap().parse().unwrap();
    let indices: Vec<u64> = table.text().lines().skip(1).map(index).collect();
    assert_eq!(indices, Vec::from_iter(1..=1812));
}

#[test]
fn nets_reach_sizes_that_need_sixteen_bits_and_jumps() {
    let file = succeed("generate --n 500 --group Ih").stdout;
    assert!(file.starts_with(b">>planar_code<<\0\xf4\x01"));
    assert_eq!(graphs(&file).len(), 1);
    let table = succeed("generate --n 380 --group T --sort atlas --format csv");
    let last = table.text().lines().last().unwrap();
    assert!(
        last.starts_with(",380,T,") && last.contains("GS: 162,2,186,3;"),
        "{last}"
    );
    assert!(table.stderr.contains("index column is empty"));
}

#[test]
fn bad_arguments_are_refused_before_any_work() {
    let cases = [
        ("--n 61", "odd"),
        ("--n 502", "500"),
        ("--count", "give a size"),
        ("--n 300 --threads 0", "threads"),
        ("--n 300 --group C7", "C7"),
        ("--n 300 --group Oh", "no fullerene"),
        ("--n 300 --format ascii", "159"),
        ("--n 300 --shard 2/2", "--shard"),
        ("--n 300 --shard 0/2 --sort atlas", "--sort"),
        ("--n 300 --class barnette --sort atlas", "only fullerenes"),
        (
            "--n 300 --class barnette --format spiral",
            "only fullerenes",
        ),
        (
            "--n 300 --out no/such/folder",
            "cannot write no/such/folder",
        ),
    ];
    for (options, cause) in cases {
        assert_eq!(
            refuse(&format!("generate {options}"), "", cause).stdout,
            b""
        );
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_run_quietly() {
    for line in [
        &["generate", "--max", "400"][..],
        &["buckygen", "400d", "-S12"],
    ] {
        let mut command = fullerite(line);
        let mut child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child
            .stdout
            .take()
            .unwrap()
            .read_exact(&mut [0; 1000])
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_ends_on_a_whole_graph() {
    let mut command = fullerite(&["generate", "--max", "400", "--symmetric", "--threads", "1"]);
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut header = [0; 15];
    child
        .stdout
        .as_mut()
        .unwrap()
        .read_exact(&mut header)
        .unwrap();
    let mut kill = std::process::Command::new("sh");
    kill.args(["-c", &format!("kill -TERM {}", child.id())]);
    assert!(kill.status().unwrap().success());
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(3));
    let written = fullerite::common::grouped(graphs(&output.stdout).len() as u64);
    let summary = String::from_utf8(output.stderr).unwrap();
    assert!(
        summary.contains(&format!("after {written} graph")),
        "{summary}"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    refuse(
        "generate --n 60 --out /dev/full",
        "",
        "cannot write /dev/full",
    );
}
