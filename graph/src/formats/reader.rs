//! Finds out what a stream holds, and reads it a graph at a time.

use std::io::Read;

use super::source::Source;
use super::{Cause, Graph, ReadError, gzip, planar_code, text, utf16};

/// Containers that people hand in by mistake, by their first bytes.
const UNSUPPORTED: [(&[u8], &str); 7] = [
    (
        b"PK\x03\x04",
        "a zip archive or a workbook; unpack it, or save it as CSV",
    ),
    (b"\xd0\xcf\x11\xe0", "an Office document; save it as CSV"),
    (b"\xfd7zXZ", "compressed with xz; unpack it first"),
    (b"BZh", "compressed with bzip2; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32; save it as UTF-8"),
];

enum Parser {
    PlanarCode(planar_code::Parser),
    Text(text::Parser),
}

/// The graphs of a file in any [`Format`](super::Format), gzipped or not, in bounded memory.
///
/// The format is detected from the content. Iteration ends after the first error.
///
/// ```
/// use fullerite_graph::formats::Reader;
/// let mut graphs = Reader::new(&b"# K4, then half a graph\nC~\n4 bcd,adc\n"[..])?;
/// assert!(graphs.next().unwrap()?.to_plane()?.is_cubic());
/// let error = graphs.next().unwrap().unwrap_err();
/// assert!(error.to_string().starts_with("record 2 (line 3): truncated"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Reader<'a> {
    source: Source<'a>,
    parser: Parser,
    records: u64,
    has_failed: bool,
    is_guess: bool,
}

impl<'a> Reader<'a> {
    /// Reads enough of `input` to tell its format. `input` needs no buffer of its own.
    pub fn new(input: impl Read + Send + 'a) -> Result<Self, ReadError> {
        let mut source = Source::new(input);
        // Twice, since a web server may compress a .gz file again.
        for _ in 0..2 {
            if source.peek(2) == gzip::MAGIC {
                source = Source::new(gzip::Decoder::new(source));
            }
        }
        let mut planar = planar_code::Parser::default();
        let mut is_guess = false;
        let parser = if source.peek(planar_code::HEADER_START.len()) == planar_code::HEADER_START
            // A record can start like a byte-order mark, so this test comes before those.
            || planar.is_at_record(&mut source)
        {
            Parser::PlanarCode(planar)
        } else if let Some((_, what)) = UNSUPPORTED.iter().find(|(s, _)| source.skip_prefix(s)) {
            return Err(ReadError {
                record: 1,
                line: None,
                cause: Cause::Malformed(format!("the file is {what}")),
            });
        } else if let Some(order) = utf16::detect(&mut source) {
            source = Source::new(utf16::Decoder::new(source, order));
            Parser::Text(text::Parser::default())
        } else if source.skip_prefix("\u{feff}".as_bytes()) || !is_binary(source.peek(256)) {
            Parser::Text(text::Parser::default())
        } else {
            is_guess = true;
            Parser::PlanarCode(planar)
        };
        Ok(Self {
            source,
            parser,
            records: 0,
            has_failed: false,
            is_guess,
        })
    }

    fn fail(&mut self, cause: Cause) -> ReadError {
        self.has_failed = true;
        ReadError {
            record: self.records + 1,
            line: self.line_number(),
            cause,
        }
    }
}

/// For the command line, which reads names and tables from the same streams. Not stable.
#[doc(hidden)]
impl<'a> Reader<'a> {
    /// The number of the last line read, if this is text.
    pub fn line_number(&self) -> Option<u64> {
        match &self.parser {
            Parser::Text(text) if text.line_number > 0 => Some(text.line_number),
            _ => None,
        }
    }

    /// Whether this is taken for planar code only because it is not text.
    pub fn is_guess(&self) -> bool {
        self.is_guess
    }

    /// The first `length` bytes, if this is text.
    pub fn peek_text(&mut self, length: usize) -> Option<&[u8]> {
        matches!(self.parser, Parser::Text(_)).then(|| self.source.peek(length))
    }

    /// The rest of the stream, unpacked and decoded.
    pub fn into_text(self) -> impl Read + Send + 'a {
        self.source
    }

    /// Takes the next record if it is a line in none of the graph formats. Such lines are no
    /// records at all if they satisfy `is_filler`.
    pub fn foreign_line(
        &mut self,
        is_filler: fn(&str) -> bool,
    ) -> Result<Option<String>, ReadError> {
        while let Parser::Text(text) = &mut self.parser {
            match text
                .foreign_line(&mut self.source)
                .map(|line| line.map(String::from_utf8_lossy))
            {
                Ok(Some(line)) if is_filler(&line) => {}
                Ok(Some(line)) => {
                    self.records += 1;
                    return Ok(Some(line.into_owned()));
                }
                Ok(None) => break,
                Err(cause) => return Err(self.fail(cause)),
            }
        }
        Ok(None)
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Graph, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let source = &mut self.source;
        let graph = match &mut self.parser {
            Parser::PlanarCode(parser) => parser.next(source).map(|next| next.map(Graph::Plane)),
            Parser::Text(parser) => parser.next(source),
        };
        let graph = graph.transpose()?.map_err(|cause| self.fail(cause));
        self.records += 1;
        Some(graph)
    }
}

/// At least one byte in seven of planar code is zero. Text may have a stray one.
fn is_binary(start: &[u8]) -> bool {
    16 * start.iter().filter(|&&byte| byte < b'\t').count() > start.len()
}
