//! `verify claim`. A test's command line is split at spaces, so its claims have none.

use super::checkpoints::survives_kills;
use super::{Sandbox, assert_all, says, statuses};
use crate::support::{self, Finished};

const C60: &str = "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene";

fn fullerite(sandbox: &Sandbox, line: &str) -> Finished {
    support::run(sandbox.enter(support::fullerite(&Vec::from_iter(line.split(' ')))))
}

#[test]
fn a_true_claim_holds_and_its_counts_are_compared() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("claim diameter>=sqrt(n) --max 64").exits(0);
    assert_all(run.text(), 23, "holds");
    assert!(run.text().contains("\n60,1812,0,,holds\n"));
    says(&run, "equal to the published figures: n = 20 to 64.");
    assert_eq!(sandbox.list(""), [""; 0]);
    sandbox.csv("claim -lumo>-3 --class barnette --max 30");
    sandbox.csv("claim ipr --class ipr --max 80");
}

#[test]
fn a_false_claim_is_refuted_and_its_counterexamples_are_saved() {
    let sandbox = Sandbox::new();
    let run = sandbox
        .run("claim pentagon_adjacencies>0 --min 58 --max 62")
        .exits(1);
    let expected = format!(
        "n,checked,counterexamples,witness,status\n\
         58,1205,0,,holds\n60,1812,1,\"{C60}\",refuted\n62,2385,0,,holds\n"
    );
    assert_eq!(run.text(), expected);
    let saved = fullerite(&sandbox, "convert counterexamples.planar --format spiral");
    assert_eq!(saved.exits(0).text().trim(), C60);

    let run = sandbox
        .run("claim kekule<=12500 --n 60 --out many")
        .exits(1);
    assert!(run.text().contains("\n60,1812,20,"));
    assert_eq!(
        fullerite(&sandbox, "inspect many").text().lines().count(),
        21
    );
}

#[test]
fn mistakes_are_refused_before_any_work() {
    let sandbox = Sandbox::new();
    let words = ["column 4", "the nearest is `diameter`"];
    sandbox.refuses("claim n>=diamter --max 300 --checkpoint c", &words);
    sandbox.refuses("plan claim n>=diamter --max 300 --shards 2", &words);
    sandbox.refuses("plan claim --max 300 --shards 2", &["give the claim"]);
    sandbox.refuses("plan counts ipr --max 300 --shards 2", &["only for"]);
    sandbox.refuses("claim ipr --max 60 --group Oh", &["no fullerene has"]);
    sandbox.refuses("claim ipr --max 600 --group C1,Ih", &["too large"]);
    sandbox.refuses("claim ipr --max 2000 --group C2", &["1000"]);
    let deep = format!("claim {}ipr{} --n 60", "(".repeat(900), ")".repeat(900));
    sandbox.refuses(&deep, &["at most 32 deep"]);
    assert_eq!(sandbox.list(""), [""; 0]);
}

#[test]
fn a_graph_with_no_value_ends_the_run_and_is_never_counted() {
    let sandbox = Sandbox::new();
    for graphs in ["--checkpoint tree", "--checkpoint nets --group Ih,D2"] {
        // The second run resumes, and must meet the graph again.
        for _ in 0..2 {
            let run = sandbox.run(&format!("claim 1/pentagon_adjacencies>0 --n 60 {graphs}"));
            says(
                &run,
                &format!("{C60}: `1 / pentagon_adjacencies` has no value"),
            );
            assert_eq!(statuses(run.exits(2).text()), [""; 0]);
        }
    }
}

#[test]
fn a_slow_invariant_says_so_and_is_interrupted() {
    let sandbox = Sandbox::new();
    let runs = ["clar>0 --class ipr --n 500", "clar>0 --group Ih --n 2160"]
        .map(|job| sandbox.command(&format!("claim {job} --time-limit 4s --threads 1")));
    let [tree, nets] = std::thread::scope(|scope| {
        let runs = runs.map(|command| scope.spawn(|| support::run(command)));
        runs.map(|run| run.join().unwrap().exits(3))
    });
    assert_all(tree.text(), 1, "partial");
    assert!(nets.text().ends_with("\n2160,0,0,,partial\n"));
    says(&nets, "clar is slow");
}

#[test]
fn nets_give_the_table_that_filtering_the_tree_gives() {
    let sandbox = Sandbox::new();
    let job = "claim wiener%3>0 --group C2,Cs,D2 --group Ih --out out";
    let nets = sandbox.run(&format!("{job} --max 48")).exits(1);
    assert_eq!(
        sandbox.run(&format!("{job} --max 48 --no-pruning")).text(),
        nets.text()
    );
    let ipr = sandbox
        .run(&format!("{job} --class ipr --min 80 --max 84"))
        .exits(1);
    says(
        &ipr,
        "Complete and equal to the published figures: n = 80 to 84.",
    );
    assert!(
        sandbox
            .csv("claim group_order==1 --n 60 --group C1")
            .contains("\n60,1508,0,,holds")
    );
    let large = sandbox.csv("claim ipr --n 8640 --group Ih");
    assert!(large.ends_with("\n8640,1,0,,holds\n"));
}

#[test]
fn shards_merge_into_the_unsharded_table() {
    for job in [
        "--max 60",
        "--max 100 --group C3,D2,T",
        "--max 320 --group T,I",
        "--max 40 --group C1",
    ] {
        let (sandbox, job) = (Sandbox::new(), format!("claim wiener%5>0 {job}"));
        for shard in ["0/2", "1/4", "3/4"] {
            sandbox.run(&format!("{job} --shard {shard} --results r"));
        }
        let whole = sandbox.run(&format!("{job} --threads 3")).exits(1);
        assert_eq!(sandbox.run("merge r").exits(1).text(), whole.text());
    }
}

#[test]
fn it_survives_kill_9() {
    survives_kills(Sandbox::new, "claim wiener%5>0 --max 60", 1, 4);
    survives_kills(
        Sandbox::new,
        "claim wiener%5>0 --max 90 --group D2,C3",
        1,
        6,
    );
}

#[test]
fn a_stored_claim_is_data_and_belongs_to_its_job() {
    let sandbox = Sandbox::new();
    sandbox.csv("claim n>0 --max 30 --checkpoint c");
    sandbox.csv("claim n>0 --max 30 --results r");
    sandbox.refuses("claim n>1 --max 30 --checkpoint c", &["'n > 0'", "'n > 1'"]);
    sandbox.refuses(
        "claim n>0 --max 30 --group D2 --checkpoint c",
        &["--group D2"],
    );
    sandbox.forge("r/shard-0-of-1.result", "n > 0", "n > 0; touch x");
    sandbox.refuses("merge r", &["column 6"]);
}

#[cfg(unix)]
#[test]
fn a_job_script_passes_the_claim_on_as_text() {
    let sandbox = Sandbox::new();
    let claim = "(-n < 0) and name != '$(touch a) `touch b` \\ @SETTINGS@ %j'";
    let mut plan = sandbox.command("plan claim --max 30 --group D2,Td --shards 1 --results r");
    plan.arg(claim);
    support::run(plan).exits(0);
    sandbox.write("r/logs/.keep", "");
    sandbox.write("r/checkpoints/.keep", "");
    let mut shell = sandbox.enter(std::process::Command::new("sh"));
    shell.args(["-c", "SLURM_ARRAY_TASK_ID=0 r/submit.sh task 0"]);
    support::run(shell).exits(0);
    says(&sandbox.run("merge r").exits(0), "$(touch a) `touch b`");
    assert_eq!(sandbox.list(""), ["r"]);
}
