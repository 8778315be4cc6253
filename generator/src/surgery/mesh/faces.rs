//! Writing whole faces, as every expansion does.

use fullerite_graph::{Dart, Face, Sense};

use super::journal::Edit;
use crate::simd::Lanes;

/// The dart `index` places in `sense` from position 0, for `index` from 1.
#[inline(always)]
pub fn dart_at(face: Face, degree: usize, index: usize, sense: Sense) -> Dart {
    let is_mirrored = u16::from(sense == Sense::Anticlockwise);
    let shift = (degree as u16).wrapping_sub(2 * index as u16);
    Dart((face.dart(0).0 + index as u16).wrapping_add(is_mirrored.wrapping_mul(shift)))
}

impl Edit<'_> {
    /// Adds `count` faces, and returns the first.
    #[inline(always)]
    pub fn add_faces(&mut self, count: usize) -> Face {
        let first = self.view().face_count();
        self.table.set_face_count(first + count);
        Face(first as u16)
    }

    /// Writes a face whose darts have these `twins`, in `sense`.
    #[inline(always)]
    pub fn write<const DEGREE: usize>(
        &mut self,
        lanes: impl Lanes,
        face: Face,
        twins: [Dart; DEGREE],
        sense: Sense,
    ) {
        *self.table.row_of(face.dart(0)) = lanes.row(twins, sense);
        self.table.set_degree(face, DEGREE);
    }

    /// Writes a face, and points its twins back at it. Their rows are saved already. Entries 0 and
    /// `ahead` are left to their own faces. Returns the dart of `ahead`.
    #[inline(always)]
    pub fn attach<const DEGREE: usize>(
        &mut self,
        lanes: impl Lanes,
        face: Face,
        twins: [Dart; DEGREE],
        ahead: usize,
        sense: Sense,
    ) -> Dart {
        self.write(lanes, face, twins, sense);
        for (index, twin) in twins.into_iter().enumerate() {
            if index != 0 && index != ahead {
                self.redirect([(twin, dart_at(face, DEGREE, index, sense))]);
            }
        }
        dart_at(face, DEGREE, ahead, sense)
    }

    /// Writes a face clockwise, saves its neighbours but the first, and points them back at it.
    #[inline(always)]
    pub fn save_and_attach<const DEGREE: usize>(
        &mut self,
        lanes: impl Lanes,
        face: Face,
        twins: [Dart; DEGREE],
    ) {
        self.write(lanes, face, twins, Sense::Clockwise);
        // With an iterator the loop is not unrolled.
        #[allow(clippy::needless_range_loop)]
        for index in 1..DEGREE {
            self.save_and_redirect([(twins[index], face.dart(index))]);
        }
    }
}
