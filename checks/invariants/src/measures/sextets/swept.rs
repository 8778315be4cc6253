//! The Clar and Fries numbers, by dynamic programming along a sweep.
//!
//! A state has one bit for each edge and hexagon that has both visited and unvisited vertices.

use rustc_hash::FxHashMap;

use crate::Error;
use crate::measures::cubic::{Cubic, place};
use crate::measures::sweep::Sweep;
use crate::watch::Watch;

type Bits = u64;

/// Beyond this many states at one step, the integer program is usually quicker.
const MOST_STATES: usize = 100_000;
/// A wider sweep would exceed that. It also leaves enough bits for the hexagons.
const MOST_SLOTS: usize = 22;

/// The bits of one vertex's edges and faces.
struct Visit {
    edges: [Bits; 3],
    /// The hexagon that does not have each edge, or 0 for a smaller face.
    opposite: [Bits; 3],
    /// Those of which this is the first vertex, and the last.
    opening: Bits,
    closing: Bits,
}

fn union(bits: [Bits; 3]) -> Bits {
    bits[0] | bits[1] | bits[2]
}

/// A bit is set for a double bond or a sextet. Every vertex lies in exactly one of them.
pub fn clar(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<Option<usize>, Error> {
    maximise(cubic, watch, |visit, state, emit| {
        match (state & (union(visit.edges) | union(visit.opposite))).count_ones() {
            0 => {
                for (bits, gain) in [(visit.edges, 0), (visit.opposite, 1)] {
                    let choices = bits.into_iter().filter(|bit| bit & visit.opening != 0);
                    choices.for_each(|bit| emit(state | bit, gain));
                }
            }
            1 => emit(state, 0),
            _ => {}
        }
    })
}

/// A bit is set for a double bond, and for a hexagon that holds the double bond of each of its
/// visited vertices. If that lasts to its end, it alternates.
pub fn fries(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<Option<usize>, Error> {
    maximise(cubic, watch, |visit, state, emit| {
        let (doubles, hexagons) = (state & union(visit.edges), union(visit.opposite));
        for (edge, opposite) in visit.edges.into_iter().zip(visit.opposite) {
            if doubles == edge || doubles == 0 && edge & visit.opening != 0 {
                let next = (state | edge | hexagons & visit.opening) & !opposite;
                emit(next, (next & hexagons & visit.closing).count_ones());
            }
        }
    })
}

/// The greatest total gain, unless there are too many states. `extend` emits each successor of a
/// state with its gain.
fn maximise(
    cubic: &Cubic,
    watch: &mut Watch<'_>,
    extend: impl Fn(&Visit, Bits, &mut dyn FnMut(Bits, u32)),
) -> Result<Option<usize>, Error> {
    let sweep = Sweep::new(cubic);
    if sweep.slots > MOST_SLOTS {
        return Ok(None);
    }
    let (mut totals, mut next) = (FxHashMap::from_iter([(0, 0)]), FxHashMap::default());
    for visit in visits(cubic, &sweep) {
        for (state, total) in totals.drain() {
            extend(&visit, state, &mut |successor, gain| {
                let best = next.entry(successor & !visit.closing).or_insert(0);
                *best = (total + gain).max(*best);
            });
        }
        if next.len() > MOST_STATES {
            return Ok(None);
        }
        watch.spend(16 * next.len())?;
        std::mem::swap(&mut totals, &mut next);
    }
    // Every cubic polyhedron has a perfect matching (Petersen).
    Ok(Some(totals[&0] as usize))
}

fn visits(cubic: &Cubic, sweep: &Sweep) -> impl Iterator<Item = Visit> {
    let mut edge_bits = vec![[0; 3]; cubic.order()];
    let mut face_bits = vec![0; cubic.faces.len()];
    let mut unvisited: Vec<usize> = cubic.faces.iter().map(|face| face.len()).collect();
    let mut taken: Bits = 0;
    sweep.steps.iter().map(move |step| {
        let (vertex, ends) = (step.vertex, cubic.neighbours[step.vertex]);
        let (before, mut closing) = (taken, union(edge_bits[vertex]));
        let mut fresh = || {
            let bit = 1 << taken.trailing_ones();
            taken |= bit;
            bit
        };
        for (k, end) in ends.into_iter().enumerate() {
            if edge_bits[vertex][k] == 0 {
                edge_bits[vertex][k] = fresh();
                edge_bits[end][place(&cubic.neighbours[end], vertex)] = edge_bits[vertex][k];
            }
        }
        for face in cubic.faces_at[vertex] {
            match unvisited[face] {
                6 => face_bits[face] = fresh(),
                1 => closing |= face_bits[face],
                _ => {}
            }
            unvisited[face] -= 1;
        }
        let opposite = ends.map(|end| {
            let mut faces = cubic.faces_at[vertex].into_iter();
            let face = faces.find(|face| !cubic.faces_at[end].contains(face));
            face_bits[face.expect("an edge lies in two faces")]
        });
        let opening = taken & !before;
        taken &= !closing;
        Visit {
            edges: edge_bits[vertex],
            opposite,
            opening,
            closing,
        }
    })
}
