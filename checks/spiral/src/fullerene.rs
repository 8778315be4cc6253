//! One fullerene, and the walk from each of its starts.

use std::ops::ControlFlow;

use fullerite_certificate::spiral::{check_no_spiral_from, check_spiral};
use fullerite_graph::{DualView, PlaneGraph, Sense};

use crate::SpiralError;
use crate::spiral::face_count;

pub(crate) const DISAGREEMENT: &str = "the spiral search and its certificate must agree";

/// A fullerene of up to 20,000 vertices, ready for counting spirals and for naming.
///
/// Its faces have the numbers of the dual that it was made from.
#[derive(Clone, Debug)]
pub struct Fullerene {
    rings: Vec<Ring>,
}

/// A face's neighbours, clockwise and repeated, so that turning needs no division.
#[derive(Clone, Copy, Debug, Default)]
struct Ring {
    sides: u8,
    across: [Side; 12],
}

/// One side of one face.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Side {
    face: u16,
    position: u8,
}

impl Side {
    pub(crate) fn face(self) -> usize {
        usize::from(self.face)
    }
}

/// The side through which a spiral leaves its first face, and its sense.
pub(crate) type Start = (Side, Sense);

/// How many starts lead to a spiral without jumps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpiralCounts {
    /// The starts tried, which are all 6n.
    pub starts: usize,
    /// The successful ones among the 120 at pentagons.
    pub from_pentagons: usize,
    /// All the successful ones.
    pub total: usize,
}

impl Fullerene {
    /// The fullerene with this dual.
    pub fn from_dual(dual: &PlaneGraph) -> Result<Self, SpiralError> {
        if !dual.is_fullerene_dual() {
            return Err(SpiralError::NotFullerene);
        }
        let across = |face: usize, position: usize| {
            let other = dual.neighbours(face)[position];
            let back = dual.neighbours(other).iter().position(|&f| f == face);
            (other, back.expect("edges run both ways"))
        };
        Self::new(dual.vertex_count(), |face| dual.degree(face), across)
    }

    /// A copy of a generator's current graph.
    pub fn from_view(view: DualView<'_>) -> Result<Self, SpiralError> {
        if view.face_count() == 0 || view.faces().any(|face| view.degree(face) < 5) {
            return Err(SpiralError::NotFullerene);
        }
        let face = |index: usize| fullerite_graph::Face(index as u16);
        let across = |index: usize, position: usize| {
            let twin = view.twin(face(index).dart(position));
            (twin.face().index(), twin.position())
        };
        Self::new(view.face_count(), |index| view.degree(face(index)), across)
    }

    fn new(
        faces: usize,
        sides: impl Fn(usize) -> usize,
        across: impl Fn(usize, usize) -> (usize, usize),
    ) -> Result<Self, SpiralError> {
        let mut rings = vec![Ring::default(); face_count(2 * faces - 4)?];
        for (face, ring) in rings.iter_mut().enumerate() {
            let sides = sides(face);
            ring.sides = sides as u8;
            for position in 0..sides {
                let (other, back) = across(face, position);
                ring.across[position] = Side {
                    face: other as u16,
                    position: back as u8,
                };
                ring.across[position + sides] = ring.across[position];
            }
        }
        Ok(Self { rings })
    }

    /// Tries every start. The certificate crate confirms each count of zero, and one spiral from
    /// a pentagon and one from a hexagon where there are any.
    pub fn count_spirals(&self) -> SpiralCounts {
        let dual = self.to_dual();
        let mut unwinder = Unwinder::new(self);
        let [from_pentagons, from_hexagons] = [5, 6].map(|sides| {
            let mut successes = self.starts(sides).filter(|&start| unwinder.succeeds(start));
            let Some(start) = successes.next() else {
                check_no_spiral_from(&dual, sides).expect(DISAGREEMENT);
                return 0;
            };
            let count = 1 + successes.count();
            check_spiral(&dual, &unwinder.path(start), start.1).expect(DISAGREEMENT);
            count
        });
        SpiralCounts {
            starts: self.starts(5).chain(self.starts(6)).count(),
            from_pentagons,
            total: from_pentagons + from_hexagons,
        }
    }

    /// The faces along the least spiral without jumps. If every start fails, the faces along the
    /// walk that gets furthest.
    pub fn longest_walk(&self) -> Vec<usize> {
        let from_pentagon = self.longest_walk_from_pentagon();
        if from_pentagon.len() == self.faces() {
            return from_pentagon;
        }
        self.longest_walk_among(self.starts(5).chain(self.starts(6)))
    }

    /// As [`longest_walk`](Self::longest_walk), among the starts at pentagons.
    pub fn longest_walk_from_pentagon(&self) -> Vec<usize> {
        self.longest_walk_among(self.starts(5))
    }

    fn longest_walk_among(&self, starts: impl Iterator<Item = Start>) -> Vec<usize> {
        let mut unwinder = Unwinder::new(self);
        let paths = starts.map(|start| unwinder.path(start));
        let best = paths.min_by(|one, other| {
            let [sizes, other_sizes] = [one, other].map(|path| path.iter().map(|&f| self.sides(f)));
            let longer_first = other.len().cmp(&one.len());
            longer_first.then_with(|| sizes.cmp(other_sizes))
        });
        best.expect("a fullerene has pentagons")
    }

    pub(crate) fn faces(&self) -> usize {
        self.rings.len()
    }

    pub(crate) fn sides(&self, face: usize) -> usize {
        usize::from(self.rings[face].sides)
    }

    /// The neighbours of `face`, clockwise.
    pub(crate) fn neighbours(&self, face: usize) -> impl Iterator<Item = usize> {
        let sides = &self.rings[face].across[..self.sides(face)];
        sides.iter().map(|side| side.face())
    }

    /// Turns by `places`, fewer than the face has sides, and crosses: the side that faces back.
    pub(crate) fn step(&self, side: Side, places: usize, sense: Sense) -> Side {
        let ring = &self.rings[side.face()];
        let clockwise = match sense {
            Sense::Clockwise => places,
            Sense::Anticlockwise => usize::from(ring.sides) - places,
        };
        ring.across[usize::from(side.position) + clockwise]
    }

    /// Every start at a face with so many sides.
    pub(crate) fn starts(&self, sides: usize) -> impl Iterator<Item = Start> {
        let faces = (0..self.faces() as u16).filter(move |&f| self.sides(f.into()) == sides);
        faces
            .flat_map(move |face| (0..sides as u8).map(move |position| Side { face, position }))
            .flat_map(|side| Sense::BOTH.map(|sense| (side, sense)))
    }

    pub(crate) fn to_dual(&self) -> PlaneGraph {
        let rotation = |face| self.neighbours(face).collect();
        let rotations: Vec<Vec<usize>> = (0..self.faces()).map(rotation).collect();
        PlaneGraph::from_rotations(&rotations).expect("the rings came from a plane graph")
    }
}

/// Walks from one start after another.
pub(crate) struct Unwinder<'a> {
    fullerene: &'a Fullerene,
    /// For each face, the last walk that visited it.
    visited_by: Vec<u32>,
    walk: u32,
}

impl<'a> Unwinder<'a> {
    pub(crate) fn new(fullerene: &'a Fullerene) -> Self {
        Self {
            fullerene,
            visited_by: vec![0; fullerene.faces()],
            walk: 0,
        }
    }

    /// Shows `visit` each face in turn. True if that was all of them, with no break.
    pub(crate) fn walk(
        &mut self,
        (start, sense): Start,
        mut visit: impl FnMut(usize) -> ControlFlow<()>,
    ) -> bool {
        self.walk += 1;
        let fullerene = self.fullerene;
        let (mut back, mut first_turn) = (start, 0);
        for _ in 1..fullerene.faces() {
            self.visited_by[back.face()] = self.walk;
            if visit(back.face()).is_break() {
                return false;
            }
            let next = (first_turn..fullerene.sides(back.face()))
                .map(|places| fullerene.step(back, places, sense))
                .find(|side| self.visited_by[side.face()] != self.walk);
            let Some(next) = next else { return false };
            (back, first_turn) = (next, 1);
        }
        visit(back.face()).is_continue()
    }

    fn succeeds(&mut self, start: Start) -> bool {
        self.walk(start, |_| ControlFlow::Continue(()))
    }

    fn path(&mut self, start: Start) -> Vec<usize> {
        let mut path = Vec::new();
        self.walk(start, |face| {
            path.push(face);
            ControlFlow::Continue(())
        });
        path
    }
}
