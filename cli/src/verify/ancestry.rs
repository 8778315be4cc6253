//! `verify ancestry`: does the generator reach each of these graphs?

use std::fmt::Display;
use std::ops::ControlFlow;
use std::path::PathBuf;

use anyhow::Result;
use fullerite_generator::{Ancestry, MAX_ORDER, Search};
use fullerite_molecule::Record;
use fullerite_spiral::Fullerene;

use crate::common::{Class, Files, Outcome, Table, Threads, grouped, note};
use crate::input::Reading;

const HEADER: [&str; 5] = ["index", "n", "root", "steps", "status"];

const EXAMPLES: &str = "\
Examples:
  verify ancestry --input c380.planar
  verify ancestry --input isomers.txt --class ipr";

/// Reduce each graph to its root, and check that the generator makes every step back exactly once
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The graphs, in any format; - is standard input
    #[arg(long, value_name = "FILE")]
    input: PathBuf,
    /// The generator to test [default: fullerenes, or barnette for a graph with a smaller face]
    #[arg(long, value_parser = crate::common::class_parser())]
    class: Option<Class>,
    /// The number of vertices, for pentagon indices that do not give it
    #[arg(long)]
    n: Option<usize>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    threads: Threads,
}

struct Row {
    index: u64,
    order: usize,
    root: String,
    ancestry: Ancestry,
}

pub fn run(args: Args) -> Result<Outcome> {
    args.threads.install()?;
    let search = |default: Class| Search::new(args.class.unwrap_or(default), 0..=MAX_ORDER);
    let searches = [search(Class::Fullerenes)?, search(Class::Barnette)?];
    let csv = Files::reading(&args.input).stdout()?;
    let records = args.reading.input(args.n).open(&args.input)?;
    let mut table = Table::new(csv, &HEADER)?;
    let (mut traced, mut missed) = (0, 0);
    let _ = records.map_ordered(
        || (),
        |(), record| trace(record, &searches),
        |row| {
            traced += 1;
            missed += u64::from(!row.ancestry.is_reached);
            let status = if row.ancestry.is_reached {
                "reached"
            } else {
                "missed"
            };
            let steps = row.ancestry.lengths.len();
            table.row([
                &row.index as &dyn Display,
                &row.order,
                &row.root,
                &steps,
                &status,
            ])?;
            Ok(ControlFlow::Continue(()))
        },
    )?;
    note(format_args!(
        "Graphs traced: {}. Missed by the generator: {}.",
        grouped(traced),
        grouped(missed)
    ));
    Ok(if missed == 0 {
        Outcome::Done
    } else {
        Outcome::Contradiction
    })
}

fn trace(record: &Record, [for_fullerenes, for_others]: &[Search; 2]) -> Result<Row> {
    let dual = record.barnette_dual()?;
    let search = if dual.is_fullerene_dual() {
        for_fullerenes
    } else {
        for_others
    };
    let ancestry = search
        .ancestry(&dual)
        .map_err(|cause| record.error(cause))?;
    let root = if ancestry.root.is_fullerene_dual() {
        Fullerene::from_dual(&ancestry.root)?.name().to_string()
    } else {
        "K4".to_owned()
    };
    Ok(Row {
        index: record.index,
        order: 2 * dual.vertex_count() - 4,
        root,
        ancestry,
    })
}
