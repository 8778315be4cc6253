//! The sizes sought, and the bounds that keep the search for them finite.

/// A bound that cuts the search short. Each is proved where it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bound {
    /// How far apart two poles can be.
    Reach,
    /// How much area a part of a star can have.
    Area,
    /// How large an outline can be.
    Outline,
    /// How long the shortest rim can be, and that it has no shortcut.
    Rim,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    /// In atoms.
    pub(super) least: i64,
    pub(super) most: i64,
    /// Tests loosen each bound in turn, and must find nothing more.
    pub(super) loosened: Option<Bound>,
}

impl Limits {
    /// The number of atoms from which `bound` is derived.
    pub(super) fn most_for(&self, bound: Bound) -> i64 {
        self.most * if self.loosened == Some(bound) { 3 } else { 1 }
    }

    pub(super) fn admits(&self, order: i64) -> bool {
        (self.least..=self.most).contains(&order)
    }
}
