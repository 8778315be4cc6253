//! Automorphisms, point groups and the distances between pentagons, all read from the dual.
//!
//! ```
//! use fullerite_graph::{PlaneGraph, symmetry::Symmetry};
//! let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
//! let symmetry = Symmetry::of(&k4)?;
//! assert_eq!(symmetry.point_group().to_string(), "Td");
//! assert_eq!(symmetry.nmr().to_string(), "1x4");
//! # Ok::<(), fullerite_graph::GraphError>(())
//! ```

mod automorphism;
mod group;
mod nmr;
mod pentagons;
mod screen;

pub use automorphism::Automorphism;
pub use group::{PointGroup, UnknownGroup};
pub use nmr::NmrPattern;
pub use pentagons::{least_distance_between, pentagon_adjacencies, pentagons_are_apart};

use crate::{DualView, GraphError, PlaneGraph};

/// The symmetry of a cubic polyhedron with faces of at most six sides, drawn as regularly as its
/// graph allows.
#[derive(Clone, Debug)]
pub struct Symmetry {
    group: PointGroup,
    atoms: usize,
    /// Every automorphism but the identity.
    others: Vec<Automorphism>,
}

impl Symmetry {
    /// The symmetry of the polyhedron with this dual.
    pub fn of(dual: &PlaneGraph) -> Result<Self, GraphError> {
        if !dual.is_triangulation() || dual.rotations().any(|ring| ring.len() > 6) {
            return Err(GraphError::NotBarnetteDual);
        }
        let others = automorphism::all_but_identity(dual);
        Ok(Self {
            group: PointGroup::classify(&others),
            atoms: 2 * dual.vertex_count() - 4,
            others,
        })
    }

    /// The symmetry of a generator's current graph. Most have none, and that is found quickly and
    /// without allocating.
    pub fn of_view(view: DualView<'_>) -> Self {
        if screen::may_be_symmetric(view) {
            return Self::of(&view.to_dual()).expect("a view has degrees of at most 6");
        }
        Self {
            group: PointGroup::C1,
            atoms: view.order(),
            others: Vec::new(),
        }
    }

    /// The point group.
    pub fn point_group(&self) -> PointGroup {
        self.group
    }

    /// The number of automorphisms, with the identity and those that reverse orientation.
    pub fn order(&self) -> usize {
        self.others.len() + 1
    }

    /// Whether the polyhedron differs from its mirror image.
    pub fn is_chiral(&self) -> bool {
        self.group.is_chiral()
    }

    /// Every automorphism but the identity.
    pub fn nontrivial_automorphisms(&self) -> &[Automorphism] {
        &self.others
    }

    /// The orbits of the cubic graph's vertices.
    pub fn nmr(&self) -> NmrPattern {
        NmrPattern::new(self.atoms, &self.others)
    }
}
