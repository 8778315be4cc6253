//! Point groups, in Schoenflies notation.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::Automorphism;

/// The shape of a group's rotations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum RotationGroup {
    Cyclic,
    Dihedral,
    /// Those of a tetrahedron, an octahedron or an icosahedron.
    Polyhedral,
}

/// The symmetry group of a polyhedron whose faces have at most six sides.
///
/// ```
/// use fullerite_graph::symmetry::PointGroup;
/// let group: PointGroup = "d5h".parse()?;
/// assert_eq!((group.to_string().as_str(), group.order()), ("D5h", 20));
/// # Ok::<(), fullerite_graph::symmetry::UnknownGroup>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PointGroup {
    rotations: RotationGroup,
    /// The greatest order of a rotation.
    axis: usize,
    /// The number of mirror planes, or `None` if no element reverses orientation.
    mirrors: Option<usize>,
}

/// The text is not the symbol of a point group.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[error("not a point group; those of fullerenes are {}", OF_FULLERENES.join(", "))]
#[non_exhaustive]
pub struct UnknownGroup;

const OF_FULLERENES: [&str; 28] = [
    "C1", "C2", "Ci", "Cs", "C3", "D2", "S4", "C2v", "C2h", "D3", "S6", "C3v", "C3h", "D2h", "D2d",
    "D5", "D6", "D3h", "D3d", "T", "D5h", "D5d", "D6h", "D6d", "Td", "Th", "I", "Ih",
];

impl PointGroup {
    /// The trivial group.
    pub const C1: Self = Self {
        rotations: RotationGroup::Cyclic,
        axis: 1,
        mirrors: None,
    };

    /// The group of the identity and `others`.
    pub(super) fn classify(others: &[Automorphism]) -> Self {
        let turns = || others.iter().filter(|other| other.is_rotation());
        let axis = turns().map(Automorphism::period).fold(1, usize::max);
        let rotations = match (turns().count() + 1) / axis {
            1 => RotationGroup::Cyclic,
            2 => RotationGroup::Dihedral,
            _ => RotationGroup::Polyhedral,
        };
        let mirrors = others.iter().filter(|other| other.is_reflection()).count();
        Self {
            rotations,
            axis,
            mirrors: (turns().count() < others.len()).then_some(mirrors),
        }
    }

    /// The number of elements.
    pub fn order(self) -> usize {
        let rotations = match self.rotations {
            RotationGroup::Cyclic => self.axis,
            RotationGroup::Dihedral => 2 * self.axis,
            RotationGroup::Polyhedral => [12, 24, 60][self.axis - 3],
        };
        rotations * if self.is_chiral() { 1 } else { 2 }
    }

    /// Whether it consists of rotations alone.
    pub fn is_chiral(self) -> bool {
        self.mirrors.is_none()
    }

    /// Whether it is one of the 28 groups that fullerenes have.
    pub fn occurs_in_fullerenes(self) -> bool {
        OF_FULLERENES.contains(&self.to_string().as_str())
    }

    /// Whether it is T, Td, Th, O, Oh, I or Ih.
    pub fn contains_tetrahedral(self) -> bool {
        self.rotations == RotationGroup::Polyhedral
    }

    /// Every point group whose axes are at most sixfold.
    fn all() -> impl Iterator<Item = Self> {
        let family = |rotations, axis, mirrors: Vec<usize>| {
            let kinds = mirrors.into_iter().map(Some).chain([None]);
            kinds.map(move |mirrors| Self {
                rotations,
                axis,
                mirrors,
            })
        };
        let cyclic = (1..=6).flat_map(move |n| family(RotationGroup::Cyclic, n, vec![0, 1, n]));
        let dihedral =
            (2..=6).flat_map(move |n| family(RotationGroup::Dihedral, n, vec![n, n + 1]));
        let polyhedral = [(3, vec![3, 6]), (4, vec![9]), (5, vec![15])]
            .into_iter()
            .flat_map(move |(n, mirrors)| family(RotationGroup::Polyhedral, n, mirrors));
        cyclic.chain(dihedral).chain(polyhedral)
    }
}

impl fmt::Display for PointGroup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        use RotationGroup::{Cyclic, Dihedral, Polyhedral};
        let axis = self.axis;
        let solid = || ["T", "O", "I"][axis - 3];
        let symbol = match (self.rotations, self.mirrors) {
            (Cyclic, None) => format!("C{axis}"),
            (Cyclic, Some(0)) if axis == 1 => "Ci".to_owned(),
            (Cyclic, Some(0)) => format!("S{}", 2 * axis),
            (Cyclic, Some(1)) if axis == 1 => "Cs".to_owned(),
            (Cyclic, Some(1)) => format!("C{axis}h"),
            (Cyclic, Some(_)) => format!("C{axis}v"),
            (Dihedral, None) => format!("D{axis}"),
            (Dihedral, Some(mirrors)) if mirrors == axis => format!("D{axis}d"),
            (Dihedral, Some(_)) => format!("D{axis}h"),
            (Polyhedral, None) => solid().to_owned(),
            (Polyhedral, Some(6)) => "Td".to_owned(),
            (Polyhedral, Some(_)) => format!("{}h", solid()),
        };
        formatter.pad(&symbol)
    }
}

impl FromStr for PointGroup {
    type Err = UnknownGroup;

    /// Reads a symbol such as `C2v`, in either case.
    fn from_str(symbol: &str) -> Result<Self, UnknownGroup> {
        Self::all()
            .find(|group| group.to_string().eq_ignore_ascii_case(symbol))
            .ok_or(UnknownGroup)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_groups_of_fullerenes_have_their_orders() {
        let orders = OF_FULLERENES.map(|symbol| symbol.parse::<PointGroup>().unwrap().order());
        let expected = [
            1, 2, 2, 2, 3, 4, 4, 4, 4, 6, 6, 6, 6, 8, 8, 10, 12, 12, 12, 12, 20, 20, 24, 24, 24,
            24, 60, 120,
        ];
        assert_eq!(orders, expected);
    }

    #[test]
    fn symbols_round_trip_and_others_are_refused() {
        for group in PointGroup::all() {
            assert_eq!(group.to_string().to_uppercase().parse(), Ok(group));
        }
        for text in ["", "C", "C0", "C7", "C60", "D1", "S3", "Id", "C2x"] {
            assert_eq!(text.parse::<PointGroup>(), Err(UnknownGroup));
        }
        assert!(!"Oh".parse::<PointGroup>().unwrap().occurs_in_fullerenes());
    }
}
