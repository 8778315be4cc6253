//! The list of invariants.

use std::fmt;
use std::str::FromStr;

use crate::spelling::nearest;

/// A number that isomorphic graphs share. All are exact but the five real ones, which are rounded
/// to nine decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Invariant {
    /// The least distance between two pentagons in the dual: 1 if they touch, and infinite if
    /// there are not two.
    PentagonDistance,
    /// The standard deviation, over the hexagons, of the number of neighbouring hexagons; 0 if
    /// there are none.
    HexagonStrain,
    /// The greatest distance between two vertices.
    Diameter,
    /// The least, over the vertices, of the greatest distance to another.
    Radius,
    /// The sum of the distances over all unordered pairs of vertices.
    Wiener,
    /// The number of perfect matchings, which are the Kekulé structures.
    Kekule,
    /// The number of Hamiltonian cycles, with no start or direction.
    HamiltonianCycles,
    /// The most disjoint hexagons that alternate in one perfect matching.
    Clar,
    /// The most hexagons that alternate in one perfect matching.
    Fries,
    /// The most vertices of which no two are adjacent.
    Independence,
    /// The adjacency matrix's eigenvalue number n/2, counting from the greatest.
    Homo,
    /// The eigenvalue after [`Homo`](Self::Homo).
    Lumo,
    /// The difference between the two.
    Gap,
    /// Twice the sum of the n/2 greatest eigenvalues.
    PiEnergy,
}

impl Invariant {
    /// Every invariant.
    pub const ALL: &[Self] = &[
        Self::PentagonDistance,
        Self::HexagonStrain,
        Self::Diameter,
        Self::Radius,
        Self::Wiener,
        Self::Kekule,
        Self::HamiltonianCycles,
        Self::Clar,
        Self::Fries,
        Self::Independence,
        Self::Homo,
        Self::Lumo,
        Self::Gap,
        Self::PiEnergy,
    ];

    /// Its name in expressions and as a column.
    pub const fn name(self) -> &'static str {
        match self {
            Self::PentagonDistance => "pentagon_distance",
            Self::HexagonStrain => "hexagon_strain",
            Self::Diameter => "diameter",
            Self::Radius => "radius",
            Self::Wiener => "wiener",
            Self::Kekule => "kekule",
            Self::HamiltonianCycles => "hamiltonian_cycles",
            Self::Clar => "clar",
            Self::Fries => "fries",
            Self::Independence => "independence",
            Self::Homo => "homo",
            Self::Lumo => "lumo",
            Self::Gap => "gap",
            Self::PiEnergy => "pi_energy",
        }
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|invariant| invariant.name())
    }
}

impl fmt::Display for Invariant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// The text is not the name of an invariant.
#[derive(Clone, Debug, thiserror::Error, PartialEq, Eq)]
#[error(
    "no invariant has that name; the nearest is `{nearest}`. They are {}",
    Invariant::names().collect::<Vec<_>>().join(", ")
)]
pub struct UnknownInvariant {
    nearest: &'static str,
}

impl FromStr for Invariant {
    type Err = UnknownInvariant;

    fn from_str(name: &str) -> Result<Self, UnknownInvariant> {
        let name = name.trim();
        let known = Self::ALL.iter().find(|invariant| invariant.name() == name);
        known.copied().ok_or_else(|| UnknownInvariant {
            nearest: nearest(name, Self::names()),
        })
    }
}
