//! Runs that cannot finish: time limits, signals and closed pipes.

use super::{Sandbox, says, statuses};

#[track_caller]
fn assert_match_then_partial(csv: &str, rows: usize) {
    let mut statuses = statuses(csv);
    assert_eq!(statuses.len(), rows);
    statuses.dedup();
    assert_eq!(statuses, ["match", "partial"]);
}

#[test]
fn a_long_run_estimates_checkpoints_and_resumes_unasked() {
    let sandbox = Sandbox::new();
    let first = sandbox.run("barnette --max 316 --threads 1 --time-limit 1.5s");
    let first = first.exits(3);
    assert_match_then_partial(first.text(), 157);
    says(&first, "to go on this machine");
    let path = sandbox
        .path("state")
        .join("barnette-min-4-max-316.checkpoint");
    says(&first, &format!("Saving checkpoints to {}", path.display()));

    // With no time to work, the rows can only come from the checkpoint.
    let second = sandbox.run("barnette --max 316 --time-limit 1ns").exits(3);
    says(&second, "Resuming from");
    assert_eq!(second.text(), first.text());
    let afresh = sandbox.run("barnette --max 316 --time-limit 1ns --no-checkpoint");
    assert!(!afresh.exits(3).text().contains("match"));
}

#[test]
fn exhaustive_skips_the_symmetric_search() {
    let finished = Sandbox::new().run("spiral --n 380 --exhaustive --time-limit 50ms");
    let finished = finished.exits(3);
    assert!(finished.text().contains("\n380,all,"));
    assert_eq!(statuses(finished.text()), ["partial"]);
}

#[test]
fn a_stopped_run_leaves_an_old_out_file_alone() {
    let sandbox = Sandbox::new();
    sandbox.write("out", "precious");
    (sandbox.run("barnette --max 316 --out out --time-limit 1ns")).exits(3);
    assert_eq!(sandbox.read("out"), "precious");
    sandbox.csv("barnette --max 10 --out out");
    assert_eq!(sandbox.read("out"), ">>planar_code<<");
}

#[cfg(unix)]
#[test]
fn a_signal_stops_cleanly_and_saves() {
    use std::io::{BufRead, BufReader};

    for signal in ["INT", "TERM"] {
        let sandbox = Sandbox::new();
        let job = "counts --max 300 --checkpoint c --checkpoint-every 1h";
        let mut running = sandbox.start(job);
        let mut lines = BufReader::new(running.0.stdout.take().unwrap()).lines();
        // Reading a row of an endless run also shows that rows are flushed.
        let first: Vec<_> = lines.by_ref().take(2).collect();
        let mut kill = std::process::Command::new("sh");
        kill.args(["-c", &format!("kill -{signal} {}", running.0.id())]);
        crate::support::run(kill).exits(0);
        let lines = first.into_iter().chain(lines);
        let csv: String = lines.map(|line| line.unwrap() + "\n").collect();
        assert_eq!(running.0.wait().unwrap().code(), Some(3));
        assert_match_then_partial(&csv, 141);
        assert_eq!(sandbox.run(&format!("{job} --time-limit 1ns")).text(), csv);
    }
}

#[cfg(unix)]
#[test]
fn a_run_under_nohup_survives_a_hangup() {
    let mut shell = std::process::Command::new("sh");
    // The hangup comes once the header shows that the run has begun.
    let script = "trap '' HUP; mkfifo rows; \"$0\" counts --max 76 >rows & \
                  { read -r header; kill -HUP $!; cat; } <rows; wait $!";
    shell.args(["-c", script, env!("CARGO_BIN_EXE_verify")]);
    let sandbox = Sandbox::new();
    let finished = crate::support::run(sandbox.enter(shell)).exits(0);
    assert!(finished.text().ends_with(",match\n"));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let sandbox = Sandbox::new();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = sandbox.command("counts --max 300");
    let output = command.stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
