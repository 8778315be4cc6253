//! The CSV row of one graph.

use anyhow::Result;
use fullerite_graph::symmetry::{NmrPattern, PointGroup, Symmetry, pentagon_adjacencies};
use fullerite_graph::{DualView, PlaneGraph};
use fullerite_spiral::{Fullerene, Name};

pub const HEADER: [&str; 9] = [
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

/// Everything in a row but its index.
pub struct Description {
    order: usize,
    group: PointGroup,
    nmr: NmrPattern,
    pentagon_adjacencies: usize,
    /// Only fullerenes have one.
    name: Option<Name>,
}

impl Description {
    /// Describes any graph of the Barnette class.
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

    /// Describes a fullerene, which may be too large for a view.
    pub fn of_fullerene(dual: &PlaneGraph) -> Result<Self> {
        let name = Fullerene::from_dual(dual)?.name();
        let symmetry = Symmetry::of(dual)?;
        let around_pentagons = dual.rotations().filter(|ring| ring.len() == 5).flatten();
        let touches = around_pentagons.filter(|&&face| dual.degree(face) == 5);
        Ok(Self {
            order: name.spiral().order(),
            group: symmetry.point_group(),
            nmr: symmetry.nmr(),
            pentagon_adjacencies: touches.count() / 2,
            name: Some(name),
        })
    }

    /// The cells under [`HEADER`].
    pub fn cells(&self, index: u64) -> [String; 9] {
        let is_ipr = self.name.is_some() && self.pentagon_adjacencies == 0;
        let indices = |name: &Name| name.spiral().pentagons().map(|i| i.to_string()).join(" ");
        [
            index.to_string(),
            self.order.to_string(),
            self.group.to_string(),
            self.group.order().to_string(),
            is_ipr.to_string(),
            self.pentagon_adjacencies.to_string(),
            self.name.as_ref().map(indices).unwrap_or_default(),
            self.nmr.to_string(),
            self.name.as_ref().map(Name::to_string).unwrap_or_default(),
        ]
    }
}
