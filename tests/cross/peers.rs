//! The generator's sets beside those of buckygen and fullgen.

use std::process::Stdio;

use super::assert_all_match;
use crate::support::{Finished, peer, verify};

/// Pipes a peer's list into `verify cross`.
fn audit(program: &str, peer_args: &str, args: &str) -> Finished {
    let folder = tempfile::tempdir().unwrap();
    let mut source = peer(program, &peer_args.split(' ').collect::<Vec<_>>());
    source.current_dir(&folder).stdout(Stdio::piped());
    let mut source = source.stderr(Stdio::null()).spawn().unwrap();
    let mut audit = verify(&["cross", "--input", "-"]);
    audit.args(args.split(' ')).current_dir(&folder);
    let output = audit.stdin(source.stdout.take().unwrap()).output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(source.wait().unwrap().success(), "{stderr}");
    Finished {
        code: output.status.code(),
        stdout: output.stdout,
        stderr,
    }
}

#[test]
#[ignore = "needs FULLERITE_PEERS"]
fn peer_buckygen_has_the_same_sets() {
    assert_all_match(audit("buckygen", "90d -S12", "--max 90"), 36, 99_918);
    let ipr = audit("buckygen", "100d -S12 -I", "--class ipr --max 100");
    assert_all_match(ipr, 41, 450);
}

#[test]
#[ignore = "needs FULLERITE_PEERS"]
fn peer_fullgen_has_the_same_sets() {
    let audited = audit("fullgen", "90 start 20 code 1 stdout logerr", "--max 90");
    assert_all_match(audited, 36, 99_918);
}
