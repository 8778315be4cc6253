//! plantri's ASCII code: `4 bcd,adc,abd,acb`. Past `z` the names go on up through the bytes.

use super::Cause;
use super::error::checked_order;
use super::lists::{Lists, Rotations, push_decimal};
use crate::PlaneGraph;

pub(super) const MAX_VERTICES: usize = 256 - b'a' as usize;

pub(super) fn write(graph: &impl Lists, out: &mut Vec<u8>) {
    push_decimal(graph.order(), out);
    for vertex in 0..graph.order() {
        out.push(if vertex == 0 { b' ' } else { b',' });
        out.extend(graph.list(vertex).map(|head| b'a' + head as u8));
    }
    out.push(b'\n');
}

/// The vertex count and the lists, if `line` has the look of this format.
pub(super) fn split(line: &[u8]) -> Option<(u64, &[u8])> {
    let (digits, rest) = line.split_at(line.iter().position(|byte| !byte.is_ascii_digit())?);
    let order = std::str::from_utf8(digits).ok()?.parse().ok()?;
    let lists = rest.trim_ascii_start();
    let is_code = lists.len() < rest.len() && !lists.iter().any(u8::is_ascii_digit);
    (is_code && *lists.first()? >= b'a').then_some((order, lists))
}

pub(super) fn parse(order: u64, lists: &[u8]) -> Result<PlaneGraph, Cause> {
    let order = checked_order(order)?;
    parse_names(order, lists.iter().map(|&byte| byte.into())).or_else(|cause| {
        // An editor may have saved the names above 127 as Unicode.
        let text = std::str::from_utf8(lists).map_err(|_| cause)?;
        parse_names(order, text.chars())
    })
}

fn parse_names(order: usize, names: impl Iterator<Item = char>) -> Result<PlaneGraph, Cause> {
    let mut rotations = Rotations::default();
    for name in names {
        match name {
            ',' => rotations.end_list()?,
            ' ' | '\t' => {}
            'a'.. => rotations.push(name as usize - 'a' as usize)?,
            _ => return Err(Cause::Malformed(format!("{name:?} does not name a vertex"))),
        }
    }
    rotations.end_list()?;
    match rotations.len() {
        found if found < order => Err(Cause::Truncated),
        found if found > order => Err(Cause::Malformed(format!(
            "the line announces {order} vertices and has {found} lists"
        ))),
        _ => rotations.to_graph(),
    }
}
