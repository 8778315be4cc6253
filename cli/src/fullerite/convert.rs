//! `fullerite convert`.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use fullerite_graph::DualTable;
use fullerite_graph::formats::{Encoder, Format, Graph};
use fullerite_spiral::Fullerene;

use super::output::{BLOCK, FormatName};
use super::printer::push_row;
use crate::common::{Files, Outcome, Threads};
use crate::describe::Description;
use crate::input::{self, Record};

const EXAMPLES: &str = "\
Examples:
  fullerite convert fullerenes.planar.gz --format spiral
  fullerite convert isomers.csv --index 7 --dual --out seventh.planar
  fullerite convert graphs.g6 --format adjacency
  fullerite convert '1 7 9 11 13 15 18 20 22 24 26 32' --n 60 --format graph6";

/// Write the graphs of a file in another format
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Graphs, names or CSV in any format, gzipped or not; - is standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// The output format
    #[arg(
        long,
        alias = "to",
        value_enum,
        ignore_case = true,
        default_value = "planar-code"
    )]
    format: FormatName,
    /// Write the triangulation [default: the graph as the file has it]
    #[arg(long, conflicts_with = "cubic")]
    dual: bool,
    /// Write the cubic graph [the default for names]
    #[arg(long)]
    cubic: bool,
    /// Only the K-th graph of the file, from 1
    #[arg(long, value_name = "K")]
    index: Option<u64>,
    /// The number of atoms, for pentagon indices that come without it
    #[arg(long, value_name = "N")]
    n: Option<usize>,
    /// Write to FILE in place of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
}

pub fn run(args: &Args) -> Result<Outcome> {
    args.threads.install()?;
    let output = (Files::reading(&args.file).out(args.out.as_deref())?)
        .refuse_terminal(args.format == FormatName::PlanarCode)?
        .with_header(args.format.header());
    let records = input::open(&args.file, args.n)?;
    let encoder = || args.format.graph_format().map(Encoder::new);
    if let Some(index) = args.index {
        let record = args.convert(&mut encoder(), &records.pick(index)?)?;
        output.write(&record)?;
        output.finish()?;
        return Ok(Outcome::Done);
    }
    let mut pending = Vec::new();
    let mut is_first = true;
    let convert = |encoder: &mut _, record: &_| args.convert(encoder, record);
    let converted = records.map_ordered(encoder, convert, |record| {
        pending.extend(record);
        if std::mem::take(&mut is_first) || pending.len() >= BLOCK {
            output.write(&std::mem::take(&mut pending))?;
        }
        Ok(ControlFlow::Continue(()))
    });
    output.write(&pending)?;
    converted.and_then(|_| output.finish())?;
    Ok(Outcome::Done)
}

impl Args {
    fn convert(&self, encoder: &mut Option<Encoder>, record: &Record) -> Result<Vec<u8>> {
        let mut out = Vec::new();
        match encoder {
            Some(encoder) => self.encode(encoder, record, &mut out)?,
            None if self.format == FormatName::Csv => {
                let description = describe(record)?;
                push_row(&description, Some(record.index), &mut out)?;
            }
            None => {
                let fullerene = Fullerene::from_dual(&record.fullerene_dual()?);
                writeln!(
                    out,
                    "{}",
                    fullerene.map_err(|cause| record.error(cause))?.name()
                )?;
            }
        }
        Ok(out)
    }

    fn encode(&self, encoder: &mut Encoder, record: &Record, out: &mut Vec<u8>) -> Result<()> {
        let is_bare = matches!(
            self.format.graph_format(),
            Some(Format::Graph6 | Format::Sparse6)
        );
        let written = match &record.graph {
            _ if self.dual => encoder.plane(&record.dual()?, out),
            Graph::Simple(_) if self.cubic && is_bare => encoder.simple(&record.cubic()?, out),
            _ if self.cubic || record.is_spiral => encoder.plane(&record.plane_cubic()?, out),
            Graph::Plane(graph) => encoder.plane(graph, out),
            Graph::Simple(graph) => encoder.simple(graph, out),
        };
        written.map_err(|cause| record.error(cause))
    }
}

/// Any graph that `generate --format csv` describes, and fullerenes of any size.
fn describe(record: &Record) -> Result<Description> {
    let dual = record.barnette_dual()?;
    let description = if dual.is_fullerene_dual() {
        Description::of_fullerene(&dual)
    } else {
        let table = DualTable::new(&dual).map_err(Into::into);
        table.map(|table| Description::of_view(table.view()))
    };
    description.map_err(|cause| record.error(cause))
}
