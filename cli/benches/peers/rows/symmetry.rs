//! Nets of symmetric fullerenes, beside generating or filtering the whole class.

use crate::job::{Job, Sample, time};
use crate::ours::{Ours, fullerite, verify};
use crate::row::Row;

pub fn rows(quick: bool) -> Vec<Row> {
    let size = |n: usize| if quick { n / 8 * 2 + 20 } else { n };
    let counts = |n| whole_run(verify(format!("counts --max {} --no-checkpoint", size(n))));
    let list = |n, filter: &str| fullerite(format!("generate --n {} {filter} --count", size(n)));

    // Filtering costs the same whichever group it keeps, so one run serves for all.
    let filtering = whole_run(list(160, "--group C2").released());
    let beside_filtering = |group: &str| {
        let ours = whole_run(list(160, &format!("--group {group}")));
        let row = Row::new(
            format!("nets-{group}-{}", size(160)),
            ours,
            filtering.clone(),
        );
        row.target(if group == "C2" { 10.0 } else { 100.0 })
    };
    let mut rows = Vec::from(["Cs", "Ci", "C3", "D2", "D3", "C2"].map(beside_filtering));

    let achiral = whole_run(list(400, "--achiral"));
    rows.push(Row::new(format!("nets-achiral-{}", size(400)), achiral, counts(150)).target(1.0));
    let table = whole_run(verify(format!(
        "counts --method symmetry --max {}",
        size(400)
    )));
    let row = Row::new(format!("nets-counts-{}", size(400)), table, counts(180));
    rows.push(row.target(1.0).on_request());
    rows
}

/// The two sides look at different graphs, so a run counts as one graph and times are compared.
fn whole_run(ours: Ours) -> Job {
    Job::new(format!("{ours}, as a whole"), move || {
        // This builds the release, if it is needed.
        ours.command()?;
        let ours = ours.clone();
        Ok(move || Ok(Sample::new(time(&mut ours.command()?)?.0, [(0, 1)].into())))
    })
}
