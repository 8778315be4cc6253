//! What a search hands to its user.

use std::ops::ControlFlow;

use fullerite_graph::{DualView, Growth};

/// One generated graph, borrowed from the search.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(crate) view: DualView<'a>,
    pub(crate) smallest_face: usize,
    pub(crate) depth: usize,
    pub(crate) growth: Option<Growth>,
}

impl<'a> Node<'a> {
    /// The dual triangulation. In a fullerene the pentagons are faces 0 to 11.
    #[inline]
    pub fn view(self) -> DualView<'a> {
        self.view
    }

    /// The number of vertices of the cubic graph.
    #[inline]
    pub fn order(self) -> usize {
        self.view.order()
    }

    /// The fewest sides of any face: 3, 4 or 5.
    #[inline]
    pub fn smallest_face(self) -> usize {
        self.smallest_face
    }

    /// The number of ancestors.
    #[inline]
    pub fn depth(self) -> usize {
        self.depth
    }

    /// How the faces relate to the parent's, or `None` at a root. The parent is the last node
    /// that this visitor was shown at the depth before.
    #[inline]
    pub fn growth(self) -> Option<Growth> {
        self.growth
    }
}

/// Receives the graphs of a search. Closures are visitors too.
pub trait Visitor {
    /// Called once for each graph. `Break` stops the search.
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()>;

    /// Called for a graph on the way that is not this visitor's to count: it is too small, or
    /// another shard or thread has it. Only visitors that inherit from parents need this.
    #[inline]
    fn pass(&mut self, _node: Node<'_>) {}
}

impl<F: FnMut(Node<'_>) -> ControlFlow<()>> Visitor for F {
    #[inline]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        self(node)
    }
}
