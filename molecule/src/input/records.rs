//! The records of one file.

use std::collections::VecDeque;
use std::io::Read;
use std::sync::Arc;

use anyhow::{anyhow, bail};
use fullerite_graph::formats::{ReadError, Reader};

use super::chemistry::{mol, program_fullerene, smiles, xyz};
use super::context::Context;
use super::detect::{PREVIEW, detect};
use super::entry::Entry;
use super::lines::{Lines, is_filler, quote, unwrap};
use super::lists::{hcp, numbers, writegraph};
use super::table::{Layout, Rows};
use super::{Input, InputFormat, Record, format, names, record};
use crate::{Error, Result};

type Next = anyhow::Result<Option<Entry>>;
type Parser = Box<dyn FnMut(&mut Lines, &mut Context) -> Next + Send>;

/// The records of one file. Iteration ends after the first error.
pub struct Records {
    context: Context,
    content: Content,
    /// The further cages of the last molecule.
    waiting: VecDeque<Record>,
    has_failed: bool,
}

enum Content {
    /// Planar code, or lines that each show their own format.
    Stream(Reader<'static>),
    Table(Rows),
    Text(Lines, Parser),
}

impl Records {
    pub(super) fn new(file: Arc<str>, stream: Box<dyn Read + Send>, input: Input) -> Result<Self> {
        let content = Reader::new(stream)
            .map_err(|error| anyhow!(error.cause))
            .and_then(|reader| Content::new(reader, input.format));
        Ok(Self {
            content: content.map_err(|cause| record::locate(&file, 1, None, cause))?,
            context: Context::new(file, input),
            waiting: VecDeque::new(),
            has_failed: false,
        })
    }

    /// The number of records read so far.
    pub(super) fn count_so_far(&self) -> u64 {
        self.context.count
    }

    /// The record numbered `index`, from 1.
    pub fn pick(mut self, index: u64) -> Result<Record> {
        if index == 0 {
            return Err(Error::Request("--index counts from 1".into()));
        }
        for record in &mut self {
            let record = record?;
            if record.index == index {
                return Ok(record);
            }
        }
        let Context { file, count, .. } = self.context;
        Err(Error::Request(format!(
            "{file}: there is no record {index}, as the file holds {count}"
        )))
    }

    fn read(&mut self) -> Result<()> {
        let context = &mut self.context;
        let (entry, mut line) = self.content.next(context);
        if let (Ok(_), Content::Text(lines, _)) = (&entry, &self.content) {
            line = Some(lines.start());
        }
        let resolve = |entry: Option<Entry>| entry.map_or(Ok(Vec::new()), |e| e.resolve(context));
        let found = entry
            .and_then(resolve)
            .map_err(|cause| record::locate(&context.file, context.count + 1, line, cause))?;
        for found in found {
            context.count += 1;
            let record = Record::new(context.file.clone(), context.count, line, found);
            self.waiting.push_back(record);
        }
        Ok(())
    }
}

impl Iterator for Records {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.waiting.is_empty()
            && !self.has_failed
            && let Err(error) = self.read()
        {
            self.has_failed = true;
            return Some(Err(error));
        }
        self.waiting.pop_front().map(Ok)
    }
}

impl Content {
    fn new(mut reader: Reader<'static>, asked: Option<InputFormat>) -> anyhow::Result<Self> {
        use InputFormat::*;
        let Some(preview) = reader.peek_text(PREVIEW) else {
            return match asked {
                None | Some(PlanarCode) => Ok(Self::Stream(reader)),
                Some(_) => bail!("the file is binary, and --from names a text format"),
            };
        };
        let rows = |shape| -> Parser { Box::new(move |lines, _| numbers::next(lines, shape)) };
        let parser: Parser = match asked.or_else(|| detect(preview)) {
            Some(PlanarCode) if !preview.is_empty() => bail!("the file is text, not planar code"),
            Some(Adjacency) if preview.trim_ascii_start().starts_with(b"[") && asked.is_some() => {
                return Ok(Self::Stream(reader));
            }
            None | Some(PlanarCode | Graph6 | Sparse6 | Ascii) => return Ok(Self::Stream(reader)),
            Some(Csv) => {
                let Some(layout) = Layout::find(preview) else {
                    bail!("no header row has a column name, pentagon_indices, graph6 or smiles");
                };
                return Ok(Self::Table(Rows::new(Box::new(reader.into_text()), layout)));
            }
            Some(Spiral) => Box::new(|lines, context| {
                let line = next_value(lines)?;
                line.map(|l| names::parse_line(&l, context)).transpose()
            }),
            Some(Smiles) => Box::new(|lines, _| {
                let molecule = next_value(lines)?.map(|line| smiles::parse(unwrap(&line)));
                Ok(molecule.transpose()?.map(Entry::Molecule))
            }),
            Some(Xyz) => Box::new(|lines, context| xyz::next(lines, context.count == 0)),
            Some(Sdf) => Box::new(|lines, _| mol::next(lines)),
            Some(ProgramFullerene) => Box::new(program_fullerene::next),
            Some(Writegraph) => {
                let mut parser = writegraph::Parser::default();
                Box::new(move |lines, _| parser.next(lines))
            }
            Some(Hcp) => Box::new(|lines, _| hcp::next(lines)),
            Some(Adjacency | Matrix | Edges) => rows(asked),
        };
        Ok(Self::Text(Lines::new(Box::new(reader.into_text())), parser))
    }

    /// The next entry, and the line that reading has reached.
    fn next(&mut self, context: &mut Context) -> (Next, Option<u64>) {
        match self {
            Self::Stream(reader) => (next_in_stream(reader, context), reader.line_number()),
            Self::Table(rows) => (rows.next(context), Some(rows.line_number())),
            Self::Text(lines, parser) => (parser(lines, context), Some(lines.number())),
        }
    }
}

fn next_in_stream(reader: &mut Reader<'_>, context: &mut Context) -> Next {
    let is_guess = reader.is_guess() && context.count == 0 && context.input.format.is_none();
    let cause = |ReadError { cause, .. }| match is_guess {
        true => anyhow!(format::unknown(&format!(
            "it is binary, and as planar code: {cause}"
        ))),
        false => anyhow!("{cause}"),
    };
    match reader.foreign_line(is_filler).map_err(cause)? {
        Some(line) if context.input.format.is_some() => {
            bail!("{} is not in the format that --from names", quote(&line))
        }
        Some(line) => names::parse_line(&line, context).map(Some),
        None => Ok(reader.next().transpose().map_err(cause)?.map(Entry::Graph)),
    }
}

/// The next line of a format with one record a line.
fn next_value(lines: &mut Lines) -> anyhow::Result<Option<String>> {
    loop {
        let line = lines.next()?;
        if !line.as_deref().is_some_and(is_filler) {
            lines.begin_record();
            return Ok(line);
        }
    }
}
