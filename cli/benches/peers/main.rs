//! Times Fullerite beside its peers and prints the median ratios as CSV.
//!
//! Each round runs every job once, in the order of the rows, so that the two sides of a ratio meet
//! much the same machine. Times are wall-clock times: use an otherwise idle machine.

mod figures;
mod install;
mod job;
mod ours;
mod parents;
mod peers;
mod plot;
mod row;
mod rows;
mod subtrees;

use std::collections::HashMap;
use std::io::Write;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use fullerite::common::note;

use figures::Figures;
use row::{Round, Row};

/// Times Fullerite beside other programs and its last release. The programs are taken from the
/// folder FULLERITE_PEERS, or else installed below target/ with pip and apt-get. The release is
/// taken from the folder FULLERITE_RELEASE, or else built there from git's history.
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
    /// Include the rows that take minutes, which otherwise need their whole names
    #[arg(long)]
    all: bool,
    /// Also put the figures into data/results/benchmark.csv and docs/performance.md, and redraw its plot
    #[arg(long, conflicts_with = "quick")]
    record: bool,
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

impl Args {
    fn selects(&self, row: &Row) -> bool {
        let is_matched =
            self.rows.is_empty() || self.rows.iter().any(|word| row.name.contains(word));
        is_matched && (row.is_default || self.all || self.list || self.rows.contains(&row.name))
    }
}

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
    let names = Vec::from_iter(rows.iter().map(|row| row.name.clone()));
    rows.retain(|row| args.selects(row));
    ensure!(!rows.is_empty(), "those rows take minutes: add --all");
    if args.list {
        rows.iter().for_each(|row| println!("{}", row.name));
        return Ok(());
    }
    let rounds = measure(&rows, args.repeats)?;
    let figures = Vec::from_iter(rows.iter().map(|row| Figures::of(row, &rounds)));
    std::io::stdout().write_all(&figures::to_csv(&figures)?)?;
    if args.record {
        for cost in rows.iter().flat_map(Row::costs) {
            let is_timed = rounds.iter().all(|round| cost.microseconds(round) > 0.0);
            ensure!(
                is_timed,
                "{cost} is lost in the noise, so nothing is recorded"
            );
        }
        figures::record(figures, &names)?;
    }
    Ok(())
}

fn measure(rows: &[Row], repeats: u32) -> Result<Vec<Round<'_>>> {
    let mut timers = HashMap::new();
    for job in rows.iter().flat_map(Row::jobs) {
        if !timers.contains_key(&job.label) {
            timers.insert(&job.label, job.prepare().context(job.label.clone())?);
        }
    }
    let run_round = |number| {
        let mut round = Round::new();
        for row in rows {
            for label in row.jobs().map(|job| &job.label) {
                if !round.contains_key(&**label) {
                    let sample = timers[label]().context(label.clone())?;
                    let (seconds, graphs) = (sample.seconds, sample.graphs);
                    note(format!(
                        "round {number}: {seconds:8.3} s {graphs:11} graphs  {label}"
                    ));
                    round.insert(label, sample);
                }
            }
            row.check_counts(&round)?;
        }
        Ok(round)
    };
    (1..=repeats).map(run_round).collect()
}
