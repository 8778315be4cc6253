//! A molecule as a file gives it, and the cages in it.

mod skeleton;

use std::collections::BTreeMap;

use anyhow::{Result, anyhow, ensure};
use fullerite_graph::formats::{Graph, MAX_VERTICES};

use super::context::Context;
use super::record::{Atoms, Found};
use crate::space::{self, Vector};
use skeleton::Skeleton;

/// Room for the largest cage with an addend on every atom.
const MAX_ATOMS: usize = 5 * MAX_VERTICES;
const MAX_BONDS: usize = 2 * MAX_ATOMS;
/// In ångström.
const BOHR: f64 = 0.529_177_21;
pub const CARBON: &str = "C";

#[derive(Default)]
pub struct Molecule {
    /// Symbols, or the numbers that the file has in their place.
    elements: Vec<String>,
    /// One for each atom, or none.
    points: Vec<Vector>,
    /// `None` if distances have to tell.
    bonds: Option<Vec<(usize, usize)>>,
}

impl Molecule {
    /// One whose file lists the bonds.
    pub fn with_bonds() -> Self {
        Self {
            bonds: Some(Vec::new()),
            ..Self::default()
        }
    }

    pub fn len(&self) -> usize {
        self.elements.len()
    }

    /// `label` is a number, or a symbol with any decoration: `C12`, `13C`, `C(Iso=13)`.
    pub fn push_atom(&mut self, label: &str, point: Option<Vector>) -> Result<()> {
        check_atom_count(self.len() + 1)?;
        let mut words = label.split(|c: char| !c.is_ascii_alphabetic());
        let element = match (words.find(|w| !w.is_empty()), super::lines::whole(label)) {
            (_, Some(6)) => CARBON.to_owned(),
            (_, Some(number)) => number.to_string(),
            (Some(word), _) if word.eq_ignore_ascii_case("carbon") => CARBON.to_owned(),
            (Some(word), _) => {
                word[..1].to_uppercase() + &word[1..word.len().min(3)].to_lowercase()
            }
            (None, None) => "*".to_owned(),
        };
        self.elements.push(element);
        self.points.extend(point);
        Ok(())
    }

    pub fn remove_first_atom(&mut self) {
        self.elements.remove(0);
        self.points.remove(0);
    }

    pub fn bond_count(&self) -> usize {
        self.bonds.as_ref().map_or(0, Vec::len)
    }

    pub fn push_bond(&mut self, from: usize, to: usize) -> Result<()> {
        let atoms = self.len();
        let bonds = self.bonds.get_or_insert_default();
        ensure!(
            from.max(to) < atoms,
            "a bond has an atom that does not exist"
        );
        ensure!(from != to, "atom {} is bonded to itself", from + 1);
        ensure!(
            bonds.len() < MAX_BONDS,
            "the molecule has more than the limit of {MAX_BONDS} bonds"
        );
        bonds.push((from, to));
        Ok(())
    }

    /// Every cage of carbon atoms, with its vertices in the order of the atoms.
    pub fn cages(mut self, context: &mut Context) -> Result<Vec<Found>> {
        // Force fields number their types, or call them CA, CT and so on. X is no element.
        let is_type = |element: &str| {
            let is_like = element.starts_with(|c: char| c.is_ascii_digit() || c == 'C');
            self.bonds.is_none() && (is_like || element == "X")
        };
        let counts = tally(self.elements.iter());
        let commonest = counts.iter().max_by_key(|(_, count)| **count);
        let (cages, unit) = match commonest.map(|(element, _)| *element) {
            Some(commonest) if is_type(commonest) && !counts.contains_key(CARBON) => {
                let of_one_type = self.find(|element| element == commonest);
                let cages = of_one_type.or_else(|error| self.find(is_type).or(Err(error)))?;
                let text = "the atoms have types and no elements, so the cage is taken as carbon";
                context.note("types", text);
                cages
            }
            _ => self.find(|element| element == CARBON)?,
        };
        if unit == BOHR {
            context.note("bohr", "the coordinates are taken to be in bohr");
            self.points
                .iter_mut()
                .for_each(|point| *point = *point * BOHR);
        }
        self.note_the_rest(&cages, context);
        Ok(cages.into_iter().map(|cage| self.found(cage)).collect())
    }

    /// The cages among the chosen atoms, and the unit of length that gave them.
    fn find(&self, is_chosen: impl Fn(&str) -> bool) -> Result<(Vec<Skeleton>, f64)> {
        let is_chosen: Vec<bool> = self.elements.iter().map(|e| is_chosen(e)).collect();
        let chosen: Vec<usize> = (0..self.len()).filter(|&atom| is_chosen[atom]).collect();
        ensure!(!chosen.is_empty(), "the molecule has no carbon atoms");
        let (bonds, unit) = match &self.bonds {
            Some(bonds) => {
                let kept = bonds.iter().filter(|&&(a, b)| is_chosen[a] && is_chosen[b]);
                (kept.copied().collect(), 1.0)
            }
            // No two carbon atoms are as close in bohr as bonded ones are in ångström.
            None => match self.bonds_by_distance(&chosen, 1.0)? {
                none if none.is_empty() => (self.bonds_by_distance(&chosen, BOHR)?, BOHR),
                bonds => (bonds, 1.0),
            },
        };
        ensure!(
            !bonds.is_empty(),
            "no two carbon atoms are bonded{}",
            match self.bonds {
                Some(_) => "",
                None => "; coordinates must be in ångström or bohr",
            }
        );
        Ok((skeleton::cages(self.len(), bonds)?, unit))
    }

    fn bonds_by_distance(&self, atoms: &[usize], unit: f64) -> Result<Vec<(usize, usize)>> {
        let points: Vec<Vector> = atoms.iter().map(|&atom| self.points[atom] * unit).collect();
        let bonds = space::bonds(&points).map_err(|[a, b]| {
            anyhow!(
                "atoms {} and {} are only {:.2} apart; coordinates must be in ångström or bohr",
                atoms[a] + 1,
                atoms[b] + 1,
                (points[a] - points[b]).length() / unit
            )
        })?;
        Ok(bonds.iter().map(|&(a, b)| (atoms[a], atoms[b])).collect())
    }

    fn note_the_rest(&self, cages: &[Skeleton], context: &mut Context) {
        let mut is_left = vec![true; self.len()];
        let in_cages = cages.iter().flat_map(|cage| &cage.atoms);
        in_cages.for_each(|&atom| is_left[atom] = false);
        let left = self.elements.iter().zip(is_left).filter(|pair| pair.1);
        let counts = tally(left.map(|pair| pair.0));
        if !counts.is_empty() {
            let term = |(element, count): (&&str, &usize)| match element.parse::<usize>() {
                Ok(_) => format!("{count} of type {element}"),
                Err(_) => format!("{count} {element}"),
            };
            let formula = Vec::from_iter(counts.iter().map(term).take(12)).join(", ");
            let text = format!("atoms that are no part of the cage are ignored ({formula})");
            context.note("other atoms", &text);
        }
        if cages.len() > 1 {
            let text = format!("the molecule has {} cages, each a record", cages.len());
            context.note("several cages", &text);
        }
    }

    /// Coordinates in space decide between the graph's two embeddings, so the hand is kept.
    fn found(&self, Skeleton { atoms, graph }: Skeleton) -> Found {
        let points: Vec<Vector> = atoms
            .iter()
            .filter_map(|&a| self.points.get(a))
            .copied()
            .collect();
        let is_solid = points.iter().any(|point| point.0[2] != points[0].0[2]);
        let graph = match is_solid.then(|| graph.embed()) {
            Some(Ok(plane)) if space::volume(&plane.faces(), &points) < 0.0 => {
                Graph::Plane(plane.mirror())
            }
            Some(Ok(plane)) => Graph::Plane(plane),
            _ => Graph::Simple(graph),
        };
        let atoms = Atoms {
            numbers: atoms,
            positions: is_solid.then(|| points.iter().map(|point| point.0).collect()),
        };
        Found {
            graph,
            is_spiral: false,
            atoms: Some(atoms),
        }
    }
}

pub fn check_atom_count(count: usize) -> Result<()> {
    ensure!(
        count <= MAX_ATOMS,
        "the molecule has more than the limit of {MAX_ATOMS} atoms"
    );
    Ok(())
}

fn tally<'a>(elements: impl Iterator<Item = &'a String>) -> BTreeMap<&'a str, usize> {
    let mut counts = BTreeMap::new();
    elements.for_each(|element| *counts.entry(element.as_str()).or_default() += 1);
    counts
}
