//! CaGe's and fullgen's writegraph: rows of a vertex, its coordinates and its neighbours, counted
//! from 1. A lone 0 ends each graph. The coordinates are often all 0, and are not used.

use anyhow::{Context, Result, ensure};
use fullerite_graph::formats::{Cause, Graph, MAX_EDGES};

use super::check_order;
use crate::input::entry::Entry;
use crate::input::lines::{Lines, is_filler, quote, real, whole};

const HEADER: &str = ">>writegraph";

/// Whether these first lines have the header.
pub fn begins(lines: &[&str]) -> bool {
    lines
        .iter()
        .any(|line| line.trim_start().starts_with(HEADER))
}

#[derive(Default)]
pub struct Parser {
    is_flat: bool,
}

impl Parser {
    pub fn next(&mut self, lines: &mut Lines) -> Result<Option<Entry>> {
        let (mut lists, mut darts) = (Vec::new(), 0);
        while let Some(line) = lines.next_filled()? {
            if let Some(kind) = line.trim_start().strip_prefix(HEADER) {
                self.is_flat = kind.starts_with('2');
                continue;
            } else if is_filler(&line) || line.trim() == "0" && lists.is_empty() {
                continue;
            } else if line.trim() == "0" {
                break;
            }
            let row = self.row(&line);
            let (vertex, list) =
                row.with_context(|| format!("{} is no row of writegraph", quote(&line)))?;
            if lists.is_empty() {
                lines.begin_record();
            } else if vertex == 1 {
                lines.put_back(line);
                break;
            }
            let expected = check_order(lists.len() + 1)?;
            ensure!(
                vertex == expected,
                "vertex {vertex} comes in place of {expected}"
            );
            darts += list.len();
            ensure!(darts <= 2 * MAX_EDGES, Cause::TooManyEdges);
            lists.push(list);
        }
        let graph = (!lists.is_empty()).then(|| Graph::from_lists(&lists));
        Ok(graph.transpose()?.map(Entry::Graph))
    }

    /// The vertex from 1, and its neighbours from 0.
    fn row(&self, line: &str) -> Option<(usize, Vec<usize>)> {
        let mut words = line.split_whitespace();
        let vertex = whole(words.next()?)?;
        for _ in usize::from(self.is_flat)..3 {
            real(words.next()?)?;
        }
        let list = words.map(|word| whole(word)?.checked_sub(1));
        Some((vertex, list.collect::<Option<_>>()?))
    }
}
