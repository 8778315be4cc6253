//! The same command lines, given to buckygen itself.

use std::collections::BTreeMap;
use std::process::Command;

use super::buckygen::summary;
use super::*;
use crate::support::{peer, run};

fn run_peer(line: &str) -> Finished {
    run(peer("buckygen", &Vec::from_iter(line.split(' ')))).exits(0)
}

#[test]
#[ignore = "needs buckygen in FULLERITE_PEERS"]
fn peer_buckygen_gives_the_same_graphs_and_summary() {
    let lines = [
        "-d 22d",
        "36 -S12",
        "66d -d",
        "-dI 100d -S30",
        "30 -a",
        "64d -ad",
        "30 -g",
        "30 -gdh",
        "30 -s",
        "30 -hsd",
        "30 -h",
        "32 -o",
        "32 -S20odv",
        "36 -V",
        "36 -Vo",
        "40 -uv",
        "30 -r",
        "30 0/1 -",
    ];
    for line in lines {
        let (ours, theirs) = (succeed(&format!("buckygen {line}")), run_peer(line));
        // The peer starts by echoing its command line.
        assert_eq!(summary(&ours), summary(&theirs)[1..], "{line}");
        assert_eq!(
            ours.stdout.starts_with(b">>"),
            theirs.stdout.starts_with(b">>"),
            "{line}"
        );
        let code = if line.contains('o') {
            PlaneGraph::oriented_code
        } else {
            PlaneGraph::canonical_code
        };
        assert!(
            codes(&ours.stdout, code) == codes(&theirs.stdout, code),
            "{line}"
        );
    }
}

/// What a script can see of a run: its summary, and the header and graphs of each output.
type Trace = (Vec<String>, BTreeMap<String, (Vec<u8>, Vec<CanonicalCode>)>);

fn trace(mut command: Command, line: &str) -> Trace {
    let folder = tempfile::tempdir().unwrap();
    command.args(line.split(' ')).current_dir(folder.path());
    let finished = run(command).exits(0);
    let is_bare = line.contains(['g', 's']);
    let code = match line.contains('o') && !is_bare {
        true => PlaneGraph::oriented_code,
        false => PlaneGraph::canonical_code,
    };
    let contents = |bytes: &[u8]| {
        let headers: [&[u8]; 3] = [b">>planar_code<<", b">>graph6<<", b">>sparse6<<"];
        let header = headers.into_iter().find(|header| bytes.starts_with(header));
        (header.unwrap_or_default().to_vec(), codes(bytes, code))
    };
    let mut outputs = BTreeMap::from([("-".to_owned(), contents(&finished.stdout))]);
    for entry in std::fs::read_dir(folder.path())
        .unwrap()
        .map(Result::unwrap)
    {
        let name = entry.file_name().into_string().unwrap();
        outputs.insert(name, contents(&std::fs::read(entry.path()).unwrap()));
    }
    // The peer also echoes its command line.
    let lines = summary(&finished).into_iter();
    let lines = lines.filter(|said| !said.contains(line));
    (lines.map(str::to_owned).collect(), outputs)
}

#[track_caller]
fn same_as_the_peer(line: &str) -> Trace {
    let ours = trace(fullerite(&["buckygen"]), line);
    let theirs = trace(peer("buckygen", &[]), line);
    assert_eq!(ours.0, theirs.0, "{line}");
    assert!(ours.1 == theirs.1, "{line}: {:?}", theirs.1.keys());
    ours
}

#[test]
#[ignore = "needs buckygen in FULLERITE_PEERS"]
fn peer_buckygen_agrees_on_every_combination_of_switches() {
    const FREE: [&str; 10] = [
        "-h", "-I", "-S12", "-r", "-q", "-o", "-d", "-V", "-v", "0/1 file",
    ];
    for format in ["", " -u", " -a", " -g", " -s"] {
        for subset in 0..1 << FREE.len() {
            let chosen = (0..FREE.len()).filter(|bit| subset >> bit & 1 == 1);
            let words: String = chosen.map(|bit| format!(" {}", FREE[bit])).collect();
            let size = if words.contains('I') { "72d" } else { "36d" };
            same_as_the_peer(&format!("{size}{format}{words}"));
        }
    }
}

#[test]
#[ignore = "needs buckygen in FULLERITE_PEERS"]
fn peer_buckygen_saves_the_same_graph_without_a_pentagon_spiral() {
    // The one at 100 is achiral, and the one at 104 is chiral.
    for (line, file, graphs) in [
        ("100d -rV file", "No_pentagon_spiral_52", 1),
        ("104d -rVod -S53 file", "No_pentagon_spiral_54_53", 2),
        ("104d -rVogh", "No_pentagon_spiral_54", 1),
    ] {
        assert_eq!(same_as_the_peer(line).1[file].1.len(), graphs, "{line}");
    }
}
