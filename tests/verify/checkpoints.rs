//! Checkpoints.

use std::io::Read;
use std::iter::successors;
use std::time::Duration;

use super::{Sandbox, says, wait_until};

/// Kills `job` at random moments until it has died `kills` times, and checks every finished CSV.
pub fn survives_kills(new_sandbox: fn() -> Sandbox, job: &str, code: i32, kills: u32) {
    let mut random = fastrand::Rng::with_seed(6);
    let unbroken = new_sandbox().run(job).exits(code);
    let (mut killed, mut killed_in_a_band) = (0, 0);
    while killed < kills || killed_in_a_band == 0 {
        assert!(killed < 100 * kills, "no checkpoint held a band under way");
        let sandbox = new_sandbox();
        // Lives grow longer, so that even a busy machine gets to the end.
        for longest_life in successors(Some(20_000), |life| Some(life + life / 6)) {
            let threads = random.usize(1..=4);
            let options = format!("--checkpoint c --checkpoint-every 1ms --threads {threads}");
            let mut running = sandbox.start(&format!("{job} {options}"));
            std::thread::sleep(Duration::from_micros(random.u64(..longest_life)));
            if let Some(status) = running.0.try_wait().unwrap() {
                let (mut csv, mut stdout) = (String::new(), running.0.stdout.take().unwrap());
                stdout.read_to_string(&mut csv).unwrap();
                assert_eq!((status.code(), &*csv), (unbroken.code, unbroken.text()));
                break;
            }
            drop(running);
            killed += 1;
            let has_band = sandbox.path("c").exists() && sandbox.read("c").contains("frontier");
            killed_in_a_band += u32::from(has_band);
        }
    }
}

#[test]
fn kill_9_never_changes_the_csv() {
    survives_kills(Sandbox::new, "counts --max 74", 0, 15);
    survives_kills(Sandbox::new, "barnette --max 48", 0, 15);
    survives_kills(Sandbox::new, "spiral --max 76 --shard 1/2", 0, 15);
}

#[test]
#[ignore = "over a hundred processes"]
fn kill_9_never_changes_the_csv_of_a_longer_run() {
    survives_kills(Sandbox::new, "counts --max 96", 0, 40);
    survives_kills(Sandbox::new, "counts --class ipr --max 116", 0, 20);
    survives_kills(Sandbox::new, "barnette --max 66", 0, 40);
    survives_kills(Sandbox::new, "spiral --max 100 --shard 2/3", 0, 40);
}

#[test]
fn a_finished_checkpoint_prints_its_rows_again() {
    let sandbox = Sandbox::new();
    let csv = sandbox.csv("barnette --max 30 --checkpoint c");
    let again = sandbox.csv("barnette --max 30 --checkpoint c --time-limit 1ns");
    assert_eq!(again, csv);
    assert_eq!(sandbox.list("."), ["c"]);
}

#[test]
fn an_automatic_checkpoint_goes_when_the_run_is_done() {
    let sandbox = Sandbox::new();
    (sandbox.run("counts --max 40 --checkpoint c --time-limit 1ns")).exits(3);
    let name = "state/counts-class-fullerenes-min-20-max-40.checkpoint";
    sandbox.write(name, &sandbox.read("c"));
    says(&sandbox.run("counts --max 40").exits(0), "Resuming from");
    assert_eq!(sandbox.list("state"), [""; 0]);
}

#[test]
fn a_damaged_checkpoint_is_refused_and_left_untouched() {
    let sandbox = Sandbox::new();
    sandbox.csv("counts --max 40 --checkpoint good");
    let good = sandbox.read("good");
    for (text, cause) in [
        (String::new(), "not a Fullerite checkpoint"),
        ("my thesis\n".into(), "not a Fullerite checkpoint"),
        ("fullerite checkpoint 1\n".into(), "checksum"),
        (good[..good.len() / 2].into(), "checksum"),
        (good.replace(": 17", ": 18"), "checksum"),
        (good.replace("checkpoint 1", "checkpoint 2"), "version 2"),
    ] {
        sandbox.write("damaged", &text);
        sandbox.refuses("counts --max 40 --checkpoint damaged", &["damaged", cause]);
        assert_eq!(sandbox.read("damaged"), text);
        assert_eq!(sandbox.list("."), ["damaged", "good"]);
    }
    sandbox.forge("good", "\"next_size\": 42", "\"next_size\": 41");
    sandbox.refuses("counts --max 40 --checkpoint good", &["good", "sizes"]);
}

#[test]
fn another_commands_checkpoint_is_refused_and_left_untouched() {
    let sandbox = Sandbox::new();
    sandbox.csv("counts --max 40 --checkpoint saved");
    let before = sandbox.read("saved");
    for other in [
        "spiral --max 40",
        "counts --max 42",
        "counts --n 40",
        "counts --max 40 --class ipr",
        "counts --max 40 --no-pruning",
        "counts --max 40 --shard 0/2",
    ] {
        let owner = "belongs to `verify counts --class fullerenes --min 20 --max 40`";
        sandbox.refuses(&format!("{other} --checkpoint saved"), &["saved", owner]);
        assert_eq!(sandbox.read("saved"), before);
    }
}

#[test]
fn a_second_process_is_locked_out_until_the_first_dies() {
    let sandbox = Sandbox::new();
    let job = "counts --max 300 --threads 1 --checkpoint c --checkpoint-every 10ms";
    let first = sandbox.start(job);
    wait_until(|| sandbox.path("c").exists() && sandbox.read("c").contains("fullerenes\": 1"));
    let second = format!("{job} --time-limit 1ns");
    sandbox.refuses(&second, &["another process"]);
    drop(first);
    sandbox.run(&second).exits(3);
}

/// A limit on file sizes fails a write part of the way through, as a full disk does.
#[cfg(unix)]
#[test]
fn a_full_disk_is_an_error_that_leaves_the_last_good_checkpoint() {
    let sandbox = Sandbox::new();
    let job = "barnette --max 44 --checkpoint c --checkpoint-every 1ms";
    let mut shell = std::process::Command::new("sh");
    let script = format!("trap '' XFSZ; ulimit -f 2; exec \"$0\" {job}");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_verify")]);
    let full = crate::support::run(sandbox.enter(shell)).exits(2);
    says(&full, "cannot write the checkpoint c");
    assert_eq!(sandbox.list("."), ["c", "c.lock"]);
    let resumed = sandbox.run(job).exits(0);
    says(&resumed, "Resuming from");
    assert_eq!(resumed.text(), sandbox.csv("barnette --max 44"));
}
