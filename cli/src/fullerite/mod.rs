//! The `fullerite` command: graphs in and out.

mod buckygen;
mod convert;
mod draw;
mod filters;
mod generate;
mod inspect;
mod printing;
mod questions;

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use fullerite_graph::simd::Simd;

use crate::common::{self, CompletionsArgs, ManArgs, Outcome, Stop};

const EXAMPLES: &str = "\
Examples:
  fullerite generate --n 60 --count
  fullerite generate --n 80 --class ipr --format csv --sort atlas
  fullerite generate --max 100 > fullerenes.planar
  fullerite inspect fullerenes.planar.gz
  fullerite convert names.txt --format graph6
  fullerite generate --n 240 --group Ih | fullerite draw - > c240.svg
  fullerite buckygen 60d -d

To check conjectures on every graph up to a size, see `verify --help`.";

/// Generate, convert, inspect and draw fullerenes and related polyhedra
#[derive(Parser)]
#[command(name = "fullerite", version, after_help = EXAMPLES)]
enum Command {
    Generate(Box<generate::Args>),
    /// List the point group, NMR pattern and name of each fullerene in a file
    Inspect(inspect::Args),
    Convert(convert::Args),
    /// Draw a Schlegel diagram or a 3D view as SVG, with a Hamiltonian cycle or a spiral if asked
    Draw(draw::Args),
    /// Generate fullerenes with buckygen's command line
    #[command(after_help = buckygen::HELP)]
    Buckygen {
        /// [-uagsh -IS#rq -odV -v] n[d] [res/mod] [outfile]
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        args: Vec<OsString>,
    },
    Completions(CompletionsArgs),
    Man(ManArgs),
}

/// Runs the process's command line.
pub fn main() -> ExitCode {
    let command = buckygen_call().unwrap_or_else(common::parse_command_line);
    common::exit(run(command))
}

fn run(command: Command) -> anyhow::Result<Outcome> {
    Simd::requested()?;
    Stop::enforce(None)?;
    match command {
        Command::Generate(args) => generate::run(&args),
        Command::Inspect(args) => inspect::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Draw(args) => draw::run(&args),
        Command::Buckygen { args } => buckygen::run(&args),
        Command::Completions(args) => args.run(Command::command()),
        Command::Man(args) => args.run(Command::command()),
    }
}

/// buckygen's switches bypass clap, to which `-h` and `-V` mean something else.
fn buckygen_call() -> Option<Command> {
    let mut words = env::args_os();
    let program = words.next()?;
    let is_link = Path::new(&program)
        .file_stem()?
        .eq_ignore_ascii_case("buckygen");
    let is_call = is_link || words.next()? == "buckygen";
    is_call.then(|| Command::Buckygen {
        args: words.collect(),
    })
}
