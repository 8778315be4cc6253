//! `verify merge`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::Context;
use fullerite_generator::{Shard, TREE_VERSION};

use super::command_line::parse_shard_count;
use super::coverage::{Coverage, Gap};
use super::report::Report;
use super::results::{Results, Sum};
use super::summary::summarise;
use super::witnesses::WitnessFiles;
use crate::common::{Outcome, grouped, note};
use fullerite_runs::published::Published;

#[derive(clap::Args, Debug)]
pub struct Args {
    /// The folder that the shards were given as --results
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Save the counterexamples as planar code
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Instead of merging, print each R for which shard R/M has still to be run
    #[arg(long, value_name = "M", value_parser = parse_shard_count, conflicts_with = "out")]
    list_missing: Option<Shard>,
}

pub fn run(args: Args) -> anyhow::Result<Outcome> {
    let results = Results(&args.folder);
    if let Some(partition) = args.list_missing {
        return list_missing(&results, partition);
    }
    let Sum { record, coverage } = results.sum()?.with_context(|| {
        let folder = args.folder.display();
        format!("{folder} holds no shard results (files that end in .result)")
    })?;
    let published = Published::built_in();
    let mut witnesses = WitnessFiles::open(args.out.as_deref())?;
    witnesses.finish(&record)?;
    let outcome = Report::new(
        crate::common::Files::default().stdout()?,
        record.job,
        published,
    )?
    .finish(&record)?;

    let shards = grouped(coverage.len() as u64);
    note(format_args!(
        "Shards of `{}` merged: {shards}.",
        record.command()
    ));
    summarise(&record, published);
    if !record.is_finished() {
        let gaps: Vec<String> = coverage.gaps().iter().map(Gap::to_string).collect();
        note(format_args!("Missing shards: {}.", gaps.join(", ")));
        if record.tree != TREE_VERSION {
            note(format_args!(
                "These results are from generation tree {} and this program walks tree \
                 {TREE_VERSION}: finish with the program that made them, or run every shard again.",
                record.tree
            ));
        }
    }
    Ok(outcome)
}

/// A shard that overlaps a standing result is left out: it is done, or is being done in halves.
fn list_missing(results: &Results<'_>, partition: Shard) -> anyhow::Result<Outcome> {
    let mut standing = Coverage::default();
    match results.sum() {
        Ok(Some(sum)) if sum.record.is_finished() => return Ok(Outcome::Done),
        // The sum refuses a folder that is halfway from one tree to the next, and this must not.
        _ => {
            for result in results.read_all()? {
                let (_, result) = result?;
                if result.tree == TREE_VERSION {
                    standing.insert(result.shard, String::new()).ok();
                }
            }
        }
    }
    let mut out = BufWriter::new(io::stdout().lock());
    for index in 0..partition.count() {
        if (standing.overlap(Shard::new(index, partition.count())?)).is_none() {
            writeln!(out, "{index}")?;
        }
    }
    out.flush()?;
    Ok(Outcome::Done)
}
