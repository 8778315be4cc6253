//! `verify plan`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf, absolute};
use std::time::Duration;

use anyhow::{Context, ensure};
use fullerite_generator::Shard;

use super::command_line::{ClassChoice, Scope, parse_shard_count};
use super::job::{Job, Question, whole};
use super::record::Record;
use super::results::Results;
use super::trial;
use super::workload::Workload;
use crate::common::{Outcome, Threads, grouped, parse_duration, rough_time};

const SCRIPT: &str = include_str!("slurm.sh");
const TRIAL: Duration = Duration::from_secs(2);
/// Repeated work above this share of a run is pointed out.
const NOTABLE_SHARE: f64 = 0.1;
/// A task stops this long before Slurm would kill it, or after three quarters of a short limit.
const SAFETY_MARGIN: Duration = Duration::from_secs(120);

#[derive(clap::Args, Debug)]
pub struct Args {
    /// The command to plan; a planned spiral run tests every isomer
    #[arg(value_name = "COMMAND")]
    question: Question,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    class: ClassChoice,
    /// The number of shards, each one task of the job array
    #[arg(long, value_name = "M", value_parser = parse_shard_count)]
    shards: Shard,
    /// The folder for results, checkpoints and logs, which every node must see [default: named
    /// after the run]
    #[arg(long, value_name = "DIR")]
    results: Option<PathBuf>,
    /// Where to write the script [default: DIR/submit.sh]
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    /// Slurm's time limit for each task, which saves a checkpoint and ends shortly before it
    #[arg(long, value_name = "TIME", default_value = "12h", value_parser = parse_duration)]
    time_limit: Duration,
    /// The cores for each task
    #[arg(long, value_name = "T", default_value = "1", value_parser = Threads::parse)]
    threads: usize,
}

pub fn run(args: Args) -> anyhow::Result<Outcome> {
    let job = args.scope.job(args.question, args.class)?;
    let folder = (args.results.clone()).unwrap_or_else(|| job.file_stem().into());
    let results = Results(&folder);
    results.prepare()?;
    for result in results.read_all()? {
        let (path, result) = result?;
        let (path, other) = (path.display(), result.job);
        ensure!(
            other == job,
            "{path} is from `verify {other}`, not `verify {job}`"
        );
    }
    let script = (args.script.clone()).unwrap_or_else(|| folder.join("submit.sh"));
    write_script(&script, &fill_script(&args, job, &folder)?)
        .with_context(|| format!("cannot write {}", script.display()))?;

    let mut out = io::stdout().lock();
    writeln!(out, "Run:         verify {job}")?;
    writeln!(out, "Shards:      {}", grouped(args.shards.count()))?;
    print_estimate(&mut out, &args, job)?;
    writeln!(out, "Submit with: sh {}", quoted(&script)?)?;
    writeln!(out, "Final CSV:   {}", folder.join("merged.csv").display())?;
    Ok(Outcome::Done)
}

fn print_estimate(out: &mut impl Write, args: &Args, job: Job) -> anyhow::Result<()> {
    let workload = Workload::new(job, args.shards);
    let graphs = Workload::new(job, whole()).rough_total();
    writeln!(out, "Graphs:      about {}", grouped(graphs))?;
    let shared = match args.shards.count() {
        1 => Some(0.0),
        _ => trial::shared_seconds(job, TRIAL / 2)?,
    };
    let Some((pace, shared)) = trial::pace(job, TRIAL, f64::INFINITY)?.zip(shared) else {
        return Ok(writeln!(
            out,
            "Core-hours:  unknown, since a short trial did not finish"
        )?);
    };
    let each = shared + pace * workload.work_left(&Record::new(job, args.shards));
    let total = each * args.shards.count() as f64;
    let hours = total / 3600.0;
    let decimals = if hours < 10.0 { 3 } else { 0 };
    writeln!(
        out,
        "Core-hours:  roughly {hours:.decimals$}, on cores like this machine's"
    )?;
    if shared > NOTABLE_SHARE * each {
        let percent = 100.0 * shared / each;
        writeln!(
            out,
            "             {percent:.0}% of that is work that every shard repeats: fewer shards cost less"
        )?;
    }
    let wall = each / args.threads as f64;
    let at_once = rough_time(wall);
    writeln!(
        out,
        "Wall time:   roughly {at_once} if all shards run at once"
    )?;
    if args.shards.count() > 100 / args.threads as u64 {
        writeln!(
            out,
            "             or {} on 100 cores",
            rough_time(total / 100.0)
        )?;
    }
    let rounds = (wall / working_time(args.time_limit).as_secs_f64()).ceil();
    if rounds > 1.0 {
        writeln!(
            out,
            "Submissions: about {rounds}, since a shard outlasts --time-limit"
        )?;
    }
    Ok(())
}

fn working_time(limit: Duration) -> Duration {
    limit - SAFETY_MARGIN.min(limit / 4)
}

fn fill_script(args: &Args, job: Job, folder: &Path) -> anyhow::Result<String> {
    let program = std::env::current_exe().context("cannot find this program's path")?;
    let settings = [
        format!("verify={}", quoted(&program)?),
        format!("results={}", quoted(&absolute(folder)?)?),
        format!("run='{job}'"),
        format!("shards={}", args.shards.count()),
        format!("threads={}", args.threads),
        format!(
            "slurm_minutes={}",
            (args.time_limit.as_secs_f64() / 60.0).ceil()
        ),
        format!(
            "working_seconds={}",
            working_time(args.time_limit).as_secs_f64()
        ),
    ];
    Ok(SCRIPT.replacen("@SETTINGS@", &settings.join("\n"), 1))
}

/// A path as one word of the shell.
fn quoted(path: &Path) -> anyhow::Result<String> {
    let text = path.to_str().and_then(|text| shlex::try_quote(text).ok());
    let text = text.with_context(|| format!("the path {} is not plain text", path.display()))?;
    Ok(text.into_owned())
}

fn write_script(path: &Path, text: &str) -> io::Result<()> {
    let mut options = fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o777);
    let options = options.write(true).create(true).truncate(true);
    options.open(path)?.write_all(text.as_bytes())
}
