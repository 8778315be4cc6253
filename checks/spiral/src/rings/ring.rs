//! The shape of a ring, as masks with a bit for each face, and the shape of the next.
//!
//! Invariant: clockwise from its first parent, the neighbours of a face in a ring are
//!
//! ```text
//! first parent, previous face, shared child, own children (2, 1 or none), next face, other parents
//! ```
//!
//! The shared child is the last own child of an earlier face, so the own children in order are the
//! next ring. A hexagon with one parent has two, and each further parent or missing side takes one
//! away. A face that lacks even the shared child is an *ear*: the previous and the next face meet
//! beyond it.

use std::arch::x86_64::{_bzhi_u64, _pdep_u32, _pdep_u64, _pext_u32, _pext_u64};

use super::lanes::LANES;

/// Lane i has slot 2i for its first own child, and slot 2i + 1 for its second.
const FIRST_SLOTS: u64 = 0x5555_5555_5555_5555;

pub(super) struct Ring {
    pub length: u32,
    pentagons: u32,
    /// The faces with at least two, three and four parents. None has more.
    parents: [u32; 3],
    /// Where the spirals that have come this far finish the ring.
    last_faces: u32,
}

/// Which lanes of a ring have which children.
pub(super) struct Children {
    first: u32,
    second: u32,
    /// The lanes that have an outward neighbour, and so are no ears.
    open: u32,
    inner_last_faces: u32,
}

impl Ring {
    /// The ring round a pentagon.
    pub(super) fn first(pentagons: u32, last_faces: u32) -> Self {
        Self {
            length: 5,
            pentagons,
            parents: [0; 3],
            last_faces,
        }
    }

    /// `None` if the ring runs into itself, or the next is too long.
    #[inline]
    #[target_feature(enable = "bmi1,bmi2,popcnt")]
    pub(super) fn children(&self) -> Option<Children> {
        let (lanes, [two, three, four]) = (lowest(self.length), self.parents);
        let mut children = Children {
            first: lanes & !(three | two & self.pentagons),
            second: lanes & !(two | self.pentagons),
            open: lanes,
            inner_last_faces: self.last_faces,
        };
        let mut ears = four | three & self.pentagons;
        if ears != 0 && four & self.pentagons != 0 {
            return None;
        }
        while ears != 0 {
            ears = children.cut_off(ears)?;
        }
        (children.count() <= LANES).then_some(children)
    }
}

impl Children {
    /// Closes the ring beyond each of `ears`, and returns the faces that become ears by that.
    ///
    /// The face after an ear has the face before it in place of a shared child, and shares its
    /// first own child instead. The face before has the face after in place of its last child.
    #[inline]
    #[target_feature(enable = "bmi1,bmi2,popcnt")]
    fn cut_off(&mut self, ears: u32) -> Option<u32> {
        let (packed, top) = (_pext_u32(ears, self.open), self.open.count_ones() - 1);
        let before = _pdep_u32(packed >> 1 | packed << top, self.open);
        let after = _pdep_u32(packed << 1 | packed >> top, self.open);

        let new_after = after & !(self.first | self.second);
        self.second &= !(after & !self.first);
        self.first &= !after;

        let new_before = before & !(self.first | self.second);
        self.first &= !(before & !self.second);
        self.second &= !before;

        self.open &= !ears;
        let is_ring = before & ears == 0 && new_before & new_after == 0;
        (is_ring && self.open.count_ones() >= 3).then_some(new_before | new_after)
    }

    /// The slots that hold a child.
    #[inline]
    #[target_feature(enable = "bmi2")]
    pub(super) fn slots(&self) -> u64 {
        first_slots(self.first) | first_slots(self.second) << 1
    }

    #[inline]
    #[target_feature(enable = "bmi2,popcnt")]
    pub(super) fn count(&self) -> u32 {
        self.slots().count_ones()
    }

    /// Where the spirals finish the next ring.
    ///
    /// One that finished this ring at an ear is stuck. Any other steps to the shared child and
    /// runs backwards, so it finishes at the child after that: the first in its last face's slots
    /// or above. Adding carries each mark there, and a carry out of the top wraps round to lane 0.
    #[inline]
    #[target_feature(enable = "bmi1,bmi2")]
    pub(super) fn last_faces(&self) -> u32 {
        let (marks, empty) = (
            first_slots(self.inner_last_faces & self.open),
            !self.slots(),
        );
        let (carried, wraps) = empty.overflowing_add(marks & empty);
        _pext_u64(marks | carried, !empty) as u32 | u32::from(wraps)
    }

    /// The next ring, given the slots of its pentagons. `None` if a face has five parents.
    ///
    /// A face's last child has the next open face as a second parent, and one more parent for each
    /// childless face in a row from there.
    #[inline]
    #[target_feature(enable = "bmi1,bmi2,popcnt")]
    pub(super) fn into_ring(self, pentagon_slots: u64) -> Option<Ring> {
        let (slots, length) = (self.slots(), self.count());
        let two = lowest(length) & !_pext_u64(first_slots(self.second), slots) as u32;
        let owners = u64::from(_pext_u32(self.first | self.second, self.open));
        // Twice round, so that shifts look past the end of the list.
        let childless = !(owners | owners << self.open.count_ones());
        let three = childless >> 1;
        let four = three & childless >> 2;
        let five = four & childless >> 3;
        let at_last_children = |faces| _pdep_u32(_pext_u64(faces, owners) as u32, two);
        (owners & five == 0).then(|| Ring {
            length,
            pentagons: _pext_u64(pentagon_slots, slots) as u32,
            parents: [two, at_last_children(three), at_last_children(four)],
            last_faces: self.last_faces(),
        })
    }
}

#[inline]
#[target_feature(enable = "bmi2")]
fn first_slots(lanes: u32) -> u64 {
    _pdep_u64(lanes.into(), FIRST_SLOTS)
}

#[inline]
#[target_feature(enable = "bmi2")]
fn lowest(lanes: u32) -> u32 {
    _bzhi_u64(u64::MAX, lanes) as u32
}

#[cfg(test)]
#[allow(unsafe_code)]
mod tests {
    use super::*;
    use crate::rings::tests::rings;

    /// The ring after the one whose faces have these numbers of parents. Letters from `a` for 1
    /// are pentagons, and the next ring has none.
    fn after(text: &str) -> Option<String> {
        let lanes = |holds: &dyn Fn(u8) -> bool| {
            let bits = text.bytes().rev().map(|face| u32::from(holds(face)));
            bits.fold(0, |mask, bit| mask << 1 | bit)
        };
        let ring = Ring {
            length: text.len() as u32,
            pentagons: lanes(&|face| face.is_ascii_lowercase()),
            parents: [2, 3, 4].map(|least| lanes(&|face| face % 16 >= least)),
            last_faces: 0,
        };
        // SAFETY: each test first sees that the rings are in use, and so the instructions.
        let next = unsafe { ring.children()?.into_ring(0)? };
        let parents = |lane| 1 + next.parents.iter().map(|m| m >> lane & 1).sum::<u32>();
        Some((0..next.length).map(|l| parents(l).to_string()).collect())
    }

    #[test]
    fn corners_pentagons_and_ears_shape_the_next_ring() {
        let Some(_) = rings() else { return };
        assert_eq!(after("11111").unwrap(), "1212121212");
        assert_eq!(after("a2b222").unwrap(), "23222");
        assert_eq!(after("322232").unwrap(), "2233");
        assert_eq!(after("2412222").unwrap(), "22223");
        assert_eq!(after("22c222").unwrap(), "422");
        assert_eq!(after(&"1".repeat(16)).unwrap(), "12".repeat(16));
    }

    #[test]
    fn a_ring_that_runs_into_itself_or_outgrows_the_lanes_has_no_next() {
        let Some(_) = rings() else { return };
        for text in ["11d111", "114411", "1143411", "1133311", &"1".repeat(17)] {
            assert_eq!(after(text), None, "{text}");
        }
    }
}
