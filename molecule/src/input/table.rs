//! CSV with names or pentagon indices: ours, also after a spreadsheet has saved it.

use std::io::{self, BufRead, BufReader, Read};

use anyhow::{Context, Result, bail, ensure};
use csv::{ByteRecord, ReaderBuilder};
use fullerite_graph::formats::MAX_VERTICES;
use fullerite_spiral::Spiral;

use super::names;

/// How far into a file the header row may lie, behind titles and comments.
pub const MAX_PREAMBLE: usize = 4096;
const MAX_ROW: u64 = 4 << 20;

/// The delimiter, and where the columns that describe a fullerene are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    delimiter: u8,
    name: Option<usize>,
    /// The column of `verify spiral`, which is empty in most rows.
    witness: Option<usize>,
    indices: Option<usize>,
    order: Option<usize>,
}

impl Layout {
    /// The layout of the first header row in `start`, if there is one.
    pub fn find(start: &[u8]) -> Option<Self> {
        let text = String::from_utf8_lossy(start);
        // In ASCII code, which starts with a digit, a list of neighbours can spell `name`.
        let is_data = |line: &str| line.trim_start().starts_with(|c: char| c.is_ascii_digit());
        let is_spiral = |line: &str| names::parse(line, Some(MAX_VERTICES)).is_ok();
        let lines = text.split(['\n', '\r']).take_while(|line| !is_spiral(line));
        let mut titles = lines.filter(|line| !is_data(line) && !names::is_filler(line));
        titles.find_map(|line| {
            let layout = |delimiter| Self::of_header(&cells_of(line, delimiter), delimiter);
            let layouts = b"|\t;,".iter().copied().filter_map(layout);
            // A lone column has no delimiter, and names must not be split at their commas.
            let is_lone = !names::unwrap(line).contains(['|', '\t', ';', ',']);
            layouts.take(if is_lone { 1 } else { 4 }).last()
        })
    }

    fn of_header(cells: &[String], delimiter: u8) -> Option<Self> {
        let plain = |cell: &String| names::unwrap(cell).to_lowercase().replace([' ', '-'], "_");
        let column = |title: &str| cells.iter().position(|cell| plain(cell) == title);
        let layout = Self {
            delimiter,
            name: column("name"),
            witness: column("witness"),
            indices: column("pentagon_indices"),
            order: column("n"),
        };
        layout
            .name
            .or(layout.witness)
            .or(layout.indices)
            .map(|_| layout)
    }

    /// `None` for a row that is not about a graph.
    fn spiral(&self, cells: &[String], default_order: Option<usize>) -> Result<Option<Spiral>> {
        let cell = |column: Option<usize>| {
            let text = names::unwrap(cells.get(column?)?);
            (!text.is_empty()).then_some(text)
        };
        let name = cell(self.name).or(cell(self.witness));
        if name.is_none() && self.witness.is_some() {
            return Ok(None);
        }
        let order = cell(self.order).map(parse_order).transpose()?;
        let parse = |text| names::parse(text, order.or(default_order));
        let spiral = match (name, cell(self.indices)) {
            (Some(name), Some(indices)) if name.contains('[') => {
                let spiral = parse(name)?;
                ensure!(
                    parse(indices)?.pentagons() == spiral.pentagons(),
                    "the columns name and pentagon_indices disagree"
                );
                spiral
            }
            (Some(name), None) => parse(name)?,
            (_, Some(indices)) => {
                let spiral = parse(indices)?;
                // Below 100 vertices no canonical spiral has a jump.
                if spiral.order() >= 100
                    && let Err(cause) = spiral.wind_up()
                {
                    bail!("{cause}; if it has jumps, keep the column name, which holds them");
                }
                spiral
            }
            (None, None) => bail!("the row has neither a name nor pentagon indices"),
        };
        ensure!(
            order.is_none_or(|order| order == spiral.order()),
            "the column n disagrees with the name, which has {} atoms",
            spiral.order()
        );
        Ok(Some(spiral))
    }
}

/// A whole number, perhaps with a thousands separator, zeros for decimals or an exponent.
fn parse_order(text: &str) -> Result<usize> {
    let decimals = [".0", ",0", ".00", ",00"];
    let whole = decimals.iter().find_map(|zeros| text.strip_suffix(zeros));
    let groups: Vec<_> = whole
        .unwrap_or(text)
        .split(|c: char| ",.'".contains(c) || c.is_whitespace())
        .collect();
    let is_grouped = groups[1..].iter().all(|group| group.len() == 3);
    let scientific = text.replace(',', ".").parse::<f64>().ok();
    let scientific =
        scientific.filter(|n| text.contains(['e', 'E']) && n.fract() == 0.0 && *n > 0.0);
    let order = groups.concat().parse().ok().filter(|_| is_grouped);
    let order = order.or(scientific.map(|n| n as usize));
    order.with_context(|| format!("{text:?} in the column n is not a whole number"))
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

    pub fn next_spiral(&mut self, default_order: Option<usize>) -> Result<Option<Spiral>> {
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
            let is_number = |cell: &String| parse_order(names::unwrap(cell)).is_ok();
            if let Some(layout) = Layout::of_header(&cells, self.layout.delimiter)
                && !(self.is_below_header && cells.iter().any(is_number))
            {
                (self.layout, self.is_below_header) = (layout, true);
            } else if self.is_below_header
                && !names::is_filler(&cells.concat())
                && let Some(spiral) = self.layout.spiral(&cells, default_order)?
            {
                return Ok(Some(spiral));
            }
        }
    }
}
