//! Neighbour lists as text: nested in brackets, or in rows such as `0: 1 2 3`.

use super::lists::{Lists, Rotations, push_decimal};
use super::{Cause, Graph};

pub(super) fn write(graph: &impl Lists, out: &mut Vec<u8>) {
    for vertex in 0..graph.order() {
        out.push(if vertex == 0 { b'[' } else { b',' });
        for (place, head) in graph.list(vertex).enumerate() {
            out.push(if place == 0 { b'[' } else { b',' });
            push_decimal(head, out);
        }
        out.push(b']');
    }
    out.extend_from_slice(b"]\n");
}

/// Whether `line` opens a list of lists.
pub(super) fn opens_brackets(line: &[u8]) -> bool {
    let inside = line.strip_prefix(b"[").map(<[u8]>::trim_ascii_start);
    matches!(inside, Some([] | [b'[', ..]))
}

/// A list of lists, which may run over several lines.
#[derive(Default)]
pub(super) struct Brackets {
    rotations: Rotations,
    depth: usize,
}

impl Brackets {
    /// Takes a line, and gives the graph if that was its last.
    pub fn feed(&mut self, mut line: &[u8]) -> Result<Option<Graph>, Cause> {
        while let Some((&byte, rest)) = line.split_first() {
            match (byte, self.depth) {
                (b'0'..=b'9', 2) => {
                    let (head, rest) = split_number(line).ok_or_else(|| unexpected(byte))?;
                    self.rotations.push(head)?;
                    line = rest;
                    continue;
                }
                (b'[', 0 | 1) => self.depth += 1,
                (b']', 2) => {
                    self.rotations.end_list()?;
                    self.depth = 1;
                }
                (b']', 1) => {
                    return match rest.iter().find(|byte| !is_separator(byte)) {
                        None | Some(b'#') => Ok(Some(Graph::from_lists(&self.rotations.lists())?)),
                        Some(&byte) => Err(unexpected(byte)),
                    };
                }
                _ if is_separator(&byte) => {}
                _ => return Err(unexpected(byte)),
            }
            line = rest;
        }
        Ok(None)
    }
}

/// The vertex that a row describes, and the row's text after the colon.
pub(super) fn split_row(line: &[u8]) -> Option<(usize, &[u8])> {
    let (vertex, rest) = split_number(line)?;
    Some((vertex, rest.trim_ascii_start().strip_prefix(b":")?))
}

/// Adds a row's neighbours, which count from `base`, as the next list.
pub(super) fn parse_row(mut row: &[u8], base: usize, lists: &mut Rotations) -> Result<(), Cause> {
    while let Some(start) = row.iter().position(|byte| !is_separator(byte)) {
        let (head, rest) = split_number(&row[start..]).ok_or_else(|| unexpected(row[start]))?;
        lists.push(head.wrapping_sub(base))?;
        row = rest;
    }
    lists.end_list()
}

fn split_number(text: &[u8]) -> Option<(usize, &[u8])> {
    let length = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let (digits, rest) = text.split_at(length);
    let append = |number: usize, digit: &u8| {
        number
            .saturating_mul(10)
            .saturating_add((digit - b'0').into())
    };
    (length > 0).then(|| (digits.iter().fold(0, append), rest))
}

fn is_separator(byte: &u8) -> bool {
    matches!(byte, b',' | b' ' | b'\t')
}

fn unexpected(byte: u8) -> Cause {
    let shown = byte.escape_ascii();
    Cause::Malformed(format!("unexpected '{shown}' in the adjacency lists"))
}
