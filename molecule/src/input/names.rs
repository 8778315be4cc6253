//! Names, pentagon indices, labels and SMILES: what fits on a line.

use anyhow::{Result, bail, ensure};
use fullerite_spiral::SpiralError;

use super::chemistry::smiles;
use super::context::Context;
use super::entry::Entry;
use super::format::{self, InputFormat};
use super::label::Label;
use super::lines::{quote, unwrap};
use super::spirals::{self, PENTAGONS};

/// Whether an argument that names no file is meant as a fullerene.
pub fn stands_for_itself(text: &str) -> bool {
    let is_spiral = count_numbers(text) >= PENTAGONS && !text.contains(['/', '\\', '.']);
    is_spiral || Label::parse(text).is_some() || smiles::is_cage(text)
}

fn count_numbers(text: &str) -> usize {
    let numbers = text.split(|c: char| !c.is_ascii_digit());
    numbers.filter(|digits| !digits.is_empty()).count()
}

/// A line that is in none of the graph formats.
pub fn parse_line(line: &str, context: &mut Context) -> Result<Entry> {
    let before = |mark: &str| unwrap(line.split(mark).next().unwrap_or_default());
    let text = before("#");
    if let Some(label) = [before(" #"), text].into_iter().find_map(Label::parse) {
        return Ok(Entry::Label(label));
    }
    let is_guessed = context.input.format != Some(InputFormat::Spiral);
    if is_guessed && smiles::begins(unwrap(line)) {
        return smiles::parse(unwrap(line)).map(Entry::Molecule);
    }
    let spiral = spirals::parse(text, context.input.order, context);
    let cause = spiral.as_ref().err().and_then(|error| error.downcast_ref());
    let is_foreign = match cause {
        Some(SpiralError::PentagonCount { found }) => *found < 3,
        Some(SpiralError::UnknownWord { .. } | SpiralError::UnpairedBracket) => {
            count_numbers(text) < PENTAGONS / 2 || text.contains(['.', '\0'])
        }
        _ => false,
    };
    if is_foreign && is_guessed && context.count == 0 {
        let evidence = format!("{} starts no graph, name or molecule", quote(line));
        bail!(format::unknown(&evidence));
    }
    ensure!(
        text.contains(|c: char| c.is_ascii_digit()) && !text.contains(['\0', '\u{1b}']),
        "{} starts no graph, name or list of pentagon indices",
        quote(line)
    );
    spiral.map(Entry::Spiral)
}
