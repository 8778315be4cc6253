//! Folds a net into its fullerene.
//!
//! Each dart is one [`Place`] inside one sheet. A step along an edge or round a face is free
//! unless a side of the net is near, and a grid says which sides are.

use super::cage::{self, Cage, Dart};
use super::lattice::{UNIT, Vector};
use super::net::Net;
use super::trace::{Place, follow};

const NONE: Dart = Dart::MAX;

/// A net, what it folds into, and the working space between them.
#[derive(Debug, Default)]
pub(super) struct Folder {
    pub(super) net: Net,
    pub(super) cage: Cage,
    grid: Grid,
    /// The dart at each sheet, grid point and direction.
    darts: Vec<[Dart; 6]>,
    /// The place of each face's darts.
    places: Vec<[Place; 6]>,
}

impl Folder {
    /// Replaces the cage with that of the net, which has `order` atoms.
    pub(super) fn fold(&mut self, order: usize) {
        self.grid.cover(&self.net);
        self.darts.clear();
        let slots = self.grid.cells.len() * self.net.sheet_count;
        self.darts.resize(slots, [NONE; 6]);
        self.places.clear();
        self.cage.degrees.clear();
        self.cage.pentagons.clear();
        self.cage.twins.clear();
        self.cage.twins.resize(8 * (order / 2 + 2), NONE);

        let corners = (0..self.net.sides.len()).filter(|&i| self.net.sides[i].start.is_face());
        let first = corners
            .filter_map(|i| Place::in_corner(&self.net, i))
            .next();
        self.add_face(first.expect("a pentagon is a corner of the net"));
        let mut face = 0;
        while (face as usize) < self.places.len() {
            for dart in self.cage.darts(face) {
                if self.cage.twin(dart) == NONE {
                    self.join(dart);
                }
            }
            face += 1;
        }
        assert_eq!(self.cage.order(), order, "a net folds to its own area");
    }

    /// The face reached by going straight from `corner` of the first sheet to `face`, a lattice
    /// point. No pentagon may lie between them.
    pub(super) fn face_seen_from(&self, corner: Place, face: Vector) -> u32 {
        let every_side = u32::MAX >> (32 - self.net.sides.len());
        let target = Place {
            point: face,
            ..corner
        };
        let end = follow(&self.net, corner, target, |_| every_side);
        cage::tail(self.darts[self.slot(end)][end.frame.sixths()])
    }

    /// The faces that have darts on both of the first two sheets.
    pub(super) fn faces_on_rim(&self) -> impl Iterator<Item = u32> {
        let straddles = |&face: &u32| {
            let places = &self.places[face as usize][..self.cage.degree(face) as usize];
            places.iter().any(|place| place.sheet != places[0].sheet)
        };
        (0..self.places.len() as u32).filter(straddles)
    }

    /// Finds the twin of `dart` by walking to the next corner of the triangle on its left.
    fn join(&mut self, dart: Dart) {
        let from = self.places[cage::tail(dart) as usize][dart as usize % 8];
        let to = Place {
            point: from.point + from.frame.apply(Vector(UNIT, 0)),
            ..from.turned(2)
        };
        let near = |place: Place| self.grid.cells[self.grid.index(place.rhombus())].in_rhombus;
        let end = follow(&self.net, from, to, near);
        let corner = match self.darts[self.slot(end)][end.frame.sixths()] {
            NONE => self.add_face(end),
            known => known,
        };
        let twin = self.cage.turn(corner, 1, true);
        self.cage.twins[dart as usize] = twin;
        self.cage.twins[twin as usize] = dart;
    }

    /// Numbers the darts round the face beside `first`, and returns that of `first`.
    fn add_face(&mut self, first: Place) -> Dart {
        let face = self.places.len() as u32;
        let near = |place: Place| self.grid.cells[self.grid.index(place.point.over(UNIT))].at_point;
        let (mut ring, mut degree) = ([first; 6], 6);
        if near(first) == 0 {
            let slot = self.slot(first);
            for (position, place) in (0..).zip(&mut ring) {
                *place = first.turned(position);
                self.darts[slot][place.frame.sixths()] = cage::dart(face, position as u32);
            }
        } else {
            let mut place = first;
            for position in 0..6 {
                ring[position as usize] = place;
                let slot = self.slot(place);
                self.darts[slot][place.frame.sixths()] = cage::dart(face, position);
                place = follow(&self.net, place, place.turned(1), near);
                if place == first {
                    degree = position as u8 + 1;
                    break;
                }
            }
            assert!(place == first && degree >= 5, "a face has 5 or 6 sides");
        }
        if degree == 5 {
            self.cage.pentagons.push(face);
        }
        self.cage.degrees.push(degree);
        self.places.push(ring);
        cage::dart(face, 0)
    }

    fn slot(&self, place: Place) -> usize {
        self.grid.index(place.point.over(UNIT)) * self.net.sheet_count + usize::from(place.sheet)
    }
}

/// The sides, as bits, that touch a lattice point and the rhombus above and to the right of it.
#[derive(Clone, Copy, Debug, Default)]
struct Cell {
    at_point: u32,
    in_rhombus: u32,
}

#[derive(Debug, Default)]
struct Grid {
    least: Vector,
    width: i64,
    cells: Vec<Cell>,
}

impl Grid {
    fn index(&self, point: Vector) -> usize {
        let Vector(column, row) = point - self.least;
        (row * self.width + column) as usize
    }

    fn cover(&mut self, net: &Net) {
        let (mut least, mut most) = (net.sides[0].start, net.sides[0].start);
        for Vector(a, b) in net.sides.iter().map(|side| side.start) {
            least = Vector(least.0.min(a), least.1.min(b));
            most = Vector(most.0.max(a), most.1.max(b));
        }
        let floor = |Vector(a, b)| Vector(a.div_euclid(UNIT), b.div_euclid(UNIT));
        self.least = floor(least) - Vector(1, 1);
        let size = floor(most) - self.least + Vector(2, 2);
        self.width = size.0;
        self.cells.clear();
        self.cells
            .resize((size.0 * size.1) as usize, Cell::default());
        for (index, side) in net.sides.iter().enumerate() {
            let [start, end] = [side.start, side.end].map(|end| end - self.least * UNIT);
            let (low, high) = if (start.1, start.0) < (end.1, end.0) {
                (start, end)
            } else {
                (end, start)
            };
            self.mark(low, high, 1 << index);
        }
    }

    /// Marks the cells along a side, row by row. Coordinates here are positive.
    fn mark(&mut self, low: Vector, high: Vector, bit: u32) {
        let Vector(run, rise) = high - low;
        let mut entry = low.0 / UNIT;
        for row in low.1 / UNIT..=high.1 / UNIT {
            let cells = &mut self.cells[(row * self.width) as usize..];
            let top = (row + 1) * UNIT;
            let (exit, is_on_point) = if top <= high.1 {
                let (across, whole) = (low.0 * rise + (top - low.1) * run, UNIT * rise);
                (across / whole, across % whole == 0)
            } else {
                (high.0 / UNIT, false)
            };
            let is_along_row = rise == 0 && low.1 % UNIT == 0;
            for cell in &mut cells[entry.min(exit) as usize..=entry.max(exit) as usize] {
                cell.in_rhombus |= bit;
                cell.at_point |= if is_along_row { bit } else { 0 };
            }
            if is_on_point {
                cells[(self.width + exit) as usize].at_point |= bit;
            }
            entry = exit;
        }
        if low.is_face() {
            self.cells[(low.1 / UNIT * self.width + low.0 / UNIT) as usize].at_point |= bit;
        }
    }
}
