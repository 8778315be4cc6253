//! The input of Program Fullerene (Schwerdtfeger, Wirz and Avery): titles, Fortran namelists, and
//! then perhaps rows of coordinates or bonds. The cage is taken from whichever of these is there.

use std::collections::HashMap;

use anyhow::{Context as _, Result, bail, ensure};

use super::xyz;
use crate::input::context::Context;
use crate::input::entry::Entry;
use crate::input::label::{Label, Numbering};
use crate::input::lines::{Lines, TRUNCATED, quote, whole};
use crate::input::lists::Edges;
use crate::input::molecule::Molecule;
use crate::input::spirals::{self, PENTAGONS};

/// The program's own default for `NA`.
const DEFAULT_ORDER: usize = 60;
const LONGEST_NAMELISTS: usize = 1 << 16;
/// Keys that make the program go on from the cage that is given to another.
const TRANSFORMS: [&str; 6] = ["leap", "igctrans", "isw", "ke", "iyf", "ibf"];

/// Whether these first lines have one of the program's namelists.
pub fn begins(lines: &[&str]) -> bool {
    let opens = |line: &&str| {
        let line = line.trim_start().to_ascii_lowercase();
        line.starts_with("&general") || line.starts_with("&coord")
    };
    lines.iter().any(opens)
}

/// The cage of the next job.
pub fn next(lines: &mut Lines, context: &mut Context) -> Result<Option<Entry>> {
    loop {
        match lines.next()? {
            Some(line) if is_namelist(&line) => break lines.put_back(line),
            Some(_) => {}
            None if context.count == 0 && lines.number() > 0 => bail!("there is no namelist"),
            None => return Ok(None),
        }
    }
    lines.begin_record();
    let keys = read_namelists(lines)?;
    let number = |key: &str| match keys.get(key).and_then(|values| values.first()) {
        Some(value) => whole(value).with_context(|| format!("{key}={} is no number", quote(value))),
        None => Ok(0),
    };
    if let Some(key) = TRANSFORMS
        .iter()
        .find(|key| number(key).is_ok_and(|n| n > 0))
    {
        let text = format!("the cage is read as it is given, without the transformation {key}");
        context.note("transformation", &text);
    }
    let order = Some(number("na")?).filter(|&order| order > 0);
    let order = order.unwrap_or(DEFAULT_ORDER);
    let mut spiral = |indices: &str| {
        let jumps = keys.get("jumps").map_or(&[][..], Vec::as_slice);
        let jumps = jumps.iter().take_while(|&value| whole(value) != Some(0));
        let jumps = Vec::from_iter(jumps.map(String::as_str)).join(" ");
        let spiral = spirals::parse(&format!("{jumps}; {indices}"), Some(order), context);
        spiral.map(|spiral| Some(Entry::Spiral(spiral)))
    };
    if let Some(indices) = keys.get("rspi") {
        return spiral(&indices.join(" "));
    }
    if number("isonum")? > 0 {
        let is_ipr = number("iprc")? > 0;
        return Ok(Some(Entry::Label(Label {
            order,
            number: number("isonum")? as u64,
            group: None,
            numbering: Some(if is_ipr {
                Numbering::Ipr
            } else {
                Numbering::All
            }),
        })));
    }
    let Some(line) = lines.next_filled()? else {
        bail!("the job gives no cage: it needs rspi, IsoNum, coordinates or bonds");
    };
    match integers(&line) {
        Some(row) if row.len() == PENTAGONS => spiral(&line),
        Some(_) if !line.contains('.') => {
            lines.put_back(line);
            bonds(lines, order).map(Some)
        }
        _ => {
            lines.put_back(line);
            coordinates(lines, order).map(Some)
        }
    }
}

fn is_namelist(line: &str) -> bool {
    line.trim_start().starts_with('&')
}

/// The values of every key in a run of namelists, each closed by `/` or `&End`.
fn read_namelists(lines: &mut Lines) -> Result<HashMap<String, Vec<String>>> {
    let (mut text, mut is_open) = (String::new(), false);
    while let Some(line) = lines.next_filled()? {
        let lower = line.to_ascii_lowercase().replace("&end", "/");
        let is_next_job = lower.contains("&general") && text.contains("&general");
        if !is_open && (!is_namelist(&line) || is_next_job) {
            lines.put_back(line);
            break;
        }
        let statement = lower.split('!').next().unwrap_or_default();
        is_open = !statement.contains('/');
        text = text + statement + " ";
        ensure!(text.len() < LONGEST_NAMELISTS, "a namelist is not closed");
    }
    ensure!(!is_open, TRUNCATED);
    let text = text.replace('=', " = ");
    let words = text.split(|c: char| c.is_whitespace() || ",/".contains(c));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let (mut keys, mut key) = (HashMap::<String, Vec<String>>::new(), "");
    for (at, &word) in words.iter().enumerate() {
        if words.get(at + 1) == Some(&"=") || word.starts_with('&') {
            key = word;
        } else if word != "=" {
            keys.entry(key.into()).or_default().push(word.into());
        }
    }
    Ok(keys)
}

fn integers(line: &str) -> Option<Vec<usize>> {
    let words = line.split(|c: char| c.is_whitespace() || c == ',');
    words.filter(|word| !word.is_empty()).map(whole).collect()
}

fn coordinates(lines: &mut Lines, order: usize) -> Result<Entry> {
    let mut molecule = Molecule::default();
    while molecule.len() < order {
        let line = lines.expect_filled()?;
        ensure!(
            xyz::push(&mut molecule, &line)?,
            "atom {} of {order} should be a number and three coordinates, not {}",
            molecule.len() + 1,
            quote(&line)
        );
    }
    Ok(Entry::Molecule(molecule))
}

/// Rows of an atom and its neighbours, padded with zeros, down to a row of zeros.
fn bonds(lines: &mut Lines, order: usize) -> Result<Entry> {
    let mut edges = Edges::default();
    while let Some(line) = lines.next_filled()? {
        match integers(&line).as_deref() {
            Some([0, ..] | []) => break,
            Some([atom, others @ ..]) => {
                let mut others = others.iter().filter(|&&other| other > 0);
                others.try_for_each(|&other| edges.push(*atom, other))?;
            }
            None => {
                lines.put_back(line);
                break;
            }
        }
    }
    edges.into_entry(1, Some(order))
}
