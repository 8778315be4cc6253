//! A byte stream with unlimited look-ahead, since formats are told apart by trying them.

use std::io::{self, Read};

const BLOCK: usize = 1 << 16;

pub(super) struct Source<'a> {
    inner: Box<dyn Read + Send + 'a>,
    buffer: Vec<u8>,
    /// The unread bytes are `buffer[start..end]`.
    start: usize,
    end: usize,
    is_exhausted: bool,
    /// Held back until the bytes before it are used, so that earlier records are kept.
    failure: Option<io::Error>,
}

impl<'a> Source<'a> {
    pub fn new(inner: impl Read + Send + 'a) -> Self {
        Self {
            inner: Box::new(inner),
            buffer: Vec::new(),
            start: 0,
            end: 0,
            is_exhausted: false,
            failure: None,
        }
    }

    /// The next `length` bytes, or fewer where the stream ends or fails.
    pub fn peek(&mut self, length: usize) -> &[u8] {
        while self.end - self.start < length && !self.is_exhausted {
            self.refill();
        }
        &self.buffer[self.start..self.end.min(self.start + length)]
    }

    /// Everything read so far from `offset` on; empty only where the stream ends or fails.
    #[inline]
    pub fn available_from(&mut self, offset: usize) -> &[u8] {
        if self.start + offset >= self.end {
            self.peek(offset + 1);
        }
        &self.buffer[self.end.min(self.start + offset)..self.end]
    }

    /// Passes over bytes that have been peeked at.
    pub fn consume(&mut self, length: usize) {
        self.start = self.end.min(self.start + length);
    }

    /// Passes over `prefix` if it comes next, and waits for no byte after the first difference.
    pub fn skip_prefix(&mut self, prefix: &[u8]) -> bool {
        let mut expected = prefix.iter().enumerate();
        let is_next = expected.all(|(at, byte)| self.available_from(at).first() == Some(byte));
        if is_next {
            self.consume(prefix.len());
        }
        is_next
    }

    /// After a short read: whether the stream ended by itself.
    pub fn check_end(&mut self) -> io::Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }

    fn refill(&mut self) {
        if self.start > 0 {
            self.buffer.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
        }
        if self.buffer.len() < self.end + BLOCK {
            self.buffer.resize(self.end + 2 * BLOCK, 0);
        }
        match self.inner.read(&mut self.buffer[self.end..]) {
            Ok(0) => self.is_exhausted = true,
            Ok(length) => self.end += length,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => (self.is_exhausted, self.failure) = (true, Some(error)),
        }
    }
}

impl Read for Source<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let length = self.available_from(0).read(out)?;
        self.consume(length);
        if length == 0 && !out.is_empty() {
            self.check_end()?;
        }
        Ok(length)
    }
}
