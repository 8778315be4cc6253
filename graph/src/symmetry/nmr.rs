//! The orbits of atoms.

use std::collections::BTreeMap;
use std::fmt;

use super::Automorphism;

/// The ideal carbon-13 NMR spectrum: one line for each orbit of atoms, as strong as the orbit is
/// large. It prints as `3x10 2x20`, for three orbits of 10 atoms and two of 20.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NmrPattern(Vec<(usize, usize)>);

impl NmrPattern {
    /// An orbit's size is the group's order over the number of automorphisms that fix one atom.
    pub(super) fn new(atoms: usize, others: &[Automorphism]) -> Self {
        let order = others.len() + 1;
        let mut stabilisers = BTreeMap::new();
        for atom in others.iter().flat_map(|other| &other.fixed_atoms) {
            *stabilisers.entry(atom).or_insert(1) += 1;
        }
        let mut atoms_by_size = BTreeMap::from([(order, atoms - stabilisers.len())]);
        for stabiliser in stabilisers.into_values() {
            *atoms_by_size.entry(order / stabiliser).or_insert(0) += 1;
        }
        let sizes = atoms_by_size.into_iter().filter(|&(_, atoms)| atoms > 0);
        Self(sizes.map(|(size, atoms)| (atoms / size, size)).collect())
    }

    /// Pairs of a number of orbits and their size, by rising size.
    pub fn lines(&self) -> &[(usize, usize)] {
        &self.0
    }
}

impl fmt::Display for NmrPattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (orbits, size) in &self.0 {
            write!(formatter, "{separator}{orbits}x{size}")?;
            separator = " ";
        }
        Ok(())
    }
}
