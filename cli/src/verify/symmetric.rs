//! The quick half of `verify spiral --n N`: one fullerene without a spiral answers the question, and
//! the few tetrahedral isomers are the likeliest.

use fullerite_generator::nets;
use fullerite_spiral::Fullerene;

use super::findings::{Findings, Tally, Witness};
use super::job::{Job, whole};
use super::record::Record;
use super::report::{Report, columns, compare};
use super::witnesses::{WitnessFiles, name};
use crate::common::{Outcome, Status, grouped, note};
use fullerite_runs::published::Published;

/// Reports a witness among the tetrahedral isomers of the job's one size. Without one it prints no
/// CSV and returns nothing.
pub fn find_witness(
    job: Job,
    writer: crate::common::Output,
    files: &mut WitnessFiles<'_>,
    published: &Published,
) -> anyhow::Result<Option<Outcome>> {
    let n = job.max;
    let mut tally = Tally::default();
    let (mut witnesses, mut starts) = (Vec::new(), 0);
    for dual in nets::tetrahedral(n) {
        let spirals = Fullerene::from_dual(&dual)?.count_spirals();
        tally.fullerenes += 1;
        tally.no_pentagon_spiral += u64::from(spirals.from_pentagons == 0);
        if spirals.total == 0 {
            tally.no_spiral += 1;
            starts = spirals.starts as u64;
            witnesses.push(Witness(dual));
        }
    }
    let isomers = tally.fullerenes;
    if witnesses.is_empty() {
        note(format_args!(
            "No witness among the tetrahedral isomers of C{n} ({isomers}): testing every isomer."
        ));
        return Ok(None);
    }

    let status = match compare(published, columns(job), n, &tally, false) {
        Status::Mismatch => Status::Mismatch,
        _ => Status::Witness,
    };
    let mut record = Record::new(job, whole());
    let tallies = [(n, tally)].into();
    record.findings = Findings { tallies, witnesses };
    if files.has_out() || status == Status::Mismatch {
        files.catch_up(&record)?;
    }
    Report::new(writer, job, published)?.spiral_row(&record, n, "symmetric", status)?;

    note(format_args!(
        "Yes: some fullerene with {n} vertices has no spiral. Tried every start on each \
         tetrahedral isomer ({isomers})."
    ));
    for witness in &record.findings.witnesses {
        let (starts, name) = (grouped(starts), name(witness)?);
        note(format_args!("All {starts} starts fail on {name}."));
    }
    if status == Status::Mismatch {
        note("MISMATCH: that is more than the published figures allow at this size.");
    }
    note(format_args!(
        "This does not show that no smaller one exists. That takes `verify spiral --max {}`.",
        n - 2
    ));
    Ok(Some(status.outcome()))
}
