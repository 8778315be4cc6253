//! `fullerite inspect`.

use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use fullerite_invariants::Invariants;
use fullerite_molecule::Description;
use fullerite_runs::query::{Columns, Supervisor, unless_interrupted};

use super::questions::With;
use crate::common::{Files, Outcome, Table, Threads};
use crate::input::{self, Record};

const EXAMPLES: &str = "\
Examples:
  fullerite inspect isomers.planar.gz
  fullerite inspect cage.xyz --with kekule,gap
  echo 1 7 9 11 13 15 18 20 22 24 26 32 | fullerite inspect - --n 60";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file of fullerenes in any format, - for standard input, or one name
    file: PathBuf,
    /// The number of vertices, for pentagon indices that do not give it
    #[arg(long, value_name = "N")]
    n: Option<usize>,
    /// Only the K-th record, counting from 1
    #[arg(long, value_name = "K")]
    index: Option<u64>,
    #[command(flatten)]
    with: With,
    #[command(flatten)]
    threads: Threads,
}

pub fn run(args: &Args) -> Result<Outcome> {
    unless_interrupted(inspect(args))
}

fn inspect(args: &Args) -> Result<Outcome> {
    args.threads.install()?;
    let columns = Columns::new(&args.with.invariants, None, Supervisor::audible().into());
    let header = [Description::HEADER, &Vec::from_iter(columns.titles())].concat();
    let output = Files::reading(&args.file).stdout()?;
    let records = input::open(&args.file, args.n)?;
    if let Some(index) = args.index {
        let row = cells(&records.pick(index)?, &columns)?;
        Table::new(output, &header)?.row(row)?;
        return Ok(Outcome::Done);
    }
    let mut table = Table::new(output, &header)?;
    let write = |row| table.row(row).map(ControlFlow::Continue);
    let _ = records.map_ordered(|| (), |(), record| cells(record, &columns), write)?;
    Ok(Outcome::Done)
}

fn cells(record: &Record, columns: &Columns) -> Result<Vec<String>> {
    let dual = record.fullerene_dual()?;
    let description = Description::of_dual(&dual);
    let description = description.map_err(|cause| record.error(cause))?;
    let further = columns.cells(Invariants::of_dual(&dual)?)?;
    Ok([description.cells(Some(record.index)), further].concat())
}
