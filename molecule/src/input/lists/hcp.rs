//! TSPLIB's Hamiltonian cycle problems: `KEY : value` lines, then edges or lists counted from 1.

use anyhow::{Context, Result, bail, ensure};

use super::{Edges, check_order};
use crate::input::entry::Entry;
use crate::input::lines::{Lines, TRUNCATED, is_filler, quote, whole};

const SECTION: &str = "EDGE_DATA_SECTION";

/// Whether these first lines are TSPLIB.
pub fn begins(lines: &[&str]) -> bool {
    lines.iter().any(|line| key_and_value(line).0 == SECTION)
}

fn key_and_value(line: &str) -> (String, &str) {
    let (key, value) = line.split_once(':').unwrap_or((line, ""));
    (key.trim().to_ascii_uppercase(), value.trim())
}

pub fn next(lines: &mut Lines) -> Result<Option<Entry>> {
    let (mut order, mut has_lists, mut has_begun) = (None, false, false);
    loop {
        let Some(line) = lines.next_filled()? else {
            ensure!(!has_begun, "{TRUNCATED}, before any {SECTION}");
            return Ok(None);
        };
        let (key, value) = key_and_value(&line);
        match key.as_str() {
            _ if key == "EOF" || is_filler(&line) => continue,
            SECTION => break,
            "DIMENSION" => {
                order = Some(check_order(
                    whole(value).context("DIMENSION is no number")?,
                )?)
            }
            "EDGE_DATA_FORMAT" => has_lists = value.eq_ignore_ascii_case("ADJ_LIST"),
            _ => {}
        }
        has_begun = true;
    }
    lines.begin_record();
    let (mut edges, mut from) = (Edges::default(), None);
    'section: while let Some(line) = lines.next_filled()? {
        if line
            .trim_start()
            .starts_with(|c: char| c.is_ascii_alphabetic())
        {
            lines.put_back(line);
            break;
        }
        for word in line.split_whitespace().filter(|_| !is_filler(&line)) {
            match (from, whole(word)) {
                (None, _) if word == "-1" => break 'section,
                (Some(_), _) if word == "-1" && has_lists => from = None,
                (_, None) => bail!("{} is no vertex", quote(word)),
                (None, vertex) => from = vertex,
                (Some(vertex), Some(to)) => {
                    edges.push(vertex, to)?;
                    from = from.filter(|_| has_lists);
                }
            }
        }
    }
    ensure!(from.is_none(), TRUNCATED);
    edges.into_entry(1, order).map(Some)
}
