//! Stored files that every later version must open. fixtures/README.md says how they were made.

use std::fs;

use super::{Sandbox, assert_all, says};
use crate::support::workspace_file;

const OLD_JOB: &str = "counts --max 80";
const OLD_SHARDS: &str = "barnette --max 30";

/// A sandbox with a fixture's files in the folder `r`.
fn with_fixture(name: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    for entry in fs::read_dir(workspace_file("tests/verify/fixtures").join(name)).unwrap() {
        let entry = entry.unwrap();
        let text = fs::read_to_string(entry.path()).unwrap();
        sandbox.write(&format!("r/{}", entry.file_name().display()), &text);
    }
    sandbox
}

/// Fails if the tree changes and its version does not.
#[test]
fn files_of_every_tree_lead_to_the_published_counts() {
    for tree in 1..=fullerite_generator::TREE_VERSION {
        let sandbox = with_fixture(&format!("tree-{tree}"));
        assert!(sandbox.read("r/counts.checkpoint").contains("frontier"));
        let resumed = sandbox.run("counts --n 90 --checkpoint r/counts.checkpoint");
        assert_all(resumed.exits(0).text(), 1, "match");
        for index in sandbox.csv("merge r --list-missing 2").lines() {
            sandbox.csv(&format!("counts --max 80 --shard {index}/2 --results r"));
        }
        assert_all(&sandbox.csv("merge r"), 31, "match");
    }
}

#[test]
fn an_old_trees_unfinished_band_starts_again() {
    let sandbox = with_fixture("tree-0");
    let resumed = sandbox.run(&format!("{OLD_JOB} --checkpoint r/counts.checkpoint"));
    says(&resumed, "starts again");
    assert_all(resumed.exits(0).text(), 31, "match");
}

#[test]
fn an_old_trees_finished_sizes_are_not_recomputed() {
    let sandbox = with_fixture("tree-0");
    sandbox.forge(
        "r/counts.checkpoint",
        "\"fullerenes\": 17",
        "\"fullerenes\": 16",
    );
    let resumed = sandbox.run(&format!("{OLD_JOB} --checkpoint r/counts.checkpoint"));
    says(&resumed, "MISMATCH with the published results: n = 38.");
    assert!(
        resumed
            .exits(1)
            .text()
            .contains("\n38,fullerenes,16,17,mismatch\n")
    );
}

#[test]
fn an_old_trees_shard_checkpoint_starts_again_even_if_finished() {
    let sandbox = Sandbox::new();
    let shard = "counts --max 60 --shard 1/2 --checkpoint c";
    let csv = sandbox.csv(shard);
    let tree = format!("\"tree\": {}", fullerite_generator::TREE_VERSION);
    sandbox.forge("c", &tree, "\"tree\": 0");
    let resumed = sandbox.run(shard).exits(0);
    says(&resumed, "starts again from n = 20");
    assert_eq!(resumed.text(), csv);
}

#[test]
fn an_old_trees_complete_set_of_shards_stands() {
    let sandbox = with_fixture("tree-0");
    let rerun = sandbox.run(&format!("{OLD_SHARDS} --shard 0/2 --results r"));
    says(&rerun.exits(0), "Already done");
    assert_eq!(sandbox.csv("merge r --list-missing 2"), "");
    assert_eq!(sandbox.csv("merge r"), sandbox.csv(OLD_SHARDS));
}

#[test]
fn trees_are_never_mixed() {
    let sandbox = with_fixture("tree-0");
    fs::remove_file(sandbox.path("r/shard-1-of-2.result")).unwrap();
    says(&sandbox.run("merge r").exits(3), "generation tree 0");
    assert_eq!(sandbox.csv("merge r --list-missing 2"), "0\n1\n");
    sandbox.csv(&format!("{OLD_SHARDS} --shard 1/2 --results r"));
    sandbox.refuses("merge r", &["trees cannot be mixed"]);
    assert_eq!(sandbox.csv("merge r --list-missing 2"), "0\n");
    let rerun = sandbox.run(&format!("{OLD_SHARDS} --shard 0/2 --results r"));
    says(&rerun.exits(0), "starts again");
    assert_all(&sandbox.csv("merge r"), 14, "match");
}

#[test]
fn a_merge_names_and_saves_the_witnesses_of_its_shards() {
    let sandbox = with_fixture("witness");
    let merged = sandbox.run("merge r --out out").exits(1);
    let name = "Ih-[1,2,3,4,5,6,7,8,9,10,11,12]-C20-fullerene";
    assert!(
        merged
            .text()
            .ends_with(&format!("20,all,1,1,1,\"{name}\",mismatch\n"))
    );
    assert!(sandbox.csv("spiral --input out").contains(name));
    sandbox.run("merge r").exits(1);
    assert!(sandbox.list(".")[0].starts_with("counterexample-n20-"));
}
