//! Estimates a sharded run, and writes the Slurm script that finishes it.

mod estimate;
mod options;
mod script;

use std::fmt::Write;

use anyhow::{Result, ensure};

pub use options::PlanOptions;

use crate::files::Files;
use crate::outcome::Outcome;
use crate::question::Question;
use crate::state::Job;
use crate::storage::Results;
use crate::words::{exact_time, grouped};

/// Writes the script, and prints what the work that is still missing should cost.
pub fn run(job: &Job, question: &Question, options: &PlanOptions) -> Result<Outcome> {
    let folder = (options.results.clone()).unwrap_or_else(|| job.file_stem().into());
    let results = Results(&folder);
    results.prepare()?;
    for result in results.read_all()? {
        let (path, result) = result?;
        let (path, other) = (path.display(), result.job);
        ensure!(other == *job, "{path} is from `{other}`, not `{job}`");
    }
    let work = results.work_left(options.shards)?;
    let path = (options.script.clone()).unwrap_or_else(|| folder.join("submit.sh"));
    let mut files = Files::default();
    let (stdout, file) = (files.stdout()?, files.file("--script", &path)?);
    file.write(script::fill(options, job, &folder)?.as_bytes())?;
    file.finish()?;
    script::make_executable(&path);

    let mut text = format!("Run:         {job}\n");
    write!(text, "Shards:      {}", grouped(options.shards.count()))?;
    if results.job()?.is_some() {
        write!(text, "; tasks still to run: {}", grouped(work.len() as u64))?;
    }
    writeln!(
        text,
        "\nTime limit:  {} for each task",
        exact_time(options.time_limit)
    )?;
    if !work.is_empty() {
        estimate::write(&mut text, job, question, options, &work)?;
    }
    writeln!(text, "Submit with: sh {}", script::quoted(&path)?)?;
    writeln!(text, "Final CSV:   {}", folder.join("merged.csv").display())?;
    stdout.write(text.as_bytes())?;
    Ok(Outcome::Done)
}
