//! Text files, line by line. Each line shows its own format.

use super::lists::Rotations;
use super::source::Source;
use super::{Cause, Graph, MAX_VERTICES, adjacency, ascii, graph6, planar_code};

/// Room for the largest graph in graph6, and in any other format.
const MAX_GRAPH6_LINE: usize = graph6::matrix_bits(MAX_VERTICES) / 6 + 1024;
const MAX_OTHER_LINE: usize = 4 << 20;

/// Whether `line` is a comment. A spreadsheet's `#REF!` or `#N/A` is not: it stands for lost data.
/// Nor is a label such as `#1812C60`.
pub fn is_comment(line: &[u8]) -> bool {
    let Some(text) = line.strip_prefix(b"#") else {
        return line.starts_with(b"%") || line.starts_with(b"//");
    };
    let mut rest = text
        .iter()
        .skip_while(|byte| matches!(byte, b'A'..=b'Z' | b'/' | b'0'));
    let is_number = |digits: &[u8]| !digits.is_empty() && digits.iter().all(u8::is_ascii_digit);
    let is_label = text.contains(&b'C') && text.splitn(2, |&byte| byte == b'C').all(is_number);
    !is_label
        && !text.starts_with(b"N/A")
        && !matches!(rest.next(), Some(b'!' | b'?') if text.len() > 3 && text[0].is_ascii_uppercase())
}

#[derive(Default)]
pub(super) struct Parser {
    /// The last line read, trimmed.
    line: Vec<u8>,
    /// Whether `line` has yet to be used.
    is_pending: bool,
    pub line_number: u64,
}

impl Parser {
    pub fn next(&mut self, source: &mut Source<'_>) -> Result<Option<Graph>, Cause> {
        if !self.advance(source)? {
            return Ok(None);
        }
        let line = &self.line;
        // graph6 for 28 vertices starts with a bracket too.
        let graph = if graph6::is_code(line) && !matches!(&line[..], b"[" | b"[[") {
            graph6::parse(line).map(Graph::Simple)
        } else if adjacency::opens_brackets(line) {
            self.read_brackets(source)
        } else if let Some((order, lists)) = ascii::split(line) {
            ascii::parse(order, lists).map(Graph::Plane)
        } else if let Some((base @ (0 | 1), _)) = adjacency::split_row(line) {
            self.read_rows(source, base)
        } else {
            let start = line[..line.len().min(40)].escape_ascii();
            Err(Cause::Malformed(format!(
                "\"{start}\" starts no known format"
            )))
        };
        graph.map(Some)
    }

    /// Takes the next line if it is in none of the graph formats.
    pub fn foreign_line(&mut self, source: &mut Source<'_>) -> Result<Option<&[u8]>, Cause> {
        if !self.advance(source)? {
            return Ok(None);
        }
        let line = &self.line;
        self.is_pending = adjacency::opens_brackets(line)
            || graph6::is_code(line)
            || ascii::split(line).is_some()
            || matches!(adjacency::split_row(line), Some((0 | 1, _)));
        Ok((!self.is_pending).then_some(line))
    }

    fn read_brackets(&mut self, source: &mut Source<'_>) -> Result<Graph, Cause> {
        let mut brackets = adjacency::Brackets::default();
        loop {
            if let Some(graph) = brackets.feed(&self.line)? {
                return Ok(graph);
            }
            if !self.advance(source)? {
                return Err(Cause::Truncated);
            }
        }
    }

    /// A graph's rows end where the numbering does not go on.
    fn read_rows(&mut self, source: &mut Source<'_>, base: usize) -> Result<Graph, Cause> {
        let mut rotations = Rotations::default();
        while let Some((vertex, row)) = adjacency::split_row(&self.line)
            && vertex == base + rotations.len()
        {
            adjacency::parse_row(row, base, &mut rotations)?;
            if !self.advance(source)? {
                return Ok(Graph::from_lists(&rotations.lists())?);
            }
        }
        self.is_pending = true;
        Ok(Graph::from_lists(&rotations.lists())?)
    }

    /// Moves to the next line that is neither blank nor a comment, if there is one.
    fn advance(&mut self, source: &mut Source<'_>) -> Result<bool, Cause> {
        if std::mem::take(&mut self.is_pending) {
            return Ok(true);
        }
        while self.read_line(source)? {
            if self.line.starts_with(planar_code::HEADER_START) {
                return Err(Cause::Mangled);
            }
            if !self.line.is_empty() && !is_comment(&self.line) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn read_line(&mut self, source: &mut Source<'_>) -> Result<bool, Cause> {
        self.line.clear();
        if source.peek(1).is_empty() {
            source.check_end()?;
            return Ok(false);
        }
        self.line_number += 1;
        // Files joined by `cat` repeat these marks.
        let marks: [&[u8]; 3] = ["\u{feff}".as_bytes(), b">>graph6<<", b">>sparse6<<"];
        while marks.iter().any(|mark| source.skip_prefix(mark)) {}
        loop {
            let ahead = source.available_from(0);
            let end = ahead.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(ahead.len());
            self.line.extend_from_slice(&ahead[..length]);
            source.consume(length);
            if end.is_some() {
                if !source.skip_prefix(b"\r\n") {
                    source.consume(1);
                }
                break;
            }
            if length == 0 {
                source.check_end()?;
                break;
            }
            self.check_length()?;
        }
        self.line.truncate(self.line.trim_ascii_end().len());
        self.line
            .drain(..self.line.len() - self.line.trim_ascii_start().len());
        Ok(true)
    }

    /// Refuses an oversized graph from the start of its line, before the rest is in memory.
    fn check_length(&self) -> Result<(), Cause> {
        let mut limit = MAX_OTHER_LINE;
        if self.line.len() > 32 && graph6::is_code(&self.line) {
            graph6::split_order(&self.line)?;
            limit = MAX_GRAPH6_LINE;
        }
        if self.line.len() > limit {
            let message = format!("the line is too long for a graph of {MAX_VERTICES} vertices");
            return Err(Cause::Malformed(message));
        }
        Ok(())
    }
}
