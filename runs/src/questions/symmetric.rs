//! The quick half of `verify spiral --n N`: one fullerene without a spiral answers the question, and
//! the most symmetric isomers are both the fewest and the likeliest.

use std::path::Path;
use std::time::Instant;

use fullerite_generator::symmetric::NetSearch;
use fullerite_graph::symmetry::PointGroup;

use super::spiral::{self, SpiralTally};
use crate::engine::RunOptions;
use crate::engine::report::Report;
use crate::engine::witnesses::WitnessFiles;
use crate::files::{Files, Output};
use crate::outcome::{Outcome, Status};
use crate::question::Question;
use crate::state::{Census, Findings, Job, State, Totals, Witness, whole};
use crate::stop::Stop;
use crate::symmetric::spirals::{self, Tested};
use crate::words::{grouped, note};

/// The share of a time limit that the symmetric isomers may take. They are not in the checkpoint,
/// so a run that is resumed again and again must get past them.
const SHARE_OF_TIME: f64 = 0.5;

/// Reports a witness among the symmetric isomers of the job's one size. Without one it prints no
/// CSV and returns nothing, and takes the time that it spent off the limit in `options`.
pub fn find_witness(
    job: &Job,
    question: &Question,
    options: &mut RunOptions,
    out: Option<&Path>,
) -> anyhow::Result<Option<Outcome>> {
    let started = Instant::now();
    let mut files = Files::default();
    let csv = files.stdout()?;
    let witnesses = WitnessFiles::open(&mut files, out, question)?;
    // The whole class may follow, and only that may size the global pool.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(options.threads.count());
    let stop = Stop::install(options.time_limit)?.sooner(SHARE_OF_TIME);
    let outcome = report_witness(job, question, csv, witnesses, |n| {
        pool.build()?.install(|| search(n, stop))
    })?;
    options.time_limit = options
        .time_limit
        .map(|limit| limit.saturating_sub(started.elapsed()));
    Ok(outcome)
}

/// What the search found, and the groups that it tested if any were not tetrahedral.
pub(super) type Found = (Tested, Option<Vec<PointGroup>>);

/// Tests the groups with the same rotations together, the rarest first, until one has a witness.
pub(super) fn search(n: usize, stop: Stop) -> anyhow::Result<Found> {
    let rotations = |group: &PointGroup| match (group.contains_tetrahedral(), group.is_chiral()) {
        (true, _) => 0,
        (false, true) => group.order(),
        (false, false) => group.order() / 2,
    };
    let groups: Vec<PointGroup> = NetSearch::all_groups().collect();
    let (mut tested, mut done) = (Tested::default(), 0);
    for alike in groups.chunk_by(|a, b| rotations(a) == rotations(b)) {
        let (sizes, flow) = spirals::test(alike, n..=n, stop)?;
        sizes.into_values().for_each(|more| tested.add(more));
        done += alike.len();
        if flow.is_break() || !tested.witnesses.is_empty() {
            break;
        }
    }
    let is_tetrahedral = groups[done - 1].contains_tetrahedral();
    Ok((tested, (!is_tetrahedral).then(|| groups[..done].to_vec())))
}

pub(super) fn report_witness(
    job: &Job,
    question: &Question,
    csv: Output,
    mut files: WitnessFiles,
    search: impl FnOnce(usize) -> anyhow::Result<Found>,
) -> anyhow::Result<Option<Outcome>> {
    let n = job.max;
    let (tested, groups) = search(n)?;
    let isomers = grouped(tested.isomers);
    if tested.witnesses.is_empty() {
        note(format_args!(
            "No witness among {isomers} symmetric isomers of C{n}: testing every isomer."
        ));
        return Ok(None);
    }

    let census = Census {
        fullerenes: tested.isomers,
        ..Census::default()
    };
    let tally = SpiralTally {
        no_pentagon_spiral: tested.no_pentagon_spiral,
        no_spiral: tested.witnesses.len() as u64,
    };
    let witnesses = tested.witnesses.values().cloned().map(Witness).collect();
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

    let tried = groups.map_or(
        "Tried every start on each tetrahedral isomer".to_owned(),
        |groups| {
            let symbols: Vec<String> = groups.iter().map(PointGroup::to_string).collect();
            format!("Tested isomers of the groups {}", symbols.join(", "))
        },
    );
    note(format_args!(
        "Yes: some fullerene with {n} vertices has no spiral. {tried} ({isomers})."
    ));
    for name in tested.witnesses.keys() {
        note(format_args!(
            "All {} starts fail on {name}.",
            grouped(6 * n as u64)
        ));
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
