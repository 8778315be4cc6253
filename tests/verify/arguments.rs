//! Bad arguments, help and the manual.

use fullerite_graph::simd::Simd;

use super::{Sandbox, says};
use crate::support;

#[test]
fn bad_arguments_get_one_line_before_any_work() {
    let sandbox = Sandbox::new();
    sandbox.write("file", "text");
    for (arguments, words) in [
        ("counts", "give a size"),
        ("counts --min 40", "give a size"),
        ("counts --n 61", "odd"),
        ("barnette --max 301", "odd"),
        ("counts --n sixty", "--n"),
        ("counts --n 502", "500"),
        ("counts --min 320 --max 300", "above"),
        ("counts --n 300 --max 300", "--max"),
        ("counts --n 300 --threads 0", "threads"),
        ("counts --n 300 --class tubes", "fullerenes, ipr, barnette"),
        ("counts --n 300 --ipr-filter", "--class ipr"),
        ("counts --n 300 --time-limit soon", "--time-limit"),
        ("counts --n 300 --checkpoint-every 0", "--checkpoint-every"),
        ("counts --n 300 --shard 4/4", "--shard"),
        ("counts --n 300 --shard 0/0", "--shard"),
        ("counts --n 300 --checkpoint absent/c", "absent/c"),
        ("counts --n 300 --checkpoint .", "not a regular file"),
        ("counts --n 300 --results file", "file"),
        ("barnette --max 316 --out absent/out", "absent/out"),
        ("spiral --n 380 --out absent/out", "absent/out"),
        ("spiral --input file --max 60", "--max"),
        ("barnette --input file --shard 0/2", "--shard"),
        ("merge absent", "absent"),
        ("merge .", "no shard results"),
        ("plan counts --max 300 --shards 0", "--shards"),
        ("plan spiral --max 300 --shards 2 --class ipr", "--class"),
        ("count --n 60", "counts"),
    ] {
        sandbox.refuses(arguments, &[words]);
    }
    assert_eq!(sandbox.list("."), ["file"]);
}

#[test]
fn every_command_has_examples_a_man_page_and_completions() {
    let sandbox = Sandbox::new();
    sandbox.csv("man pages");
    let completions = sandbox.csv("completions bash");
    for command in ["counts", "barnette", "spiral", "merge", "plan"] {
        let help = sandbox.csv(&format!("{command} --help"));
        assert!(help.contains(&format!("Examples:\n  verify {command} ")));
        let page = sandbox.read(&format!("pages/verify-{command}.1"));
        assert!(page.contains(".SH OPTIONS"));
        assert!(completions.contains(command));
    }
    assert!(sandbox.csv("man").contains(".TH verify"));
}

#[test]
fn the_summary_names_the_vector_path_that_was_asked_for() {
    let sandbox = Sandbox::new();
    let run = |simd: &str, portable| {
        let mut command = sandbox.command("barnette --max 30");
        command.envs([("FULLERITE_SIMD", simd), ("FULLERITE_PORTABLE", portable)]);
        support::run(command)
    };
    for simd in Simd::ALL {
        let finished = run(&simd.to_string(), "0");
        match simd.is_supported() {
            true => says(&finished.exits(0), &format!("Vector path: {simd}.")),
            false => says(&finished.exits(2), "this processor lacks"),
        }
    }
    says(&run("avx2", "1").exits(0), "Vector path: portable.");
    says(&run("sse", "0").exits(2), "avx512, avx2 or portable");
}
