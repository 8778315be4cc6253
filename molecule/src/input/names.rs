//! Names and pentagon indices, one to a line or to a cell.

use anyhow::{Result, anyhow, ensure};
use fullerite_graph::formats::is_comment;
use fullerite_spiral::{Spiral, SpiralError};

/// Strips the padding and quotes that spreadsheets and word processors put round a value.
pub fn unwrap(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || "\"'=,;“”‘’\u{feff}\u{200b}\u{1a}".contains(c))
}

/// Whether a line is an empty row or a comment, as a spreadsheet saves them.
pub fn is_filler(line: &str) -> bool {
    let text = unwrap(line);
    text.is_empty() || is_comment(text.as_bytes())
}

/// Whether an argument that names no file is meant as a spiral.
pub fn is_spiral(text: &str) -> bool {
    let numbers = text.split(|c: char| !c.is_ascii_digit());
    numbers.filter(|digits| !digits.is_empty()).count() >= 12 && !text.contains(['/', '\\', '.'])
}

pub fn parse_line(line: &str, order: Option<usize>) -> Result<Spiral> {
    let text = line.split('#').next().unwrap_or_default();
    let shown = || line.chars().take(40).collect::<String>();
    ensure!(
        text.contains(|c: char| c.is_ascii_digit()) && !text.contains(['\0', '\u{1b}']),
        "{:?} starts no graph, name or list of pentagon indices",
        shown()
    );
    parse(text, order)
}

pub fn parse(text: &str, order: Option<usize>) -> Result<Spiral> {
    Spiral::parse(unwrap(text), order).map_err(|error| match error {
        SpiralError::MissingOrder => anyhow!("{error}; pass --n"),
        _ => error.into(),
    })
}
