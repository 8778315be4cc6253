//! The script of `verify plan`, against a stand-in for Slurm. .ci/slurm tries the real one.

use super::{Sandbox, says};
use crate::support::{self, Finished};

const JOB: &str = "counts --max 40";

struct Cluster(Sandbox);

impl Cluster {
    fn new() -> Self {
        let sandbox = Sandbox::new();
        sandbox.write("queue", "");
        Self(sandbox)
    }

    fn plan(&self, options: &str) {
        (self.0).csv(&format!("plan {JOB} --script job.sh --results r {options}"));
    }

    fn script(&self, arguments: &[&str], environment: &[(&str, &str)]) -> Finished {
        let mut shell = self.0.enter(std::process::Command::new("sh"));
        shell.args(["-c", include_str!("stand-in-slurm.sh"), "job.sh"]);
        shell.args(arguments).envs(environment.iter().copied());
        self.0.write("calls", "");
        support::run(shell)
    }

    /// The shards in the queue, in its order.
    fn queued(&self) -> Vec<String> {
        let shard = |line: &str| {
            let task: u64 = line.split(' ').nth(1)?.parse().ok()?;
            let mut name = line.rsplit('.');
            let first: u64 = name.next()?.parse().ok()?;
            Some(format!("{}/{}", first + task, name.next()?))
        };
        self.0.read("queue").lines().filter_map(shard).collect()
    }

    /// Runs the queued tasks and then the merge, and returns its exit code.
    fn drain(&self) -> Option<i32> {
        for shard in self.queued() {
            let (index, count) = shard.split_once('/').unwrap();
            (self.script(&["task", "0", count], &[("SLURM_ARRAY_TASK_ID", index)])).exits(0);
        }
        assert_eq!(self.0.read("queue").matches(".merge").count(), 1);
        self.0.write("queue", "");
        self.script(&["merge"], &[]).code
    }

    fn assert_finished(&self) {
        assert_eq!(self.0.read("r/merged.csv"), self.0.csv(JOB));
    }
}

#[test]
fn the_script_submits_just_the_unfinished_shards_in_arrays_that_fit() {
    let folder = "it's \"a\" $(touch owned) `touch owned`\n%j \\ folder";
    let cluster = Cluster::new();
    let sandbox = &cluster.0;
    let mut plan = sandbox.command(&format!("plan {JOB} --shards 7 --script job.sh --results"));
    plan.arg(folder);
    support::run(plan).exits(0);
    let run_task = |offset, task| {
        (cluster.script(&["task", offset], &[("SLURM_ARRAY_TASK_ID", task)])).exits(0);
    };
    let submit = || {
        sandbox.write("queue", "");
        cluster.script(&["--partition=long"], &[]).exits(0);
        sandbox.read("calls")
    };

    let first = submit();
    for (offset, task) in [("0", "0"), ("0", "2"), ("4", "1")] {
        run_task(offset, task);
    }
    let second = submit();
    for (offset, task) in [("1", "0"), ("1", "2"), ("1", "3"), ("6", "0")] {
        run_task(offset, task);
    }
    insta::assert_snapshot!([first, second, submit()].join("\n"));
    cluster.script(&["merge"], &[]).exits(0);
    let merged = sandbox.read(&format!("{folder}/merged.csv"));
    assert_eq!(merged, sandbox.csv(JOB));
    let files = ["calls", folder, "job.sh", "jobs", "queue"];
    assert_eq!(sandbox.list("."), files);
}

#[test]
fn half_done_shards_are_finished_in_halves() {
    let cluster = Cluster::new();
    (cluster.0).csv(&format!("{JOB} --shard 0/8 --results r"));
    cluster.plan("--shards 2");
    cluster.script(&[], &[]).exits(0);
    assert_eq!(cluster.queued(), ["1/2", "2/4", "4/8"]);
    assert_eq!(cluster.drain(), Some(0));
    cluster.assert_finished();
}

#[test]
fn a_rerun_submits_nothing_that_is_in_the_queue() {
    let cluster = Cluster::new();
    cluster.plan("--shards 3");
    cluster.script(&[], &[]).exits(0);
    let queue = cluster.0.read("queue");
    let again = cluster.script(&[], &[]).exits(0);
    assert!(again.text().contains("already in the queue: 3"));
    assert_eq!(cluster.0.read("queue"), queue);

    let queue = queue.replace(" 0 PENDING", " 0 RUNNING");
    (cluster.0).write("queue", &queue.replace(" 1 PENDING", " 1 CANCELLED"));
    cluster.script(&[], &[]).exits(0);
    assert_eq!(cluster.queued(), ["0/3", "1/3", "2/3", "1/3"]);
    let calls = cluster.0.read("calls");
    assert!(calls.contains("update JobId=1 Dependency=afterany:2:3\n"));

    cluster.plan("--shards 5");
    says(&cluster.script(&[], &[]).exits(2), "another plan");
}

#[test]
fn every_round_under_a_limit_has_a_merge_and_gets_further() {
    for limit in [("LIMIT", "4"), ("JOBS", "5")] {
        let cluster = Cluster::new();
        cluster.plan("--shards 8");
        for left in ["5", "2"] {
            let round = cluster.script(&[], &[limit]).exits(3);
            assert!(round.text().contains(&format!("left to submit: {left}.")));
            cluster.script(&[], &[limit]).exits(3);
            assert_eq!(cluster.queued().len(), 3);
            assert_eq!(cluster.drain(), Some(3));
        }
        cluster.script(&[], &[limit]).exits(0);
        assert_eq!(cluster.drain(), Some(0));
        cluster.assert_finished();
    }
}

#[test]
fn throttled_arrays_take_turns_and_memory_is_requested_where_it_can_be() {
    let cluster = Cluster::new();
    cluster.plan("--shards 6 --throttle 2 --memory 2gb");
    let calls = |arguments: &[&str], environment: &[(&str, &str)]| {
        cluster.0.write("queue", "");
        cluster.script(arguments, environment).exits(0);
        cluster.0.read("calls")
    };
    let first = calls(&[], &[]);
    let lines: Vec<&str> = first.lines().collect();
    assert!(lines[1].contains("--array=0-3%2") && !lines[1].contains("--dependency"));
    assert!(lines[2].contains("--array=0-1%2") && lines[2].contains("--dependency=afterany:2 "));
    assert_eq!(first.matches("--mem=2G ").count(), 3);
    assert!(!calls(&["--mem-per-cpu=1G"], &[]).contains("--mem="));
    assert!(!calls(&[], &[("NODE_MEMORY", "1")]).contains("--mem="));
}

#[test]
fn a_merge_that_fails_keeps_the_last_table() {
    let cluster = Cluster::new();
    cluster.plan("--shards 1");
    cluster.script(&[], &[]).exits(0);
    assert_eq!(cluster.drain(), Some(0));
    cluster.0.write("r/other.result", "damaged");
    cluster.script(&["merge"], &[]).exits(2);
    cluster.assert_finished();
    says(&cluster.script(&[], &[]).exits(2), "other.result");
}
