//! `verify plan`, and its script against a stand-in for Slurm. .ci/slurm tries the real one.

use super::Sandbox;

#[test]
fn a_plan_gives_graphs_core_hours_and_wall_time() {
    let sandbox = Sandbox::new();
    let plan = sandbox.csv("plan counts --max 60 --shards 200");
    for words in [
        "about 5,770\n",
        "Core-hours:  roughly",
        "work that every shard repeats",
        "Wall time:",
        "100 cores",
    ] {
        assert!(plan.contains(words), "{plan}");
    }
    assert_eq!(
        sandbox.list("counts-class-fullerenes-min-20-max-60"),
        ["submit.sh"]
    );
}

#[test]
fn a_single_shard_repeats_no_work() {
    let plan = Sandbox::new().csv("plan counts --max 60 --shards 1");
    assert!(plan.contains("Core-hours:  roughly") && !plan.contains("repeats"));
}

#[test]
fn a_folder_with_another_runs_results_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.csv("counts --max 30 --shard 0/2 --results r");
    let plan = "plan spiral --max 30 --shards 2 --results r";
    sandbox.refuses(plan, &["shard-0-of-2.result"]);
}

#[cfg(unix)]
#[test]
fn the_script_submits_just_the_unfinished_shards_in_arrays_that_fit() {
    use crate::support;

    // Functions, so that no `sbatch` on the path can be reached.
    const STAND_IN: &str = r#"
        scontrol() { echo "MaxArraySize            = 4"; }
        sbatch() { echo "$*" >>calls; echo "$(($(wc -l <calls)));cluster"; }
        . ./job.sh"#;
    let folder = "it's \"a\" $(touch owned) `touch owned`\n%j \\ folder";
    let sandbox = Sandbox::new();
    let mut plan = sandbox.command("plan counts --max 40 --shards 7 --script job.sh --results");
    plan.arg(folder);
    support::run(plan).exits(0);
    let script = |arguments: &[&str], task: &str| {
        let mut shell = sandbox.enter(std::process::Command::new("sh"));
        shell.args(["-c", STAND_IN, "job.sh"]).args(arguments);
        shell.env("SLURM_ARRAY_TASK_ID", task);
        support::run(shell).exits(0);
    };
    let submit = || {
        sandbox.write("calls", "");
        script(&["--partition=long"], "");
        sandbox.read("calls")
    };

    let first = submit();
    for (offset, task) in [("0", "0"), ("0", "2"), ("4", "1")] {
        script(&["task", offset], task);
    }
    let second = submit();
    for (offset, task) in [("1", "0"), ("1", "2"), ("1", "3"), ("6", "0")] {
        script(&["task", offset], task);
    }
    insta::assert_snapshot!([first, second, submit()].join("\n"));
    script(&["merge"], "");
    let merged = sandbox.read(&format!("{folder}/merged.csv"));
    assert_eq!(merged, sandbox.csv("counts --max 40"));
    assert_eq!(sandbox.list("."), ["calls", folder, "job.sh"]);
}
