//! The faces that a square or a triangle can touch.

use fullerite_graph::{DualView, Face};

use crate::faces::PENTAGONS;

/// The faces with fewer than six sides, by rising number. Their shortfalls add up to 12.
#[derive(Clone, Copy, Default)]
pub struct SmallFaces {
    faces: [u8; 16],
    count: u8,
}

impl SmallFaces {
    pub const PENTAGONS: Self = Self {
        faces: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0, 0, 0, 0],
        count: PENTAGONS as u8,
    };

    pub fn of(view: DualView<'_>) -> Self {
        Self::among(view, view.faces())
    }

    /// Those of the child in `view`, which has one face more.
    #[inline]
    pub fn after(&self, view: DualView<'_>) -> Self {
        let mut small = Self::among(view, self.iter());
        small.faces[usize::from(small.count) % 16] = (view.face_count() - 1) as u8;
        small.count += 1;
        small
    }

    #[inline]
    fn among(view: DualView<'_>, faces: impl Iterator<Item = Face>) -> Self {
        let mut small = Self::default();
        for face in faces {
            small.faces[usize::from(small.count) % 16] = face.0 as u8;
            small.count += u8::from(view.degree(face) < 6);
        }
        small
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Face> {
        self.faces[..self.count.into()]
            .iter()
            .map(|&face| Face(face.into()))
    }

    #[inline]
    pub fn at(&self, place: usize) -> Face {
        Face(self.faces[place % 16].into())
    }

    #[inline]
    pub fn places_with_degree(&self, view: DualView<'_>, degree: usize) -> u64 {
        self.iter().enumerate().fold(0, |set, (place, face)| {
            set | u64::from(view.degree(face) == degree) << place
        })
    }
}
