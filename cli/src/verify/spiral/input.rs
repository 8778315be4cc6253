//! `verify spiral --input`: counts the spirals of anyone's fullerenes.

use std::fmt::Display;
use std::ops::ControlFlow;
use std::path::Path;

use anyhow::Result;
use fullerite_molecule::{Input, Record};
use fullerite_spiral::{Fullerene, Name, SpiralCounts};

use crate::common::{Files, Outcome, Table, grouped, note};

const HEADER: [&str; 5] = ["index", "n", "pentagon_spirals", "spirals", "name"];

/// Writes a row for each fullerene in `path`.
pub fn run(path: &Path, input: Input) -> Result<Outcome> {
    let csv = Files::reading(path).stdout()?;
    let records = input.open(path)?;
    let mut table = Table::new(csv, &HEADER)?;
    let (mut checked, mut no_pentagon_spiral, mut no_spiral) = (0, 0, 0);
    let _ = records.map_ordered(
        || (),
        |(), record| examine(record),
        |(index, counts, name)| {
            checked += 1;
            no_pentagon_spiral += u64::from(counts.from_pentagons == 0);
            no_spiral += u64::from(counts.total == 0);
            let order = name.spiral().order();
            let (from_pentagons, total) = (counts.from_pentagons, counts.total);
            table.row([
                &index as &dyn Display,
                &order,
                &from_pentagons,
                &total,
                &name,
            ])?;
            Ok(ControlFlow::Continue(()))
        },
    )?;
    note(format_args!(
        "Fullerenes checked from every start: {}. With no spiral from a pentagon: {}. \
         With no spiral at all: {}.",
        grouped(checked),
        grouped(no_pentagon_spiral),
        grouped(no_spiral),
    ));
    Ok(Outcome::Done)
}

fn examine(record: &Record) -> Result<(u64, SpiralCounts, Name)> {
    let fullerene = Fullerene::from_dual(&record.fullerene_dual()?);
    let fullerene = fullerene.map_err(|cause| record.error(cause))?;
    Ok((record.index, fullerene.count_spirals(), fullerene.name()))
}
