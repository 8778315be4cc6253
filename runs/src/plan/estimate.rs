//! What some shards of a job should cost, from a short trial.

use std::fmt::Write;
use std::time::Duration;

use anyhow::Result;
use fullerite_generator::Shard;

use super::options::PlanOptions;
use crate::engine::trial;
use crate::engine::workload::Workload;
use crate::question::Question;
use crate::questions;
use crate::state::{Job, whole};
use crate::words::{grouped, rough_time};

const TRIAL: Duration = Duration::from_secs(2);
/// Repeated work above this share of a run is pointed out.
const NOTABLE_SHARE: f64 = 0.1;
const INDENT: &str = "            ";

/// `work` holds a shard at least, and the largest first.
pub fn write(
    out: &mut String,
    job: &Job,
    question: &Question,
    options: &PlanOptions,
    work: &[Shard],
) -> Result<()> {
    if job.uses_nets() {
        writeln!(
            out,
            "Core-hours:  unknown for symmetric isomers: time one shard of many"
        )?;
        return Ok(());
    }
    let workload = Workload::new(job, whole());
    writeln!(
        out,
        "Graphs:      about {}",
        grouped(workload.rough_total())
    )?;
    let shared = match work[0].count() {
        1 => Some(0.0),
        _ => trial::shared_seconds(job, &questions::counting(), TRIAL / 2)?,
    };
    let Some((pace, shared)) = trial::pace(job, question, TRIAL, f64::INFINITY)?.zip(shared) else {
        writeln!(
            out,
            "Core-hours:  unknown, since a short trial did not finish"
        )?;
        return Ok(());
    };
    let seconds = |shard: &Shard| shared + pace * workload.work(job.max) / shard.count() as f64;
    let (tasks, total) = (work.len() as f64, work.iter().map(seconds).sum::<f64>());
    let hours = total / 3600.0;
    let decimals = if hours < 10.0 { 3 } else { 0 };
    writeln!(
        out,
        "Core-hours:  roughly {hours:.decimals$}, on cores like this machine's"
    )?;
    if tasks * shared > NOTABLE_SHARE * total {
        let percent = 100.0 * tasks * shared / total;
        writeln!(
            out,
            "{INDENT} {percent:.0}% of that is work that every shard repeats: fewer shards cost less"
        )?;
    }
    let wall = seconds(&work[0]) / options.threads as f64;
    writeln!(
        out,
        "Wall time:   roughly {} if all shards run at once",
        rough_time(wall)
    )?;
    let throttled = options
        .throttle
        .map(|tasks| tasks.get() as usize * options.threads);
    let cores = throttled.unwrap_or(100);
    if work.len() * options.threads > cores {
        writeln!(
            out,
            "{INDENT} or {} on {cores} cores",
            rough_time(total / cores as f64)
        )?;
    }
    let rounds = (wall / options.working_time().as_secs_f64()).ceil();
    if rounds > 1.0 {
        writeln!(
            out,
            "Submissions: about {rounds}, since a shard outlasts --time-limit"
        )?;
    }
    Ok(())
}
