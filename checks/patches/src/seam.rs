//! The zigzags that cut a graph into patches.
//!
//! Each vertex of a zigzag has a *back*, a *forward* and a *side* edge, and the side edges lie left
//! and right in turn. Take a shortest stretch of zigzag in G that returns to a vertex. It is a
//! cycle, the *loop*.
//!
//! **Open seams.** Suppose that at one end or the other the zigzag leaves the loop. Number its
//! vertices from the second of the stretch towards that end, so that the back edge of vertex 0 is
//! the side edge of the loop's last vertex, the *head*. Go on until the next step would repeat a
//! vertex, the *tail*: it can only arrive by that vertex's side edge. The result is connected with
//! two independent cycles, so it has three holes. It is a sandwich if the tail is on the loop, and
//! otherwise a dumb-bell.
//!
//! Every hole has one of the two closing edges on its rim, as the rest is a path, and so has an
//! angle between a closing edge and the path at the head or the tail. That vertex has no stub, and
//! its neighbour on the path has none on this side. So the hole has a gap of three edges or more.
//! No gap is a single edge, since the stubs alternate.
//!
//! **Closed seams.** Otherwise the loop is a whole zigzag, and every gap on either side is two
//! edges. Suppose that all the faces along one side are hexagons. No side edge there joins the loop
//! to itself: the hexagon beside it would use two edges of the loop at each of its ends, and so end
//! in another such edge further in, without end. Hence the far edges of these hexagons form a
//! parallel zigzag of the same length, clear of the loop, and simple because no loop is shorter.
//! Move across such rings, both ways, until each side meets a smaller face. G is then a tube
//! between two holes, and each has a smaller face at some gap.
//!
//! In both cases every hole has a *regular* boundary in the sense of `catalogue.rs`, when read from
//! the right gap.

use crate::cubic::{Cubic, Dart};

/// A way for zigzags to lie in a graph, up to mirroring.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Seam {
    /// Parallel closed zigzags of `length` vertices each, with `rings` of hexagons between them.
    /// The second hole is read from its gap number `twist`.
    Closed {
        length: usize,
        rings: usize,
        twist: usize,
    },
    /// A path of `length` vertices whose ends run into its vertices `head` and `tail`.
    Open {
        length: usize,
        head: usize,
        tail: usize,
    },
}

/// A face of a seam, to be filled by a patch.
pub(crate) struct Hole {
    /// The stubs that point into the hole, in order round it.
    pub stubs: Vec<Dart>,
    /// The number of edges from each stub to the next, or of the whole rim if there are no stubs.
    pub gaps: Vec<u8>,
}

/// A seam, drawn as the first `vertices` vertices of a graph.
pub(crate) struct Drawing {
    pub graph: Cubic,
    pub vertices: usize,
    /// The holes, apart from the hexagons of a tube.
    pub holes: Vec<Hole>,
    /// The number of faces that the holes must hold between them.
    pub faces: usize,
}

fn back(vertex: usize) -> Dart {
    3 * vertex
}

fn forward(vertex: usize) -> Dart {
    3 * vertex + 1 + vertex % 2
}

fn side(vertex: usize) -> Dart {
    3 * vertex + 2 - vertex % 2
}

impl Seam {
    /// Every seam that has room in a simple cubic graph with `order` vertices.
    pub fn all(order: usize) -> Vec<Self> {
        let mut seams = Vec::new();
        if order % 2 == 1 {
            return seams;
        }
        for length in (4..=order).step_by(2) {
            for rings in 0..order / length {
                seams.extend((0..length / 2).map(|twist| Self::Closed {
                    length,
                    rings,
                    twist,
                }));
            }
        }
        for length in 3..=order {
            for head in 2..length {
                let tails = (0..length - 2).filter(|&tail| tail != head);
                seams.extend(tails.map(|tail| Self::Open { length, head, tail }));
            }
        }
        seams
    }

    /// The length of the loop that the seam was made from.
    pub fn loop_length(self) -> usize {
        match self {
            Self::Closed { length, .. } => length,
            Self::Open { head, .. } => head + 1,
        }
    }

    /// Starts a graph with `order` vertices. Fails if the seam is not planar.
    pub fn draw(self, order: usize) -> Option<Drawing> {
        let mut graph = Cubic::unjoined(order);
        let mut faces = crate::cubic::face_count(order);
        let (vertices, holes) = match self {
            Self::Closed {
                length,
                rings,
                twist,
            } => {
                let vertices = length * (rings + 1);
                for v in 0..vertices {
                    graph.join(forward(v), back(v - v % length + (v + 1) % length));
                    if v % 2 == 1 && v + length < vertices {
                        graph.join(side(v), side(v + length - 1));
                    }
                }
                faces -= rings * length / 2;
                let ends = [side(0), side(vertices - 1 - 2 * twist)];
                (vertices, ends.map(|stub| Hole::at(&graph, stub)).into())
            }
            Self::Open { length, head, tail } => {
                (1..length).for_each(|v| graph.join(forward(v - 1), back(v)));
                graph.join(back(0), side(head));
                graph.join(forward(length - 1), side(tail));
                let holes = Hole::all(&graph, length);
                // By Euler's formula, any other number of holes means a torus.
                (length, Some(holes).filter(|holes| holes.len() == 3)?)
            }
        };
        Some(Drawing {
            graph,
            vertices,
            holes,
            faces,
        })
    }
}

impl Hole {
    /// The hole beside `start`, read from the first stub at or after it.
    fn at(graph: &Cubic, start: Dart) -> Self {
        let rim: Vec<Dart> = graph.face(start).collect();
        let is_stub = |dart: &Dart| graph.twin(*dart) == *dart;
        let stubs = rim.iter().copied().filter(is_stub).collect();
        let mut gaps: Vec<u8> = rim.split(is_stub).map(|gap| gap.len() as u8).collect();
        // The edges before the first stub belong to the last gap.
        if let [first, .., last] = gaps.as_mut_slice() {
            *last += *first;
            gaps.remove(0);
        }
        Self { stubs, gaps }
    }

    /// Every hole among the first `vertices` vertices, each read from a longest gap.
    fn all(graph: &Cubic, vertices: usize) -> Vec<Self> {
        let mut seen = vec![false; 3 * vertices];
        let mut holes = Vec::new();
        for start in 0..3 * vertices {
            if !seen[start] {
                graph.face(start).for_each(|dart| seen[dart] = true);
                let mut hole = Self::at(graph, start);
                let longest = (0..hole.gaps.len()).max_by_key(|&gap| hole.gaps[gap]);
                hole.gaps.rotate_left(longest.unwrap_or(0));
                hole.stubs.rotate_left(longest.unwrap_or(0));
                holes.push(hole);
            }
        }
        holes
    }
}
