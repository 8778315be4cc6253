//! MDL's MOL and SDF, V2000 and V3000. The bonds are the file's, and coordinates give only the hand.

use std::collections::HashMap;
use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};

use crate::input::entry::Entry;
use crate::input::lines::{Lines, TRUNCATED, quote, real};
use crate::input::molecule::{Molecule, check_atom_count};
use crate::space::Vector;

const END_OF_RECORD: &str = "$$$$";
const END_OF_TABLE: &str = "M  END";
const HEADER_LINES: usize = 3;
const LONGEST_STATEMENT: usize = 1 << 20;

/// Whether these first lines are a MOL record.
pub fn begins(lines: &[&str]) -> bool {
    let is_old = |pair: &[&str]| counts(pair[0]).is_some() && v2000_atom(pair[1]).is_some();
    let old = lines.get(HEADER_LINES..HEADER_LINES + 2);
    lines.iter().any(|line| has_version(line)) || old.is_some_and(is_old)
}

fn has_version(line: &str) -> bool {
    let is_marked = line.ends_with("V2000") || line.ends_with("V3000");
    is_marked && line.trim_start().starts_with(|c: char| c.is_ascii_digit())
}

/// The next molecule. Editors drop blank titles, so the line of counts is found by its version.
pub fn next(lines: &mut Lines) -> Result<Option<Entry>> {
    let mut header = Vec::new();
    let line = loop {
        let Some(line) = lines.next()? else {
            ensure!(header.iter().all(String::is_empty), TRUNCATED);
            return Ok(None);
        };
        let is_old = header.len() == HEADER_LINES && counts(&line).is_some();
        if has_version(&line) || is_old {
            break line;
        }
        ensure!(
            ![END_OF_RECORD, END_OF_TABLE].contains(&line.as_str()),
            "the record has no line of counts that ends in V2000 or V3000"
        );
        if header.len() <= HEADER_LINES {
            header.push(line);
        }
    };
    lines.begin_record();
    let molecule = match line.ends_with("V3000") {
        true => v3000(lines)?,
        false => v2000(lines, &line)?,
    };
    skip_properties(lines)?;
    Ok(Some(Entry::Molecule(molecule)))
}

/// Passes the end of the record, or stops at the next one of MOL files joined by `cat`.
fn skip_properties(lines: &mut Lines) -> Result<()> {
    while let Some(line) = lines.next()?.filter(|line| line != END_OF_RECORD) {
        if has_version(&line) {
            lines.put_back(line);
            break;
        }
    }
    Ok(())
}

fn v2000(lines: &mut Lines, first: &str) -> Result<Molecule> {
    let unreadable = |what: &str, line: &str| format!("{} is no {what} of V2000", quote(line));
    let [atoms, bonds] = counts(first).with_context(|| unreadable("line of counts", first))?;
    let mut molecule = Molecule::with_bonds();
    for _ in 0..atoms {
        let line = lines.expect_filled()?;
        let (label, point) = v2000_atom(&line).with_context(|| unreadable("atom", &line))?;
        molecule.push_atom(label, Some(point))?;
    }
    for _ in 0..bonds {
        let line = lines.expect_filled()?;
        let [from, to] = counts(&line).with_context(|| unreadable("bond", &line))?;
        molecule.push_bond(from.wrapping_sub(1), to.wrapping_sub(1))?;
    }
    Ok(molecule)
}

/// The first two numbers of a line, in columns of three or else apart.
fn counts(line: &str) -> Option<[usize; 2]> {
    let column = |range: Range<usize>| line.get(range)?.trim_start().parse().ok();
    let is_aligned = line.as_bytes().get(8).is_none_or(u8::is_ascii_digit);
    let in_columns = || Some([column(0..3)?, column(3..6)?]).filter(|_| is_aligned);
    let mut words = line.split_whitespace().map(|word| word.parse().ok());
    in_columns().or_else(|| Some([words.next()??, words.next()??]))
}

fn v2000_atom(line: &str) -> Option<(&str, Vector)> {
    fn atom([x, y, z, label]: [Option<&str>; 4]) -> Option<(&str, Vector)> {
        let point = Vector([real(x?.trim())?, real(y?.trim())?, real(z?.trim())?]);
        let label = label?.split_whitespace().next()?;
        real(label).is_none().then_some((label, point))
    }
    let mut words = line.split_whitespace();
    let columns = [0..10, 10..20, 20..30, 30..line.len()];
    atom([(); 4].map(|()| words.next())).or_else(|| atom(columns.map(|range| line.get(range))))
}

fn v3000(lines: &mut Lines) -> Result<Molecule> {
    let mut molecule = Molecule::with_bonds();
    let (mut block, mut expected) = (String::new(), None);
    let mut places = HashMap::new();
    loop {
        let statement = statement(lines)?;
        let unreadable = || format!("{} is not V3000", quote(&statement));
        let number = |word: &str| word.parse::<usize>().ok().with_context(unreadable);
        let words: Vec<&str> = statement.split_whitespace().take(5).collect();
        match (block.as_str(), &words[..]) {
            (_, ["END", "CTAB"]) => break,
            (_, ["BEGIN", name, ..]) => block = name.to_string(),
            (_, ["END", ..]) => block.clear(),
            (_, ["COUNTS", atoms, bonds, ..]) => {
                check_atom_count(number(atoms)?)?;
                expected = Some([number(atoms)?, number(bonds)?]);
            }
            ("ATOM", [index, label, x, y, z]) => {
                let point = || Some(Vector([real(x)?, real(y)?, real(z)?]));
                places.insert(number(index)?, molecule.len());
                molecule.push_atom(label, Some(point().with_context(unreadable)?))?;
            }
            ("BOND", [_, _, from, to, ..]) => {
                let place = |index| places.get(&index).copied().unwrap_or(usize::MAX);
                molecule.push_bond(place(number(from)?), place(number(to)?))?;
            }
            ("ATOM" | "BOND", _) => bail!(unreadable()),
            _ => {}
        }
    }
    let found = [molecule.len(), molecule.bond_count()];
    let [atoms, bonds] = expected.unwrap_or(found);
    ensure!(
        found == [atoms, bonds],
        "COUNTS gives {atoms} atoms and {bonds} bonds, but there are {} and {}",
        found[0],
        found[1]
    );
    Ok(molecule)
}

/// The text after `M  V30`, joined with the next line where it ends in a hyphen.
fn statement(lines: &mut Lines) -> Result<String> {
    let mut statement = String::new();
    while statement.len() < LONGEST_STATEMENT {
        let line = lines.expect_filled()?;
        let Some((_, text)) = line.split_once("V30 ") else {
            bail!("{} comes before the end of the V3000 table", quote(&line));
        };
        match text.strip_suffix('-') {
            Some(start) => statement += start,
            None => return Ok(statement + text),
        }
    }
    bail!("a line is too long")
}
