//! `verify plan`. slurm.rs tries its script.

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

#[test]
fn shards_that_cannot_complete_the_folder_are_refused_with_counts_that_can() {
    let sandbox = Sandbox::new();
    sandbox.csv("counts --max 30 --shard 0/12 --results r");
    let words = ["4 shards do not fit", "3, 6, 12"];
    sandbox.refuses("plan counts --max 30 --shards 4 --results r", &words);
    sandbox.refuses("merge r --list-missing 4", &words);
    assert_eq!(sandbox.list("r"), ["shard-0-of-12.result"]);
    assert_eq!(
        sandbox.csv("merge r --list-work 3"),
        "1/3\n2/3\n3/6\n6/12\n"
    );
}

#[test]
fn time_limits_may_be_spelt_as_for_slurm_and_are_echoed_in_words() {
    let sandbox = Sandbox::new();
    // With nothing left to run, a plan needs no trial.
    sandbox.csv("counts --max 20 --results r");
    let plan = "plan counts --max 20 --shards 1 --results r --time-limit";
    for (limit, words, minutes) in [
        ("12:00:00", "12 hours", 720),
        ("1-00:00:00", "1 day", 1440),
        ("2-6", "2 days 6 hours", 3240),
        ("0-1:30", "1 hour 30 minutes", 90),
        ("90:30", "1 hour 30 minutes 30 seconds", 91),
        ("720", "12 minutes", 12),
    ] {
        let text = sandbox.csv(&format!("{plan} {limit}"));
        assert!(
            text.contains(&format!("Time limit:  {words} for")),
            "{text}"
        );
        let script = sandbox.read("r/submit.sh");
        assert!(script.contains(&format!("\nslurm_minutes={minutes}\n")));
    }
    for limit in ["1:2:3:4", "1-", "0:00", "1:-2", "1-2-3"] {
        sandbox.refuses(&format!("{plan} {limit}"), &["--time-limit"]);
    }
    sandbox.refuses(&format!("{plan} 1h --memory $(reboot)"), &["--memory"]);
}
