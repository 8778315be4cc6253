//! Outputs that are something else as well.

use super::Shell;

#[test]
fn no_output_may_be_the_input_under_any_name() {
    let shell = Shell::new();
    shell.run("ln a.pc hard; ln -s a.pc soft").exits(0);
    for command in ["convert --dual", "draw"] {
        for files in [
            "a.pc --out ./a.pc",
            "a.pc --out hard",
            "soft --out a.pc",
            "- --out a.pc <a.pc",
            "- --out soft <hard",
            "a.pc --out /dev/stdout >>hard",
        ] {
            shell.spares("a.pc", &format!("fullerite {command} {files}"), "same file");
        }
    }
    for command in [
        "fullerite convert",
        "fullerite draw",
        "fullerite inspect",
        "verify barnette --input",
        "verify spiral --input",
        "verify ancestry --input",
        "verify cross --input",
    ] {
        shell.spares("a.pc", &format!("{command} a.pc >>hard"), "same file");
        shell.spares("a.pc", &format!("{command} - <a.pc 1<>a.pc"), "same file");
    }
}

#[test]
fn a_file_that_comes_through_a_pipe_is_replaced_only_when_all_went_well() {
    let shell = Shell::new();
    // Far more than a pipe holds, so `cat` is still reading when the first record is written.
    shell.run("fullerite generate --n 66 >a.pc").exits(0);
    let duals = shell.run("fullerite convert --dual a.pc").exits(0).stdout;
    let cut_short = "head -c 300000 a.pc | fullerite convert --dual --out a.pc";
    shell.spares("a.pc", cut_short, "record");
    (shell.run("cat a.pc | fullerite convert --dual --out a.pc")).exits(0);
    assert!(shell.read("a.pc") == duals);
    assert_eq!(shell.run("ls").text(), "a.pc\n");
}

#[test]
fn no_two_outputs_may_be_one_file() {
    let shell = Shell::new();
    shell.run("ln -s new dangling").exits(0);
    for files in [
        "--checkpoint new --out new",
        "--checkpoint ./new --out dangling",
        "--checkpoint new --out new.lock",
        "--results r --out r/shard-0-of-1.result",
        "--results r --checkpoint r/../r/shard-0-of-1.result",
        "--out a.pc >>a.pc",
        "--out /dev/stdout",
    ] {
        let line = format!("verify barnette --max 20 {files}");
        shell.spares("a.pc", &line, "same file");
        assert!(!shell.has("new") && !shell.has("r/shard-0-of-1.result"));
    }
    shell
        .run("fullerite generate --n 20 --out log 2>log")
        .exits(2);
    let plan = "verify plan counts --max 20 --shards 1 --script a.pc >>a.pc";
    shell.spares("a.pc", plan, "same file");
    (shell.run("verify barnette --max 20 --out /dev/null >/dev/null")).exits(0);
}

#[test]
fn stored_work_is_never_an_output() {
    let shell = Shell::new();
    let store = "verify barnette --max 20 --checkpoint c && verify spiral --max 20 --results r";
    shell.run(store).exits(0);
    for file in ["c", "r/shard-0-of-1.result"] {
        for command in [
            "verify barnette --max 22 --out",
            "verify spiral --n 380 --out",
            "verify spiral --group T --n 380 --out",
            "verify claim ipr --n 20 --out",
            "verify merge r --out",
            "verify plan spiral --max 20 --shards 1 --results r --script",
            "fullerite generate --n 20 --out",
            "fullerite convert a.pc --out",
            "fullerite draw a.pc --out",
            "fullerite buckygen 12",
        ] {
            shell.spares(file, &format!("{command} {file}"), "would be lost");
        }
    }
    let line = "verify barnette --max 20 --checkpoint c --out c";
    shell.spares("c", line, "same file");
}

#[test]
fn a_strangers_lock_file_is_kept() {
    let shell = Shell::new();
    let line = "echo mine >Cargo.lock; verify counts --max 20 --checkpoint Cargo";
    shell.run(line).exits(0);
    assert_eq!(shell.read("Cargo.lock"), b"mine\n");
}

#[test]
fn a_failure_before_the_first_record_leaves_the_old_file() {
    let shell = Shell::new();
    for (line, cause) in [
        (
            "echo nonsense | fullerite convert --out a.pc",
            "standard input",
        ),
        ("fullerite convert absent --out a.pc", "absent"),
        (
            "echo C~ >k4; fullerite convert k4 --format spiral --out a.pc",
            "fullerene",
        ),
        ("fullerite draw k4 --spiral --out a.pc", "fullerene"),
        (
            "fullerite generate --n 200 --format ascii --out a.pc",
            "159",
        ),
        ("fullerite buckygen 200d -ad a.pc", "159"),
        ("verify barnette --max 20 --checkpoint k4 --out a.pc", "k4"),
    ] {
        shell.spares("a.pc", line, cause);
    }
    shell.run("fullerite convert absent --out new").exits(2);
    assert!(!shell.has("new"));
    shell.run("fullerite generate --n 22 --out a.pc").exits(0);
    assert_eq!(shell.read("a.pc"), b">>planar_code<<");
}

#[test]
fn a_dash_is_standard_output_or_is_refused() {
    let shell = Shell::new();
    for command in ["generate --n 20", "convert a.pc", "draw a.pc"] {
        let plain = shell.run(&format!("fullerite {command}")).exits(0);
        let dashed = shell.run(&format!("fullerite {command} --out -")).exits(0);
        assert!(plain.stdout == dashed.stdout && !plain.stdout.is_empty());
    }
    shell.run("verify spiral --max 20 --results r").exits(0);
    for command in [
        "spiral --n 380 --out",
        "spiral --max 20 --out",
        "spiral --group T --max 20 --out",
        "barnette --max 20 --out",
        "counts --max 20 --checkpoint",
        "merge r --out",
        "cross --max 20 --out",
        "plan counts --max 20 --shards 1 --script",
    ] {
        shell.spares("a.pc", &format!("verify {command} -"), "cannot be -");
    }
    assert!(!shell.has("-"));
}

#[test]
fn a_merge_passes_over_the_attribute_files_of_macos() {
    let shell = Shell::new();
    let run = shell.run("verify counts --max 30 --results r").exits(0);
    let merged = shell.run("printf '\\0\\5\\26\\7' >r/._shard-0-of-1.result; verify merge r");
    assert_eq!(merged.exits(0).text(), run.text());
}

/// Removing the lock file stands in for a file system whose locks are local to a node.
#[test]
fn twins_that_no_lock_keeps_apart_both_finish() {
    let shell = Shell::new();
    let run = "verify counts --max 90 --checkpoint c --checkpoint-every 1ms --results r";
    let twins = format!(
        "{run} >first & until rm c.lock || [ -e r/*.result ]; do :; done; {run} >second && wait $!"
    );
    shell.run(&twins).exits(0);
    let merged = shell.run("verify merge r").exits(0).stdout;
    assert!(shell.read("first") == merged && shell.read("second") == merged);
}
