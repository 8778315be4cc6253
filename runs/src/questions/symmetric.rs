//! The quick half of `verify spiral --n N`: one fullerene without a spiral answers the question, and
//! the few tetrahedral isomers are the likeliest.

use std::path::Path;

use fullerite_generator::nets;
use fullerite_spiral::Fullerene;

use super::spiral::{self, SpiralTally, name};
use crate::engine::report::Report;
use crate::engine::witnesses::WitnessFiles;
use crate::files::{Files, Output};
use crate::outcome::{Outcome, Status};
use crate::question::Question;
use crate::state::{Census, Findings, Job, State, Totals, Witness, whole};
use crate::words::{grouped, note};

/// Reports a witness among the tetrahedral isomers of the job's one size. Without one it prints no
/// CSV and returns nothing.
pub fn find_witness(
    job: &Job,
    question: &Question,
    out: Option<&Path>,
) -> anyhow::Result<Option<Outcome>> {
    let mut files = Files::default();
    let csv = files.stdout()?;
    report_witness(
        job,
        question,
        csv,
        WitnessFiles::open(&mut files, out, question)?,
    )
}

pub(super) fn report_witness(
    job: &Job,
    question: &Question,
    csv: Output,
    mut files: WitnessFiles,
) -> anyhow::Result<Option<Outcome>> {
    let n = job.max;
    let (mut census, mut tally) = (Census::default(), SpiralTally::default());
    let (mut witnesses, mut starts) = (Vec::new(), 0);
    for dual in nets::tetrahedral(n) {
        let spirals = Fullerene::from_dual(&dual)?.count_spirals();
        census.fullerenes += 1;
        tally.no_pentagon_spiral += u64::from(spirals.from_pentagons == 0);
        if spirals.total == 0 {
            tally.no_spiral += 1;
            starts = spirals.starts as u64;
            witnesses.push(Witness(dual));
        }
    }
    let isomers = census.fullerenes;
    if witnesses.is_empty() {
        note(format_args!(
            "No witness among the tetrahedral isomers of C{n} ({isomers}): testing every isomer."
        ));
        return Ok(None);
    }

    let mut state = State::new(job.clone(), whole());
    let totals = [(n, Totals::new(census, &tally)?)].into();
    state.findings = Findings { totals, witnesses };
    let size = question.size(&state, n);
    let status = match question.presentation.status(&size)? {
        Status::Mismatch => Status::Mismatch,
        _ => Status::Witness,
    };
    if files.has_out() || status == Status::Mismatch {
        files.catch_up(&state)?;
    }
    Report::new(csv, job, question)?.print(spiral::row(&size, "symmetric", status)?)?;

    note(format_args!(
        "Yes: some fullerene with {n} vertices has no spiral. Tried every start on each \
         tetrahedral isomer ({isomers})."
    ));
    for witness in &state.findings.witnesses {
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
