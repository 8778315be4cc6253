//! The rows of one graph, and what they mean.
//!
//! Nothing marks whether they are edges or lists, nor what the first number of a row means. But every
//! edge must be seen from both ends, or all from one, and only one reading survives that test.

use anyhow::{Context, Result, bail, ensure};
use fullerite_graph::formats::{Cause, Graph, MAX_EDGES, MAX_VERTICES};

use super::row::Row;
use super::{Edges, check_order};
use crate::input::InputFormat;
use crate::input::entry::Entry;

#[derive(Default)]
pub struct Block {
    /// From a title or a line of its own.
    pub order: Option<usize>,
    pub rows: Vec<Row>,
    entries: usize,
    /// How often each number has come, in the first two places of an edge or anywhere in a list.
    mentions: Vec<u32>,
    /// How many numbers have come just once or twice.
    rare: usize,
    has_label: Vec<bool>,
}

impl Block {
    pub fn push(&mut self, row: Row) -> Result<()> {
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

    pub fn extend_last(&mut self, rest: Row) -> Result<()> {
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
    pub fn is_whole(&self) -> bool {
        match self.rows.last() {
            None => false,
            Some(last) if last.edge().is_some() => self.rare == 0 || self.edge_header().is_some(),
            Some(_) => self.rows.len() + 1 >= self.mentions.len(),
        }
    }

    /// Whether `next` starts another graph, though no blank line says so.
    pub fn ends_before(&self, next: &Row) -> bool {
        let is_repeated = next.label.and_then(|label| self.has_label.get(label)) == Some(&true);
        let is_full = self.order == Some(self.rows.len());
        is_repeated || is_full && self.rows.iter().any(|row| row.edge().is_none())
    }

    pub fn into_entry(self, asked: Option<InputFormat>) -> Result<Entry> {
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
