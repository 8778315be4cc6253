//! XYZ: frames of a count, a title and one atom a line. The count and the title may be missing.

use anyhow::{Result, bail, ensure};

use crate::input::entry::Entry;
use crate::input::lines::{Lines, is_filler, quote, real, whole};
use crate::input::molecule::{CARBON, Molecule, check_atom_count};
use crate::space::Vector;

/// So many atoms in a row are no accident.
const CONVINCING: usize = 3;

/// Whether these first lines are XYZ.
pub fn begins(lines: &[&str]) -> bool {
    let is_atom = |line: &&str| line.contains(['.', ',']) && atom(line).is_some();
    let has_fraction =
        |line: &&str| atom(line).is_some_and(|(_, p)| p.0.iter().any(|x| x.fract() != 0.0));
    let filled: Vec<&str> = lines.iter().copied().filter(|l| !l.is_empty()).collect();
    let mut runs = filled.windows(CONVINCING);
    runs.any(|run| run.iter().all(is_atom) && run.iter().any(has_fraction))
}

/// Whether the first line is a count of atoms.
pub fn has_count(lines: &[&str]) -> bool {
    let first = lines.iter().find(|line| !is_filler(line));
    first.is_some_and(|line| count(line).is_some())
}

/// The next frame. Only the first may have a preamble, as in the input of a quantum program.
pub fn next(lines: &mut Lines, is_first: bool) -> Result<Option<Entry>> {
    let mut has_preamble = false;
    while let Some(line) = lines.next()? {
        lines.begin_record();
        if atom(&line).is_some() && !is_filler(&line) {
            lines.put_back(line);
            return uncounted(lines).map(|molecule| Some(Entry::Molecule(molecule)));
        } else if let Some(count) = count(&line) {
            return counted(lines, count).map(|molecule| Some(Entry::Molecule(molecule)));
        } else if !is_filler(&line) && !line.trim_start().starts_with(['$', '*']) {
            ensure!(is_first, "{} starts no frame of XYZ", quote(&line));
            has_preamble = true;
        }
    }
    ensure!(!has_preamble, "no line is an element and three coordinates");
    Ok(None)
}

fn counted(lines: &mut Lines, count: usize) -> Result<Molecule> {
    check_atom_count(count)?;
    let mut molecule = Molecule::default();
    // Tinker has no title, and a title may look like an atom: the count decides.
    let title = lines.next()?.unwrap_or_default();
    let has_doubt = push(&mut molecule, &title)?;
    let mut stopper = None;
    while let Some(line) = lines.next_filled()? {
        if !is_filler(&line) && !push(&mut molecule, &line)? {
            stopper = Some(quote(&line));
            lines.put_back(line);
            break;
        }
    }
    if has_doubt && molecule.len() == count + 1 {
        molecule.remove_first_atom();
    }
    let found = molecule.len();
    match stopper {
        _ if found == count => Ok(molecule),
        _ if found > count => bail!("the frame has {found} atoms, but its count is {count}"),
        Some(line) => bail!(
            "atom {} of {count} should be an element and three coordinates, not {line}",
            found + 1
        ),
        None => bail!("truncated: the data ends after {found} of {count} atoms"),
    }
}

/// A frame without a count ends at a blank line.
fn uncounted(lines: &mut Lines) -> Result<Molecule> {
    let mut molecule = Molecule::default();
    while let Some(line) = lines.next()? {
        if !push(&mut molecule, &line)? {
            lines.put_back(line);
            break;
        }
    }
    Ok(molecule)
}

/// Adds the atom on this line, if it has one.
pub fn push(molecule: &mut Molecule, line: &str) -> Result<bool> {
    match atom(line) {
        Some((label, point)) => molecule.push_atom(label, Some(point)).map(|()| true),
        None => Ok(false),
    }
}

fn count(line: &str) -> Option<usize> {
    match words(line)[..] {
        [_, second, ..] if real(second).is_some() => None,
        [first, ..] => whole(first).filter(|&count| count > 0),
        [] => None,
    }
}

/// A label and a point, perhaps after a serial number or before more columns.
fn atom(line: &str) -> Option<(&str, Vector)> {
    let point = |x, y, z| Some(Vector([real(x)?, real(y)?, real(z)?]));
    let is_symbol = |word: &str| word.starts_with(|c: char| c.is_ascii_alphabetic());
    match words(line)[..] {
        [serial, label, x, y, z, ..] if is_symbol(label) && whole(serial).is_some() => {
            Some((label, point(x, y, z)?))
        }
        [x, y, z, label, ..] if is_symbol(label) => Some((label, point(x, y, z)?)),
        [label, x, y, z, ..] => Some((label, point(x, y, z)?)),
        [x, y, z] => Some((CARBON, point(x, y, z)?)),
        _ => None,
    }
}

/// Commas separate words only where nothing else does, since they may be decimal ones.
fn words(line: &str) -> Vec<&str> {
    let split = |separator: char| -> Vec<&str> {
        let words = line.split(|c: char| c.is_whitespace() || c == separator);
        let words = words.map(|word| word.trim_matches([',', '"']));
        words.filter(|word| !word.is_empty()).take(5).collect()
    };
    match split(';') {
        words if words.len() < 3 && line.contains(',') => split(','),
        words => words,
    }
}
