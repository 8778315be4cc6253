use std::fs;

use super::*;
use crate::support::run;

const FORMATS: [&str; 7] = [
    "planar-code",
    "graph6",
    "sparse6",
    "ascii",
    "adjacency",
    "spiral",
    "csv",
];

#[test]
fn every_format_converts_to_every_other_in_order() {
    let generate = |format| succeed(&format!("generate --max 36 --sort atlas --format {format}"));
    let names = generate("spiral");
    for from in FORMATS {
        let file = generate(from).stdout;
        for to in FORMATS {
            let converted = pipe(&format!("convert - --format {to}"), &file).exits(0);
            let back = pipe("convert --format spiral", converted.stdout).exits(0);
            assert_eq!(back.text(), names.text(), "{from} to {to}");
        }
    }
}

#[test]
fn many_records_keep_their_order_on_many_threads() {
    let file = succeed("generate --max 56 --dual").stdout;
    let text = pipe("convert --format adjacency --threads 5", &file).exits(0);
    assert!(pipe("convert --threads 3", text.stdout).exits(0).stdout == file);
}

#[test]
fn the_side_is_the_files_unless_asked_for() {
    let order = |options: &str, file: &[u8]| {
        graphs(&pipe(&format!("convert -{options}"), file).exits(0).stdout)[0].vertex_count()
    };
    let dual = succeed("generate --n 20 --dual --format graph6").stdout;
    assert_eq!(order("", &dual), 12);
    assert_eq!(order(" --cubic", &dual), 20);
    assert_eq!(order(" --cubic --format sparse6", &dual), 20);
    assert_eq!(order("", C60.as_bytes()), 60);
    assert_eq!(order(" --dual", C60.as_bytes()), 32);
}

#[test]
fn index_picks_one_graph() {
    let file = succeed("generate --n 60 --sort atlas").stdout;
    let picked = pipe("convert --index 1812 --format spiral", &file).exits(0);
    assert_eq!(picked.text().trim(), C60);
    refuse(
        "convert --index 1813",
        &file,
        "no record 1813, as the file holds 1812",
    );
    refuse("convert --index 0", &file, "from 1");
}

#[test]
fn a_name_may_stand_for_the_file() {
    assert_eq!(
        succeed(&format!("convert {C60} --format spiral"))
            .text()
            .trim(),
        C60
    );
}

#[test]
fn existing_files_survive_mistakes() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("names.txt");
    fs::write(&path, C60).unwrap();
    let path = path.to_str().unwrap();
    run(fullerite(&["convert", path, "--out", path])).exits(2);
    run(fullerite(&["convert", "missing", "--out", path])).exits(2);
    run_with_input(fullerite(&["convert", "--out", path]), b"no graph").exits(2);
    assert_eq!(fs::read_to_string(path).unwrap(), C60);
}

#[test]
fn an_empty_list_becomes_a_bare_header() {
    assert_eq!(succeed("convert -").stdout, b">>planar_code<<");
    assert_eq!(
        pipe("convert --format graph6", ">>planar_code<<")
            .exits(0)
            .stdout,
        b""
    );
}
