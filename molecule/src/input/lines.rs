//! Text line by line, with any line ends, for the formats whose records span lines.

use std::io::{BufRead, BufReader, ErrorKind, Read};

use anyhow::{Result, bail, ensure};
use fullerite_graph::formats::is_comment;

/// Room for a row of the largest matrix, written as floats.
const LONGEST: usize = 4 << 20;
const LONGEST_QUOTE: usize = 40;

pub const TRUNCATED: &str = "truncated: the data ends in the middle of the record";

pub struct Lines {
    text: BufReader<Box<dyn Read + Send>>,
    /// The number of the last line read, from 1.
    number: u64,
    /// The line at which the current record began.
    start: u64,
    is_after_return: bool,
    returned: Option<String>,
}

impl Lines {
    pub fn new(text: Box<dyn Read + Send>) -> Self {
        Self {
            text: BufReader::new(text),
            number: 0,
            start: 0,
            is_after_return: false,
            returned: None,
        }
    }

    pub fn number(&self) -> u64 {
        self.number
    }

    pub fn start(&self) -> u64 {
        self.start
    }

    /// Notes that a record begins at the last line read.
    pub fn begin_record(&mut self) {
        self.start = self.number;
    }

    /// Makes the last line read the next one again.
    pub fn put_back(&mut self, line: String) {
        self.returned = Some(line);
    }

    /// The next line, without its end.
    pub fn next(&mut self) -> Result<Option<String>> {
        if let Some(line) = self.returned.take() {
            return Ok(Some(line));
        }
        let mut line = Vec::new();
        loop {
            let ahead = match self.text.fill_buf() {
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => bail!(TRUNCATED),
                ahead => ahead?,
            };
            if std::mem::take(&mut self.is_after_return) && ahead.starts_with(b"\n") {
                self.text.consume(1);
                continue;
            }
            let end = ahead.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            if ahead.is_empty() && line.is_empty() {
                return Ok(None);
            }
            let length = end.unwrap_or(ahead.len());
            line.extend_from_slice(&ahead[..length]);
            self.is_after_return = ahead.get(length) == Some(&b'\r');
            self.text.consume(length + usize::from(end.is_some()));
            ensure!(line.len() <= LONGEST, "a line is too long");
            if end.is_some() || length == 0 {
                self.number += 1;
                return Ok(Some(clean(&String::from_utf8_lossy(&line)).to_owned()));
            }
        }
    }

    /// The next line that is not blank.
    pub fn next_filled(&mut self) -> Result<Option<String>> {
        loop {
            match self.next()? {
                Some(line) if line.is_empty() => {}
                line => return Ok(line),
            }
        }
    }

    /// The next line that is not blank, in a record that cannot end yet.
    pub fn expect_filled(&mut self) -> Result<String> {
        match self.next_filled()? {
            Some(line) => Ok(line),
            None => bail!(TRUNCATED),
        }
    }
}

/// Drops the marks that `cat` and DOS leave, and trailing space. Columns stay where they are.
pub fn clean(line: &str) -> &str {
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\u{1a}' | '\u{200b}');
    line.trim_start_matches('\u{feff}')
        .trim_end_matches(is_padding)
}

/// Strips the padding and quotes that spreadsheets and word processors put round a value.
pub fn unwrap(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || "\"'=,;“”‘’\u{feff}\u{200b}\u{1a}".contains(c))
}

/// Whether a line is an empty row or a comment, as a spreadsheet saves them, or RDKit's header.
pub fn is_filler(line: &str) -> bool {
    let text = unwrap(line);
    let is_header = text
        .get(..7)
        .is_some_and(|word| word.eq_ignore_ascii_case("SMILES "));
    text.is_empty() || is_comment(text.as_bytes()) || is_header
}

/// The start of a line, fit for a message.
pub fn quote(line: &str) -> String {
    format!("{:?}", String::from_iter(line.chars().take(LONGEST_QUOTE)))
}

/// A finite number, also with a decimal comma, Fortran's exponent or a typeset minus.
pub fn real(word: &str) -> Option<f64> {
    let plain = || {
        let word = word.replace(',', ".").replace(['D', 'd'], "e");
        word.replace('\u{2212}', "-").parse().ok()
    };
    let number = word.parse().ok().or_else(plain);
    number.filter(|number: &f64| number.is_finite())
}

/// A whole number from 0, also as a spreadsheet or NumPy writes it.
pub fn whole(word: &str) -> Option<usize> {
    let is_whole = |number: &f64| number.fract() == 0.0 && *number >= 0.0;
    let from_real = || real(word).filter(is_whole).map(|number| number as usize);
    word.parse().ok().or_else(from_real)
}
