//! Names, pentagon indices, labels and SMILES: what fits on a line or in a cell.

use anyhow::{Result, anyhow, bail, ensure};
use fullerite_graph::formats::is_comment;
use fullerite_spiral::{Jump, Spiral, SpiralError};

use super::chemistry::smiles;
use super::entry::{Context, Entry};
use super::lines::quote;
use super::{InputFormat, Label, format};

const PENTAGONS: usize = 12;

/// Strips the padding and quotes that spreadsheets and word processors put round a value.
pub fn unwrap(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || "\"'=,;“”‘’\u{feff}\u{200b}\u{1a}".contains(c))
}

/// Whether a line is an empty row or a comment, as a spreadsheet saves them.
pub fn is_filler(line: &str) -> bool {
    let text = unwrap(line);
    text.is_empty() || is_comment(text.as_bytes()) || smiles::is_header(text)
}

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
    let spiral = parse(text, context.input.order, context);
    let cause = spiral.as_ref().err().and_then(|error| error.downcast_ref());
    let is_foreign = match cause {
        Some(SpiralError::PentagonCount { found }) => *found < 3,
        Some(SpiralError::UnknownWord { .. } | SpiralError::UnpairedBracket) => {
            count_numbers(text) < PENTAGONS / 2 || text.contains(['.', '\0'])
        }
        _ => false,
    };
    if is_foreign && is_guessed && context.count == 0 {
        bail!(
            "the file is in no known format: {} starts no graph, name or molecule. The formats \
             are {}; --from FORMAT overrides the guess",
            quote(line),
            format::ALL
        );
    }
    ensure!(
        text.contains(|c: char| c.is_ascii_digit()) && !text.contains(['\0', '\u{1b}']),
        "{} starts no graph, name or list of pentagon indices",
        quote(line)
    );
    spiral.map(Entry::Spiral)
}

/// A name or pentagon indices. Those count from 0 if the first is 0.
pub fn parse(text: &str, order: Option<usize>, context: &mut Context) -> Result<Spiral> {
    let text = unwrap(text);
    match Spiral::parse(text, order) {
        Err(SpiralError::MissingOrder) => Err(anyhow!("{}; pass --n", SpiralError::MissingOrder)),
        Err(SpiralError::IndexOutOfRange { index: 0, .. }) => {
            let spiral = Spiral::parse(&raise_indices(text), order)?;
            let raise = |&Jump { place, length }: &Jump| {
                let place = place + 1;
                Jump { place, length }
            };
            let jumps: Vec<_> = spiral.jumps().iter().map(raise).collect();
            context.note("from 0", "the pentagon indices are taken to count from 0");
            Ok(Spiral::new(spiral.order(), &spiral.pentagons(), &jumps)?)
        }
        spiral => Ok(spiral?),
    }
}

/// Adds 1 to the last twelve numbers that are no part of a word.
fn raise_indices(text: &str) -> String {
    let is_separator = |c: char| !c.is_ascii_alphanumeric();
    let mut pieces: Vec<String> = text.split_inclusive(is_separator).map(Into::into).collect();
    let raised = pieces.iter_mut().rev().filter_map(|piece| {
        let digits = piece.trim_end_matches(is_separator);
        let number = digits.parse::<usize>().ok()?.saturating_add(1);
        Some((format!("{number}{}", &piece[digits.len()..]), piece))
    });
    raised.take(PENTAGONS).for_each(|(new, old)| *old = new);
    pieces.concat()
}
