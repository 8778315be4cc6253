//! What buckygen says on standard error.

use std::fmt::Write;
use std::path::Path;

use anyhow::Result;

use super::switches::Switches;

/// The counts at one size.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub classes: u64,
    pub written: u64,
    pub suppressed: u64,
    pub no_pentagon_spiral: u64,
    pub no_spiral: u64,
}

/// buckygen's wording, which scripts search for. It stays far below the size of a pipe.
pub fn write(switches: &Switches, tallies: &[Tally], seconds: f64) -> Result<String> {
    let mut text = String::new();
    let sizes = || tallies.iter().enumerate().skip(switches.first_faces());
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
    let total = |count: fn(&Tally) -> u64| tallies.iter().map(count).sum::<u64>();
    if switches.has('o') && switches.has('v') {
        writeln!(text, "{} isomorphism classes", total(|tally| tally.classes))?;
    }
    let fate = match switches
        .file
        .as_deref()
        .filter(|&file| file != Path::new("-"))
    {
        _ if switches.has('u') => "generated".to_owned(),
        Some(file) => format!("written to {}", file.display()),
        None => "written to stdout".to_owned(),
    };
    write!(
        text,
        "{} fullerenes {fate}; cpu={seconds:.2} sec",
        total(|tally| tally.written)
    )?;
    if switches.has('V') {
        write!(
            text,
            "\nSuppressed {} with trivial group.",
            total(|tally| tally.suppressed)
        )?;
    }
    Ok(text)
}
