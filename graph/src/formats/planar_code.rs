//! Planar code: the vertex count, then each vertex's clockwise neighbours from 1, ended by 0.
//!
//! Entries are bytes, or 16 bits each in a record that opens with a zero byte.

use std::collections::BTreeSet;

use super::error::checked_order;
use super::lists::{Lists, Rotations};
use super::source::Source;
use super::utf16::ByteOrder;
use super::{Cause, Format};
use crate::{GraphError, PlaneGraph};

pub(super) const HEADER_START: &[u8] = b">>planar_code";

pub(super) fn write(graph: &impl Lists, bytes: impl Fn(u16) -> [u8; 2], out: &mut Vec<u8>) {
    if let Ok(order) = u8::try_from(graph.order()) {
        out.push(order);
        for vertex in 0..graph.order() {
            out.extend(graph.list(vertex).map(|head| head as u8 + 1));
            out.push(0);
        }
    } else {
        out.push(0);
        let mut push = |entry: usize| out.extend_from_slice(&bytes(entry as u16));
        push(graph.order());
        for vertex in 0..graph.order() {
            graph.list(vertex).for_each(|head| push(head + 1));
            push(0);
        }
    }
}

#[derive(Default)]
pub(super) struct Parser {
    /// The byte order that the last header declared.
    declared: Option<ByteOrder>,
    /// The byte order of the last 16-bit record.
    seen: Option<ByteOrder>,
    rotations: Rotations,
}

impl Parser {
    /// Whether a valid record comes next, which is the only sign of a file without a header.
    pub fn is_at_record(&mut self, source: &mut Source<'_>) -> bool {
        self.peek_record(source).is_ok()
    }

    pub fn next(&mut self, source: &mut Source<'_>) -> Result<Option<PlaneGraph>, Cause> {
        self.skip_headers(source)?;
        if source.peek(1).is_empty() {
            source.check_end()?;
            return Ok(None);
        }
        match self.peek_record(source) {
            Ok((graph, length)) => {
                source.consume(length);
                Ok(Some(graph))
            }
            Err(_) if self.shows_newline_conversion(source) => Err(Cause::Mangled),
            Err(Cause::Truncated) => Err(source
                .check_end()
                .map_or_else(Cause::from, |()| Cause::Truncated)),
            Err(cause) => Err(cause),
        }
    }

    /// Files joined by `cat` have headers between records. No record can be mistaken for one: it
    /// would have 62 vertices and a neighbour numbered 112.
    fn skip_headers(&mut self, source: &mut Source<'_>) -> Result<(), Cause> {
        while source.skip_prefix(HEADER_START) {
            let endings = [
                (&Format::PlanarCode.header()[HEADER_START.len()..], None),
                (b" le<<", Some(ByteOrder::Little)),
                (b" be<<", Some(ByteOrder::Big)),
            ];
            let ending = endings.iter().find(|(text, _)| source.skip_prefix(text));
            let unknown = || Cause::malformed("the planar code header is truncated or unknown");
            self.declared = ending.ok_or_else(unknown)?.1;
            self.seen = None;
        }
        Ok(())
    }

    /// The next graph and its length in bytes.
    fn peek_record(&mut self, source: &mut Source<'_>) -> Result<(PlaneGraph, usize), Cause> {
        if source.peek(1) != [0] {
            return self.parse(source, 0, |[byte]| byte.into());
        }
        let order = self
            .declared
            .or(self.seen)
            .unwrap_or_else(|| likely_order(source));
        let cause = match self.parse_wide(source, order) {
            Err(cause) if self.declared.is_none() => cause,
            result => return result,
        };
        let other = match order {
            ByteOrder::Little => ByteOrder::Big,
            ByteOrder::Big => ByteOrder::Little,
        };
        self.parse_wide(source, other)
            .map_err(|other_cause| match (cause, other_cause) {
                (size @ Cause::TooManyVertices(_), Cause::Truncated)
                | (Cause::Truncated, size @ Cause::TooManyVertices(_))
                    if source.peek(9).len() < 9 =>
                {
                    Cause::Malformed(format!("truncated, and in one byte order {size}"))
                }
                (cause, _) => cause,
            })
    }

    fn parse_wide(
        &mut self,
        source: &mut Source<'_>,
        order: ByteOrder,
    ) -> Result<(PlaneGraph, usize), Cause> {
        let record = self.parse(source, 1, |pair| order.unit(pair))?;
        self.seen = Some(order);
        Ok(record)
    }

    fn parse<const WIDTH: usize>(
        &mut self,
        source: &mut Source<'_>,
        mut offset: usize,
        decode: impl Fn([u8; WIDTH]) -> u16,
    ) -> Result<(PlaneGraph, usize), Cause> {
        self.rotations.clear();
        let mut next_entry = || {
            offset += WIDTH;
            let bytes = source.peek(offset).get(offset - WIDTH..offset);
            match bytes.and_then(<[u8]>::first_chunk) {
                Some(&bytes) => Ok(usize::from(decode(bytes))),
                None => Err(Cause::Truncated),
            }
        };
        let order = checked_order(next_entry()? as u64)?;
        for vertex in 0..order {
            for degree in 0.. {
                match next_entry()? {
                    0 => break,
                    head if head > order => Err(GraphError::UnknownNeighbour { vertex })?,
                    _ if degree == order => Err(GraphError::NotSimple { vertex })?,
                    head => self.rotations.push(head - 1)?,
                }
            }
            self.rotations.end_list()?;
        }
        Ok((self.rotations.to_graph()?, offset))
    }

    /// Conversion adds, drops or swaps the bytes 10 and 13. So either every 10 follows a 13, or
    /// just vertices 10 and 13 are listed a different number of times from their degrees.
    fn shows_newline_conversion(&self, source: &mut Source<'_>) -> bool {
        let ahead = source.peek(4096);
        let feeds = ahead.iter().filter(|&&byte| byte == b'\n').count();
        let pairs = ahead.windows(2).filter(|pair| pair == b"\r\n").count();
        if feeds >= 3 && feeds == pairs || matches!(ahead, b"\n" | b"\r\n") {
            return true;
        }
        let lists = self.rotations.lists();
        let mut surplus: Vec<isize> = lists.iter().map(|list| -(list.len() as isize)).collect();
        for &head in lists.iter().copied().flatten() {
            match surplus.get_mut(head) {
                Some(count) => *count += 1,
                None => return false,
            }
        }
        // A dropped 13 also shortens the list that held it, which the 10 behind it points out.
        let is_affected =
            |vertex: usize| matches!(vertex + 1, 10 | 13) || lists[vertex].contains(&9);
        surplus.get(12).is_some_and(|&count| count != 0)
            && (0..lists.len()).all(|vertex| surplus[vertex] == 0 || is_affected(vertex))
    }
}

/// The byte order to try first, and to blame if neither works. High bytes vary less than low ones.
fn likely_order(source: &mut Source<'_>) -> ByteOrder {
    let units = source.peek(65)[1..].as_chunks::<2>().0;
    let variety = |half: usize| BTreeSet::from_iter(units.iter().map(|unit| unit[half])).len();
    if variety(0) < variety(1) {
        ByteOrder::Big
    } else {
        ByteOrder::Little
    }
}
