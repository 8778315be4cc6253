//! Glues the twenty triangles of a net and reads off the fullerene.
//!
//! Coordinates are tripled, so that atoms, the centres of small triangles, are integer points.
//! Invariant: no bond passes through a lattice point, so a bond can be followed straight across
//! any number of seams, however thin the triangles are.

use std::collections::HashMap;

use fullerite_graph::PlaneGraph;

use super::lattice::Vector;

/// A corner of the icosahedron, named by the rotation of the tetrahedron that takes a first
/// corner to it: an even permutation of four things.
type Corner = [usize; 4];

/// One of the twenty faces, laid in the plane with its corners anticlockwise.
struct Sheet {
    corners: [Corner; 3],
    points: [Vector; 3],
}

/// A point in the plane of one sheet.
type Place = (usize, Vector);

struct Net {
    sheets: Vec<Sheet>,
    /// The sheet and side that run from one corner to another.
    sides: HashMap<(Corner, Corner), (usize, usize)>,
}

/// The dual of the fullerene with this net. `v` must point to the left of `u`.
pub(super) fn fold(u: Vector, v: Vector) -> PlaneGraph {
    let net = Net::new(u * 3, v * 3);
    let mut atoms = vec![net.first_atom()];
    let mut numbers = HashMap::from([(atoms[0], 0)]);
    let mut rotations = Vec::new();
    while let Some(&(sheet, point)) = atoms.get(rotations.len()) {
        // Small triangles point up or down, and their bonds point opposite ways.
        let bond = Vector(1, 1) * if point.0.rem_euclid(3) == 1 { 1 } else { -1 };
        rotations.push([4, 2, 0].map(|sixths| {
            let neighbour = net.follow(sheet, point, point + bond.turned(sixths));
            *numbers.entry(neighbour).or_insert_with(|| {
                atoms.push(neighbour);
                atoms.len() - 1
            })
        }));
    }
    let dual = PlaneGraph::from_rotations(&rotations).and_then(|cubic| cubic.dual());
    dual.expect("a net folds into a fullerene")
}

impl Net {
    /// The icosahedron is the Cayley graph of the rotations, for the threefold turns `a` and `b`
    /// and the half turn `ab`.
    fn new(u: Vector, v: Vector) -> Self {
        let (a, b) = ([1, 2, 0, 3], [0, 2, 3, 1]);
        let times = |g: Corner, h: Corner| h.map(|i| g[i]);
        let mut rotations = vec![[0, 1, 2, 3]];
        let mut sheets = Vec::new();
        for next in 0..12 {
            let g = rotations[next];
            for (turn, side) in [(a, u), (b, v)] {
                let corners = [g, times(g, turn), times(times(g, turn), turn)];
                if !rotations.contains(&corners[1]) {
                    rotations.push(corners[1]);
                }
                if corners.iter().min() == Some(&g) {
                    let points = [Vector::ZERO, side, side.turned(1)];
                    sheets.push(Sheet { corners, points });
                }
            }
            sheets.push(Sheet {
                corners: [times(g, a), g, times(times(g, a), b)],
                points: [Vector::ZERO, u, v],
            });
        }
        let mut sides = HashMap::new();
        for (number, sheet) in sheets.iter().enumerate() {
            for side in 0..3 {
                sides.insert(ends(sheet.corners, side), (number, side));
            }
        }
        Self { sheets, sides }
    }

    /// Some atom on the first sheet, which is equilateral and so too wide to miss them all.
    fn first_atom(&self) -> Place {
        let sheet = &self.sheets[0];
        let is_atom = |point: &Vector| point.0.rem_euclid(3) != 0 && (point.0 - point.1) % 3 == 0;
        let atom = Vector::up_to_norm(sheet.points[1].norm())
            .filter(is_atom)
            .find(|&point| (0..3).all(|side| sheet.depth(side, point) >= 0));
        self.least_name(0, atom.expect("an equilateral sheet holds an atom"))
    }

    /// Where the straight line from `from`, which is on `sheet`, to `to` ends.
    fn follow(&self, mut sheet: usize, mut from: Vector, mut to: Vector) -> Place {
        while let Some(side) = self.sheets[sheet].exit(from, to) {
            from = self.across(sheet, side, from).1;
            (sheet, to) = self.across(sheet, side, to);
        }
        self.least_name(sheet, to)
    }

    /// A point on a seam has a name on either sheet.
    fn least_name(&self, sheet: usize, point: Vector) -> Place {
        let seams = (0..3).filter(|&side| self.sheets[sheet].depth(side, point) == 0);
        let others = seams.map(|side| self.across(sheet, side, point));
        others.fold((sheet, point), Place::min)
    }

    /// The same point, in the plane of the sheet beyond `side`.
    fn across(&self, sheet: usize, side: usize, point: Vector) -> Place {
        let (first, second) = ends(self.sheets[sheet].corners, side);
        let (other, other_side) = self.sides[&(second, first)];
        let (start, end) = ends(self.sheets[sheet].points, side);
        let (new_end, new_start) = ends(self.sheets[other].points, other_side);
        let turn = (0..6).find(|&sixths| (end - start).turned(sixths) == new_end - new_start);
        let turn = turn.expect("the two sides of a seam are alike");
        (other, new_start + (point - start).turned(turn))
    }
}

impl Sheet {
    /// Positive on the inner side of `side`, and zero on its line.
    fn depth(&self, side: usize, point: Vector) -> i64 {
        let (start, end) = ends(self.points, side);
        (end - start).det(point - start)
    }

    /// The side through which the line from `from` leaves before it reaches `to`.
    fn exit(&self, from: Vector, to: Vector) -> Option<usize> {
        let leftness = |corner: Vector| (to - from).det(corner - from);
        (0..3).find(|&side| {
            let (start, end) = ends(self.points, side);
            self.depth(side, to) < 0 && leftness(start) < 0 && leftness(end) > 0
        })
    }
}

fn ends<T: Copy>(triangle: [T; 3], side: usize) -> (T, T) {
    (triangle[side], triangle[(side + 1) % 3])
}
