//! The canonical form: the least depth-first description of a graph, in 64 bytes.
//!
//! A *start* is a dart and a sense of turning. From it, walk round a depth-first spanning tree,
//! taking each vertex's darts in that sense, and write one symbol for each dart that does not lead
//! back to the parent: `0` if it leads to a new vertex, and otherwise `10` at the first end of its
//! edge and `11` at the second. The graph is plane, so the last two nest like brackets.
//!
//! **No two graphs share a code**, since [`Code::to_graph`] rebuilds the graph from it, up to
//! mirroring. **No graph has two codes**, since the code is the least over a set of starts that is
//! chosen by face sizes alone. A 3-connected graph has one embedding, up to mirroring (Whitney), so
//! for such graphs this is isomorphism of abstract graphs.

use fullerite_graph::{DualView, PlaneGraph};

use crate::cubic::{Cubic, DARTS, Dart, MAX_ORDER, turn};

/// A description takes 3n + 3 bits.
const WORDS: usize = (3 * MAX_ORDER + 3).div_ceil(64);
/// How far starts are compared by face sizes. Any number gives a canonical form.
const LOOK_AHEAD: usize = 24;

/// Equal for two graphs exactly when they are isomorphic, mirror images included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code([u64; WORDS]);

impl Code {
    /// The code of the cubic graph with this dual. Every size that can be enumerated has one, but
    /// sizes above 168 do not.
    pub fn of(dual: DualView<'_>) -> Option<Self> {
        if dual.order() > MAX_ORDER {
            return None;
        }
        // The three darts round each triangle of the dual become the darts of one vertex.
        let mut numbers = [None; 16 * crate::cubic::face_count(MAX_ORDER)];
        let (mut graph, mut next) = (Cubic::unjoined(dual.order()), 0);
        for mut dart in dual.faces().flat_map(|face| dual.darts(face)) {
            while numbers[usize::from(dart.0)].is_none() {
                numbers[usize::from(dart.0)] = Some(next);
                if let Some(twin) = numbers[usize::from(dual.twin(dart).0)] {
                    graph.join(usize::from(next), usize::from(twin));
                }
                next += 1_u16;
                dart = dual.step(dart, 1);
            }
        }
        Some(Self::of_cubic(&graph))
    }

    pub(crate) fn of_cubic(graph: &Cubic) -> Self {
        let starts = best_starts(graph).into_iter();
        let codes = starts.map(|(dart, sense)| Self::describe(graph, dart, sense));
        codes.min().expect("a graph has a start")
    }

    fn describe(graph: &Cubic, start: Dart, sense: usize) -> Self {
        let (mut words, mut length) = ([0; WORDS], 0);
        let mut write = |bit: bool| {
            words[length / 64] |= u64::from(bit) << (length % 64);
            length += 1;
        };
        let (mut reached, mut taken) = ([false; MAX_ORDER], [false; DARTS]);
        reached[start / 3] = true;
        let mut pending = Vec::with_capacity(graph.order() + 2);
        pending.extend([turn(start, 3 - sense), turn(start, sense), start]);
        while let Some(dart) = pending.pop() {
            let twin = graph.twin(dart);
            taken[dart] = true;
            let is_old = std::mem::replace(&mut reached[twin / 3], true);
            write(is_old);
            if is_old {
                write(taken[twin]);
            } else {
                pending.extend([turn(twin, 3 - sense), turn(twin, sense)]);
            }
        }
        Self(words)
    }

    fn to_cubic(self) -> Cubic {
        let mut bits = (0..).map(|bit| self.0[bit / 64] >> (bit % 64) & 1 == 1);
        let mut read = || bits.next() == Some(true);
        let (mut edges, mut order) = (Vec::new(), 1);
        let (mut pending, mut open) = (vec![2, 1, 0], Vec::new());
        while let Some(dart) = pending.pop() {
            if !read() {
                edges.push((dart, 3 * order));
                pending.extend([3 * order + 2, 3 * order + 1]);
                order += 1;
            } else if !read() {
                open.push(dart);
            } else {
                edges.push((dart, open.pop().expect("the brackets nest")));
            }
        }
        let mut graph = Cubic::unjoined(order);
        edges.into_iter().for_each(|(a, b)| graph.join(a, b));
        graph
    }

    /// The cubic graph, or its mirror image.
    pub fn to_graph(self) -> PlaneGraph {
        let graph = self.to_cubic();
        let rotation = |vertex| [0, 1, 2].map(|place| graph.twin(3 * vertex + place) / 3);
        let rotations: Vec<_> = (0..graph.order()).map(rotation).collect();
        PlaneGraph::from_rotations(&rotations).expect("a code describes a simple plane graph")
    }

    /// The number of sides of the graph's smallest face.
    pub fn smallest_face(self) -> usize {
        let graph = self.to_cubic();
        let sizes = graph.face_sizes();
        let sizes = graph.darts().map(|dart| usize::from(sizes[dart]));
        sizes.min().expect("a graph has a face")
    }
}

/// The starts whose zigzags turn round the least sequence of face sizes.
fn best_starts(graph: &Cubic) -> Vec<(Dart, usize)> {
    let sizes = graph.face_sizes();
    // The face that a walk goes round if it leaves by `dart` and always turns by `places`.
    let size = |dart, places| sizes[if places == 1 { dart } else { graph.twin(dart) }];
    let smallest = graph.darts().map(|dart| sizes[dart]).min();
    // Each walker is a start, with the dart that its zigzag has reached.
    let mut walkers = Vec::with_capacity(120);
    for dart in graph.darts().filter(|&dart| Some(sizes[dart]) == smallest) {
        let twin = graph.twin(dart);
        walkers.extend([((dart, 1), dart), ((twin, 2), twin)]);
    }
    for step in 0..LOOK_AHEAD {
        let places = |sense, step| if step % 2 == 0 { sense } else { 3 - sense };
        let ahead = |&((_, sense), dart): &(_, Dart)| size(dart, places(sense, step + 1));
        for ((_, sense), dart) in &mut walkers {
            *dart = graph.step(*dart, places(*sense, step));
        }
        let least = walkers.iter().map(ahead).min();
        walkers.retain(|walker| Some(ahead(walker)) == least);
    }
    walkers.into_iter().map(|(start, _)| start).collect()
}
