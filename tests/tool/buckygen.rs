use super::*;
use crate::support::run;

/// The summary without its time.
pub fn summary(finished: &Finished) -> Vec<&str> {
    let lines = finished.stderr.lines();
    lines
        .map(|line| line.split("; cpu=").next().unwrap())
        .collect()
}

#[test]
fn a_link_named_buckygen_answers_the_probe_of_sagemath() {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let link = folder
        .path()
        .join(format!("buckygen{}", std::env::consts::EXE_SUFFIX));
    std::fs::hard_link(env!("CARGO_BIN_EXE_fullerite"), &link).unwrap();
    let mut command = std::process::Command::new(link);
    command.args(["-d", "22d"]);
    let probe = run(command).exits(0);
    assert_eq!(probe.stdout, b">>planar_code<<");
    let expected = [
        "Number of fullerenes generated with 13 vertices: 0",
        "0 fullerenes written to stdout",
    ];
    assert_eq!(summary(&probe), expected);
}

#[test]
fn sizes_count_faces_unless_they_end_in_d() {
    let orders = |line| {
        Vec::from_iter(
            graphs(&succeed(line).stdout)
                .iter()
                .map(PlaneGraph::vertex_count),
        )
    };
    assert_eq!(orders("buckygen 16"), [16, 16]);
    assert_eq!(orders("buckygen 28d"), [16, 16]);
    assert_eq!(orders("buckygen -S13dq 24d"), [24]);
    assert_eq!(orders("buckygen 60d -I -ds"), [60]);
}

#[test]
fn h_flips_the_header() {
    let cases = [
        ("-q", ">>planar_code<<"),
        ("-h", ""),
        ("-g", ""),
        ("-gh", ">>graph6<<"),
        ("-hs", ">>sparse6<<"),
    ];
    for (switch, header) in cases {
        assert_eq!(succeed(&format!("buckygen 13 {switch}")).text(), header);
    }
}

#[test]
fn symmetry_switches_count_as_buckygen_does() {
    let expected = [
        "Number of fullerenes generated with 32 vertices: 237",
        "237 isomorphism classes",
        "449 fullerenes generated",
        "Suppressed 3083 with trivial group.",
    ];
    assert_eq!(summary(&succeed("buckygen 32 -uVov")), expected);
    assert_eq!(
        summary(&succeed("buckygen 32 -uV"))[1],
        "304 fullerenes generated"
    );
    assert_eq!(succeed("buckygen 32 -uVq").stderr, "");
}

#[test]
fn graph6_and_sparse6_get_one_of_two_mirror_images() {
    for (switches, lines) in [("-og", 40), ("-os", 40), ("-oa", 66)] {
        let finished = succeed(&format!("buckygen 22 {switches}"));
        assert_eq!(finished.text().lines().count(), lines);
        assert_eq!(summary(&finished)[1], "66 fullerenes written to stdout");
    }
}

#[test]
fn parts_subdivide_and_go_to_a_file() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let part = |part| {
        let path = file.path().to_str().unwrap();
        assert_eq!(
            run(fullerite(&["buckygen", "56d", part, path]))
                .exits(0)
                .stdout,
            b""
        );
        std::fs::read(path).unwrap()
    };
    assert_eq!(
        classes(&part("0/2")),
        classes(&[part("0/4"), part("2/4")].concat())
    );
    assert_eq!(
        classes(&[part("0/2"), part("1/2")].concat()),
        classes(&part("0/1"))
    );
}

#[test]
fn bad_arguments_are_refused() {
    let cases = [
        ("-u", "n is missing"),
        ("21d", "even"),
        ("11", "from 12"),
        ("502d", "500d"),
        ("14x", "not a size"),
        ("20 -S21", "-S counts faces"),
        ("20 -S 14", "joined"),
        ("20 -ag", "at most one"),
        ("20 -é", "unknown switch -é"),
        ("20 2/2", "shard"),
        ("20 a b", "more than one"),
        ("200d -ad", "159"),
    ];
    for (words, cause) in cases {
        refuse(&format!("buckygen {words}"), "", cause);
    }
}
