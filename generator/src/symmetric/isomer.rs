//! What a search of nets shows, and to whom.

use std::ops::ControlFlow;

use fullerite_graph::symmetry::PointGroup;
use fullerite_graph::{DualTable, GraphError, PlaneGraph};

use super::cage::Cage;
use super::groups::Group;

/// A symmetric fullerene, which stands for its mirror image too.
#[derive(Clone, Copy, Debug)]
pub struct Isomer<'a> {
    pub(super) cage: &'a Cage,
    pub(super) group: Group,
}

impl Isomer<'_> {
    /// The number of vertices.
    pub fn order(self) -> usize {
        self.cage.order()
    }

    /// Its whole point group.
    pub fn point_group(self) -> PointGroup {
        self.group.point_group()
    }

    /// Whether no two pentagons touch.
    pub fn is_ipr(self) -> bool {
        self.has_pentagons_apart(2)
    }

    /// Whether every two pentagons are at least `distance` apart in the dual.
    pub fn has_pentagons_apart(self, distance: usize) -> bool {
        self.cage.has_pentagons_apart(distance)
    }

    /// The dual triangulation.
    pub fn to_dual(self) -> PlaneGraph {
        self.cage.to_dual()
    }

    /// Puts the dual in `table`, if it fits. This is much quicker than [`to_dual`](Self::to_dual).
    pub fn load_into(self, table: &mut DualTable) -> Result<(), GraphError> {
        self.cage.load_into(table)
    }
}

/// One thread's use of the isomers. A closure will do. Breaking ends the search on all threads.
pub trait IsomerVisitor: Send {
    /// Called once for each isomer that this thread finds.
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()>;

    /// Called a few times a second, even while nothing is found, with the share of the work that
    /// has been handed out, from 0 to 1.
    fn pause(&mut self, _share: f64) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

impl<F: FnMut(Isomer<'_>) -> ControlFlow<()> + Send> IsomerVisitor for F {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        self(isomer)
    }
}
