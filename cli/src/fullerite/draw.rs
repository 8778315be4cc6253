//! `fullerite draw`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use fullerite_barnette::{Answer, CubicGraph};
use fullerite_graph::PlaneGraph;
use fullerite_molecule::{Drawing, Record};
use fullerite_spiral::Fullerene;

use crate::common::{Files, Outcome, note, parse_duration};
use crate::input::Reading;

const EXAMPLES: &str = "\
Examples:
  fullerite draw isomers.planar --index 7 --cycle --out isomer.svg
  fullerite draw C70:1 --view 3d --spiral > c70.svg
  verify spiral --n 380 --out c380.planar && fullerite draw c380.planar --spiral > c380.svg";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file of cubic polyhedra in any format, - for standard input, or one name or label
    #[arg(id = "input", value_name = "FILE")]
    file: PathBuf,
    /// The number of vertices, for pentagon indices that do not give it
    #[arg(long, value_name = "N")]
    n: Option<usize>,
    /// The record to draw, counting from 1
    #[arg(long, value_name = "K", default_value_t = 1)]
    index: u64,
    /// The kind of picture
    #[arg(long, value_enum, ignore_case = true, default_value = "schlegel")]
    view: View,
    /// Show a Hamiltonian cycle
    #[arg(long)]
    cycle: bool,
    /// Show a fullerene's least spiral, or where the longest attempt gets stuck
    #[arg(long)]
    spiral: bool,
    /// As --spiral, but start only at pentagons
    #[arg(long, conflicts_with = "spiral")]
    pentagon_spiral: bool,
    /// Number the vertices, or with a spiral the faces along it
    #[arg(long)]
    labels: bool,
    /// The face to put outside, or in 3d in front, counting from 1 [default: the most legible]
    #[arg(long, value_name = "F")]
    outer_face: Option<usize>,
    /// Give up the search for a cycle after this long, and draw without it
    #[arg(long, value_name = "TIME", value_parser = parse_duration, requires = "cycle")]
    time_limit: Option<Duration>,
    /// Write the SVG here [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
enum View {
    /// Flat, with every face in sight
    Schlegel,
    /// A shaded projection of the relaxed cage; fullerenes only
    #[value(name = "3d")]
    Projection,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let output = Files::reading(&args.file).out(args.out.as_deref())?;
    let record = args
        .reading
        .input(args.n)
        .open(&args.file)?
        .pick(args.index)?;
    if args.view == View::Projection {
        record.fullerene_dual()?;
    }
    let cubic = record.plane_cubic()?;
    let dual = cubic.dual().map_err(|cause| record.error(cause))?;
    let fullerene = Fullerene::from_dual(&dual).ok();
    let walk = find_walk(args, &record, fullerene.as_ref())?;
    let mut drawing = Drawing::new(&cubic)?
        .with_spiral(walk)?
        .with_labels(args.labels);
    if let Some(number) = args.outer_face {
        let count = dual.vertex_count();
        ensure!(
            (1..=count).contains(&number),
            "--outer-face {number} is not between 1 and {count}, the number of faces"
        );
        drawing = drawing.with_outer_face(number - 1)?;
    }
    let (cycle, outcome) = find_cycle(args, &cubic)?;
    let drawing = drawing.with_cycle(cycle)?;
    let (svg, is_legible) = match args.view {
        View::Schlegel => drawing.schlegel_with_legibility(),
        View::Projection => (drawing.projection()?, true),
    };
    output.write(svg.as_bytes())?;
    output.finish()?;
    if !is_legible {
        let remedy = match fullerene {
            Some(_) => "--view 3d",
            None => "another --outer-face",
        };
        note(format_args!(
            "Some faces of this diagram are too small to see: try {remedy}."
        ));
    }
    Ok(outcome)
}

/// The faces along the spiral that was asked for, as far as it gets.
fn find_walk(args: &Args, record: &Record, graph: Option<&Fullerene>) -> Result<Vec<usize>> {
    if !args.spiral && !args.pentagon_spiral {
        return Ok(Vec::new());
    }
    let faces = record.fullerene_dual()?.vertex_count();
    let Some(fullerene) = graph else {
        bail!(record.error("spirals are drawn on fullerenes only"));
    };
    let (walk, starts) = if args.spiral {
        (fullerene.longest_walk(), "Every start")
    } else {
        let walk = fullerene.longest_walk_from_pentagon();
        (walk, "Every start at a pentagon")
    };
    if walk.len() < faces {
        note(format_args!(
            "{starts} fails. The one drawn gets furthest, and is stuck after {} of {faces} faces.",
            walk.len()
        ));
    }
    Ok(walk)
}

/// The vertices along a Hamiltonian cycle, if one was asked for and found.
fn find_cycle(args: &Args, cubic: &PlaneGraph) -> Result<(Vec<usize>, Outcome)> {
    if !args.cycle {
        return Ok((Vec::new(), Outcome::Done));
    }
    let started = Instant::now();
    let is_late = || {
        args.time_limit
            .is_some_and(|limit| started.elapsed() >= limit)
    };
    let (message, outcome) = match CubicGraph::new(cubic.rotations())?.find_cycle(is_late) {
        Answer::Cycle(cycle) => return Ok((cycle, Outcome::Done)),
        Answer::NoCycle => ("The graph has no Hamiltonian cycle", Outcome::Done),
        Answer::Undecided => ("No Hamiltonian cycle was found in time", Outcome::Stopped),
    };
    note(format_args!("{message}, so it is drawn without one."));
    Ok((Vec::new(), outcome))
}
