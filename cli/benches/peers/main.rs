//! Times Fullerite beside its peers and prints the median ratios as CSV.
//!
//! Each round runs every job once, in the order of the rows, so that the two sides of a ratio meet
//! much the same machine. Times are wall-clock times: use an otherwise idle machine.

mod install;
mod jobs;
mod parents;
mod rows;
mod subtrees;

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use fullerite::common::{Table, note};

use jobs::{Job, Runner, Sample};
use rows::Row;

/// Times Fullerite beside buckygen and nauty-cubhamg. They are taken from the folder
/// FULLERITE_PEERS, or else installed below target/ with pip and apt-get.
#[derive(Parser)]
#[command(bin_name = "cargo bench --bench peers --")]
struct Args {
    /// Run only the rows whose names contain one of these
    rows: Vec<String>,
    /// Rounds to take the median of
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    repeats: u32,
    /// Use tiny sizes: this tries the benchmark out, and its figures mean nothing
    #[arg(long)]
    quick: bool,
    /// Print the names of the rows, and run nothing
    #[arg(long)]
    list: bool,
    /// Print a fresh data/benchmark-parents.csv, and run nothing
    #[arg(long)]
    draw_parents: bool,
    /// Passed by `cargo bench`, and not by `cargo test --all-targets`
    #[arg(long, hide = true)]
    bench: bool,
}

const HEADER: [&str; 11] = [
    "row",
    "ours",
    "beside",
    "graphs",
    "ipr_share",
    "ours_us_per_graph",
    "beside_us_per_graph",
    "ratio",
    "least_ratio",
    "greatest_ratio",
    "target",
];

fn main() -> Result<()> {
    if !std::env::args().any(|arg| arg == "--bench") {
        return Ok(());
    }
    let args = Args::parse();
    if args.draw_parents {
        return parents::print();
    }
    let mut rows = rows::all(args.quick);
    for word in &args.rows {
        ensure!(
            rows.iter().any(|row| row.name.contains(word)),
            "no row matches {word}: try --list"
        );
    }
    rows.retain(|row| args.rows.is_empty() || args.rows.iter().any(|w| row.name.contains(w)));
    if args.list {
        rows.iter().for_each(|row| println!("{}", row.name));
        return Ok(());
    }

    let mut runner = Runner::new(rows.iter().flat_map(Row::jobs), args.quick)?;
    let mut rounds = Vec::new();
    for round in 1..=args.repeats {
        let mut samples = HashMap::new();
        for row in &rows {
            for job in row.jobs() {
                if !samples.contains_key(job) {
                    let sample = runner.run(job).with_context(|| job.to_string())?;
                    note(format!("round {round}: {:8.3} s  {job}", sample.seconds));
                    samples.insert(job, sample);
                }
            }
            row.check_counts(&samples)?;
        }
        rounds.push(samples);
    }
    let mut table = Table::stdout(&HEADER)?;
    rows.iter()
        .try_for_each(|row| table.row(cells(row, &rounds)))
}

fn cells(row: &Row, rounds: &[HashMap<&Job, Sample>]) -> [String; HEADER.len()] {
    let ours: Vec<f64> = rounds
        .iter()
        .map(|round| row.ours.microseconds(round))
        .collect();
    let beside: Vec<f64> = rounds
        .iter()
        .map(|round| row.beside.microseconds(round))
        .collect();
    let mut ratios: Vec<f64> = beside
        .iter()
        .zip(&ours)
        .map(|(slow, fast)| slow / fast)
        .collect();
    ratios.sort_by(f64::total_cmp);
    let sample = &rounds[0][&row.ours.job];
    [
        row.name.clone(),
        row.ours.to_string(),
        row.beside.to_string(),
        sample.graphs.to_string(),
        sample
            .ipr_share
            .map(|share| format!("{share:.3}"))
            .unwrap_or_default(),
        format!("{:.3}", median(ours)),
        format!("{:.3}", median(beside)),
        format!("{:.2}", median(ratios.clone())),
        format!("{:.2}", ratios[0]),
        format!("{:.2}", ratios[ratios.len() - 1]),
        row.target
            .map(|target| format!("{target:.2}"))
            .unwrap_or_default(),
    ]
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}
