//! The `verify` command.
//!
//! A [`job::Job`] says what to compute and a [`record::Record`] how far that has got. [`run::Run`]
//! moves a record on, and rows, checkpoints and shard results are all views of one.

mod ancestry;
mod barnette;
mod checkpoint;
mod command_line;
mod coverage;
mod crew;
mod cross;
mod findings;
mod job;
mod merge;
mod plan;
mod progress;
mod record;
mod report;
mod results;
mod run;
mod safekeeping;
mod spiral;
mod store;
mod summary;
mod symmetric;
#[cfg(test)]
mod tests;
mod trial;
mod witnesses;
mod workload;

use std::path::Path;
use std::process::ExitCode;

use clap::CommandFactory;

use self::command_line::{Barnette, ClassChoice, Command, CommandLine, RunArgs, Spiral};
use self::job::{Job, Question};
use self::record::Record;
use self::report::Report;
use self::run::Run;
use self::safekeeping::Safekeeping;
use self::witnesses::WitnessFiles;
use crate::common::{self, Outcome, Stop};
use fullerite_runs::published::Published;

pub fn main() -> ExitCode {
    let command_line: CommandLine = common::parse_command_line();
    common::exit(match command_line.command {
        Command::Counts(args) => (args.run.scope.job(Question::Counts, args.class))
            .and_then(|job| exhaust(job, &args.run, None)),
        Command::Barnette(args) => barnette(args),
        Command::Spiral(args) => spiral(args),
        Command::Cross(args) => cross::run(args),
        Command::Ancestry(args) => ancestry::run(args),
        Command::Merge(args) => merge::run(args),
        Command::Plan(args) => plan::run(args),
        Command::Completions(args) => args.run(CommandLine::command()),
        Command::Man(args) => args.run(CommandLine::command()),
    })
}

fn barnette(Barnette { input, out, run }: Barnette) -> anyhow::Result<Outcome> {
    if let Some(path) = input {
        run.threads.install()?;
        return barnette::input::run(&path, run.scope.sizes.n, run.time_limit);
    }
    let job = run.scope.job(Question::Barnette, ClassChoice::default())?;
    exhaust(job, &run, out.as_deref())
}

fn spiral(args: Spiral) -> anyhow::Result<Outcome> {
    let (run, out) = (&args.run, args.out.as_deref());
    if let Some(path) = &args.input {
        run.threads.install()?;
        return spiral::input::run(path, run.scope.sizes.n);
    }
    let job = run.scope.job(Question::Spiral, ClassChoice::default())?;
    let is_part_of_a_sum = run.long_run.shard.is_some() || run.long_run.results.is_some();
    if run.scope.sizes.n.is_some() && !args.exhaustive && !is_part_of_a_sum {
        let (mut files, published) = (WitnessFiles::open(out)?, Published::built_in());
        if let Some(outcome) = symmetric::find_witness(
            job,
            common::Files::default().stdout()?,
            &mut files,
            published,
        )? {
            return Ok(outcome);
        }
    }
    exhaust(job, run, out)
}

/// Tests every graph of `job`, or of its shard.
fn exhaust(job: Job, args: &RunArgs, out: Option<&Path>) -> anyhow::Result<Outcome> {
    let stop = Stop::install(args.time_limit)?;
    let witnesses = WitnessFiles::open(out)?;
    let crew = crew::for_question(job.command, args.threads.install()?);
    let mut record = Record::new(job, args.long_run.shard.unwrap_or_else(job::whole));
    let safekeeping = Safekeeping::open(&args.long_run, &mut record)?;
    let report = Report::new(
        common::Files::default().stdout()?,
        job,
        Published::built_in(),
    )?;
    let run = Run {
        record,
        crew,
        report,
        witnesses,
        safekeeping,
        stop,
    };
    run.finish()
}
