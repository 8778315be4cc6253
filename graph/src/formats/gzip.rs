//! Unpacks gzip members one after another, and passes over the zero bytes that pad them to a block.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

pub(super) const MAGIC: &[u8] = b"\x1f\x8b";

pub(super) struct Decoder<R> {
    /// `None` once the input has ended.
    member: Option<GzDecoder<BufReader<R>>>,
}

impl<R: Read> Decoder<R> {
    pub fn new(packed: R) -> Self {
        Self {
            member: Some(GzDecoder::new(BufReader::with_capacity(1 << 15, packed))),
        }
    }
}

impl<R: Read> Read for Decoder<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.member {
            let length = member.read(out)?;
            if length > 0 || out.is_empty() {
                return Ok(length);
            }
            let has_more = skip_zeros(member.get_mut())?;
            let finished = self.member.take().filter(|_| has_more);
            self.member = finished.map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

/// Returns whether anything follows.
fn skip_zeros(input: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let ahead = input.fill_buf()?;
        let zeros = ahead.iter().take_while(|&&byte| byte == 0).count();
        if zeros == 0 {
            return Ok(!ahead.is_empty());
        }
        input.consume(zeros);
    }
}
