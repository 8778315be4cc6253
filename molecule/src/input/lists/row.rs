//! The numbers on one line of a list of neighbours, a matrix or an edge list.

use crate::input::lines::whole;

/// The least size of a matrix. Smaller ones cannot be told from lists.
const SMALLEST_MATRIX: usize = 4;

#[derive(Default)]
pub struct Row {
    /// The number before a colon.
    pub label: Option<usize>,
    pub numbers: Vec<usize>,
}

impl Row {
    /// Whether this can be the first row of an adjacency matrix.
    pub fn opens_matrix(&self) -> bool {
        let is_bits = self.numbers.iter().all(|&entry| entry <= 1);
        is_bits && self.numbers.len() >= SMALLEST_MATRIX && self.numbers[0] == 0
    }

    /// The ends of an edge, perhaps with a weight of 1.
    pub fn edge(&self) -> Option<[usize; 2]> {
        match (self.label, &self.numbers[..]) {
            (None, &([from, to] | [from, to, 1])) => Some([from, to]),
            _ => None,
        }
    }
}

/// The rows of a line, or `None` if it has words. Python's dictionaries and lists of pairs have
/// many rows on a line.
pub fn parse(line: &str) -> Option<Vec<Row>> {
    let mut line = line.split('#').next().unwrap_or_default().trim();
    if line.starts_with('0') && line.len() >= SMALLEST_MATRIX && is_bits(line) {
        return Some(vec![bits(line)]);
    }
    // networkx puts a dictionary of attributes after each edge.
    if let Some((edge, _)) = line.split_once('{')
        && edge.contains(|c: char| c.is_ascii_digit())
        && !edge.contains(':')
    {
        line = edge;
    }
    let is_separator = |c: char| c.is_whitespace() || ",;:[](){}\"'".contains(c);
    let (mut rows, mut row) = (Vec::new(), Row::default());
    for piece in line.split_inclusive(is_separator) {
        let word = piece.trim_end_matches(is_separator);
        if !word.is_empty() {
            row.numbers.push(whole(word)?);
        }
        if piece.ends_with([':', ')']) {
            let label = match piece.ends_with(':') {
                true => Some(row.numbers.pop()?),
                false => None,
            };
            let numbers = Vec::new();
            rows.push(std::mem::replace(&mut row, Row { label, numbers }));
        }
    }
    rows.push(row);
    rows.retain(|row| row.label.is_some() || !row.numbers.is_empty());
    Some(rows)
}

/// Whether a line is a row of a matrix without separators.
pub fn is_bits(line: &str) -> bool {
    line.bytes().all(|byte| matches!(byte, b'0' | b'1'))
}

pub fn bits(line: &str) -> Row {
    Row {
        label: None,
        numbers: line.bytes().map(|byte| usize::from(byte - b'0')).collect(),
    }
}
