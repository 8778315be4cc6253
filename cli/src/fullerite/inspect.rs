//! `fullerite inspect`.

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use fullerite_invariants::Invariants;
use fullerite_molecule::{Description, Numbering, Record};
use fullerite_runs::atlas::Atlas;
use fullerite_runs::query::{Columns, Supervisor, unless_interrupted};
use fullerite_spiral::Spiral;

use super::questions::With;
use crate::common::{Files, Outcome, Table, Threads, note};
use crate::input::{ATLAS, Reading};

const EXAMPLES: &str = "\
Examples:
  fullerite inspect isomers.planar.gz
  fullerite inspect cage.xyz --atlas
  fullerite inspect cage.xyz --with kekule,gap
  fullerite inspect 'Ih(7)-C80'
  echo 1 7 9 11 13 15 18 20 22 24 26 32 | fullerite inspect - --n 60";

/// The columns of `--atlas`.
const NUMBERS: [(&str, Numbering); 2] = [("atlas", Numbering::All), ("atlas_ipr", Numbering::Ipr)];

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file of fullerenes in any format, - for standard input, or one name or label
    #[arg(id = "input", value_name = "FILE")]
    file: PathBuf,
    /// The number of vertices, for pentagon indices that do not give it
    #[arg(long, value_name = "N")]
    n: Option<usize>,
    /// Only the K-th record, counting from 1
    #[arg(long, value_name = "K")]
    index: Option<u64>,
    /// Add the isomer's numbers in the Atlas, among all isomers and among IPR ones
    #[arg(long)]
    atlas: bool,
    #[command(flatten)]
    with: With,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    threads: Threads,
}

struct Row {
    cells: Vec<String>,
    is_ipr: bool,
    /// The least spiral, if its numbers are wanted.
    spiral: Option<Spiral>,
    invariants: Vec<String>,
}

pub fn run(args: &Args) -> Result<Outcome> {
    unless_interrupted(inspect(args))
}

fn inspect(args: &Args) -> Result<Outcome> {
    args.threads.install()?;
    let columns = Columns::new(&args.with.invariants, None, Supervisor::audible().into());
    let output = Files::reading(&args.file).stdout()?;
    let records = args.reading.input(args.n).open(&args.file)?;
    let mut header = Description::HEADER.to_vec();
    header.extend(NUMBERS.iter().filter(|_| args.atlas).map(|column| column.0));
    header.extend(columns.titles());
    let mut noted = HashSet::new();
    if let Some(index) = args.index {
        let cells = args
            .describe(&records.pick(index)?, &columns)?
            .numbered(&mut noted)?;
        Table::new(output, &header)?.row(cells)?;
        return Ok(Outcome::Done);
    }
    let mut table = Table::new(output, &header)?;
    let write = |row: Row| {
        table
            .row(row.numbered(&mut noted)?)
            .map(ControlFlow::Continue)
    };
    let _ = records.map_ordered(|| (), |(), record| args.describe(record, &columns), write)?;
    Ok(Outcome::Done)
}

impl Args {
    fn describe(&self, record: &Record, columns: &Columns) -> Result<Row> {
        let dual = record.fullerene_dual()?;
        let description = Description::of_dual(&dual).map_err(|cause| record.error(cause))?;
        let fullerene = self.atlas.then(|| record.fullerene()).transpose()?;
        Ok(Row {
            cells: description.cells(Some(record.index)),
            is_ipr: description.is_ipr(),
            spiral: fullerene.map(|fullerene| fullerene.atlas_spiral()),
            invariants: columns.cells(Invariants::of_dual(&dual)?)?,
        })
    }
}

impl Row {
    /// All the cells. `noted` holds the columns that have been said to be out of reach.
    fn numbered(mut self, noted: &mut HashSet<Numbering>) -> Result<Vec<String>> {
        let Some(spiral) = self.spiral else {
            return Ok([self.cells, self.invariants].concat());
        };
        for (column, numbering) in NUMBERS {
            let has_one = self.is_ipr || numbering == Numbering::All;
            let number = has_one
                .then(|| ATLAS.number(&spiral, numbering))
                .transpose()?;
            if number == Some(None) && noted.insert(numbering) {
                note(format_args!(
                    "C{} is out of reach: the column {column} is empty above n = {}.",
                    spiral.order(),
                    Atlas::reach(numbering)
                ));
            }
            let cell = number.flatten().map(|number| number.to_string());
            self.cells.push(cell.unwrap_or_default());
        }
        Ok([self.cells, self.invariants].concat())
    }
}
