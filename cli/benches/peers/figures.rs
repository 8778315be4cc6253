//! A row's medians: as CSV, and as the table of docs/performance.md.

use std::fs;

use anyhow::{Context, Result};
use fullerite_graph::simd::Simd;
use serde::{Deserialize, Serialize};

use crate::install::{RELEASE, repository};
use crate::plot::{self, Point};
use crate::row::{Cost, Round, Row};

const STORE: &str = "data/results/benchmark.csv";
const PAGE: &str = "docs/performance.md";
const PLOT: &str = "docs/cost-per-graph.svg";
const TABLE_HEAD: &str = "\
| Row | Ours | µs a graph | Beside | Times as fast | Range | Host |
|---|---|---|---|---|---|---|
";

/// The columns, of which those that do not apply are empty.
#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Figures {
    row: String,
    ours: String,
    beside: String,
    graphs: u64,
    ipr_share: String,
    ours_us_per_graph: String,
    beside_us_per_graph: String,
    ratio: String,
    least_ratio: String,
    greatest_ratio: String,
    target: String,
    rounds: usize,
    host: String,
}

impl Figures {
    pub fn of(row: &Row, rounds: &[Round<'_>]) -> Self {
        let times =
            |cost: &Cost| Vec::from_iter(rounds.iter().map(|round| cost.microseconds(round)));
        let ours = times(&row.ours);
        let beside = row.beside.as_ref().map_or(Vec::new(), times);
        let ratios = Vec::from_iter(beside.iter().zip(&ours).map(|(slow, fast)| slow / fast));
        let cell = |value: Option<f64>, digits: usize| {
            value.map_or(String::new(), |value| format!("{value:.digits$}"))
        };
        let sample = row.ours.sample(&rounds[0]);
        Self {
            row: row.name.clone(),
            ours: row.ours.to_string(),
            beside: row.beside.as_ref().map_or(String::new(), Cost::to_string),
            graphs: sample.graphs,
            ipr_share: cell(sample.ipr_share, 3),
            ours_us_per_graph: cell(median(&ours), 3),
            beside_us_per_graph: cell(median(&beside), 3),
            ratio: cell(median(&ratios), 2),
            least_ratio: cell(ratios.iter().copied().reduce(f64::min), 2),
            greatest_ratio: cell(ratios.iter().copied().reduce(f64::max), 2),
            target: cell(row.target, 2),
            rounds: rounds.len(),
            host: host(),
        }
    }

    /// For a row that counts all fullerenes: its size, and both sides' microseconds a graph.
    fn point(&self) -> Option<Point> {
        let name = self.row.trim_start_matches("shards-");
        Some(Point {
            n: name.strip_prefix("counts-")?.parse().ok()?,
            ours: self.ours_us_per_graph.parse().ok()?,
            buckygen: self.beside_us_per_graph.parse().ok()?,
        })
    }

    fn table_line(&self) -> String {
        let is_same = self.beside.replace(&format!(" at {RELEASE}"), "") == self.ours;
        let beside = match is_same {
            true => format!("the same at {RELEASE}"),
            false => describe(&self.beside),
        };
        let range = match self.rounds {
            _ if self.ratio.is_empty() => String::new(),
            1 => "one round".into(),
            _ => format!(
                "{}–{}",
                rounded(&self.least_ratio),
                rounded(&self.greatest_ratio)
            ),
        };
        let (ours, time) = (describe(&self.ours), rounded(&self.ours_us_per_graph));
        format!(
            "| {} | {ours} | {time} | {beside} | {} | {range} | {} |\n",
            self.row,
            rounded(&self.ratio),
            self.host
        )
    }
}

/// The processor, where the system names it, and the vector path that a plain run takes on it.
fn host() -> String {
    let facts = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = facts
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split_once(": "))
        .map_or(std::env::consts::ARCH, |(_, model)| model);
    format!("{model}, {}", Simd::chosen())
}

/// Times compare only on one host, so the plot keeps to that of the largest size.
fn points(figures: &[Figures]) -> Vec<Point> {
    let largest = figures.iter().rfind(|row| row.point().is_some());
    let is_alike = |row: &&Figures| largest.is_some_and(|largest| largest.host == row.host);
    Vec::from_iter(figures.iter().filter(is_alike).filter_map(Figures::point))
}

fn median(values: &[f64]) -> Option<f64> {
    let mut values = values.to_vec();
    values.sort_by(f64::total_cmp);
    Some(
        values
            .get(values.len() / 2)?
            .midpoint(values[(values.len() - 1) / 2]),
    )
}

/// A command line is set as code, and one thread goes without saying.
fn describe(label: &str) -> String {
    if let Some(job) = label.strip_suffix(" less shared work") {
        return describe(job) + " less shared work";
    }
    let label = label.trim_end_matches(", as a whole");
    let label = label.replace(" --threads 1", "").replace('|', "\\|");
    match label.strip_suffix(&format!(" at {RELEASE}")) {
        Some(command) => format!("`{command}` at {RELEASE}"),
        None if label.contains(" -") => format!("`{label}`"),
        None => label,
    }
}

/// About as many digits as repeat from run to run.
fn rounded(cell: &str) -> String {
    match cell.parse::<f64>() {
        Ok(value @ 20.0..) => format!("{value:.0}"),
        Ok(value @ 2.0..) => format!("{value:.1}"),
        Ok(value) => format!("{value:.2}"),
        Err(_) => String::new(),
    }
}

pub fn to_csv(figures: &[Figures]) -> Result<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::new());
    figures.iter().try_for_each(|row| table.serialize(row))?;
    Ok(table.into_inner()?)
}

/// Puts `fresh` into the stored CSV and the manual's table and plot. Those of the `names` that did not run
/// keep their figures, and rows that are no longer among them go.
pub fn record(mut fresh: Vec<Figures>, names: &[String]) -> Result<()> {
    let (store, page) = (repository().join(STORE), repository().join(PAGE));
    for stored in csv::Reader::from_path(&store).context(STORE)?.deserialize() {
        fresh.push(stored.context(STORE)?);
    }
    let place = |figures: &Figures| names.iter().position(|name| *name == figures.row);
    fresh.retain(|figures| place(figures).is_some());
    fresh.sort_by_key(place);
    fresh.dedup_by_key(|figures| place(figures));
    fs::write(store, to_csv(&fresh)?).context(STORE)?;
    fs::write(repository().join(PLOT), plot::draw(&points(&fresh))?).context(PLOT)?;

    let text = fs::read_to_string(&page).context(PAGE)?;
    let (before, rest) = text
        .split_once(TABLE_HEAD)
        .with_context(|| format!("{PAGE} has no table that starts\n{TABLE_HEAD}"))?;
    let after = String::from_iter(
        rest.split_inclusive('\n')
            .skip_while(|line| line.starts_with('|')),
    );
    let table = String::from_iter(fresh.iter().map(Figures::table_line));
    fs::write(page, [before, TABLE_HEAD, &table, &after].concat()).context(PAGE)
}
