//! Measures this machine on the part of a job that dominates it.

use std::time::{Duration, Instant};

use cpu_time::ProcessTime;

use super::crew;
use super::job::{Job, whole};
use super::workload::Workload;

/// Seconds per unit of work.
pub struct Pace {
    pub wall: f64,
    pub cpu: f64,
}

/// Runs the last band, unsharded, for `duration`, and throws its findings away. There is no pace
/// if it visits no graph.
pub fn measure(job: Job, threads: usize, duration: Duration) -> anyhow::Result<Option<Pace>> {
    let workload = Workload::new(job, whole());
    let min = workload.last_band_start();
    let search = job.search(min..=job.max, whole())?;
    let mut crew = crew::for_question(job.command, threads);
    let mut frontier = search.start();
    let (wall, cpu) = (Instant::now(), ProcessTime::try_now()?);
    let visited = crew
        .advance(&search, &mut frontier, duration)
        .graphs_from(min);
    let work = workload.work_done(min, job.max, visited);
    Ok((work > 0.0).then(|| Pace {
        wall: wall.elapsed().as_secs_f64() / work,
        cpu: cpu.elapsed().as_secs_f64() / work,
    }))
}
