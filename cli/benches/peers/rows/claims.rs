//! Claims and invariants beside networkx, numpy and nauty, and the Python package's iteration.
//!
//! Our side is a whole `verify claim`, generation included. The peers are timed on a sample of the
//! same size, and on their computation alone.

use std::io::Write;
use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use crate::install::{Peer, install, install_folder, repository};
use crate::job::{Job, Sample, time};
use crate::ours::{fullerite, planar_code, verify};
use crate::row::Row;

const SCRIPT: &str = include_str!("claims.py");

pub fn rows(quick: bool) -> Vec<Row> {
    let n = if quick { 50 } else { 100 };
    let claim = |text: &str| verify(format!("claim '{text}' --n {n}"));
    // A shard keeps the costly invariants to seconds, and its graphs are as good a sample.
    let sampled = |name: &str, shards: usize| {
        let shards = if quick { 1 } else { shards };
        verify(format!("claim '{name} >= 0' --n {n} --shard 0/{shards}"))
    };
    let row = |name: &str, shards, peer: Job, target| {
        let row = Row::new(format!("claim-{name}-{n}"), sampled(name, shards), peer);
        row.on_different_graphs().target(target)
    };
    let count = verify(format!("counts --n {n}"));
    let written = fullerite(format!("generate --n {n} --format planar-code"));
    let bare = Row::new(
        format!("claim-adjacencies-{n}"),
        claim("pentagon_adjacencies < 30"),
        count,
    );
    let iteration = Row::new(
        format!("claim-python-{n}"),
        python("iterating in Python", "iterate", n, 0),
        written.counted_by(planar_code),
    );
    vec![
        bare.target(1.0 / 1.5),
        row(
            "wiener",
            1,
            python("networkx.wiener_index", "wiener", n, 200),
            200.0,
        ),
        row(
            "diameter",
            1,
            python("networkx.diameter", "diameter", n, 200),
            200.0,
        ),
        row(
            "kekule",
            8,
            python("numpy.linalg.det", "kekule", n, 2000),
            1.0,
        ),
        row(
            "gap",
            40,
            python("numpy.linalg.eigvalsh", "gap", n, 2000),
            1.0,
        ),
        row("hamiltonian_cycles", 500, cubhamg(n, 12), 10.0),
        iteration.target(0.5),
    ]
}

/// About `count` isomers in graph6, evenly spaced in the generator's order.
fn sample(n: usize, count: usize) -> Result<(u64, NamedTempFile)> {
    let mut command = fullerite(format!("generate --n {n} --format graph6")).command()?;
    let all = time(&mut command)?.1.stdout;
    let lines = Vec::from_iter(all.split_inclusive(|&byte| byte == b'\n'));
    let chosen = Vec::from_iter(lines.iter().copied().step_by(lines.len().div_ceil(count)));
    let mut file = NamedTempFile::new()?;
    file.write_all(&chosen.concat())?;
    Ok((chosen.len() as u64, file))
}

fn cubhamg(n: usize, count: usize) -> Job {
    Job::new(format!("nauty-cubhamg -c on C{n}"), move || {
        let (peer, (graphs, file)) = (Peer::cubhamg()?, sample(n, count)?);
        Ok(move || {
            let (seconds, output) = time(peer.command()?.arg("-c").arg(file.path()))?;
            let summary = String::from_utf8_lossy(&output.stderr);
            let has_read_all = summary.contains(&format!(" {graphs} graphs read"));
            ensure!(has_read_all, "expected {graphs} graphs: {summary}");
            Ok(Sample::new(seconds, [(n, graphs)].into()))
        })
    })
}

/// A task of claims.py, on a sample of `count` isomers if it needs one.
fn python(label: &str, task: &'static str, n: usize, count: usize) -> Job {
    Job::new(format!("{label} on C{n}"), move || {
        let interpreter = interpreter()?;
        let sample = (count > 0).then(|| sample(n, count)).transpose()?;
        Ok(move || {
            let mut command = Command::new(&interpreter);
            command
                .args(["-c", SCRIPT, task])
                .env("OPENBLAS_NUM_THREADS", "1");
            match &sample {
                Some((_, file)) => command.arg(file.path()),
                None => command.arg(n.to_string()),
            };
            let report = String::from_utf8(time(&mut command)?.1.stdout)?;
            let (seconds, graphs) = report.trim().split_once(' ').context("no report")?;
            Ok(Sample::new(seconds.parse()?, [(n, graphs.parse()?)].into()))
        })
    })
}

/// That of an environment with networkx, numpy and today's package.
fn interpreter() -> Result<PathBuf> {
    static INSTALLED: OnceLock<PathBuf> = OnceLock::new();
    if let Some(interpreter) = INSTALLED.get() {
        return Ok(interpreter.clone());
    }
    let folder = install_folder("python")?;
    let interpreter = folder.join("bin/python");
    install(Command::new("python3").args(["-m", "venv"]).arg(&folder))?;
    let mut pip = Command::new(&interpreter);
    pip.args(["-m", "pip", "install", "--quiet", "networkx", "numpy"]);
    install(pip.arg(repository()))?;
    Ok(INSTALLED.get_or_init(|| interpreter).clone())
}
