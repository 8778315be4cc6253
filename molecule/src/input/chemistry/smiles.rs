//! SMILES, for its atoms and which of them are bonded. Orders, charges and stereo marks are passed.
//!
//! The crates purr and yowl recurse once for each atom, and yowl lacks the ring numbers above 99,
//! `%(100)`, that RDKit writes for large cages.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

use crate::input::molecule::Molecule;

const BONDS: &str = "-=#$:/\\~";
const ORGANIC: &str = "BCNOPSFIbcnops*";
/// The atoms of the smallest fullerene.
const CAGE: usize = 20;

/// Whether a line is meant as SMILES, sound or not.
pub fn begins(line: &str) -> bool {
    let is_known =
        |c: char| c.is_ascii_alphanumeric() || BONDS.contains(c) || "[]()%.@+*".contains(c);
    let text = string(line);
    let is_like = || text.chars().all(is_known) && carbons(text) >= CAGE / 2;
    is_like() || carbons(text) >= 3 && parse(text).is_ok()
}

/// Whether an argument is sound SMILES with enough carbon for a fullerene.
pub fn is_cage(text: &str) -> bool {
    carbons(text) >= CAGE && parse(text).is_ok()
}

fn carbons(text: &str) -> usize {
    text.matches(['C', 'c']).count()
}

/// What precedes the molecule's title.
fn string(line: &str) -> &str {
    let mut words = line.split(|c: char| c.is_whitespace() || ",;\"".contains(c));
    words.next().unwrap_or_default()
}

pub fn parse(line: &str) -> Result<Molecule> {
    let text = string(line);
    let mut reader = Reader {
        molecule: Molecule::with_bonds(),
        last: None,
        branches: Vec::new(),
        rings: BTreeMap::new(),
    };
    let mut rest = text;
    while !rest.is_empty() {
        let column = text.len() - rest.len() + 1;
        let length = reader.read(rest);
        rest = &rest[length.with_context(|| format!("character {column} of the SMILES"))?..];
    }
    ensure!(
        reader.branches.is_empty(),
        "the SMILES leaves a branch open"
    );
    if let Some(ring) = reader.rings.keys().next() {
        bail!("the SMILES leaves ring {ring} open");
    }
    Ok(reader.molecule)
}

struct Reader {
    molecule: Molecule,
    /// The atom that the next one is bonded to.
    last: Option<usize>,
    branches: Vec<usize>,
    /// The atom at which each open ring began.
    rings: BTreeMap<usize, usize>,
}

impl Reader {
    /// Takes the first token of `text`, and gives its length.
    fn read(&mut self, text: &str) -> Result<usize> {
        let through = |close| {
            text.find(close)
                .map(|at| at + 1)
                .context("it is not closed")
        };
        let first = text.chars().next().unwrap_or_default();
        match first {
            '[' => return self.atom(&text[..through(']')?]),
            _ if text.starts_with("Cl") || text.starts_with("Br") => return self.atom(&text[..2]),
            _ if ORGANIC.contains(first) => return self.atom(&text[..1]),
            '%' if text.starts_with("%(") => return self.ring(&text[..through(')')?]),
            '%' => return self.ring(text.get(..3).context("% needs two digits")?),
            '0'..='9' => return self.ring(&text[..1]),
            '(' => self
                .branches
                .push(self.last.context("a branch needs an atom")?),
            ')' => self.last = Some(self.branches.pop().context("no branch is open")?),
            '.' => self.last = None,
            _ => ensure!(BONDS.contains(first), "{first:?} has no meaning"),
        }
        Ok(1)
    }

    fn atom(&mut self, token: &str) -> Result<usize> {
        let symbol = token.trim_start_matches(|c: char| c == '[' || c.is_ascii_digit());
        // The H of [CH] is a count, while the s of [Cs] is part of the symbol.
        let is_long = symbol.as_bytes().get(1).is_some_and(u8::is_ascii_lowercase);
        let symbol = symbol.get(..1 + usize::from(is_long)).unwrap_or_default();
        let atom = self.molecule.len();
        self.molecule.push_atom(symbol, None)?;
        if let Some(previous) = self.last.replace(atom) {
            self.molecule.push_bond(previous, atom)?;
        }
        Ok(token.len())
    }

    fn ring(&mut self, token: &str) -> Result<usize> {
        let number = token.trim_matches(['%', '(', ')']).parse().ok();
        let number = number.context("a ring needs a number")?;
        let atom = self.last.context("a ring needs an atom")?;
        match self.rings.remove(&number) {
            Some(other) => self.molecule.push_bond(other, atom)?,
            None => drop(self.rings.insert(number, atom)),
        }
        Ok(token.len())
    }
}
