//! `fullerite generate`.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, ensure};
use fullerite_generator::Shard;
use fullerite_graph::{DualView, PlaneGraph};
use fullerite_invariants::Invariants;
use fullerite_molecule::{Description, OutputFormat, Printer, Style};
use fullerite_runs::atlas::{Index, Sorted};
use fullerite_runs::listing::{Consumer, Listing, Selection};
use fullerite_runs::query::{Best, Columns, is_interruption, unless_interrupted};

use super::filters::Filters;
use super::printing;
use super::questions::{Ranking, With};
use crate::common::{
    Class, Files, Outcome, Output, Sizes, Stop, Threads, grouped, note, rough_time,
};

const EXAMPLES: &str = "\
Examples:
  fullerite generate --n 60 --count --oriented
  fullerite generate --max 100 --dual > duals.planar
  fullerite generate --n 60 --format csv --sort atlas
  fullerite generate --n 540 --group I --group Ih --format spiral
  fullerite generate --n 400 --achiral --count
  fullerite generate --n 100 --class ipr --where 'gap > 0.3' --format xyz
  fullerite generate --n 120 --class ipr --best 20 --by hexagon_strain --format csv
  fullerite generate --n 200 --class ipr --shard 3/16 --format sparse6 --out part3.s6";

/// Write every fullerene, or every graph of a related class, of the given sizes
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    sizes: Sizes,
    /// The class of graphs
    #[arg(long, value_parser = crate::common::class_parser(), default_value_t)]
    class: Class,
    /// The output format
    #[arg(long, value_enum, ignore_case = true, default_value = "planar-code")]
    format: OutputFormat,
    /// Write the dual triangulation in place of the cubic graph
    #[arg(long)]
    dual: bool,
    /// Print only the number of graphs; with --format csv, a row for each size
    #[arg(long)]
    count: bool,
    /// The order of the graphs [default: unspecified]
    #[arg(long, value_enum, value_name = "ORDER", conflicts_with = "shard")]
    sort: Option<Order>,
    /// Write to FILE in place of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Only part R of M, for R from 0 to M - 1
    #[arg(long, value_name = "R/M")]
    shard: Option<Shard>,
    /// Turn off every look-ahead, length bound and shortcut: the same graphs, far more slowly
    #[arg(long)]
    no_pruning: bool,
    #[command(flatten)]
    with: With,
    #[command(flatten)]
    ranking: Ranking,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    filters: Filters,
}

#[derive(clap::ValueEnum, Clone, Copy, Debug)]
enum Order {
    /// By size, then by least spiral; `index` is then the Atlas number within the class
    Atlas,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let started = Instant::now();
    let mut listing = Listing::new(args.class, 0..=0);
    listing.selection = args.filters.selection();
    (listing.shard, listing.no_pruning) = (args.shard, args.no_pruning);
    let sizes = args
        .sizes
        .range_up_to(args.class, listing.largest_order())?;
    listing.sizes = sizes.clone();
    let style = Style {
        format: args.format,
        is_dual: args.dual,
    };
    args.check(style, *sizes.end())?;
    listing.validate()?;
    let index = args.index(&listing);
    let (source, selection) = match index {
        Index::AmongAll => listing.whole_class()?,
        Index::Omitted => listing.source()?,
    };
    let threads = args.threads.install()?;
    let is_binary = !args.count && args.format.is_binary();
    let mut output = (Files::default().out(args.out.as_deref())?).refuse_terminal(is_binary)?;
    let is_table = !args.count && args.format == OutputFormat::Csv;
    let rank = args.ranking.by.as_ref().filter(|_| is_table);
    let columns = Columns::new(&args.with.invariants, rank, selection.supervisor.clone());
    if is_table {
        let titles = Description::HEADER.iter().copied().chain(columns.titles());
        output = output.with_header((Vec::from_iter(titles).join(",") + "\n").into_bytes());
    } else if !args.count {
        output = output.with_header(args.format.header());
    }
    let stop = Stop::install(None)?;

    let (outcome, total) = if let Some((count, by)) = args.ranking.chosen() {
        let best = Best {
            source: &source,
            selection: &selection,
            by,
            count,
            style,
            columns: &columns,
        };
        best.write(&output, stop).or_else(stopped)?
    } else if args.count && listing.can_count_by_nets() {
        match listing.count_by_nets(stop)? {
            Some(counts) => {
                let count = |n| (n, counts.get(&n).copied().unwrap_or(0));
                let rows: Vec<_> = sizes.step_by(2).map(count).collect();
                let total = counts.values().sum();
                output.write(count_text(args.format, &rows, total).as_bytes())?;
                (Outcome::Done, total)
            }
            None => (Outcome::Stopped, 0),
        }
    } else if args.sort.is_some() && !args.count {
        let sorted = Sorted {
            source: &source,
            selection: &selection,
            largest: *sizes.end(),
            index,
            style,
            columns: &columns,
        };
        sorted.write(&output, stop).or_else(stopped)?
    } else {
        let writer = |_| Writer {
            selection: &selection,
            printer: (!args.count).then(|| Printer::new(style)),
            columns: &columns,
            output: &output,
            counts: vec![0; sizes.end() / 2 + 1],
        };
        let mut writers: Vec<_> = (0..threads).map(writer).collect();
        let outcome = unless_interrupted(source.feed(&mut writers, stop))?;
        writers.iter_mut().try_for_each(Consumer::pause)?;
        let count = |n| (n, writers.iter().map(|writer| writer.counts[n / 2]).sum());
        let counts: Vec<(usize, u64)> = sizes.step_by(2).map(count).collect();
        let total = counts.iter().map(|(_, count)| count).sum();
        if args.count && outcome == Outcome::Done {
            output.write(count_text(args.format, &counts, total).as_bytes())?;
        }
        (outcome, total)
    };

    if outcome == Outcome::Done {
        output.finish()?;
    }
    let graphs = format!(
        "{} graph{}",
        grouped(total),
        if total == 1 { "" } else { "s" }
    );
    let time = rough_time(started.elapsed().as_secs_f64());
    match outcome {
        Outcome::Done if args.count => {}
        Outcome::Done => note(format_args!("Wrote {graphs} in {time}.")),
        _ => note(format_args!(
            "Stopped after {graphs} and {time}: the list is incomplete."
        )),
    }
    Ok(outcome)
}

fn stopped(error: anyhow::Error) -> Result<(Outcome, u64)> {
    is_interruption(&error)
        .then_some((Outcome::Stopped, 0))
        .ok_or(error)
}

impl Args {
    fn check(&self, style: Style, largest: usize) -> Result<()> {
        ensure!(
            self.with.invariants.is_empty() || self.format == OutputFormat::Csv && !self.count,
            "--with adds columns to the graphs' rows, so it needs --format csv without --count"
        );
        if self.class == Class::Barnette {
            let hint = "only fullerenes have, so it does not go with --class barnette";
            ensure!(
                self.sort.is_none(),
                "--sort atlas needs Atlas numbers, which {hint}"
            );
            ensure!(
                self.format != OutputFormat::Spiral,
                "--format spiral writes names, which {hint}"
            );
            ensure!(
                !self.format.is_molecule(),
                "--format xyz and sdf write coordinates, which {hint}"
            );
        }
        if !self.count {
            self.format.check_capacity(style.vertex_count(largest))?;
        }
        Ok(())
    }

    fn index(&self, listing: &Listing) -> Index {
        // The few tetrahedral isomers are ranked only where that takes seconds.
        let quick = match (listing.selection.is_tetrahedral(), self.class) {
            (true, Class::Ipr) => 140,
            (true, _) => 100,
            (false, _) => fullerite_generator::MAX_ORDER,
        };
        if self.sort.is_none() || self.format != OutputFormat::Csv || self.count {
            Index::Omitted
        } else if listing.can_use_nets() && *listing.sizes.end() > quick {
            note(format_args!(
                "The index column is empty: above n = {quick}, the lattice nets do not rank \
                 an isomer among all the others."
            ));
            Index::Omitted
        } else {
            Index::AmongAll
        }
    }
}

fn count_text(format: OutputFormat, counts: &[(usize, u64)], total: u64) -> String {
    if format != OutputFormat::Csv {
        return format!("{total}\n");
    }
    let rows = counts.iter().map(|(n, count)| format!("{n},{count}\n"));
    std::iter::once("n,count\n".to_owned())
        .chain(rows)
        .collect()
}

/// One thread's share of the unsorted output. Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Writer<'a> {
    selection: &'a Selection,
    /// `None` when only counting.
    printer: Option<Printer>,
    columns: &'a Columns,
    output: &'a Output,
    /// By half the number of vertices.
    counts: Vec<u64>,
}

impl Consumer for Writer<'_> {
    #[inline]
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        let senses = self.selection.senses(view)?;
        if let (Some(printer), false) = (&mut self.printer, senses.is_empty()) {
            self.columns.prepare(printer, Invariants::of_view(view))?;
            printer.print(view, senses, None)?;
            if printer.is_full() {
                printing::flush(printer, self.output)?;
            }
        }
        self.counts[view.order() / 2] += senses.len() as u64;
        Ok(())
    }

    fn take_dual(&mut self, dual: &PlaneGraph) -> Result<()> {
        let senses = self.selection.senses_of_dual(dual)?;
        if let (Some(printer), false) = (&mut self.printer, senses.is_empty()) {
            self.columns.prepare(printer, Invariants::of_dual(dual)?)?;
            printer.print_dual(dual, senses, None)?;
            if printer.is_full() {
                printing::flush(printer, self.output)?;
            }
        }
        self.counts[dual.vertex_count() - 2] += senses.len() as u64;
        Ok(())
    }

    fn pause(&mut self) -> Result<()> {
        self.printer
            .as_mut()
            .map_or(Ok(()), |printer| printing::flush(printer, self.output))
    }
}
