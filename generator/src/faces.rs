//! Small sets of faces.
//!
//! Invariant of the whole crate: in a fullerene the pentagons are faces 0 to 11, so a dart leaves
//! a pentagon exactly when it is less than [`FIRST_HEXAGON_DART`].

use fullerite_graph::{Dart, DualTable, Face};

pub const PENTAGONS: usize = 12;
pub const FIRST_HEXAGON_DART: Dart = Face(PENTAGONS as u16).dart(0);

/// A set of a fullerene's pentagons, one bit each.
pub type Pentagons = u16;
pub const ALL_PENTAGONS: Pentagons = (1 << PENTAGONS) - 1;

#[inline]
pub fn at_pentagon(dart: Dart) -> bool {
    dart < FIRST_HEXAGON_DART
}

/// The pentagon that `dart` leaves, or the empty set.
#[inline]
pub fn pentagon_of(dart: Dart) -> Pentagons {
    const PENTAGON_OF: &[Pentagons; DualTable::MAX_FACES] = &{
        let mut table = [0; _];
        let mut face = 0;
        while face < PENTAGONS {
            table[face] = 1 << face;
            face += 1;
        }
        table
    };
    PENTAGON_OF[dart.face().index()]
}

/// The 60 darts of a fullerene's pentagons.
pub fn pentagon_darts() -> impl Iterator<Item = Dart> {
    (0..PENTAGONS as u16).flat_map(|face| (0..5).map(move |position| Face(face).dart(position)))
}

/// The positions of the set bits, rising.
#[inline]
pub fn bits(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lowest
    })
}

/// Any set of faces of a generated graph, which has fewer than 256.
pub struct FaceSet([bool; 256]);

impl Default for FaceSet {
    #[inline]
    fn default() -> Self {
        Self([false; 256])
    }
}

impl FaceSet {
    /// Adds `face`, and tells whether it is new.
    #[inline]
    pub fn insert(&mut self, face: Face) -> bool {
        !std::mem::replace(&mut self.0[face.index() % 256], true)
    }

    #[inline]
    pub fn contains(&self, face: Face) -> bool {
        self.0[face.index() % 256]
    }
}
