//! The force field: E = ½ Σ k (x − x₀)² over bond lengths, the cosines of angles, and how
//! pyramidal each atom is.
//!
//! Rest values depend on the pentagons nearby, and become those of graphene away from them. The
//! pyramid of an atom is the triple product of its three bond directions. It is 0 in a plane and
//! positive when the atom stands out. The constants are fitted together, so that one rest value
//! alone need not be a real length or angle.

use super::cage::Cage;
use crate::space::Vector;

/// The constants of the field. Lengths are in ångström, and stiffnesses relative.
#[derive(Clone, Debug)]
pub struct Constants {
    /// By the pentagons beside the bond, then by the pentagons at its two ends.
    pub length: [[f64; 3]; 3],
    /// By the pentagons beside the bond.
    pub stretching: [f64; 3],
    /// In a hexagon and in a pentagon, by the pentagons among the atom's other two faces.
    pub cosine: [[f64; 3]; 2],
    /// In a hexagon and in a pentagon.
    pub bending: [f64; 2],
    /// By the pentagons at the atom.
    pub pyramid: [f64; 4],
    /// What each pentagon one bond away adds to that.
    pub pyramid_per_neighbour: [f64; 4],
    /// By the pentagons at the atom.
    pub puckering: [f64; 4],
}

impl Constants {
    /// As `examples/fit.rs` prints them.
    pub const FITTED: Self = Self {
        length: [
            [1.4345, 1.4211, 1.4064],
            [1.4448, 1.4389, 1.4203],
            [1.5074, 1.4801, 1.4405],
        ],
        stretching: [1.0000, 0.9080, 0.7072],
        cosine: [[-0.5000, -0.4808, -0.5810], [-0.3398, -0.4557, -0.5144]],
        bending: [0.1718, 0.3778],
        pyramid: [0.0000, 0.0443, 0.2644, 0.6997],
        pyramid_per_neighbour: [-0.0173, -0.0250, -0.0179, 0.0000],
        puckering: [0.0841, 0.1095, 0.1286, 0.1031],
    };
}

#[derive(Clone, Copy)]
struct Spring {
    rest: f64,
    stiffness: f64,
}

impl Spring {
    /// Adds twice the energy at `value` to `doubled`, and gives the derivative.
    #[inline]
    fn load(self, value: f64, doubled: &mut f64) -> f64 {
        let tension = self.stiffness * (value - self.rest);
        *doubled += tension * (value - self.rest);
        tension
    }
}

/// The terms of one atom. Each of its bonds has half its stiffness here and half at the other end.
struct Terms {
    neighbours: [usize; 3],
    lengths: [Spring; 3],
    /// The angle opposite each bond.
    cosines: [Spring; 3],
    pyramid: Spring,
}

/// The field of one cage.
pub struct Field(Vec<Terms>);

impl Field {
    pub fn new(cage: &Cage, constants: &Constants) -> Self {
        let terms = |atom: usize| {
            let (neighbours, here) = (cage.neighbours[atom], cage.pentagons_at(atom));
            let beside = [0, 1, 2].map(|bond| cage.pentagons(cage.beside(atom, bond)));
            let ahead = [0, 1, 2].map(|bond| cage.pentagons_at(neighbours[bond]) - beside[bond]);
            let behind = beside.map(|beside| here - beside);
            let near = ahead.iter().sum::<usize>() as f64;
            Terms {
                neighbours,
                lengths: [0, 1, 2].map(|bond| Spring {
                    rest: constants.length[beside[bond]][behind[bond] + ahead[bond]],
                    stiffness: 0.5 * constants.stretching[beside[bond]],
                }),
                cosines: [0, 1, 2].map(|bond| Spring {
                    rest: constants.cosine[behind[bond]][beside[bond]],
                    stiffness: constants.bending[behind[bond]],
                }),
                pyramid: Spring {
                    rest: constants.pyramid[here] + near * constants.pyramid_per_neighbour[here],
                    stiffness: constants.puckering[here],
                },
            }
        };
        Self((0..cage.atoms()).map(terms).collect())
    }

    /// The energy at `points`. Its gradient replaces `gradient`.
    pub fn energy(&self, points: &[Vector], gradient: &mut [Vector]) -> f64 {
        gradient.fill(Vector::ZERO);
        let mut doubled = 0.0;
        for (atom, terms) in self.0.iter().enumerate() {
            let (mut units, mut inverses, mut tensions) = ([Vector::ZERO; 3], [0.0; 3], [0.0; 3]);
            for bond in 0..3 {
                let along = points[terms.neighbours[bond]] - points[atom];
                let length = along.length();
                inverses[bond] = length.recip();
                units[bond] = along * inverses[bond];
                tensions[bond] = terms.lengths[bond].load(length, &mut doubled);
            }
            let [a, b, c] = units;
            let normals = [b.cross(c), c.cross(a), a.cross(b)];
            let lift = terms.pyramid.load(a.dot(normals[0]), &mut doubled);
            let bc = terms.cosines[0].load(b.dot(c), &mut doubled);
            let ca = terms.cosines[1].load(c.dot(a), &mut doubled);
            let ab = terms.cosines[2].load(a.dot(b), &mut doubled);
            let bends = [b * ab + c * ca, c * bc + a * ab, a * ca + b * bc];
            let mut total = Vector::ZERO;
            for bond in 0..3 {
                // Only the part across the bond turns it.
                let turn = (bends[bond] + normals[bond] * lift) * inverses[bond];
                let slope = turn + units[bond] * (tensions[bond] - turn.dot(units[bond]));
                gradient[terms.neighbours[bond]] += slope;
                total += slope;
            }
            gradient[atom] -= total;
        }
        0.5 * doubled
    }
}

/// How far `atom` stands out of the cage, from −1 to 1.
pub fn pyramid(cage: &Cage, points: &[Vector], atom: usize) -> f64 {
    let [a, b, c] = cage.neighbours[atom].map(|other| (points[other] - points[atom]).unit());
    a.dot(b.cross(c))
}
