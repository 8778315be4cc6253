//! The left-right planarity test of de Fraysseix and Rosenstiehl, in three depth-first passes.
//!
//! A graph is planar exactly when the back edges of a depth-first tree can be dealt to its left and
//! right so that no two on one side cross. The passes orient the edges, collect the constraints
//! between sides, and read off the rotations. `PlaneGraph` then checks the genus independently.

use super::{EmbedError, SimpleGraph};
use crate::GraphError;

type EdgeId = usize;

struct Edge {
    tail: usize,
    head: usize,
    /// The least and second least heights that this edge or its subtree returns to.
    low: usize,
    second_low: usize,
    /// A back edge that returns to `low`.
    lowest: EdgeId,
    /// The edge lies on the side of `reference`, or on the right if there is none, unless flipped.
    reference: Option<EdgeId>,
    flipped: bool,
}

/// Back edges that share a side, linked from `high` down to `low` by their references.
#[derive(Clone, Copy)]
struct Interval {
    low: EdgeId,
    high: EdgeId,
}

/// Two intervals that must lie on opposite sides: left, then right.
type Conflict = [Option<Interval>; 2];

struct Tree {
    edges: Vec<Edge>,
    heights: Vec<usize>,
    parent_edges: Vec<Option<EdgeId>>,
    outgoing: Vec<Vec<EdgeId>>,
    conflicts: Vec<Conflict>,
}

/// Clockwise neighbour lists of a connected planar graph.
pub(super) fn rotations(graph: &SimpleGraph) -> Result<Vec<Vec<usize>>, EmbedError> {
    if graph.edge_count() == 0 {
        return Err(GraphError::Empty.into());
    }
    let mut tree = Tree::orient(graph)?;
    tree.sort_by_nesting();
    tree.constrain_sides()?;
    tree.resolve_sides();
    tree.sort_by_nesting();
    Ok(tree.rotations())
}

impl Tree {
    fn orient(graph: &SimpleGraph) -> Result<Self, GraphError> {
        const UNSEEN: usize = usize::MAX;
        let order = graph.vertex_count();
        let mut tree = Self {
            edges: Vec::with_capacity(graph.edge_count()),
            heights: vec![UNSEEN; order],
            parent_edges: vec![None; order],
            outgoing: vec![Vec::new(); order],
            conflicts: Vec::new(),
        };
        tree.heights[0] = 0;
        let mut path = vec![(0, graph.neighbours(0).iter())];
        while let Some((tail, neighbours)) = path.last_mut() {
            let (tail, height) = (*tail, tree.heights[*tail]);
            match neighbours.next() {
                Some(&head) if tree.heights[head] == UNSEEN => {
                    tree.heights[head] = height + 1;
                    tree.parent_edges[head] = Some(tree.add_edge(tail, head));
                    path.push((head, graph.neighbours(head).iter()));
                }
                Some(&head) if tree.heights[head] + 1 < height => {
                    let back_edge = tree.add_edge(tail, head);
                    tree.pass_lows_up(back_edge);
                }
                Some(_) => {}
                None => {
                    path.pop();
                    if let Some(edge) = tree.parent_edges[tail] {
                        tree.pass_lows_up(edge);
                    }
                }
            }
        }
        if tree.heights.contains(&UNSEEN) {
            return Err(GraphError::Disconnected);
        }
        Ok(tree)
    }

    fn add_edge(&mut self, tail: usize, head: usize) -> EdgeId {
        let id = self.edges.len();
        self.outgoing[tail].push(id);
        self.edges.push(Edge {
            tail,
            head,
            low: self.heights[tail].min(self.heights[head]),
            second_low: self.heights[tail],
            lowest: id,
            reference: None,
            flipped: false,
        });
        id
    }

    fn pass_lows_up(&mut self, edge: EdgeId) {
        let edge = &self.edges[edge];
        let lows = [edge.low, edge.second_low];
        let Some(parent) = self.parent_edges[edge.tail] else {
            return;
        };
        let parent = &mut self.edges[parent];
        for low in lows {
            if low < parent.low {
                (parent.low, parent.second_low) = (low, parent.low);
            } else if low > parent.low {
                parent.second_low = parent.second_low.min(low);
            }
        }
    }

    /// Edges that return lower enclose those that return higher; left edges come in reverse.
    fn sort_by_nesting(&mut self) {
        for list in &mut self.outgoing {
            list.sort_by_key(|&edge| {
                let edge = &self.edges[edge];
                let is_chordal = edge.second_low < self.heights[edge.tail];
                let depth = 1 + 2 * edge.low as isize + isize::from(is_chordal);
                if edge.flipped { -depth } else { depth }
            });
        }
    }

    fn is_tree_edge(&self, edge: EdgeId) -> bool {
        self.parent_edges[self.edges[edge].head] == Some(edge)
    }

    /// Every edge in depth-first order: once on the way in, and with `true` on the way back.
    fn tour(&self) -> Vec<(EdgeId, bool)> {
        let entering = |vertex: usize| self.outgoing[vertex].iter().rev().map(|&e| (e, false));
        let mut pending: Vec<_> = entering(0).collect();
        let mut tour = Vec::with_capacity(2 * self.edges.len());
        while let Some((edge, is_leaving)) = pending.pop() {
            tour.push((edge, is_leaving));
            if !is_leaving {
                pending.push((edge, true));
                if self.is_tree_edge(edge) {
                    pending.extend(entering(self.edges[edge].head));
                }
            }
        }
        tour
    }

    fn constrain_sides(&mut self) -> Result<(), EmbedError> {
        let mut bottoms = vec![0; self.edges.len()];
        for (edge, is_leaving) in self.tour() {
            if !is_leaving {
                bottoms[edge] = self.conflicts.len();
                continue;
            }
            if self.is_tree_edge(edge) {
                self.drop_back_edges_to_tail(edge);
            } else {
                let (low, high) = (edge, edge);
                self.conflicts.push([None, Some(Interval { low, high })]);
            }
            let tail = self.edges[edge].tail;
            if let Some(parent) = self.parent_edges[tail]
                && self.edges[edge].low < self.heights[tail]
            {
                if edge == self.outgoing[tail][0] {
                    self.edges[parent].lowest = self.edges[edge].lowest;
                } else {
                    self.merge_conflicts(edge, parent, bottoms[edge])?;
                }
            }
        }
        Ok(())
    }

    /// Puts the returns of `edge` on one side, and those of earlier siblings that cross them on the
    /// other. The returns of `edge` are the conflicts from `bottom` up.
    fn merge_conflicts(
        &mut self,
        edge: EdgeId,
        parent: EdgeId,
        bottom: usize,
    ) -> Result<(), EmbedError> {
        let [mut left, mut right] = [None, None];
        while self.conflicts.len() > bottom {
            let Some([Some(own), None] | [None, Some(own)]) = self.conflicts.pop() else {
                return Err(EmbedError::NotPlanar);
            };
            if self.edges[own.low].low > self.edges[parent].low {
                self.extend_down(&mut right, Some(own));
            } else {
                self.edges[own.low].reference = Some(self.edges[parent].lowest);
            }
        }
        while let Some(&[first, second]) = self.conflicts.last() {
            let crosses = |side| self.top_height(side) > Some(self.edges[edge].low);
            let (crossing, other) = match (crosses(first), crosses(second)) {
                (false, false) => break,
                (true, false) => (first, second),
                (false, true) => (second, first),
                (true, true) => return Err(EmbedError::NotPlanar),
            };
            self.conflicts.pop();
            self.extend_down(&mut right, other);
            self.extend_down(&mut left, crossing);
        }
        if left.is_some() || right.is_some() {
            self.conflicts.push([left, right]);
        }
        Ok(())
    }

    fn top_height(&self, interval: Option<Interval>) -> Option<usize> {
        interval.map(|interval| self.edges[interval.high].low)
    }

    fn extend_down(&mut self, upper: &mut Option<Interval>, lower: Option<Interval>) {
        match (upper.as_mut(), lower) {
            (Some(upper), Some(lower)) => {
                self.edges[upper.low].reference = Some(lower.high);
                upper.low = lower.low;
            }
            (Some(_), None) => {}
            (None, _) => *upper = lower,
        }
    }

    /// Back edges that end at the tail of `edge` constrain nothing nearer the root.
    fn drop_back_edges_to_tail(&mut self, edge: EdgeId) {
        let height = self.heights[self.edges[edge].tail];
        while let Some(mut conflict) = self.conflicts.pop() {
            let remains = |side: &Interval| self.edges[side.low].low < height;
            if conflict.iter().flatten().any(remains) {
                self.trim(&mut conflict, 0, height);
                self.trim(&mut conflict, 1, height);
                self.conflicts.push(conflict);
                break;
            }
            if let Some(left) = conflict[0] {
                self.edges[left.low].flipped = true;
            }
        }
        // A tree edge takes the side of its highest return.
        if let Some(conflict) = self.conflicts.last()
            && self.edges[edge].low < height
        {
            let tops = conflict.iter().flatten().map(|side| side.high);
            self.edges[edge].reference = tops.max_by_key(|&top| self.edges[top].low);
        }
    }

    fn trim(&mut self, conflict: &mut Conflict, side: usize, height: usize) {
        while let Some(Interval { low, high }) = conflict[side]
            && self.edges[high].low == height
        {
            let below = self.edges[high].reference;
            conflict[side] = below.map(|high| Interval { low, high });
            if below.is_none() {
                self.edges[low].reference = conflict[1 - side].map(|other| other.low);
                self.edges[low].flipped = true;
            }
        }
    }

    /// Follows the references, so that `flipped` comes to mean "on the left".
    fn resolve_sides(&mut self) {
        let mut chain = Vec::new();
        for mut edge in 0..self.edges.len() {
            while let Some(reference) = self.edges[edge].reference.take() {
                chain.push((edge, reference));
                edge = reference;
            }
            while let Some((edge, reference)) = chain.pop() {
                self.edges[edge].flipped ^= self.edges[reference].flipped;
            }
        }
    }

    /// A back edge arrives beside the tree edge by which its cycle left, later ones further
    /// anticlockwise on either side.
    fn rotations(&self) -> Vec<Vec<usize>> {
        let parent = |edge: &Option<EdgeId>| Vec::from_iter(edge.map(|e| self.edges[e].tail));
        let mut rotations: Vec<_> = self.parent_edges.iter().map(parent).collect();
        let mut arrivals = vec![[Vec::new(), Vec::new()]; rotations.len()];
        for (id, _) in self.tour().into_iter().filter(|&(_, leaving)| leaving) {
            let edge = &self.edges[id];
            if !self.is_tree_edge(id) {
                arrivals[edge.head][usize::from(!edge.flipped)].push(edge.tail);
            }
            let [left, right] = &mut arrivals[edge.tail];
            rotations[edge.tail].extend(left.drain(..).rev());
            rotations[edge.tail].push(edge.head);
            rotations[edge.tail].extend(right.drain(..).rev());
        }
        rotations
    }
}
