//! An owned plane graph.
//!
//! Invariant: the graph is simple and connected, and its rotation system has genus 0.

use thiserror::Error;

/// Why a rotation system is not the graph that was asked for. Messages count vertices from 1.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum GraphError {
    #[error("the graph has no edges")]
    Empty,
    #[error("vertex {} lists a neighbour that does not exist", .vertex + 1)]
    UnknownNeighbour { vertex: usize },
    #[error("vertex {} has a loop or a repeated edge", .vertex + 1)]
    NotSimple { vertex: usize },
    #[error("vertex {} lists {}, which does not list it back", .vertex + 1, .neighbour + 1)]
    OneWayEdge { vertex: usize, neighbour: usize },
    #[error("the graph is not connected")]
    Disconnected,
    #[error("the rotation system is not planar (genus {genus})")]
    NotPlanar { genus: usize },
    #[error("the graph is not 3-connected: its dual has a loop or a repeated edge")]
    DualNotSimple,
    #[error("the graph is not the dual of a cubic polyhedron with faces of at most six sides")]
    NotBarnetteDual,
    #[error("the graph has {faces} faces, and at most {limit} are supported here")]
    TooLarge { faces: usize, limit: usize },
    #[error("the spiral does not close: face {place} does not fit")]
    SpiralDoesNotClose { place: usize },
}

/// A simple connected plane graph: each vertex's neighbours in clockwise order, counted from 0.
///
/// ```
/// use fullerite_graph::PlaneGraph;
/// let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
/// assert_eq!(k4.faces().len(), 4);
/// assert_eq!(k4.dual()?.canonical_code(), k4.canonical_code());
/// # Ok::<(), fullerite_graph::GraphError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PlaneGraph {
    /// Vertex `v` owns the darts `starts[v]..starts[v + 1]`.
    pub(crate) starts: Vec<usize>,
    pub(crate) heads: Vec<usize>,
    pub(crate) twins: Vec<usize>,
}

impl PlaneGraph {
    /// Validates clockwise neighbour lists.
    pub fn from_rotations<R: AsRef<[usize]>>(rotations: &[R]) -> Result<Self, GraphError> {
        let mut graph = Self {
            starts: vec![0],
            heads: Vec::new(),
            twins: Vec::new(),
        };
        let mut last_listed_by = vec![usize::MAX; rotations.len()];
        for (vertex, rotation) in rotations.iter().enumerate() {
            for &neighbour in rotation.as_ref() {
                let lister = last_listed_by
                    .get_mut(neighbour)
                    .ok_or(GraphError::UnknownNeighbour { vertex })?;
                if neighbour == vertex || std::mem::replace(lister, vertex) == vertex {
                    return Err(GraphError::NotSimple { vertex });
                }
                graph.heads.push(neighbour);
            }
            graph.starts.push(graph.heads.len());
        }
        if graph.heads.is_empty() {
            return Err(GraphError::Empty);
        }
        graph.pair_darts()?;
        if !graph.is_connected() {
            return Err(GraphError::Disconnected);
        }
        match (2 + graph.edge_count() - graph.vertex_count() - graph.face_count()) / 2 {
            0 => Ok(graph),
            genus => Err(GraphError::NotPlanar { genus }),
        }
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.heads.len() / 2
    }

    /// The neighbours of `vertex`, clockwise.
    pub fn neighbours(&self, vertex: usize) -> &[usize] {
        &self.heads[self.starts[vertex]..self.starts[vertex + 1]]
    }

    /// The number of neighbours of `vertex`.
    pub fn degree(&self, vertex: usize) -> usize {
        self.starts[vertex + 1] - self.starts[vertex]
    }

    /// Every vertex's neighbours, clockwise.
    pub fn rotations(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        (0..self.vertex_count()).map(|vertex| self.neighbours(vertex))
    }

    /// Whether every vertex has three neighbours.
    pub fn is_cubic(&self) -> bool {
        self.rotations().all(|rotation| rotation.len() == 3)
    }

    /// Whether every face is a triangle.
    pub fn is_triangulation(&self) -> bool {
        self.vertex_count() >= 4 && self.edge_count() == 3 * self.vertex_count() - 6
    }

    /// Whether this is the dual of a fullerene.
    pub fn is_fullerene_dual(&self) -> bool {
        self.is_triangulation() && self.rotations().all(|r| matches!(r.len(), 5 | 6))
    }

    /// Each face's vertices, clockwise. Face `i` is vertex `i` of [`dual`](Self::dual).
    pub fn faces(&self) -> Vec<Vec<usize>> {
        let tails = |darts: Vec<usize>| darts.into_iter().map(|d| self.tail(d)).collect();
        self.face_darts().into_iter().map(tails).collect()
    }

    /// The dual, with the same orientation. Fails where it would not be simple.
    pub fn dual(&self) -> Result<Self, GraphError> {
        let mut faces = self.face_darts();
        let mut face_of = vec![0; self.heads.len()];
        for (face, darts) in faces.iter().enumerate() {
            darts.iter().for_each(|&dart| face_of[dart] = face);
        }
        for entry in faces.iter_mut().flatten() {
            *entry = face_of[self.twins[*entry]];
        }
        Self::from_rotations(&faces).map_err(|_| GraphError::DualNotSimple)
    }

    /// The mirror image, with the same vertex numbers.
    pub fn mirror(&self) -> Self {
        let reversed = |rotation: &[usize]| rotation.iter().rev().copied().collect();
        let rotations: Vec<Vec<usize>> = self.rotations().map(reversed).collect();
        Self::from_rotations(&rotations).expect("a mirror image is as valid as its original")
    }

    pub(crate) fn tail(&self, dart: usize) -> usize {
        self.heads[self.twins[dart]]
    }

    fn pair_darts(&mut self) -> Result<(), GraphError> {
        for vertex in 0..self.vertex_count() {
            for dart in self.starts[vertex]..self.starts[vertex + 1] {
                let neighbour = self.heads[dart];
                let back = self.neighbours(neighbour).iter().position(|&v| v == vertex);
                let back = back.ok_or(GraphError::OneWayEdge { vertex, neighbour })?;
                self.twins.push(self.starts[neighbour] + back);
            }
        }
        Ok(())
    }

    fn is_connected(&self) -> bool {
        let mut seen = vec![false; self.vertex_count()];
        let mut pending = vec![0];
        while let Some(vertex) = pending.pop() {
            if !std::mem::replace(&mut seen[vertex], true) {
                pending.extend(self.neighbours(vertex));
            }
        }
        !seen.contains(&false)
    }

    /// The next dart with the same face on its right.
    fn next_in_face(&self, dart: usize) -> usize {
        let (head, back) = (self.heads[dart], self.twins[dart]);
        let wraps = back == self.starts[head];
        (if wraps { self.starts[head + 1] } else { back }) - 1
    }

    /// Shows `visit` the darts face by face, each with whether it is its face's first.
    fn trace_faces(&self, mut visit: impl FnMut(usize, bool)) {
        let mut seen = vec![false; self.heads.len()];
        for start in 0..self.heads.len() {
            let mut dart = start;
            while !std::mem::replace(&mut seen[dart], true) {
                visit(dart, dart == start);
                dart = self.next_in_face(dart);
            }
        }
    }

    fn face_count(&self) -> usize {
        let mut count = 0;
        self.trace_faces(|_, is_first| count += usize::from(is_first));
        count
    }

    /// The darts that have each face on their right.
    fn face_darts(&self) -> Vec<Vec<usize>> {
        let mut faces: Vec<Vec<usize>> = Vec::new();
        self.trace_faces(|dart, is_first| match faces.last_mut() {
            Some(face) if !is_first => face.push(dart),
            _ => faces.push(vec![dart]),
        });
        faces
    }
}
