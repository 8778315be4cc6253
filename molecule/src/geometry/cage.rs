//! A fullerene's atoms with their neighbours and rings, in the form that the force field reads.

use fullerite_graph::PlaneGraph;
use fullerite_spiral::SpiralError;

use crate::Result;

pub struct Cage {
    /// Clockwise from outside.
    pub neighbours: Vec<[usize; 3]>,
    /// Each ring's atoms, clockwise from outside.
    pub faces: Vec<Vec<usize>>,
    /// For each atom, the face opposite each of its bonds: the one between the other two.
    pub opposite: Vec<[usize; 3]>,
}

impl Cage {
    pub fn new(cubic: &PlaneGraph) -> Result<Self> {
        let faces = cubic.faces();
        if !cubic.is_cubic() || faces.iter().any(|face| !matches!(face.len(), 5 | 6)) {
            return Err(SpiralError::NotFullerene.into());
        }
        let mut cage = Self {
            neighbours: cubic.rotations().map(|r| [r[0], r[1], r[2]]).collect(),
            opposite: vec![[0; 3]; cubic.vertex_count()],
            faces: Vec::new(),
        };
        for (face, corners) in faces.iter().enumerate() {
            for (place, &atom) in corners.iter().enumerate() {
                // A face lies clockwise of the bond along which it runs.
                let onward = cage.bond(atom, corners[(place + 1) % corners.len()]);
                cage.opposite[atom][(onward + 2) % 3] = face;
            }
        }
        Ok(Self { faces, ..cage })
    }

    pub fn atoms(&self) -> usize {
        self.neighbours.len()
    }

    /// The place of `neighbour` in the list of `atom`.
    pub fn bond(&self, atom: usize, neighbour: usize) -> usize {
        let place = self.neighbours[atom].iter().position(|&a| a == neighbour);
        place.expect("the atoms are bonded")
    }

    /// The faces to the left and right of a bond, looking along it from `atom`.
    pub fn beside(&self, atom: usize, bond: usize) -> [usize; 2] {
        [1, 2].map(|turn| self.opposite[atom][(bond + turn) % 3])
    }

    /// How many of these faces are pentagons.
    pub fn pentagons<const N: usize>(&self, faces: [usize; N]) -> usize {
        faces.iter().filter(|&&f| self.faces[f].len() == 5).count()
    }

    /// How many pentagons meet at `atom`.
    pub fn pentagons_at(&self, atom: usize) -> usize {
        self.pentagons(self.opposite[atom])
    }
}
