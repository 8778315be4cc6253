//! Chooses one rim for an inversion or an S4 axis, which keep several geodesics.
//!
//! The axis of a glide of the lattice runs along one of four kinds of track of faces. The rim that
//! is kept is the shortest that the swap moves along itself, and of those the first in rank.

use std::cmp::Ordering;
use std::mem::replace;

use super::super::cage::{Cage, Dart, tail};
use super::super::fold::Folder;
use super::super::labelling::{Automorphism, Labellings};
use super::super::lattice::{UNIT, Vector};
use super::super::trace::Place;
use super::Half;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    /// Straight along edges of the dual.
    Row,
    /// Along edges that turn sharply left and right by turns, between two rows.
    Strip,
    /// Along edges that turn gently left and right by turns.
    Wave,
    /// Straight through faces and across edges by turns.
    Column,
}

impl Kind {
    /// The squared distance that one face adds to the axis, with the edge as 4.
    fn stride(self) -> usize {
        match self {
            Self::Strip => 1,
            Self::Wave => 3,
            Self::Row => 4,
            Self::Column => 12,
        }
    }

    /// The state after this one. A column leaves a face just ahead of the dart.
    fn advance(self, cage: &Cage, (dart, is_forwards): State) -> Option<State> {
        let back = cage.twin(dart);
        let through = |back: Dart, places| {
            (cage.degree(tail(back)) == 6).then(|| (cage.turn(back, places, true), true))
        };
        match self {
            Self::Strip => Some((cage.turn(back, 1, is_forwards), !is_forwards)),
            Self::Wave => Some((cage.turn(back, 2, is_forwards), !is_forwards)),
            Self::Row => through(back, 3),
            Self::Column => through(cage.twin(cage.turn(back, 2, false)), 2),
        }
    }

    /// The image of a state under a map that reverses orientation.
    fn image(self, cage: &Cage, swap: Automorphism<'_>, (dart, is_forwards): State) -> State {
        let (start, end) = (swap.image(tail(dart)), swap.image(cage.head(dart)));
        let image = cage.darts(start).find(|&dart| cage.head(dart) == end);
        let image = image.expect("an automorphism keeps edges");
        match self {
            Self::Strip | Self::Wave => (image, !is_forwards),
            Self::Row => (image, true),
            Self::Column => (cage.turn(image, 1, false), true),
        }
    }
}

/// The dart by which a track leaves a face, and the way that it will turn next.
type State = (Dart, bool);

/// Working space.
#[derive(Debug, Default)]
pub(in super::super) struct Tracks {
    is_seen: Vec<[bool; 2]>,
    states: Vec<State>,
    /// The faces of the tracks that are as long as the rim.
    rivals: Vec<Vec<u32>>,
}

impl Tracks {
    /// Whether the rim of `half`, which `folder` has folded, is the one that is kept.
    pub(super) fn has_least_rim(
        &mut self,
        half: &Half,
        folder: &Folder,
        labellings: &mut Labellings,
    ) -> bool {
        let cage = &folder.cage;
        labellings.label(cage);
        // The groups in question have one inversion, or one S4 and its inverse: the element that
        // reverses orientation and whose fourth power is the identity.
        let returns =
            |map: &Automorphism<'_>| (0..3).all(|f| (0..4).fold(f, |f, _| map.image(f)) == f);
        let swap = labellings
            .automorphisms()
            .filter(|map| !map.is_rotation())
            .find(returns);
        let swap = swap.expect("the net has this symmetry");

        let shift = half.swap.shift(half.rim_length()).expect("the halves fit");
        let own = (shift.pow(2) * half.corners[0].along.norm() / (UNIT / 2).pow(2)) as usize;
        self.rivals.clear();
        let kinds = [Kind::Strip, Kind::Wave, Kind::Row, Kind::Column];
        if kinds
            .into_iter()
            .any(|kind| self.finds_shorter(cage, swap, kind, own))
        {
            return false;
        }
        // The rim itself is among them, once in each direction unless the swap is S4.
        let ranks: Vec<_> = self
            .rivals
            .iter()
            .map(|faces| labellings.rank(faces))
            .collect();
        let least = ranks.iter().min().expect("the rim is a track");
        if ranks.iter().all(|rank| rank == least) {
            return true;
        }
        let marks = first_faces(half, folder);
        let holds_marks = |faces: &[u32]| {
            let at = |index: usize| faces[index % faces.len()];
            (0..faces.len()).any(|i| {
                [[i, i + 1, i + 2], [i + 2, i + 1, i]]
                    .iter()
                    .any(|run| run.map(at) == marks)
            })
        };
        (self.rivals.iter().zip(&ranks)).any(|(faces, rank)| rank == least && holds_marks(faces))
    }

    /// Whether `swap` moves some track of this kind along itself by a squared distance of less
    /// than `own`. Notes those that it moves by just that.
    fn finds_shorter(
        &mut self,
        cage: &Cage,
        swap: Automorphism<'_>,
        kind: Kind,
        own: usize,
    ) -> bool {
        self.is_seen.clear();
        self.is_seen.resize(cage.twins.len(), [false; 2]);
        let senses: &[bool] = match kind {
            Kind::Strip | Kind::Wave => &[true, false],
            Kind::Row | Kind::Column => &[true],
        };
        for dart in (0..cage.face_count() as u32).flat_map(|face| cage.darts(face)) {
            for start in senses.iter().map(|&sense| (dart, sense)) {
                if self.is_seen[dart as usize][usize::from(start.1)] {
                    continue;
                }
                let mut next = Some(start);
                self.states.clear();
                while let Some(state) = next
                    && !replace(
                        &mut self.is_seen[state.0 as usize][usize::from(state.1)],
                        true,
                    )
                {
                    self.states.push(state);
                    next = kind.advance(cage, state);
                }
                if next != Some(start) {
                    continue;
                }
                let image = kind.image(cage, swap, start);
                let faces = self.states.iter().position(|&state| state == image);
                match faces.map(|faces| (faces * faces * kind.stride()).cmp(&own)) {
                    Some(Ordering::Less) => return true,
                    Some(Ordering::Equal) => self
                        .rivals
                        .push(self.states.iter().map(|state| tail(state.0)).collect()),
                    _ => {}
                }
            }
        }
        false
    }
}

/// Three consecutive faces of the rim's own track: the lattice points nearest to its line.
fn first_faces(half: &Half, folder: &Folder) -> [u32; 3] {
    let corner = Place::in_corner(&folder.net, 0).expect("a foot has a right angle");
    let along = half.corners[0].along;
    let floor = Vector(
        corner.point.0.div_euclid(UNIT),
        corner.point.1.div_euclid(UNIT),
    );
    let offset = |face: &Vector| along.det(*face - corner.point).abs();
    let mut faces: Vec<Vector> = Vector::up_to_norm(64)
        .map(|step| (floor + step) * UNIT)
        .collect();
    faces.retain(|&face| along.twice_dot(face - corner.point) >= 0);
    faces.sort_by_key(|face| (offset(face), along.twice_dot(*face)));
    [0, 1, 2].map(|index| folder.face_seen_from(corner, faces[index]))
}
