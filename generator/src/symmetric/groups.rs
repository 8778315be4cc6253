//! The 27 point groups of fullerenes other than C1.

use std::sync::LazyLock;

use fullerite_graph::symmetry::PointGroup;

/// What tells one group from the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    /// With the identity.
    pub(super) rotations: usize,
    /// The greatest order of a rotation.
    pub(super) axis: usize,
    /// `None` if every element keeps orientation.
    pub(super) mirrors: Option<usize>,
}

/// Each group's symbol, its [`Shape`], and its number of orbits of poles of half turns. The order
/// is that of the search: the rotation groups with the fewest isomers first.
const TABLE: [(&str, usize, usize, Option<usize>, u64); Group::COUNT] = [
    ("Ih", 60, 5, Some(15), 1),
    ("I", 60, 5, None, 1),
    ("Th", 12, 3, Some(3), 1),
    ("Td", 12, 3, Some(6), 1),
    ("T", 12, 3, None, 1),
    ("D6d", 12, 6, Some(6), 2),
    ("D6h", 12, 6, Some(7), 3),
    ("D6", 12, 6, None, 3),
    ("D5d", 10, 5, Some(5), 1),
    ("D5h", 10, 5, Some(6), 2),
    ("D5", 10, 5, None, 2),
    ("D3d", 6, 3, Some(3), 1),
    ("D3h", 6, 3, Some(4), 2),
    ("D3", 6, 3, None, 2),
    ("S6", 3, 3, Some(0), 0),
    ("C3h", 3, 3, Some(1), 0),
    ("C3v", 3, 3, Some(3), 0),
    ("C3", 3, 3, None, 0),
    ("D2d", 4, 2, Some(2), 2),
    ("D2h", 4, 2, Some(3), 3),
    ("D2", 4, 2, None, 3),
    ("S4", 2, 2, Some(0), 1),
    ("C2h", 2, 2, Some(1), 1),
    ("C2v", 2, 2, Some(2), 2),
    ("Ci", 1, 1, Some(0), 0),
    ("Cs", 1, 1, Some(1), 0),
    ("C2", 2, 2, None, 2),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Group(u8);

impl Group {
    pub(super) const COUNT: usize = 27;
    pub(super) const C3V: Self = Self(16);
    pub(super) const CI: Self = Self(24);
    pub(super) const CS: Self = Self(25);
    pub(super) const C2: Self = Self(26);

    pub(super) fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    pub(super) fn with_shape(shape: Shape) -> Self {
        let group = Self::all().find(|group| group.shape() == shape);
        group.expect("a symmetric fullerene has one of the 27 groups")
    }

    pub(super) fn index(self) -> usize {
        usize::from(self.0)
    }

    pub(super) fn shape(self) -> Shape {
        let (_, rotations, axis, mirrors, _) = TABLE[self.index()];
        Shape {
            rotations,
            axis,
            mirrors,
        }
    }

    pub(super) fn half_turn_pole_orbits(self) -> u64 {
        TABLE[self.index()].4
    }

    pub(super) fn point_group(self) -> PointGroup {
        static PARSED: LazyLock<[PointGroup; Group::COUNT]> =
            LazyLock::new(|| TABLE.map(|row| row.0.parse().expect("the symbols are valid")));
        PARSED[self.index()]
    }
}

/// A set of groups.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Groups(u32);

impl Groups {
    pub(super) fn contains(self, group: Group) -> bool {
        self.0 >> group.0 & 1 == 1
    }

    pub(super) fn iter(self) -> impl Iterator<Item = Group> + Clone {
        Group::all().filter(move |&group| self.contains(group))
    }
}

impl FromIterator<Group> for Groups {
    fn from_iter<I: IntoIterator<Item = Group>>(groups: I) -> Self {
        Self(groups.into_iter().fold(0, |set, group| set | 1 << group.0))
    }
}
