//! Nets of half a fullerene, cut open from its rim.
//!
//! A mirror halves a fullerene along a geodesic, its *rim*. So does an inversion or an S4 axis:
//! the surface divided by it is a projective plane, whose shortest one-sided loop avoids the cone
//! points and lifts to a simple closed geodesic. A rim is the axis of a reflection or glide of the
//! lattice, so it runs in a zigzag or an armchair direction.
//!
//! Cut a half along a shortest path from each pentagon to the rim, and it unfolds without overlap
//! (Itoh, O'Rourke and Vîlcu, *Star unfolding convex polyhedra via quasigeodesic loops*, 2010). The
//! stretches of the rim, prolonged, then bound a convex polygon, the *outline*. It turns by 30
//! degrees at a pentagon on the rim. Its other corners turn by 60 degrees, and from each a kite is
//! missing, whose tip is a pentagon on the corner's bisector. The cuts are shortest paths just when
//! no pentagon is nearer to another side of the outline, so the heights of the pentagons can be
//! chosen independently of each other.

mod choice;
mod glide;
mod heights;
mod outlines;

pub(super) use glide::Tracks;
pub(super) use outlines::{Seed, seeds};

use super::fold::Folder;
use super::groups::{Group, Groups, Shape};
use super::labelling::Labellings;
use super::lattice::{Frame, Vector};
use super::net::{Isometry, Net, Sheets, Side};

const MOST_CORNERS: usize = 12;

/// The symmetry that swaps the halves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Swap {
    Mirror,
    Inversion,
    S4,
}

impl Swap {
    /// How far it moves the points of a rim of this length, if that is a whole number.
    fn shift(self, length: i64) -> Option<i64> {
        match self {
            Self::Mirror => Some(0),
            Self::Inversion => (length % 2 == 0).then_some(length / 2),
            Self::S4 => (length % 4 == 0).then_some(length / 4),
        }
    }

    fn shape(self) -> Shape {
        let rotations = if self == Self::S4 { 2 } else { 1 };
        Shape {
            rotations,
            axis: rotations,
            mirrors: Some(usize::from(self == Self::Mirror)),
        }
    }
}

/// The step in which the rim is measured, in a direction given in twelfths of a turn. Even
/// directions are zigzag, and odd ones armchair. The sides of an outline, and heights along its
/// bisectors, are measured in double steps.
fn step(direction: i64) -> Vector {
    let first = if direction % 2 == 0 {
        Vector(3, 0)
    } else {
        Vector(1, 1)
    };
    first.turned(direction.div_euclid(2))
}

/// A corner of an outline, with its pentagon and the side that starts there.
#[derive(Clone, Copy, Debug, Default)]
struct Corner {
    point: Vector,
    direction: i64,
    /// The [`step`] of that direction.
    along: Vector,
    length: i64,
    is_on_rim: bool,
    /// Zero on the rim. The kite takes as many steps from each of the two sides.
    height: i64,
}

impl Corner {
    fn is_armchair(&self) -> bool {
        self.direction % 2 == 1
    }

    fn pentagon_at(&self, height: i64) -> Vector {
        self.point + self.along.turned(1) * (2 * height)
    }

    /// Where the rim leaves the kite.
    fn foot(&self) -> Vector {
        self.point + self.along * self.height
    }

    /// The area of the kite at this height.
    fn kite(&self, height: i64) -> i64 {
        4 * self.along.norm() * height * height
    }

    /// Grows with the distance of an inner point from this side, and alike for all sides.
    fn depth(&self, point: Vector) -> i64 {
        let depth = self.along.det(point - self.point);
        depth * depth.abs() * if self.is_armchair() { 3 } else { 1 }
    }
}

/// Half a fullerene.
#[derive(Clone, Debug)]
pub(super) struct Half {
    pub(super) swap: Swap,
    /// Anticlockwise.
    corners: [Corner; MOST_CORNERS],
    count: usize,
    /// The number of atoms of the fullerene.
    pub(super) order: usize,
    /// Whether the half has a symmetry of its own. If a mirror's has none, no other element
    /// commutes with the mirror, and the group is Cs or C3v.
    pub(super) is_symmetric: bool,
}

impl Half {
    fn corners(&self) -> &[Corner] {
        &self.corners[..self.count]
    }

    /// The index after `index`.
    fn next(&self, index: usize) -> usize {
        if index + 1 == self.count {
            0
        } else {
            index + 1
        }
    }

    /// The steps of rim along side `index`.
    fn stretch(&self, index: usize) -> i64 {
        let (corner, next) = (&self.corners[index], &self.corners[self.next(index)]);
        2 * corner.length - corner.height - next.height
    }

    fn rim_length(&self) -> i64 {
        (0..self.count).map(|index| self.stretch(index)).sum()
    }

    /// Whether some point of the rim is seen to be nearer than `shift` steps to its image, so that
    /// a shorter rim exists. No way through the half is longer than the straight line through the
    /// outline, for where that crosses a kite, the way can run along the cut instead.
    fn has_shortcut(&self, shift: i64) -> bool {
        let points = || {
            let stretch = |index: usize| {
                let corner = self.corners[index];
                (0..self.stretch(index)).map(move |steps| corner.foot() + corner.along * steps)
            };
            (0..self.count).flat_map(stretch)
        };
        let along_rim = shift * shift * self.corners[0].along.norm();
        let mut pairs = points().zip(points().skip(shift as usize));
        pairs.any(|(point, image)| (image - point).norm() < along_rim)
    }

    /// Folds the half and its mirror image. Gives the group of the isomer, unless that is
    /// not wanted or the isomer comes from another rim.
    pub(super) fn fold(
        &self,
        folder: &mut Folder,
        labellings: &mut Labellings,
        tracks: &mut Tracks,
        wanted: Groups,
    ) -> Option<Group> {
        self.cut_out(&mut folder.net);
        folder.fold(self.order);
        let group = labellings.classify(&folder.cage, self.swap.shape());
        let is_chosen = wanted.contains(group)
            && match self.swap {
                Swap::Mirror => {
                    group.shape().mirrors == Some(1) || has_least_mirror(folder, labellings)
                }
                _ => tracks.has_least_rim(self, folder, labellings),
            };
        is_chosen.then_some(group)
    }

    /// The first side of the net starts at the foot of the first corner.
    fn cut_out(&self, net: &mut Net) {
        let length = self.rim_length();
        let shift = self.swap.shift(length).expect("the halves fit");
        let mut starts = [0; MOST_CORNERS + 1];
        (0..self.count).for_each(|index| starts[index + 1] = starts[index] + self.stretch(index));
        // The corner before a place on the rim, the point, and the steps left on its stretch.
        let locate = |place: i64| {
            let place = place.rem_euclid(length);
            let index = starts[..self.count].partition_point(|&start| start <= place) - 1;
            let corner = &self.corners[index];
            let point = corner.foot() + corner.along * (place - starts[index]);
            (corner, point, starts[index + 1] - place)
        };
        net.clear(2);
        for index in 0..self.count {
            let mut place = starts[index];
            while place < starts[index + 1] {
                let (corner, start, mut steps) = locate(place);
                let glue = [shift, -shift].map(|shift| {
                    let (other, image, left) = locate(place + shift);
                    steps = steps.min(left);
                    let frame = Frame::new((corner.direction + other.direction) / 2, true);
                    Isometry::taking(start, image, frame)
                });
                let end = start + corner.along * steps;
                let sheets = Sheets::from_fn(2, |sheet| 1 - sheet);
                net.sides.push(Side {
                    start,
                    end,
                    glue,
                    sheets,
                });
                place += steps;
            }
            let (corner, next) = (&self.corners[index], &self.corners[self.next(index)]);
            if !next.is_on_rim {
                let start = next.point - corner.along * next.height;
                net.push_notch(start, next.pentagon_at(next.height), 1, Sheets::SAME);
            }
        }
    }
}

/// Whether the mirror of the net ranks first among those of the cage.
fn has_least_mirror(folder: &Folder, labellings: &mut Labellings) -> bool {
    labellings.label(&folder.cage);
    let own = labellings.rank(&folder.faces_on_rim().collect::<Vec<_>>());
    let others = labellings.automorphisms().filter(|map| !map.is_rotation());
    others
        .map(|map| map.fixed_faces().collect::<Vec<_>>())
        .all(|faces| faces.is_empty() || own <= labellings.rank(&faces))
}
