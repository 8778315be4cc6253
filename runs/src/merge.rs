//! Adds up a folder of shard results.

use std::path::PathBuf;

use anyhow::Context;
use fullerite_generator::{Shard, TREE_VERSION};

use crate::arguments::parse_shard_count;
use crate::engine::report::Report;
use crate::engine::summary::summarise;
use crate::engine::witnesses::WitnessFiles;
use crate::files::Files;
use crate::outcome::Outcome;
use crate::question::Question;
use crate::state::Job;
use crate::storage::{Gap, Results, Sum};
use crate::words::{grouped, note};

#[derive(clap::Args, Debug)]
pub struct MergeOptions {
    /// The folder that the shards were given as --results
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Save the counterexamples as planar code
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Instead of merging, print each R for which shard R/M has still to be run
    #[arg(long, value_name = "M", value_parser = parse_shard_count, conflicts_with = "out")]
    list_missing: Option<Shard>,
    /// As --list-missing, but as R/M, and with the missing halves of shards that are partly done
    #[arg(long, value_name = "M", value_parser = parse_shard_count)]
    #[arg(conflicts_with_all = ["out", "list_missing"])]
    list_work: Option<Shard>,
}

/// Prints the CSV and the summary of the whole run. `question_of` is given the results' job.
/// A closed pipe changes neither the files that are saved nor the outcome.
pub fn run(
    options: &MergeOptions,
    question_of: impl FnOnce(&Job) -> anyhow::Result<Question>,
) -> anyhow::Result<Outcome> {
    let results = Results(&options.folder);
    if let Some(partition) = options.list_missing.or(options.list_work) {
        return list(&results, partition, options.list_work.is_some());
    }
    let is_empty = || {
        let folder = options.folder.display();
        format!("{folder} holds no shard results (files that end in .result)")
    };
    let question = question_of(&results.job()?.with_context(is_empty)?)?;
    let Sum { state, coverage } = results.sum(question.add)?.with_context(is_empty)?;
    let mut files = Files::default();
    let csv = files.stdout()?;
    WitnessFiles::open(&mut files, options.out.as_deref(), &question)?.finish(&state)?;
    let outcome = Report::new(csv, &state.job, &question)?.finish(&state)?;

    let shards = grouped(coverage.len() as u64);
    note(format_args!(
        "Shards of `{}` merged: {shards}.",
        state.command()
    ));
    summarise(&state, &question)?;
    if !state.is_finished() {
        let gaps: Vec<String> = coverage.gaps().iter().map(Gap::to_string).collect();
        note(format_args!("Missing shards: {}.", gaps.join(", ")));
        if state.tree != TREE_VERSION {
            note(format_args!(
                "These results are from generation tree {} and this program walks tree \
                 {TREE_VERSION}: finish with the program that made them, or run every shard again.",
                state.tree
            ));
        }
    }
    Ok(outcome)
}

fn list(results: &Results<'_>, partition: Shard, has_halves: bool) -> anyhow::Result<Outcome> {
    let line = |shard: Shard| match has_halves {
        true => Some(format!("{shard}\n")),
        false => (shard.count() == partition.count()).then(|| format!("{}\n", shard.index())),
    };
    let lines: String = results
        .work_left(partition)?
        .into_iter()
        .filter_map(line)
        .collect();
    Files::default().stdout()?.write(lines.as_bytes())?;
    Ok(Outcome::Done)
}
