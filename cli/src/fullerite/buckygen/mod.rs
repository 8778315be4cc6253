//! `fullerite buckygen`: our generator behind buckygen's command line and summary.
//!
//! It runs on one thread, as scripts written for buckygen expect: they start a process a core, and
//! may rely on the same order in every run.

mod switches;

use std::ffi::OsString;
use std::fmt::Write as _;
use std::io::{self, Write as _};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use anyhow::Result;
use cpu_time::ProcessTime;
use fullerite_generator::{Class, Node, Search, Visitor};
use fullerite_graph::Sense;
use fullerite_graph::symmetry::Symmetry;
use fullerite_molecule::{OutputFormat, Printer, Style};
use fullerite_spiral::{Checker, Verdict};

use super::printing;
use crate::common::{Files, Outcome, Output, note};
use switches::Switches;

pub const HELP: &str = "\
Usage: buckygen [-uagsh -IS#rq -odV -v] n[d] [res/mod] [outfile]

  n        the number of faces; with d, the number of atoms
  -S#      every size from # faces up to n
  -I       only isolated pentagons
  -d       write the cubic graph in place of the triangulation
  -u       only count
  -a -g -s write ASCII code, graph6 or sparse6 in place of planar code
  -h       no header for planar code; a header for graph6 and sparse6
  -o       keep mirror images apart
  -V       only graphs with a symmetry; with -o, only those with a rotation
  -r       also count, and save, the graphs with no spiral from a pentagon
  -q       no summary
  -v       with -o, add the number of isomorphism classes to the summary
  res/mod  only part res of mod

A link to `fullerite` that is named `buckygen` takes the same arguments.

Examples:
  fullerite buckygen 60d -u
  fullerite buckygen -dI 100d 0/4 part0.planar";

pub fn run(words: &[OsString]) -> Result<Outcome> {
    let started = ProcessTime::now();
    if words.iter().any(|word| word == "--help") {
        writeln!(io::stdout(), "{HELP}")?;
        return Ok(Outcome::Done);
    }
    let switches = Switches::parse(words)?;
    let class = if switches.has('I') {
        Class::Ipr
    } else {
        Class::Fullerenes
    };
    let largest = 2 * switches.faces - 4;
    let mut search = Search::new(class, 2 * switches.first_faces() - 4..=largest)?;
    if let Some(shard) = switches.shard {
        search = search.with_shard(shard);
    }
    if let Some(style) = switches.style() {
        style.format.check_capacity(style.vertex_count(largest))?;
    }
    let open = |style| Destination::open(switches.file.as_deref(), style, &switches);
    let mut session = Session {
        switches: &switches,
        is_oriented: switches.has('o'),
        needs_symmetry: switches.has('V'),
        spirals: switches.has('r').then(Checker::default),
        graphs: switches.style().map(open).transpose()?,
        exceptions: None,
        tallies: vec![Tally::default(); switches.faces + 1],
        failure: None,
    };
    let _ = search.run(&mut session);
    session.failure.take().map_or(Ok(()), Err)?;
    if let Some(graphs) = &mut session.graphs {
        graphs.flush()?;
        graphs.output.finish()?;
    }
    if !switches.has('q') {
        note(session.summary(started.elapsed().as_secs_f64())?);
    }
    Ok(Outcome::Done)
}

struct Destination {
    printer: Printer,
    output: Output,
}

impl Destination {
    fn open(path: Option<&Path>, style: Style, switches: &Switches) -> Result<Self> {
        let output = (Files::default().out(path)?)
            .refuse_terminal(style.format == OutputFormat::PlanarCode)?
            .with_header(switches.header(style.format));
        let printer = Printer::new(style);
        Ok(Self { printer, output })
    }

    fn flush(&mut self) -> Result<()> {
        printing::flush(&mut self.printer, &self.output)
    }
}

/// The counts at one size.
#[derive(Clone, Copy, Default)]
struct Tally {
    classes: u64,
    written: u64,
    suppressed: u64,
    no_pentagon_spiral: u64,
    no_spiral: u64,
}

struct Session<'a> {
    switches: &'a Switches,
    is_oriented: bool,
    needs_symmetry: bool,
    spirals: Option<Checker>,
    graphs: Option<Destination>,
    /// The graphs with no spiral from a pentagon, once there is one.
    exceptions: Option<Destination>,
    /// By the number of faces.
    tallies: Vec<Tally>,
    failure: Option<anyhow::Error>,
}

impl Visitor for Session<'_> {
    #[inline]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        match self.take(&node) {
            Ok(()) => ControlFlow::Continue(()),
            Err(error) => {
                self.failure = Some(error);
                ControlFlow::Break(())
            }
        }
    }
}

impl Session<'_> {
    #[inline]
    fn take(&mut self, node: &Node<'_>) -> Result<()> {
        let view = node.view();
        let tally = &mut self.tallies[view.face_count()];
        let mut senses = &Sense::BOTH[..1];
        if self.is_oriented || self.needs_symmetry {
            let symmetry = Symmetry::of_view(view);
            if self.is_oriented && symmetry.is_chiral() {
                senses = &Sense::BOTH;
            }
            // With -o only rotations count, and they are half of a group that has a reflection.
            let trivial_order = if self.is_oriented && !symmetry.is_chiral() {
                2
            } else {
                1
            };
            if self.needs_symmetry && symmetry.order() == trivial_order {
                tally.suppressed += senses.len() as u64;
                return Ok(());
            }
        }
        tally.classes += 1;
        tally.written += senses.len() as u64;
        if let Some(graphs) = &mut self.graphs {
            graphs.printer.print(view, senses, None)?;
            if graphs.printer.is_full() {
                graphs.flush()?;
            }
        }
        if let Some(checker) = &mut self.spirals {
            let verdict = checker.check(view, node.depth(), node.growth());
            if verdict != Verdict::FromPentagon {
                tally.no_pentagon_spiral += 1;
                tally.no_spiral += u64::from(verdict == Verdict::NoSpiral);
                self.save_exception(node)?;
            }
        }
        Ok(())
    }

    fn save_exception(&mut self, node: &Node<'_>) -> Result<()> {
        let switches = self.switches;
        let Some(style) = switches.style() else {
            return Ok(());
        };
        let file = match &mut self.exceptions {
            Some(file) => file,
            none => none.insert(Destination::open(
                Some(&exception_file(switches)),
                style,
                switches,
            )?),
        };
        file.printer.print(node.view(), &[Sense::Clockwise], None)?;
        file.flush()
    }

    /// buckygen's wording, which scripts search for. It stays far below the size of a pipe.
    fn summary(&self, seconds: f64) -> Result<String> {
        let (switches, mut text) = (self.switches, String::new());
        let sizes = || self.tallies.iter().enumerate().skip(switches.first_faces());
        for (faces, tally) in sizes() {
            let lacking = [
                (tally.no_pentagon_spiral, " starting at a pentagon"),
                (tally.no_spiral, ""),
            ];
            for (count, start) in lacking.into_iter().filter(|&(count, _)| count > 0) {
                let which = "vertices which do not have a spiral";
                writeln!(
                    text,
                    "Number of fullerenes with {faces} {which}{start}: {count}"
                )?;
            }
        }
        for (faces, Tally { classes, .. }) in sizes() {
            writeln!(
                text,
                "Number of fullerenes generated with {faces} vertices: {classes}"
            )?;
        }
        let total = |count: fn(&Tally) -> u64| self.tallies.iter().map(count).sum::<u64>();
        if self.is_oriented && switches.has('v') {
            writeln!(text, "{} isomorphism classes", total(|tally| tally.classes))?;
        }
        let fate = match switches
            .file
            .as_deref()
            .filter(|&file| file != Path::new("-"))
        {
            _ if self.graphs.is_none() => "generated".to_owned(),
            Some(file) => format!("written to {}", file.display()),
            None => "written to stdout".to_owned(),
        };
        write!(
            text,
            "{} fullerenes {fate}; cpu={seconds:.2} sec",
            total(|tally| tally.written)
        )?;
        if self.needs_symmetry {
            write!(
                text,
                "\nSuppressed {} with trivial group.",
                total(|tally| tally.suppressed)
            )?;
        }
        Ok(text)
    }
}

/// The file in which buckygen leaves what `-r` finds.
fn exception_file(switches: &Switches) -> PathBuf {
    let start = switches.start.map(|start| format!("_{start}"));
    let part = switches.shard.filter(|shard| shard.count() > 1);
    let part = part.map(|shard| format!("_m_{}_{}", shard.index(), shard.count()));
    let (faces, start, part) = (
        switches.faces,
        start.unwrap_or_default(),
        part.unwrap_or_default(),
    );
    format!("No_pentagon_spiral_{faces}{start}{part}").into()
}
