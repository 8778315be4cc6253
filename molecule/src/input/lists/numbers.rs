//! Files of bare numbers: matrices, edge lists and lists of neighbours, also from nauty's listg.

use anyhow::{Result, ensure};
use fullerite_graph::formats::{Cause, Graph, MAX_EDGES};

use super::block::Block;
use super::check_order;
use super::row::{self, Row};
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
