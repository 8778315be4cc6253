//! `fullerite convert`.

use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use clap::builder::Resettable;
use fullerite_molecule::{OutputFormat, Printer, Record, Records, Side, Style};
use fullerite_runs::atlas::RecordSorter;

use crate::common::{Files, Outcome, Threads};
use crate::input::Reading;

/// The size at which records are sent on: that of a pipe on Linux.
const BLOCK: usize = 1 << 16;

const EXAMPLES: &str = "\
Examples:
  fullerite convert fullerenes.planar.gz --format spiral
  fullerite convert isomers.csv --index 7 --dual --out seventh.planar
  fullerite convert 'C80-Ih(7)' --format xyz
  fullerite convert cages.sdf --sort atlas --format spiral
  fullerite convert graphs.g6 --format adjacency
  fullerite convert '1 7 9 11 13 15 18 20 22 24 26 32' --n 60 --format graph6";

/// Write the graphs of a file in another format
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
// The file may be left out here.
#[command(mut_args(|arg| arg.requires(Resettable::Reset)))]
pub struct Args {
    /// Graphs, molecules, names or CSV in any format, gzipped or not; - is standard input
    #[arg(id = "input", value_name = "FILE", default_value = "-")]
    file: PathBuf,
    /// The output format
    #[arg(
        long,
        alias = "to",
        value_enum,
        ignore_case = true,
        default_value = "planar-code"
    )]
    format: OutputFormat,
    /// Write the triangulation [default: the graph as the file has it]
    #[arg(long, conflicts_with = "cubic")]
    dual: bool,
    /// Write the cubic graph [the default for names]
    #[arg(long)]
    cubic: bool,
    /// Only the K-th graph of the file, from 1
    #[arg(long, value_name = "K")]
    index: Option<u64>,
    /// The order of the graphs [default: that of the file]
    #[arg(long, value_enum, value_name = "ORDER")]
    sort: Option<Order>,
    /// The number of atoms, for pentagon indices that come without it
    #[arg(long, value_name = "N")]
    n: Option<usize>,
    /// Write to FILE in place of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    threads: Threads,
}

#[derive(clap::ValueEnum, Clone, Copy, Debug)]
enum Order {
    /// By size, then by least spiral; fullerenes only
    Atlas,
}

pub fn run(args: &Args) -> Result<Outcome> {
    args.threads.install()?;
    let output = (Files::reading(&args.file).out(args.out.as_deref())?)
        .refuse_terminal(args.format.is_binary())?
        .with_header(args.format.header());
    let records = args.reading.input(args.n).open(&args.file)?;
    if let Some(index) = args.index {
        let record = args.convert(&mut args.printer(), &records.pick(index)?)?;
        output.write(&record)?;
        output.finish()?;
        return Ok(Outcome::Done);
    }
    let mut pending = Vec::new();
    let mut is_first = true;
    let mut write = |record: Vec<u8>| {
        pending.extend(record);
        if std::mem::take(&mut is_first) || pending.len() >= BLOCK {
            output.write(&std::mem::take(&mut pending))?;
        }
        Ok(())
    };
    let converted = match args.sort {
        Some(Order::Atlas) => args
            .sorted(records)?
            .finish()?
            .try_for_each(|record| write(record?)),
        None => {
            let convert = |printer: &mut _, record: &_| args.convert(printer, record);
            let sink = |record| write(record).map(ControlFlow::Continue);
            records
                .map_ordered(|| args.printer(), convert, sink)
                .map(drop)
        }
    };
    output.write(&pending)?;
    converted.and_then(|()| output.finish())?;
    Ok(Outcome::Done)
}

impl Args {
    fn printer(&self) -> Printer {
        Printer::new(Style {
            format: self.format,
            is_dual: self.dual,
        })
    }

    fn sorted(&self, records: Records) -> Result<RecordSorter> {
        let mut sorter = RecordSorter::new()?;
        let convert = |printer: &mut _, record: &Record| {
            let spiral = record.fullerene()?.atlas_spiral();
            Ok((spiral, self.convert(printer, record)?))
        };
        let sink = |(spiral, record): (_, Vec<u8>)| {
            sorter.push(&spiral, &record).map(ControlFlow::Continue)
        };
        let _ = records.map_ordered(|| self.printer(), convert, sink)?;
        Ok(sorter)
    }

    fn convert(&self, printer: &mut Printer, record: &Record) -> Result<Vec<u8>> {
        let side = self.dual.then_some(Side::Dual);
        printer.print_record(record, side.or(self.cubic.then_some(Side::Cubic)))?;
        Ok(printer.take())
    }
}
