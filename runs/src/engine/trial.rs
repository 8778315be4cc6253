//! Measures this machine on small, complete copies of a job.
//!
//! The first moments of the job itself would mislead: the tree is lopsided, and a walk starts among
//! barren graphs, each of which costs many times the average.

use std::time::Duration;

use cpu_time::ProcessTime;
use fullerite_generator::Class;

use super::workload::Workload;
use crate::question::Question;
use crate::state::{Job, whole};

/// The work of the first copy, and how many times more each later one is.
const LEAST_WORK: f64 = 100.0;
const STEP: f64 = 3.0;

/// The CPU seconds that a unit of the job's work should take, from copies of growing size that take
/// about `time` in all. None after the first has more than `most_work`. There is no pace if even
/// the first does not finish.
pub fn pace(
    job: &Job,
    question: &Question,
    time: Duration,
    most_work: f64,
) -> anyhow::Result<Option<f64>> {
    let workload = Workload::new(job, whole());
    let mut workers = question.workers(1);
    let (mut pace, mut wanted_work) = (None, LEAST_WORK);
    for max in (0..=job.max).step_by(2) {
        let work = workload.work(max).max(1.0);
        if work < wanted_work && max < job.max {
            continue;
        }
        if work > most_work && pace.is_some() {
            break;
        }
        // The same share of the sizes is checked as in the job.
        let min = job.min * max / job.max.max(1);
        let search = job.search(min..=max, whole())?;
        let (mut frontier, cpu) = (search.start(), ProcessTime::try_now()?);
        // A check may fail on graphs that are not the job's.
        if workers.advance(&search, &mut frontier, time).is_err() || !frontier.is_done() {
            break;
        }
        let spent = cpu.elapsed();
        let growth =
            (job.max.max(1) as f64 / max.max(1) as f64).powf(question.presentation.cost_exponent());
        pace = Some(growth * spent.as_secs_f64() / work);
        if spent.mul_f64(2.0 * STEP) > time {
            break;
        }
        wanted_work = work * STEP;
    }
    Ok(pace)
}

/// The CPU seconds that each of a job's shards should spend on work that all of them repeat, from a
/// trial of about `time`. `counting` is the question that asks nothing.
pub fn shared_seconds(
    job: &Job,
    counting: &Question,
    time: Duration,
) -> anyhow::Result<Option<f64>> {
    let stand_in = as_long_as_shared_work(job);
    let work = Workload::new(&stand_in, whole()).work(stand_in.max);
    Ok(pace(&stand_in, counting, time, f64::INFINITY)?.map(|pace| pace * work))
}

/// A count that takes as long as the job's shared work, which may itself be too long for a trial.
/// The sizes are fitted to the times of shards that own no graph, from 60 to 400 vertices.
fn as_long_as_shared_work(job: &Job) -> Job {
    let (class, max) = match job.class {
        Class::Ipr if !job.ipr_filter => (Class::Ipr, (job.max / 2 + 32).min(152)),
        _ => (Class::Fullerenes, job.max / 4 + 50),
    };
    Job {
        no_pruning: job.no_pruning,
        ..Job::new("counts", class, 0..=max.min(job.max) / 2 * 2)
    }
}
