//! The same command lines, given to buckygen itself.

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

#[test]
#[ignore = "needs buckygen in FULLERITE_PEERS"]
fn peer_buckygen_saves_the_same_graph_without_a_pentagon_spiral() {
    let commands = [
        fullerite(&["buckygen", "100d", "-r", "list"]),
        peer("buckygen", &["100d", "-r", "list"]),
    ];
    let [ours, theirs] = commands.map(|mut command| {
        let folder = tempfile::tempdir().unwrap();
        command.current_dir(folder.path());
        let finished = run(command).exits(0);
        let saved = std::fs::read(folder.path().join("No_pentagon_spiral_52")).unwrap();
        (finished, classes(&saved))
    });
    assert_eq!(summary(&ours.0), summary(&theirs.0)[1..]);
    assert_eq!((ours.1.len(), ours.1), (1, theirs.1));
}
