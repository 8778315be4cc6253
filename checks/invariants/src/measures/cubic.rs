//! The polyhedron in the flat arrays that the measures read.

use std::ops::Deref;

use fullerite_graph::{DualView, Face, PlaneGraph};

/// A triangulation with degrees of at most 6, whose vertices are the polyhedron's faces.
#[derive(Clone, Copy)]
pub enum Dual<'a> {
    View(DualView<'a>),
    Graph(&'a PlaneGraph),
}

impl Dual<'_> {
    #[inline]
    pub fn face_count(self) -> usize {
        match self {
            Self::View(view) => view.face_count(),
            Self::Graph(graph) => graph.vertex_count(),
        }
    }

    #[inline]
    pub fn degree(self, face: usize) -> usize {
        match self {
            Self::View(view) => view.degree(Face(face as u16)),
            Self::Graph(graph) => graph.degree(face),
        }
    }

    /// The faces next to `face`, clockwise.
    #[inline]
    pub fn ring(self, face: usize) -> Ring {
        match self {
            Self::View(view) => Ring::of(view.neighbours(Face(face as u16)).map(Face::index)),
            Self::Graph(graph) => Ring::of(graph.neighbours(face).iter().copied()),
        }
    }
}

/// Up to six numbers, without allocation.
#[derive(Clone, Copy, Default)]
pub struct Ring {
    items: [usize; 6],
    length: usize,
}

impl Ring {
    #[inline]
    pub fn of(items: impl IntoIterator<Item = usize>) -> Self {
        let mut ring = Self::default();
        for item in items {
            ring.items[ring.length] = item;
            ring.length += 1;
        }
        ring
    }

    /// Each item after the one before it, cyclically.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let before = self.last().into_iter().chain(self.iter());
        before.copied().zip(self.iter().copied())
    }
}

impl Deref for Ring {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        &self.items[..self.length]
    }
}

/// The place of `item` in a list that has it.
#[inline]
pub fn place(list: &[usize], item: usize) -> usize {
    let place = list.iter().position(|&other| other == item);
    place.expect("adjacency is mutual")
}

/// The cubic graph with its faces.
///
/// Invariant: going clockwise round the face `faces_at[v][k]`, the vertex after `v` is
/// `neighbours[v][k]`.
pub struct Cubic {
    pub neighbours: Vec<[usize; 3]>,
    pub faces_at: Vec<[usize; 3]>,
    /// Each face's vertices, clockwise.
    pub faces: Vec<Ring>,
}

impl Cubic {
    pub fn new(dual: Dual<'_>) -> Self {
        let rings: Vec<Ring> = (0..dual.face_count()).map(|face| dual.ring(face)).collect();
        // A face's vertex `i` lies between its neighbours `i - 1` and `i`.
        let mut faces = rings.clone();
        let mut faces_at = Vec::with_capacity(2 * rings.len());
        for (face, ring) in rings.iter().enumerate() {
            for (corner, (a, b)) in ring.pairs().enumerate() {
                if face < a && face < b {
                    faces[face].items[corner] = faces_at.len();
                    faces[a].items[place(&rings[a], face)] = faces_at.len();
                    faces[b].items[place(&rings[b], a)] = faces_at.len();
                    faces_at.push([face, a, b]);
                }
            }
        }
        let mut neighbours = vec![[0; 3]; faces_at.len()];
        for (face, vertices) in faces.iter().enumerate() {
            for (vertex, next) in vertices.pairs() {
                neighbours[vertex][place(&faces_at[vertex], face)] = next;
            }
        }
        Self {
            neighbours,
            faces_at,
            faces,
        }
    }

    pub fn order(&self) -> usize {
        self.neighbours.len()
    }

    /// The vertices breadth first from a remote one, which keeps neighbours close in the list
    /// (Cuthill and McKee).
    pub fn narrow_order(&self) -> Vec<usize> {
        self.breadth_first(self.breadth_first(0)[self.order() - 1])
    }

    fn breadth_first(&self, start: usize) -> Vec<usize> {
        let mut is_listed = vec![false; self.order()];
        let mut list = Vec::with_capacity(self.order());
        is_listed[start] = true;
        list.push(start);
        for next in 0..self.order() {
            for neighbour in self.neighbours[list[next]] {
                if !std::mem::replace(&mut is_listed[neighbour], true) {
                    list.push(neighbour);
                }
            }
        }
        list
    }
}

/// Each item's place in `permutation`.
pub fn inverse(permutation: &[usize]) -> Vec<usize> {
    let mut places = vec![0; permutation.len()];
    for (place, &item) in permutation.iter().enumerate() {
        places[item] = place;
    }
    places
}
