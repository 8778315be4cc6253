//! nauty's graph6 and sparse6: a string of bits, six to a printable byte, high bit first.

use super::error::checked_order;
use super::lists::Lists;
use super::{Cause, MAX_EDGES};
use crate::simple::SimpleGraph;

const BIAS: u8 = 63;

pub(super) fn write_graph6(graph: &impl Lists, out: &mut Vec<u8>) {
    let order = graph.order();
    write_order(order, out);
    let start = out.len();
    out.resize(start + matrix_bits(order).div_ceil(6), BIAS);
    let matrix = &mut out[start..];
    for column in 1..order {
        for row in graph.list(column) {
            // Adding nothing for the upper neighbours spares an unpredictable branch.
            let bit = matrix_bits(column) + row.min(column - 1);
            matrix[bit / 6] += u8::from(row < column) << (5 - bit % 6);
        }
    }
    out.push(b'\n');
}

pub(super) fn write_sparse6(graph: &impl Lists, out: &mut Vec<u8>) {
    let order = graph.order();
    out.push(b':');
    write_order(order, out);
    let width = vertex_width(order);
    let mut bits = BitWriter::default();
    let mut current = 0;
    for vertex in 0..order {
        for lower in graph.list(vertex).filter(|&head| head < vertex) {
            if vertex > current + 1 {
                bits.push(1 << width | vertex, width + 1, out);
                current = vertex;
            }
            bits.push((vertex - current) << width | lower, width + 1, out);
            current = vertex;
        }
    }
    let spare = (6 - bits.length) % 6;
    // Padding of all ones would read as a loop at the last vertex in just this case.
    let needs_zero = spare > width && order == 1 << width && current + 2 == order;
    bits.push((1 << (spare - usize::from(needs_zero))) - 1, spare, out);
    out.push(b'\n');
}

fn write_order(order: usize, out: &mut Vec<u8>) {
    if order >= 63 {
        out.extend([63, order >> 12, order >> 6 & 63].map(|six| six as u8 + BIAS));
    }
    out.push((order & 63) as u8 + BIAS);
}

#[derive(Default)]
struct BitWriter {
    pending: usize,
    length: usize,
}

impl BitWriter {
    fn push(&mut self, value: usize, width: usize, out: &mut Vec<u8>) {
        self.pending = self.pending << width | value;
        self.length += width;
        while self.length >= 6 {
            self.length -= 6;
            out.push((self.pending >> self.length & 63) as u8 + BIAS);
        }
    }
}

/// The number of pairs of vertices, which is also where the matrix's column `order` starts.
pub(super) const fn matrix_bits(order: usize) -> usize {
    order * order.saturating_sub(1) / 2
}

fn vertex_width(order: usize) -> usize {
    order.next_power_of_two().trailing_zeros() as usize
}

/// Whether `line` has the look of either format. Neither has digits or spaces.
pub(super) fn is_code(line: &[u8]) -> bool {
    let code = line.strip_prefix(b":").unwrap_or(line);
    !code.is_empty() && code.iter().take(32).all(is_code_byte)
}

fn is_code_byte(byte: &u8) -> bool {
    (BIAS..2 * BIAS + 1).contains(byte)
}

/// Splits the vertex count from the front of a line that passed [`is_code`].
pub(super) fn split_order(line: &[u8]) -> Result<(usize, &[u8]), Cause> {
    let parts = match line.strip_prefix(b":").unwrap_or(line) {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
        [b'~', rest @ ..] => rest.split_at_checked(3),
        code => code.split_at_checked(1),
    };
    let (digits, body) = parts.ok_or(Cause::Truncated)?;
    let order = digits
        .iter()
        .fold(0, |n, &digit| n << 6 | u64::from(digit - BIAS));
    Ok((checked_order(order)?, body))
}

pub(super) fn parse(line: &[u8]) -> Result<SimpleGraph, Cause> {
    let (order, body) = split_order(line)?;
    if let Some(place) = body.iter().position(|byte| !is_code_byte(byte)) {
        let column = line.len() - body.len() + place + 1;
        let message = format!("character {column} does not belong in graph6 or sparse6");
        return Err(Cause::Malformed(message));
    }
    let edges: Vec<_> = if line.starts_with(b":") {
        listed_edges(order, body).take(MAX_EDGES + 1).collect()
    } else {
        matrix_edges(order, body)?.take(MAX_EDGES + 1).collect()
    };
    if edges.len() > MAX_EDGES {
        return Err(Cause::TooManyEdges);
    }
    Ok(SimpleGraph::from_edges(order, edges)?)
}

fn matrix_edges(order: usize, body: &[u8]) -> Result<impl Iterator<Item = (usize, usize)>, Cause> {
    let (needed, found) = (matrix_bits(order).div_ceil(6), body.len());
    if found != needed {
        let fault = if found < needed {
            "truncated"
        } else {
            "too long"
        };
        return Err(Cause::Malformed(format!(
            "{fault}, or not graph6: {order} vertices take {needed} characters, and {found} follow"
        )));
    }
    let ones = |(place, &byte): (usize, &u8)| {
        let is_set = move |bit: &usize| (byte - BIAS) & 32 >> bit != 0;
        (0..6).filter(is_set).map(move |bit| 6 * place + bit)
    };
    let occupied = body.iter().enumerate().filter(|&(_, &byte)| byte != BIAS);
    let mut column = 1;
    Ok(occupied.flat_map(ones).map_while(move |bit| {
        while bit >= matrix_bits(column + 1) {
            column += 1;
        }
        (column < order).then(|| (bit - matrix_bits(column), column))
    }))
}

fn listed_edges(order: usize, body: &[u8]) -> impl Iterator<Item = (usize, usize)> {
    let width = vertex_width(order);
    let mut bytes = body.iter();
    let (mut pending, mut length, mut current) = (0_usize, 0, 0);
    std::iter::from_fn(move || {
        loop {
            while length <= width {
                pending = pending << 6 | usize::from(bytes.next()? - BIAS);
                length += 6;
            }
            length -= width + 1;
            current += pending >> (length + width) & 1;
            let vertex = pending >> length & ((1 << width) - 1);
            if current >= order {
                return None;
            }
            if vertex <= current {
                return Some((vertex, current));
            }
            current = vertex;
        }
    })
}
