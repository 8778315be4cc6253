//! A net: a simple polygon in the lattice, with the rules that glue copies of it into a fullerene.
//!
//! There is one copy, called a sheet, for each element of the symmetry group that the net assumes.

use super::lattice::{Frame, Vector};

/// The most sheets: the rotations of a tetrahedron.
pub(super) const MOST_SHEETS: usize = 12;

/// For each sheet, the sheet that lies beyond some side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sheets(pub(super) [u8; MOST_SHEETS]);

impl Sheets {
    pub(super) const SAME: Self = Self([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);

    pub(super) fn from_fn(count: usize, beyond: impl Fn(usize) -> usize) -> Self {
        let mut sheets = Self::SAME;
        (0..count).for_each(|sheet| sheets.0[sheet] = beyond(sheet) as u8);
        sheets
    }

    fn inverse(self) -> Self {
        let mut inverse = Self::SAME;
        for (sheet, beyond) in (0..).zip(self.0) {
            inverse.0[usize::from(beyond)] = sheet;
        }
        inverse
    }
}

/// A symmetry of the lattice.
#[derive(Clone, Copy, Debug)]
pub(super) struct Isometry {
    pub(super) frame: Frame,
    shift: Vector,
}

impl Isometry {
    pub(super) fn taking(from: Vector, to: Vector, frame: Frame) -> Self {
        let shift = to - frame.apply(from);
        debug_assert!(shift.is_face());
        Self { frame, shift }
    }

    pub(super) fn apply(self, point: Vector) -> Vector {
        self.frame.apply(point) + self.shift
    }
}

/// A side of the polygon, which lies to its left.
#[derive(Clone, Copy, Debug)]
pub(super) struct Side {
    pub(super) start: Vector,
    pub(super) end: Vector,
    /// What renames a point beyond this side, on leaving an even and an odd sheet.
    pub(super) glue: [Isometry; 2],
    pub(super) sheets: Sheets,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Net {
    /// Anticlockwise, each starting where the one before it ends. There are at most 32.
    pub(super) sides: Vec<Side>,
    pub(super) sheet_count: usize,
}

impl Net {
    pub(super) fn clear(&mut self, sheet_count: usize) {
        self.sides.clear();
        self.sheet_count = sheet_count;
    }

    /// Adds the two banks of a cut, from `start` to `tip` and away again. A turn of `sixths` about
    /// the tip takes the first onto the second, and `sheets` lie beyond the first.
    pub(super) fn push_notch(&mut self, start: Vector, tip: Vector, sixths: i64, sheets: Sheets) {
        let about_tip = |sixths| [Isometry::taking(tip, tip, Frame::turn(sixths)); 2];
        self.sides.push(Side {
            start,
            end: tip,
            glue: about_tip(sixths),
            sheets,
        });
        self.sides.push(Side {
            start: tip,
            end: tip + (start - tip).turned(sixths),
            glue: about_tip(-sixths),
            sheets: sheets.inverse(),
        });
    }
}
