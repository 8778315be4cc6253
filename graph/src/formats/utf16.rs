//! UTF-16, as Windows tools save text, turned into UTF-8 on the fly.

use std::io::{self, Read};

use super::source::Source;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    pub fn unit(self, bytes: [u8; 2]) -> u16 {
        match self {
            Self::Little => u16::from_le_bytes(bytes),
            Self::Big => u16::from_be_bytes(bytes),
        }
    }
}

/// Passes over a byte-order mark. Without one, UTF-16 shows as ASCII with a zero beside each byte.
pub(super) fn detect(source: &mut Source<'_>) -> Option<ByteOrder> {
    let marks = [
        (ByteOrder::Little, b"\xff\xfe"),
        (ByteOrder::Big, b"\xfe\xff"),
    ];
    let is_ascii_text = |unit| matches!(unit, 9 | 10 | 13 | 32..127);
    marks.into_iter().find_map(|(order, mark)| {
        if source.skip_prefix(mark) {
            return Some(order);
        }
        let units = source.peek(32).as_chunks().0;
        let is_text = units.len() > 1 && units.iter().all(|&pair| is_ascii_text(order.unit(pair)));
        is_text.then_some(order)
    })
}

pub(super) struct Decoder<'a> {
    source: Source<'a>,
    order: ByteOrder,
    decoded: io::Cursor<String>,
}

impl<'a> Decoder<'a> {
    pub fn new(source: Source<'a>, order: ByteOrder) -> Self {
        let decoded = io::Cursor::default();
        Self {
            source,
            order,
            decoded,
        }
    }
}

impl Read for Decoder<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.decoded.position() == self.decoded.get_ref().len() as u64 {
            let left = self.source.peek(2).len();
            if left < 2 {
                self.source.check_end()?;
            }
            if left == 1 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            let units = self.source.available_from(0).as_chunks().0;
            // No format uses surrogate pairs outside comments, so they need not be joined.
            let character = |&pair| char::from_u32(self.order.unit(pair).into());
            let text = units
                .iter()
                .map(|pair| character(pair).unwrap_or('\u{fffd}'));
            self.decoded = io::Cursor::new(text.collect());
            let length = 2 * units.len();
            self.source.consume(length);
        }
        self.decoded.read(out)
    }
}
