//! Jobs that run other people's programs.

use std::io::Write;
use std::process::Stdio;

use anyhow::ensure;

use crate::install::Peer;
use crate::job::{Job, Sample, time};
use crate::subtrees::{Scope, Subtrees};

pub fn buckygen(n: usize, switches: &str) -> Job {
    let args = format!("{n}d {switches}");
    Job::new(format!("buckygen {args}"), move || {
        let (peer, args) = (Peer::buckygen()?, args.clone());
        Ok(move || {
            let mut command = peer.command()?;
            let (seconds, output) = time(command.args(args.split(' ')).stdout(Stdio::null()))?;
            let summary = String::from_utf8_lossy(&output.stderr);
            let counts = summary.lines().filter_map(buckygen_count);
            Ok(Sample::new(seconds, counts.collect()))
        })
    })
}

/// buckygen's "vertices" are those of the dual.
fn buckygen_count(line: &str) -> Option<(usize, u64)> {
    let line = line.strip_prefix("Number of fullerenes generated with ")?;
    let (faces, count) = line.split_once(" vertices: ")?;
    Some((
        2 * faces.parse::<usize>().ok()? - 4,
        count.trim().parse().ok()?,
    ))
}

/// On a sample of the Barnette class in the subtrees for size `n`.
pub fn cubhamg(n: usize, quick: bool) -> Job {
    Job::new(format!("nauty-cubhamg {}", Scope::Subtrees(n)), move || {
        let peer = Peer::cubhamg()?;
        let (graphs, sparse6) = Subtrees::load(quick)?.sample(n)?;
        let mut file = tempfile::NamedTempFile::new()?;
        file.write_all(&sparse6)?;
        Ok(move || {
            let (seconds, output) = time(peer.command()?.arg(file.path()))?;
            let summary = String::from_utf8_lossy(&output.stderr);
            let has_read_all = summary.contains(&format!(" {graphs} graphs read"));
            ensure!(
                has_read_all && output.stdout.is_empty(),
                "expected {graphs} cycles: {summary}"
            );
            Ok(Sample::new(seconds, [(n, graphs)].into()))
        })
    })
}
