//! Readers that go away.

use super::Shell;

impl Shell {
    /// The exit code and standard error, when standard output is a pipe that nobody reads.
    fn run_unread(&self, line: &str) -> (Option<i32>, String) {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = self.command(line).stdout(writer).output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        (output.status.code(), stderr)
    }
}

#[test]
fn shards_and_merges_do_the_same_without_a_reader() {
    let shell = Shell::new();
    let code = |line| shell.run_unread(line).0;
    let stopped = "verify counts --max 70 --shard 1/2 --results r --time-limit 1ns";
    assert_eq!(code(stopped), Some(3));
    assert_eq!(
        code("verify counts --max 70 --shard 1/2 --results r"),
        Some(0)
    );
    let (missing, summary) = shell.run_unread("verify merge r");
    assert_eq!(missing, Some(3));
    assert!(summary.contains("Missing shards: 0/2."));
    assert_eq!(
        code("verify counts --max 70 --shard 0/2 --results r"),
        Some(0)
    );
    assert_eq!(code("verify merge r --out found"), Some(0));
    assert!(shell.has("found"));
    shell.run("verify merge r").exits(0);
}

#[test]
fn a_merge_without_a_reader_still_reports_a_contradiction() {
    let folder = crate::support::workspace_file("tests/verify/fixtures/witness");
    let line = format!("verify merge '{}'", folder.display());
    assert_eq!(Shell::new().run_unread(&line).0, Some(1));
}

#[test]
fn an_unfinished_checkpoint_or_list_is_not_passed_off_as_done() {
    let shell = Shell::new();
    for file in ["--checkpoint c", "--out found"] {
        let ended = shell.run_unread(&format!("verify barnette --max 316 {file}"));
        assert_eq!(ended, (Some(3), String::new()));
    }
}

#[test]
fn other_commands_end_quietly() {
    let shell = Shell::new();
    for line in [
        "verify barnette --max 316 --shard 0/2",
        "verify barnette --input a.pc",
        "verify spiral --input a.pc",
        "verify ancestry --input a.pc",
        "verify cross --max 100",
        "verify counts --method symmetry --max 400",
        "verify groups --max 300",
        "verify spiral --group C2 --max 300",
        "fullerite generate --max 300",
        "fullerite generate --max 300 --symmetric",
        "fullerite buckygen 300d",
        "fullerite convert a.pc",
        "fullerite inspect a.pc",
        "fullerite draw a.pc",
    ] {
        assert_eq!(shell.run_unread(line), (Some(0), String::new()), "{line}");
    }
}
