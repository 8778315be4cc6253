//! `fullerite buckygen`: our generator behind buckygen's command line and summary.
//!
//! It runs on one thread, as scripts written for buckygen expect: they start a process a core, and
//! may rely on the same order in every run.

mod session;
mod summary;
mod switches;

use std::ffi::OsString;
use std::path::Path;

use anyhow::Result;
use cpu_time::ProcessTime;
use fullerite_generator::{Class, Search};

use crate::common::{Files, Outcome, note};
use session::Session;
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
  -o       keep mirror images apart; -g and -s write one of the two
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
        Files::default()
            .stdout()?
            .write(format!("{HELP}\n").as_bytes())?;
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
    let mut session = Session::open(&switches, Path::new(""))?;
    let _ = search.run(&mut session);
    let tallies = session.finish()?;
    if !switches.has('q') {
        note(summary::write(
            &switches,
            &tallies,
            started.elapsed().as_secs_f64(),
        )?);
    }
    Ok(Outcome::Done)
}
