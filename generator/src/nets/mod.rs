//! Highly symmetric fullerenes, folded from nets in the triangular lattice.
//!
//! The pentagons of a fullerene are the corners of an icosahedron with flat faces. If the
//! fullerene has the twelve rotations of a tetrahedron, those faces can be chosen in three orbits:
//! four equilateral lattice triangles with side `u`, four with side `v`, and twelve spanned by `u`
//! and `v`. Each small triangle of the lattice is one atom.

mod fold;
mod lattice;

use std::collections::BTreeMap;

use fullerite_graph::PlaneGraph;

use lattice::Vector;

/// The duals of all fullerenes with `order` vertices and point group T, Td, Th, I or Ih.
///
/// Each isomer comes once, in a fixed order, and stands for its mirror image too.
///
/// ```
/// use fullerite_generator::nets::tetrahedral;
/// assert_eq!([22, 28, 100].map(|order| tetrahedral(order).len()), [0, 1, 3]);
/// ```
pub fn tetrahedral(order: usize) -> Vec<PlaneGraph> {
    let vectors: Vec<Vector> = Vector::up_to_norm(order as i64 / 4).collect();
    let mut isomers = BTreeMap::new();
    // Turning both vectors by 60 degrees gives the same net.
    for &u in vectors.iter().filter(|u| u.is_in_first_sextant()) {
        for &v in vectors.iter().filter(|&&v| u.det(v) > 0) {
            if 4 * (u.norm() + v.norm() + 3 * u.det(v)) == order as i64 {
                let dual = fold::fold(u, v);
                isomers.entry(dual.canonical_code()).or_insert(dual);
            }
        }
    }
    isomers.into_values().collect()
}
