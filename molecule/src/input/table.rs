//! Tables with a header row, also after a spreadsheet has saved them.

use std::io::{self, BufRead, BufReader, Read};

use anyhow::{Result, ensure};
use csv::{ByteRecord, ReaderBuilder};
use fullerite_graph::formats::MAX_VERTICES;
use fullerite_spiral::Spiral;

use super::columns::{Columns, parse_order};
use super::context::Context;
use super::entry::Entry;
use super::lines::{is_filler, unwrap};

const MAX_ROW: u64 = 4 << 20;

/// The delimiter and the columns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    delimiter: u8,
    columns: Columns,
}

impl Layout {
    /// The layout of the first header row in `start`, if there is one.
    pub fn find(start: &[u8]) -> Option<Self> {
        let text = String::from_utf8_lossy(start);
        // In ASCII code, which starts with a digit, a list of neighbours can spell `name`.
        let is_data = |line: &str| line.trim_start().starts_with(|c: char| c.is_ascii_digit());
        let is_spiral = |line: &str| Spiral::parse(unwrap(line), Some(MAX_VERTICES)).is_ok();
        let lines = text.split(['\n', '\r']).take_while(|line| !is_spiral(line));
        let mut titles = lines.filter(|line| !is_data(line) && !is_filler(line));
        titles.find_map(|line| {
            let layout = |delimiter| Self::of_header(&cells_of(line, delimiter), delimiter);
            // A lone column has no delimiter. Names must not be split at commas, nor graph6 at bars.
            if !unwrap(line).contains(['|', '\t', ';', ',']) {
                let lone = if line.contains('6') {
                    &b"\t;,"[..]
                } else {
                    b"|\t;,"
                };
                return lone.iter().copied().find_map(layout);
            }
            let present = b"|\t;,".iter().filter(|d| line.as_bytes().contains(d));
            present.copied().filter_map(layout).next_back()
        })
    }

    fn of_header(cells: &[String], delimiter: u8) -> Option<Self> {
        Columns::of_header(cells).map(|columns| Self { delimiter, columns })
    }
}

fn reader<R: Read>(text: R, delimiter: u8) -> csv::Reader<R> {
    let mut builder = ReaderBuilder::new();
    builder
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text)
}

fn cells_of(line: &str, delimiter: u8) -> Vec<String> {
    let row = reader(line.as_bytes(), delimiter)
        .into_byte_records()
        .next();
    row.and_then(Result::ok)
        .map_or_else(Vec::new, |row| decode(&row, delimiter))
}

/// A spreadsheet that expected another delimiter saves each of our rows as one quoted cell.
fn decode(row: &ByteRecord, delimiter: u8) -> Vec<String> {
    let lossy = |cell| String::from_utf8_lossy(cell).into_owned();
    if row.len() == 1 && row[0].contains(&delimiter) {
        let inner = reader(&row[0], delimiter).into_byte_records().next();
        if let Some(Ok(inner)) = inner {
            return inner
                .iter()
                .map(|cell| String::from_utf8_lossy(cell).into_owned())
                .collect();
        }
    }
    row.iter().map(lossy).collect()
}

/// Hands out a line at a time and counts them, since the csv crate miscounts after CR and CRLF.
struct Lines {
    text: BufReader<Box<dyn Read + Send>>,
    last_byte: u8,
    number: u64,
}

impl Read for Lines {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let is_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let mut lines = self.text.fill_buf()?.split_inclusive(is_end);
        let length = lines.next().unwrap_or_default().read(out)?;
        self.text.consume(length);
        if length > 0 {
            self.number +=
                u64::from(is_end(&self.last_byte) && [self.last_byte, out[0]] != *b"\r\n");
            self.last_byte = out[length - 1];
        }
        Ok(length)
    }
}

/// The rows below a header.
pub struct Rows {
    /// The limit is renewed for each row, so that a stray quote cannot swallow a whole stream.
    reader: csv::Reader<io::Take<Lines>>,
    layout: Layout,
    is_below_header: bool,
    row: ByteRecord,
}

impl Rows {
    pub fn new(text: Box<dyn Read + Send>, layout: Layout) -> Self {
        let lines = Lines {
            text: BufReader::new(text),
            last_byte: b'\n',
            number: 0,
        };
        Self {
            reader: reader(lines.take(MAX_ROW), layout.delimiter),
            layout,
            is_below_header: false,
            row: ByteRecord::new(),
        }
    }

    pub fn line_number(&self) -> u64 {
        self.reader.get_ref().get_ref().number
    }

    pub fn next(&mut self, context: &mut Context) -> Result<Option<Entry>> {
        loop {
            self.reader.get_mut().set_limit(MAX_ROW);
            let has_row = self.reader.read_byte_record(&mut self.row)?;
            ensure!(
                self.reader.get_ref().limit() > 0,
                "the row is too long; is a quote unclosed?"
            );
            if !has_row {
                ensure!(
                    self.is_below_header,
                    "a quote above the header row is unclosed"
                );
                return Ok(None);
            }
            let cells = decode(&self.row, self.layout.delimiter);
            // Tables joined by `cat` repeat the header. A row of data may say `witness` too, as
            // its status, but it also has a number.
            let is_number = |cell: &String| parse_order(unwrap(cell)).is_ok();
            if let Some(layout) = Layout::of_header(&cells, self.layout.delimiter)
                && !(self.is_below_header && cells.iter().any(is_number))
            {
                (self.layout, self.is_below_header) = (layout, true);
            } else if self.is_below_header
                && !is_filler(&cells.concat())
                && let Some(entry) = self.layout.columns.entry(&cells, context)?
            {
                return Ok(Some(entry));
            }
        }
    }
}
