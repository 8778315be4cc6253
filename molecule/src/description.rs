//! What a graph is, in the terms of the literature: the CSV row of one graph.

use fullerite_graph::symmetry::{NmrPattern, PointGroup, Symmetry, pentagon_adjacencies};
use fullerite_graph::{DualView, PlaneGraph};
use fullerite_spiral::{Fullerene, Name};

use crate::{Record, Result};

/// The size, symmetry and name of a cubic polyhedron with faces of at most six sides.
#[derive(Clone, Debug)]
pub struct Description {
    order: usize,
    group: PointGroup,
    nmr: NmrPattern,
    pentagon_adjacencies: usize,
    name: Option<Name>,
}

impl Description {
    /// The titles of the [`cells`](Self::cells). More may be added at the end.
    pub const HEADER: &[&str] = &[
        "index",
        "n",
        "point_group",
        "group_order",
        "ipr",
        "pentagon_adjacencies",
        "pentagon_indices",
        "nmr",
        "name",
    ];

    /// Describes a generator's current graph.
    pub fn of_view(view: DualView<'_>) -> Self {
        let symmetry = Symmetry::of_view(view);
        let fullerene = Fullerene::from_view(view).ok();
        Self {
            order: view.order(),
            group: symmetry.point_group(),
            nmr: symmetry.nmr(),
            pentagon_adjacencies: pentagon_adjacencies(view),
            name: fullerene.as_ref().map(Fullerene::name),
        }
    }

    /// Describes the polyhedron with this dual, which may be too large for a view.
    pub fn of_dual(dual: &PlaneGraph) -> Result<Self> {
        let symmetry = Symmetry::of(dual)?;
        let fullerene = dual.is_fullerene_dual().then(|| Fullerene::from_dual(dual));
        let around_pentagons = dual.rotations().filter(|ring| ring.len() == 5).flatten();
        let touches = around_pentagons.filter(|&&face| dual.degree(face) == 5);
        Ok(Self {
            order: 2 * dual.vertex_count() - 4,
            group: symmetry.point_group(),
            nmr: symmetry.nmr(),
            pentagon_adjacencies: touches.count() / 2,
            name: fullerene.transpose()?.as_ref().map(Fullerene::name),
        })
    }

    /// Describes a record, with errors that say which.
    pub fn of_record(record: &Record) -> Result<Self> {
        Self::of_dual(&record.barnette_dual()?).map_err(|cause| record.error(cause))
    }

    /// The number of vertices of the cubic graph.
    pub fn order(&self) -> usize {
        self.order
    }

    /// The point group of the graph, which is the highest that the cage can have.
    pub fn point_group(&self) -> PointGroup {
        self.group
    }

    /// The orbits of the atoms.
    pub fn nmr(&self) -> &NmrPattern {
        &self.nmr
    }

    /// The number of edges between two pentagons.
    pub fn pentagon_adjacencies(&self) -> usize {
        self.pentagon_adjacencies
    }

    /// Whether this is a fullerene in which no two pentagons touch.
    pub fn is_ipr(&self) -> bool {
        self.name.is_some() && self.pentagon_adjacencies == 0
    }

    /// The name, which only fullerenes have.
    pub fn name(&self) -> Option<&Name> {
        self.name.as_ref()
    }

    /// The cells under [`HEADER`](Self::HEADER). Without an `index` the first is empty.
    pub fn cells(&self, index: Option<u64>) -> Vec<String> {
        let indices = |name: &Name| name.spiral().pentagons().map(|i| i.to_string()).join(" ");
        vec![
            index.map(|index| index.to_string()).unwrap_or_default(),
            self.order.to_string(),
            self.group.to_string(),
            self.group.order().to_string(),
            self.is_ipr().to_string(),
            self.pentagon_adjacencies.to_string(),
            self.name().map(indices).unwrap_or_default(),
            self.nmr.to_string(),
            self.name().map(Name::to_string).unwrap_or_default(),
        ]
    }
}
