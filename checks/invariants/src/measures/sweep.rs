//! An order of the vertices in which few edges ever join a visited vertex to an unvisited one.
//!
//! Dynamic programming along it keeps one value for each state of those edges, the cut, so its cost
//! is exponential in the cut's width, which is about √n, and not in n.

use std::collections::VecDeque;

use super::Cubic;
use super::cubic::{Ring, inverse, place};

/// The most faces that are tried as the start.
const MOST_STARTS: usize = 256;

/// The visit to one vertex. Each edge of the cut holds a slot, which is used again once it is free.
pub struct Step {
    pub vertex: usize,
    /// The slots of the edges to visited vertices, which leave the cut.
    pub closed: Ring,
    /// The slots of the other edges, which join it. They may be among those just freed.
    pub opened: Ring,
}

pub struct Sweep {
    pub steps: Vec<Step>,
    pub slots: usize,
}

impl Sweep {
    pub fn new(cubic: &Cubic) -> Self {
        let faces = cubic.faces.len();
        // The narrowest sweeps start at a cap, where the small faces are.
        let is_small = |face: &usize| cubic.faces[*face].len() < 6;
        let others = (0..faces).step_by(faces.div_ceil(MOST_STARTS));
        let starts = (0..faces)
            .filter(is_small)
            .chain(others.filter(|face| !is_small(face)));
        let mut best = (f64::INFINITY, Vec::new());
        for (tried, start) in starts.enumerate() {
            // Stop once choosing has cost about as much as the sweep will.
            if best.0 < (tried * 32 * cubic.order()) as f64 {
                break;
            }
            let (cost, order) = grow_from(cubic, start);
            if cost < best.0 || best.1.is_empty() {
                best = (cost, order);
            }
        }
        Self::along(cubic, &best.1)
    }

    fn along(cubic: &Cubic, order: &[usize]) -> Self {
        let rank = inverse(order);
        let mut slot_of = vec![[0; 3]; order.len()];
        let (mut free, mut slots) = (Vec::new(), 0);
        let step = |&vertex: &usize| {
            let ends = cubic.neighbours[vertex];
            let is_visited = |k: &usize| rank[ends[*k]] < rank[vertex];
            let closed = Ring::of((0..3).filter(is_visited).map(|k| slot_of[vertex][k]));
            free.extend_from_slice(&closed);
            let opened = Ring::of((0..3).filter(|k| !is_visited(k)).map(|k| {
                let slot = free.pop().unwrap_or(slots);
                slots = slots.max(slot + 1);
                slot_of[ends[k]][place(&cubic.neighbours[ends[k]], vertex)] = slot;
                slot
            }));
            Step {
                vertex,
                closed,
                opened,
            }
        };
        let steps = order.iter().map(step).collect();
        Self { steps, slots }
    }
}

/// Completes one face after another, always one that lacks fewest vertices and has waited longest.
/// Returns the sum of 2^width over the steps, and the order.
fn grow_from(cubic: &Cubic, start: usize) -> (f64, Vec<usize>) {
    let mut lacking: Vec<usize> = cubic.faces.iter().map(|face| face.len()).collect();
    let mut waiting: [VecDeque<usize>; 7] = Default::default();
    let mut is_visited = vec![false; cubic.order()];
    let mut order = Vec::with_capacity(cubic.order());
    let (mut states, mut cost) = (1.0, 0.0);
    waiting[lacking[start]].push_back(start);
    while let Some(face) = waiting.iter_mut().find_map(VecDeque::pop_front) {
        while lacking[face] > 0 {
            let links = |vertex: usize| {
                let ends = cubic.neighbours[vertex].into_iter();
                ends.filter(|&end| is_visited[end]).count()
            };
            let unvisited = cubic.faces[face].iter().filter(|&&v| !is_visited[v]);
            let vertex = *unvisited
                .max_by_key(|&&v| links(v))
                .expect("one is lacking");
            states *= [8.0, 2.0, 0.5, 0.125][links(vertex)];
            cost += states;
            is_visited[vertex] = true;
            order.push(vertex);
            for touched in cubic.faces_at[vertex] {
                lacking[touched] -= 1;
                waiting[lacking[touched]].push_back(touched);
            }
        }
    }
    (cost, order)
}
