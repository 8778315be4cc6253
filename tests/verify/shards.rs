//! Shards, their results and `verify merge`.

use std::fs;

use super::{Sandbox, assert_all, says, statuses};

const JOB: &str = "counts --max 60";

fn with_results(job: &str, shards: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    for (threads, shard) in (1..).zip(shards.split(' ')) {
        let csv = sandbox.csv(&format!(
            "{job} --shard {shard} --threads {threads} --results r"
        ));
        assert!(statuses(&csv).iter().all(|&status| status == "partial"));
    }
    sandbox
}

#[test]
fn a_merge_prints_the_csv_of_an_unsharded_run() {
    for job in [
        "counts --max 70",
        "counts --class ipr --min 80 --max 90",
        "counts --class barnette --max 40",
        "barnette --max 44",
        "spiral --n 64",
    ] {
        let sandbox = with_results(job, "0/3 1/6 4/12 10/12 2/3");
        let merged = sandbox.run("merge r").exits(0);
        assert_eq!(merged.text(), sandbox.csv(job));
        says(&merged, "core-hours");
    }
}

#[test]
fn an_unsharded_run_can_leave_a_result() {
    let sandbox = Sandbox::new();
    let csv = sandbox.csv(&format!("{JOB} --results r"));
    assert_eq!(sandbox.csv("merge r"), csv);
}

#[test]
fn missing_shards_are_named() {
    let sandbox = with_results(JOB, "1/4 2/8");
    let stopped = sandbox.run(&format!("{JOB} --shard 0/4 --results r --time-limit 1ns"));
    stopped.exits(3);
    sandbox.write("r/shard-3-of-4.result.77.tmp", "a crashed write");
    let merged = sandbox.run("merge r").exits(3);
    assert_all(merged.text(), 21, "partial");
    says(&merged, "Missing shards: 0/4, 3/4, 6/8.");
    assert_eq!(sandbox.csv("merge r --list-missing 4"), "0\n3\n");
    assert_eq!(sandbox.csv("merge r --list-missing 8"), "0\n3\n4\n6\n7\n");
}

#[test]
fn a_shard_that_is_run_twice_counts_once() {
    let sandbox = with_results(JOB, "0/2 1/2");
    let again = sandbox.run(&format!("{JOB} --shard 1/2 --results r"));
    says(&again.exits(0), "Already done");
    assert_all(&sandbox.csv("merge r"), 21, "match");
}

#[test]
fn overlapping_shards_are_refused() {
    let names = ["shard-0-of-2.result", "overlaps"];
    with_results(JOB, "0/2 1/2 2/4").refuses("merge r", &names);
    with_results(JOB, "0/2 1/3").refuses("merge r", &names);
    let sandbox = with_results(JOB, "0/2");
    sandbox.write(
        "r/shard-1-of-2.result",
        &sandbox.read("r/shard-0-of-2.result"),
    );
    sandbox.refuses("merge r", &names);
}

#[test]
fn damaged_and_foreign_results_are_refused() {
    let sandbox = with_results(JOB, "0/2");
    let name = "r/shard-1-of-2.result";
    sandbox.csv("counts --max 58 --shard 1/2 --results r");
    let foreign = sandbox.read(name);
    sandbox.refuses("merge r", &["shard-1-of-2.result", "--max 58"]);
    let shard = format!("{JOB} --shard 1/2 --results r");
    sandbox.refuses(&shard, &["shard-1-of-2.result", "--max 58"]);
    assert_eq!(sandbox.read(name), foreign);

    fs::remove_file(sandbox.path(name)).unwrap();
    sandbox.csv(&shard);
    sandbox.write(name, &sandbox.read(name).replace("\"1/2\"", "\"1/4\""));
    sandbox.refuses("merge r", &["shard-1-of-2.result", "checksum"]);
}
