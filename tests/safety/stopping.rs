//! Signals and time limits, with a stalled pipe on either side.

use std::io::{Read, Write};
use std::process::{Child, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use super::Shell;

const READERS: [&str; 7] = [
    "fullerite convert --format graph6",
    "fullerite inspect",
    "fullerite draw --index 1000",
    "verify barnette --input",
    "verify spiral --input",
    "verify ancestry --input",
    "verify cross --input",
];

/// Only a process that would never end takes this long.
const FOR_EVER: Duration = Duration::from_secs(120);

impl Shell {
    fn start(&self, line: &str) -> Child {
        let mut command = self.command(&format!("exec {line}"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        command.stderr(Stdio::null()).spawn().unwrap()
    }

    fn signal(&self, child: &Child, signal: &str) {
        self.run(&format!("kill -{signal} {}", child.id())).exits(0);
    }
}

/// Leaves the child's pipes open, which `Child::wait` would not.
fn exit_code(child: &mut Child) -> Option<i32> {
    let started = Instant::now();
    while started.elapsed() < FOR_EVER {
        match child.try_wait().unwrap() {
            Some(status) => return status.code(),
            None => thread::sleep(Duration::from_millis(10)),
        }
    }
    child.kill().unwrap();
    child.wait().unwrap().code()
}

/// Tries every line with either signal, all at once, since each waits for seconds.
fn for_each_signal(lines: impl IntoIterator<Item = String>, test: impl Fn(&str, &str) + Sync) {
    thread::scope(|scope| {
        for line in lines {
            for signal in ["INT", "TERM"] {
                let (line, test) = (line.clone(), &test);
                scope.spawn(move || test(&line, signal));
            }
        }
    });
}

#[test]
fn a_signal_ends_a_wait_for_input() {
    let shell = Shell::new();
    for_each_signal(
        READERS.map(|reader| format!("{reader} -")),
        |line, signal| {
            let mut child = shell.start(line);
            // More than a pipe holds, so the command has begun once this is written.
            let comments = "# no graph yet\n".repeat(20_000);
            let stdin = child.stdin.as_mut().unwrap();
            stdin.write_all(comments.as_bytes()).unwrap();
            shell.signal(&child, signal);
            assert_eq!(exit_code(&mut child), Some(3), "{line}");
        },
    );
}

#[test]
fn a_signal_ends_a_command_whose_reader_has_stalled() {
    let shell = Shell::new();
    shell.run("fullerite generate --n 70 >a.pc").exits(0);
    let lines = [
        "fullerite generate --max 300 --threads 1",
        "fullerite buckygen 300d",
        "fullerite buckygen 300d 2>&1",
        "fullerite convert a.pc",
        "fullerite inspect a.pc",
        "verify barnette --input a.pc",
    ];
    for_each_signal(lines.map(String::from), |line, signal| {
        let mut child = shell.start(line);
        (child.stdout.as_mut().unwrap().read_exact(&mut [0])).unwrap();
        thread::sleep(Duration::from_millis(500));
        shell.signal(&child, signal);
        assert_eq!(exit_code(&mut child), Some(3), "{line}");
    });
}

#[test]
fn a_time_limit_holds_while_a_pipe_is_stalled() {
    let shell = Shell::new();
    shell.run("fullerite generate --n 70 >a.pc").exits(0);
    let lines = [
        "barnette --input a.pc",
        "barnette --input -",
        "cross --input -",
    ];
    let children = lines.map(|line| shell.start(&format!("verify {line} --time-limit 0.5s")));
    for (line, mut child) in lines.into_iter().zip(children) {
        assert_eq!(exit_code(&mut child), Some(3), "{line}");
    }
}

#[test]
fn a_signal_leaves_whole_records() {
    let shell = Shell::new();
    let mut child = shell.start("fullerite buckygen 300d");
    let (mut stdout, mut list) = (child.stdout.take().unwrap(), vec![0; 100_000]);
    stdout.read_exact(&mut list).unwrap();
    shell.signal(&child, "INT");
    stdout.read_to_end(&mut list).unwrap();
    assert_eq!(exit_code(&mut child), Some(3));
    let mut graphs = fullerite_graph::formats::Reader::new(&list[..]).unwrap();
    assert!(graphs.all(|graph| graph.is_ok()));
}

#[test]
fn a_failure_to_start_threads_says_so() {
    let shell = Shell::new();
    // Room for the stacks of so many threads, of 8 GB each, and not for one more.
    for threads in 0..6 {
        for command in ["fullerite inspect a.pc", "verify barnette --input a.pc"] {
            let (stack, room) = (8_u64 << 30, (8 * threads + 4) << 20);
            let limits = format!("ulimit -v {room}; export RUST_MIN_STACK={stack}");
            let run = shell.run(&format!("{limits}; {command} --threads 3"));
            let is_said = run.stderr.contains("cannot start") && run.stderr.contains("thread");
            assert!(is_said || threads > 3 && run.code == Some(0), "{run:?}");
        }
    }
}
