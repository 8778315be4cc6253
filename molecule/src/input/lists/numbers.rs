//! Files of bare numbers: matrices, edge lists and lists of neighbours, also from nauty's listg.
//!
//! Nothing marks which of these a file is, nor what the first number of a row means. But every
//! edge must be seen from both ends, or all from one, and only one reading survives that test.

use anyhow::{Context, Result, bail, ensure};
use fullerite_graph::formats::{Cause, Graph, MAX_EDGES, MAX_VERTICES};

use super::row::{self, Row};
use super::{Edges, check_order};
use crate::input::InputFormat;
use crate::input::entry::Entry;
use crate::input::lines::{Lines, is_filler, quote, whole};

/// A row with so many numbers is more likely pentagon indices than neighbours.
const SPIRAL_LENGTH: usize = 11;
/// The rows of the smallest polyhedron.
const FEWEST_ROWS: usize = 4;

/// Whether these first lines are bare numbers that the reader of graphs would not take.
pub fn begins(lines: &[&str]) -> bool {
    let mut lines = lines.iter().filter(|line| !is_filler(line)).peekable();
    if lines
        .peek()
        .is_some_and(|line| order_in_title(line).is_some())
    {
        return true;
    }
    let has_title = lines.next_if(|line| is_column_titles(line)).is_some();
    let lines: Vec<&str> = lines.copied().collect();
    let rows: Vec<Row> = lines
        .iter()
        .map_while(|l| row::parse(l))
        .flatten()
        .collect();
    if rows.iter().take(2).any(Row::opens_matrix) {
        return true;
    }
    let is_json = lines.first().is_some_and(|line| {
        let inside = line.trim_start().strip_prefix('[').map(str::trim_start);
        inside.is_some_and(|inside| inside.is_empty() || inside.starts_with('['))
    });
    let follows = |pair: &[Row]| match [pair[0].label, pair[1].label] {
        [Some(last), Some(next)] => next <= 1 || next - 1 == last,
        _ => false,
    };
    let is_plain = rows
        .first()
        .is_some_and(|row| matches!(row.label, Some(0 | 1)))
        && rows.windows(2).all(follows)
        && !lines.iter().any(|line| line.contains([';', '[', '{', '(']));
    let are_labels = rows
        .iter()
        .all(|row| row.label.is_some() && row.numbers.len() == 1);
    let short = rows.iter().filter(|row| row.numbers.len() < SPIRAL_LENGTH);
    let is_short = 2 * short.count() > rows.len();
    rows.len() >= FEWEST_ROWS && is_short && !is_json && !are_labels && (has_title || !is_plain)
}

/// The order in listg's `Graph 1, order 28.`
fn order_in_title(line: &str) -> Option<usize> {
    let (_, order) = line.trim().strip_prefix("Graph ")?.split_once(", order ")?;
    whole(order.trim_end_matches('.'))
}

/// Words such as `source,target`. One word alone could be graph6.
fn is_column_titles(line: &str) -> bool {
    line.trim().contains([',', ';', ' ', '\t'])
        && line.starts_with(char::is_alphabetic)
        && !line.contains(['[', '(', ':'])
        && line.matches(|c: char| c.is_ascii_digit()).count() < SPIRAL_LENGTH
}

/// The next graph, in the `asked` format or whichever of the three fits.
pub fn next(lines: &mut Lines, asked: Option<InputFormat>) -> Result<Option<Entry>> {
    let mut block = Block::default();
    let mut may_continue = false;
    while let Some(line) = lines.next()? {
        if is_filler(&line) {
            match block.is_whole() {
                true => break,
                false => continue,
            }
        }
        let Some(mut rows) = row::parse(&line) else {
            let is_title = order_in_title(&line).is_some() || is_column_titles(&line);
            if is_title && block.rows.is_empty() {
                block.order = order_in_title(&line).map(check_order).transpose()?;
                continue;
            }
            ensure!(
                order_in_title(&line).is_some() || is_title && block.is_whole(),
                "{} is not a row of whole numbers",
                quote(&line)
            );
            lines.put_back(line);
            break;
        };
        let Some(first) = rows.first() else { continue };
        // listg and JSON break long rows, and indent the rest.
        if may_continue && first.label.is_none() && line.starts_with([' ', '\t']) {
            block.extend_last(rows.remove(0))?;
        } else if block.ends_before(first) {
            lines.put_back(line);
            break;
        } else if block.rows.is_empty() {
            lines.begin_record();
            if let (None, &[order], None) = (first.label, &first.numbers[..], block.order) {
                block.order = Some(check_order(order)?);
                continue;
            } else if asked.map_or(first.opens_matrix(), |asked| asked == InputFormat::Matrix) {
                return matrix(lines, rows.remove(0)).map(Some);
            }
        }
        rows.into_iter().try_for_each(|row| block.push(row))?;
        may_continue = !line.ends_with(';') && block.rows.last().is_some_and(|r| r.label.is_some());
    }
    if block.rows.is_empty() {
        ensure!(
            block.order.is_none(),
            "truncated: no rows follow the number of vertices"
        );
        return Ok(None);
    }
    block.into_entry(asked).map(Some)
}

fn matrix(lines: &mut Lines, first: Row) -> Result<Entry> {
    let order = check_order(first.numbers.len())?;
    let (mut lists, mut darts) = (Vec::<Vec<usize>>::new(), 0);
    let mut entries = first.numbers;
    loop {
        ensure!(
            entries.len() == order && entries.iter().all(|&entry| entry <= 1),
            "row {} of the matrix is not {order} zeros and ones",
            lists.len() + 1
        );
        lists.push((0..order).filter(|&to| entries[to] == 1).collect());
        darts += entries.iter().sum::<usize>();
        ensure!(darts <= 2 * MAX_EDGES, Cause::TooManyEdges);
        if lists.len() == order {
            let graph = Graph::from_lists(&lists)?.to_simple().into_owned();
            return Ok(Entry::Graph(Graph::Simple(graph)));
        }
        let mut line = lines.expect_filled()?;
        while is_filler(&line) {
            line = lines.expect_filled()?;
        }
        entries = match row::is_bits(line.trim()) {
            true => row::bits(line.trim()).numbers,
            false => {
                row::parse(&line)
                    .and_then(|mut rows| rows.pop())
                    .unwrap_or_default()
                    .numbers
            }
        };
    }
}

/// The rows of one graph.
#[derive(Default)]
struct Block {
    /// From a title or a line of its own.
    order: Option<usize>,
    rows: Vec<Row>,
    entries: usize,
    /// How often each number has come, in the first two places of an edge or anywhere in a list.
    mentions: Vec<u32>,
    /// How many numbers have come just once or twice.
    rare: usize,
    has_label: Vec<bool>,
}

impl Block {
    fn push(&mut self, row: Row) -> Result<()> {
        ensure!(self.rows.len() <= 2 * MAX_EDGES, Cause::TooManyEdges);
        self.count(row.edge().as_ref().map_or(&row.numbers, |ends| ends))?;
        if let Some(label) = row.label {
            check_order(label)?;
            self.has_label
                .resize(self.has_label.len().max(label + 1), false);
            self.has_label[label] = true;
        }
        self.rows.push(row);
        Ok(())
    }

    fn extend_last(&mut self, rest: Row) -> Result<()> {
        self.count(&rest.numbers)?;
        let last = self.rows.last_mut().context("a row has no start")?;
        last.numbers.extend(rest.numbers);
        Ok(())
    }

    fn count(&mut self, numbers: &[usize]) -> Result<()> {
        self.entries += numbers.len();
        ensure!(self.entries <= 4 * MAX_EDGES, Cause::TooManyEdges);
        for &number in numbers.iter().filter(|&&number| number <= MAX_VERTICES) {
            self.mentions.resize(self.mentions.len().max(number + 1), 0);
            self.mentions[number] += 1;
            self.rare += usize::from(self.mentions[number] == 1);
            self.rare -= usize::from(self.mentions[number] == 3);
        }
        Ok(())
    }

    /// The vertices and edges that the first row counts, if it does.
    fn edge_header(&self) -> Option<[usize; 2]> {
        let [order, edges] = self.rows.first()?.edge()?;
        let is_counted = edges.checked_mul(2) == Some(self.entries - 2);
        (is_counted && order > 2 && self.rows[0].numbers.len() == 2).then_some([order, edges])
    }

    /// Whether a blank line ends the graph. Before that it is a stray one.
    fn is_whole(&self) -> bool {
        match self.rows.last() {
            None => false,
            Some(last) if last.edge().is_some() => self.rare == 0 || self.edge_header().is_some(),
            Some(_) => self.rows.len() + 1 >= self.mentions.len(),
        }
    }

    /// Whether `next` starts another graph, though no blank line says so.
    fn ends_before(&self, next: &Row) -> bool {
        let is_repeated = next.label.and_then(|label| self.has_label.get(label)) == Some(&true);
        let is_full = self.order == Some(self.rows.len());
        is_repeated || is_full && self.rows.iter().any(|row| row.edge().is_none())
    }

    fn into_entry(self, asked: Option<InputFormat>) -> Result<Entry> {
        let header = self.edge_header();
        let has_pairs = self.rows.iter().all(|row| row.edge().is_some());
        let is_listg = header.is_some_and(|[order, _]| self.order == Some(order));
        if !asked.map_or(has_pairs || is_listg, |asked| asked == InputFormat::Edges) && !is_listg {
            return self.lists().map(Entry::Graph);
        }
        let mut ends: Vec<usize> = Vec::new();
        for row in &self.rows[usize::from(header.is_some())..] {
            ensure!(row.numbers.len() >= 2, "an edge has only one end");
            ends.extend(if is_listg {
                &row.numbers
            } else {
                &row.numbers[..2]
            });
        }
        let mut edges = Edges::default();
        for &[from, to] in ends.as_chunks().0 {
            edges.push(from, to)?;
        }
        let order = header.map(|[order, _]| order).or(self.order);
        edges.into_entry(usize::from(!ends.contains(&0)), order)
    }

    fn lists(&self) -> Result<Graph> {
        let (rows, found) = (&self.rows, check_order(self.rows.len())?);
        if let Some(order) = self.order.filter(|&order| order != found) {
            bail!("there are {found} rows for {order} vertices");
        }
        let lists = |skip: usize| rows.iter().map(move |row| &row.numbers[skip..]);
        if rows.iter().any(|row| row.label.is_some()) {
            let labels: Option<Vec<usize>> = rows.iter().map(|row| row.label).collect();
            return graph(
                labels
                    .context("a row lacks its vertex and colon")
                    .map(Some)?,
                lists(0),
            );
        }
        let firsts: Vec<usize> = rows.iter().map(|row| row.numbers[0]).collect();
        let plain = graph(None, lists(0));
        if plain.is_ok() {
            plain
        } else if rows
            .iter()
            .all(|row| row.numbers[0] == row.numbers.len() - 1)
        {
            graph(None, lists(1))
        } else if firsts.windows(2).all(|pair| pair[0] < pair[1]) {
            graph(Some(firsts), lists(1))
        } else {
            graph(Some(firsts), lists(1)).or(plain)
        }
    }
}

/// Lists that count from 0 if there is a 0, and else from 1. Without labels they come in order.
fn graph<'a>(
    labels: Option<Vec<usize>>,
    lists: impl Iterator<Item = &'a [usize]>,
) -> Result<Graph> {
    let lists: Vec<&[usize]> = lists.collect();
    let mut numbers = lists
        .iter()
        .copied()
        .flatten()
        .chain(labels.iter().flatten());
    let base = usize::from(!numbers.any(|&number| number == 0));
    let labels = labels.unwrap_or_else(|| (base..base + lists.len()).collect());
    let mut sorted = vec![None; lists.len()];
    for (label, list) in labels.into_iter().zip(lists) {
        if let Some(slot) = sorted.get_mut(label - base) {
            *slot = Some(Vec::from_iter(list.iter().map(|number| number - base)));
        }
    }
    if let Some(missing) = sorted.iter().position(Option::is_none) {
        bail!("no row is that of vertex {}", missing + base);
    }
    Ok(Graph::from_lists(&Vec::from_iter(
        sorted.into_iter().flatten(),
    ))?)
}
