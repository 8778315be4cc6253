//! The example program, which has all the engine's features from a check of its own.

use std::path::Path;
use std::process::Command;

use super::checkpoints::survives_kills;
use super::{Sandbox, says, statuses};
use crate::support::{self, Finished};

fn sandbox() -> Sandbox {
    Sandbox::for_program(|arguments| {
        let binaries = Path::new(env!("CARGO_BIN_EXE_verify")).parent().unwrap();
        let example = binaries.join("examples/conjecture");
        let example = example.with_extension(std::env::consts::EXE_EXTENSION);
        assert!(example.exists(), "run `cargo build --examples` first");
        let mut command = Command::new(example);
        command.args(arguments);
        command
    })
}

#[test]
fn it_refutes_its_conjecture_at_just_the_sizes_with_ipr_isomers() {
    let sandbox = sandbox();
    let run = sandbox.run("run --min 58 --max 62 --out out").exits(1);
    let c60 = "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene";
    let expected = format!(
        "n,checked,counterexamples,witness,status,most_pairs\n\
         58,1205,0,,holds,16\n60,1812,1,\"{c60}\",refuted,20\n62,2385,0,,holds,18\n"
    );
    assert_eq!(run.text(), expected);
    let saved = support::run(sandbox.enter(support::fullerite(&["inspect", "out"])));
    assert!(saved.exits(0).text().contains(c60));
}

#[test]
fn it_survives_kill_9() {
    survives_kills(sandbox, "run --max 72", 1, 15);
}

#[test]
fn its_shards_merge_into_the_unsharded_table() {
    let sandbox = sandbox();
    // Most of these graphs have no two pentagons that touch, and are no fullerenes.
    for job in ["run --max 72", "run --class barnette --max 40"] {
        for shard in ["0/2", "1/4", "3/4"] {
            sandbox.run(&format!("{job} --shard {shard} --results r"));
        }
        let whole = sandbox.run(&format!("{job} --threads 3")).exits(1);
        assert_eq!(sandbox.run("merge r").exits(1).text(), whole.text());
        std::fs::remove_dir_all(sandbox.path("r")).unwrap();
    }
}

#[test]
fn an_unfinished_size_does_not_hold() {
    let stopped = sandbox().run("run --n 58 --time-limit 1ns").exits(3);
    assert_eq!(statuses(&stopped.text().replace(",0\n", "\n")), ["partial"]);
}

#[test]
fn its_files_and_those_of_verify_are_kept_apart() {
    let sandbox = sandbox();
    let verify = |line: &str| -> Finished {
        support::run(sandbox.enter(support::verify(&Vec::from_iter(line.split(' ')))))
    };
    sandbox.csv("run --max 30 --results own");
    says(&verify("merge own").exits(2), "pentagons-touch run");
    verify("counts --max 30 --results counted").exits(0);
    sandbox.refuses("merge counted", &["verify counts", "pentagons-touch"]);
}

#[cfg(unix)]
#[test]
fn its_slurm_script_runs_it() {
    let sandbox = sandbox();
    sandbox.csv("plan --max 30 --shards 1 --results r");
    sandbox.write("r/logs/.keep", "");
    sandbox.write("r/checkpoints/.keep", "");
    let mut shell = sandbox.enter(Command::new("sh"));
    let script = "SLURM_ARRAY_TASK_ID=0 r/submit.sh task 0 && r/submit.sh merge";
    shell.args(["-c", script]);
    support::run(shell).exits(0);
    assert_eq!(sandbox.read("r/merged.csv"), sandbox.csv("run --max 30"));
}
