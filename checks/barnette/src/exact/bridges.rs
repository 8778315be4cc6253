//! Bridges among the edges that a search has not left out.

use super::paths::Paths;

struct Visit {
    vertex: usize,
    parent: usize,
    next_side: usize,
    /// The earliest arrival that an edge from this vertex's subtree leads back to.
    reach: usize,
}

/// A depth-first search: a tree edge is a bridge if nothing below it leads back above it.
pub(super) fn is_two_edge_connected(paths: &Paths<'_>) -> bool {
    let mut arrivals = vec![0; paths.order()];
    let mut arrived = 1;
    arrivals[0] = arrived;
    let visit = |vertex, parent, reach| Visit {
        vertex,
        parent,
        next_side: 0,
        reach,
    };
    let mut stack = vec![visit(0, 0, arrived)];
    while let Some(top) = stack.last_mut() {
        let (vertex, side, reach) = (top.vertex, top.next_side, top.reach);
        if side == 3 {
            stack.pop();
            match stack.last_mut() {
                Some(_) if reach == arrivals[vertex] => return false,
                Some(parent) => parent.reach = parent.reach.min(reach),
                None => {}
            }
            continue;
        }
        top.next_side += 1;
        match paths.usable_neighbour(vertex, side) {
            Some(next) if arrivals[next] == 0 => {
                arrived += 1;
                arrivals[next] = arrived;
                stack.push(visit(next, vertex, arrived));
            }
            Some(next) if next != top.parent => top.reach = reach.min(arrivals[next]),
            _ => {}
        }
    }
    arrived == paths.order()
}
