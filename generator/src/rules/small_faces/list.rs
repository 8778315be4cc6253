//! Short lists of faces, which a graph hands down to its children.

use fullerite_graph::Face;

/// Faces with fewer than six sides, in no order. Their shortfalls add up to 12, so all fit.
#[derive(Clone, Copy, Default)]
pub struct FaceList {
    /// A byte each, from the low end. Each face's number is raised by 1, so that 0 ends the list.
    bytes: u128,
}

impl FaceList {
    /// Adds `face` if `condition` holds, without a branch.
    #[inline]
    pub fn push_if(&mut self, face: Face, condition: bool) {
        let longer = self.bytes << 8 | u128::from(face.0 + 1);
        self.bytes = std::hint::select_unpredictable(condition, longer, self.bytes);
    }

    /// Adds `face` unless it is there.
    #[inline]
    pub fn insert(&mut self, face: Face) {
        let (bytes, wanted) = (self.bytes.to_le_bytes(), face.0 as u8 + 1);
        let is_there = bytes
            .iter()
            .fold(false, |any, &byte| any | (byte == wanted));
        self.push_if(face, !is_there);
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Face> {
        let mut bytes = self.bytes;
        std::iter::from_fn(move || {
            let first = (bytes as u8).checked_sub(1)?;
            bytes >>= 8;
            Some(Face(first.into()))
        })
    }
}

impl FromIterator<Face> for FaceList {
    fn from_iter<I: IntoIterator<Item = Face>>(faces: I) -> Self {
        let mut list = Self::default();
        faces.into_iter().for_each(|face| list.push_if(face, true));
        list
    }
}
