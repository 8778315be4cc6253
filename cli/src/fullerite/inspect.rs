//! `fullerite inspect`.

use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use fullerite_molecule::Description;

use crate::common::{Files, Outcome, Table, Threads};
use crate::input::{self, Record};

const EXAMPLES: &str = "\
Examples:
  fullerite inspect isomers.planar.gz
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
    threads: Threads,
}

pub fn run(args: &Args) -> Result<Outcome> {
    args.threads.install()?;
    let output = Files::reading(&args.file).stdout()?;
    let records = input::open(&args.file, args.n)?;
    if let Some(index) = args.index {
        let row = cells(&records.pick(index)?)?;
        Table::new(output, Description::HEADER)?.row(row)?;
        return Ok(Outcome::Done);
    }
    let mut table = Table::new(output, Description::HEADER)?;
    let write = |row| table.row(row).map(ControlFlow::Continue);
    let _ = records.map_ordered(|| (), |(), record| cells(record), write)?;
    Ok(Outcome::Done)
}

fn cells(record: &Record) -> Result<Vec<String>> {
    let description = Description::of_dual(&record.fullerene_dual()?);
    let description = description.map_err(|cause| record.error(cause))?;
    Ok(description.cells(Some(record.index)))
}
