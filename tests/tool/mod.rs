//! The `fullerite` binary: generate, convert, reading, and buckygen's command line.

mod buckygen;
mod convert;
mod generate;
mod peers;
mod reading;

use fullerite_graph::formats::Reader;
use fullerite_graph::{CanonicalCode, PlaneGraph};

use crate::support::{Finished, fullerite, run_with_input};

const C60: &str = "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene";

/// Runs `fullerite` with the space-separated `line`.
fn pipe(line: &str, input: impl AsRef<[u8]>) -> Finished {
    run_with_input(fullerite(&Vec::from_iter(line.split(' '))), input.as_ref())
}

#[track_caller]
fn succeed(line: &str) -> Finished {
    pipe(line, "").exits(0)
}

/// Asserts exit 2 with one line that holds `cause`.
#[track_caller]
fn refuse(line: &str, input: impl AsRef<[u8]>, cause: &str) -> Finished {
    let finished = pipe(line, input).exits(2);
    assert!(finished.stderr.contains(cause), "{}", finished.stderr);
    assert_eq!(finished.stderr.lines().count(), 1, "{}", finished.stderr);
    finished
}

fn graphs(file: &[u8]) -> Vec<PlaneGraph> {
    let stored = Reader::new(file).unwrap().map(Result::unwrap);
    stored
        .map(|graph| graph.to_plane().unwrap().into_owned())
        .collect()
}

/// The graphs of a file as a multiset.
fn codes(file: &[u8], code: fn(&PlaneGraph) -> CanonicalCode) -> Vec<CanonicalCode> {
    let mut codes: Vec<_> = graphs(file).iter().map(code).collect();
    codes.sort();
    codes
}

fn classes(file: &[u8]) -> Vec<CanonicalCode> {
    codes(file, PlaneGraph::canonical_code)
}

#[test]
fn every_command_has_examples_completions_and_a_man_page() {
    let folder = tempfile::tempdir().unwrap();
    crate::support::run(fullerite(&["man", folder.path().to_str().unwrap()])).exits(0);
    let script = succeed("completions bash");
    for name in ["generate", "inspect", "convert", "draw", "buckygen"] {
        let help = succeed(&format!("{name} --help"));
        assert!(
            help.text().contains(&format!("  fullerite {name} ")),
            "{name}"
        );
        assert!(
            script.text().contains(&format!("fullerite,{name})")),
            "{name}"
        );
        assert!(folder.path().join(format!("fullerite-{name}.1")).exists());
    }
}
