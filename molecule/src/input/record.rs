//! One graph of a file, and the kinds of graph that commands ask it to be.
//!
//! A file may hold either side of a polyhedron. That side keeps its vertex numbers, and the other
//! side is numbered as by `PlaneGraph::dual`.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::sync::Arc;

use fullerite_graph::PlaneGraph;
use fullerite_graph::formats::Graph;
use fullerite_graph::simple::SimpleGraph;
use fullerite_spiral::Fullerene;

use crate::{Error, Result};

/// The most atoms that a message lists.
const LONGEST_RING: usize = 20;

/// One graph of a file. Its methods give either side of a polyhedron, whichever the file holds.
#[derive(Clone, Debug)]
pub struct Record {
    /// The record's place in the file, from 1.
    pub index: u64,
    /// The graph as the file has it.
    pub graph: Graph,
    /// Whether the file gave a name, indices or a label. `graph` is then the dual, in spiral order.
    pub is_spiral: bool,
    atoms: Option<Atoms>,
    file: Arc<str>,
    line: Option<u64>,
}

/// A graph and what else the file said of it.
pub struct Found {
    pub graph: Graph,
    pub is_spiral: bool,
    pub atoms: Option<Atoms>,
}

/// The atoms that a graph's vertices were.
#[derive(Clone, Debug)]
pub struct Atoms {
    /// Their places in the molecule, from 0.
    pub numbers: Vec<usize>,
    /// In ångström, unless the file had no coordinates or flat ones.
    pub positions: Option<Vec<[f64; 3]>>,
}

pub(super) fn locate(file: &str, index: u64, line: Option<u64>, cause: impl Display) -> Error {
    Error::Record {
        file: file.to_owned(),
        index,
        line,
        cause: format!("{cause:#}"),
    }
}

impl Record {
    pub(super) fn new(file: Arc<str>, index: u64, line: Option<u64>, found: Found) -> Self {
        let Found {
            graph,
            is_spiral,
            atoms,
        } = found;
        Self {
            index,
            graph,
            is_spiral,
            atoms,
            file,
            line,
        }
    }

    /// The place of each vertex in ångström, if the file is a molecule in three dimensions.
    pub fn positions(&self) -> Option<&[[f64; 3]]> {
        self.atoms.as_ref()?.positions.as_deref()
    }

    /// An error that names the file and this record.
    pub fn error(&self, cause: impl Display) -> Error {
        locate(&self.file, self.index, self.line, cause)
    }

    /// Any cubic graph, planar or not.
    pub fn cubic(&self) -> Result<SimpleGraph> {
        let graph = self.graph.to_simple();
        if graph.is_cubic() {
            return Ok(graph.into_owned());
        }
        match self.graph.to_plane() {
            Ok(plane) if plane.is_triangulation() => Ok((&self.other_side(&plane)?).into()),
            _ => Err(self.wrong_kind()),
        }
    }

    /// Any cubic plane graph.
    pub fn plane_cubic(&self) -> Result<PlaneGraph> {
        self.side(PlaneGraph::is_cubic)
    }

    /// The triangulation of any cubic polyhedron.
    pub fn dual(&self) -> Result<PlaneGraph> {
        self.side(PlaneGraph::is_triangulation)
    }

    /// The triangulation of a cubic polyhedron with faces of at most six sides.
    pub fn barnette_dual(&self) -> Result<PlaneGraph> {
        self.dual_with_faces(3..=6, "not in the Barnette class")
    }

    /// The triangulation of a fullerene.
    pub fn fullerene_dual(&self) -> Result<PlaneGraph> {
        self.dual_with_faces(5..=6, "not a fullerene")
    }

    /// A fullerene, ready for naming. Its faces are numbered as in [`dual`](Self::dual).
    pub fn fullerene(&self) -> Result<Fullerene> {
        Fullerene::from_dual(&self.fullerene_dual()?).map_err(|cause| self.error(cause))
    }

    fn dual_with_faces(&self, sizes: RangeInclusive<usize>, verdict: &str) -> Result<PlaneGraph> {
        let dual = self.dual()?;
        let is_misfit = |&face: &usize| !sizes.contains(&dual.degree(face));
        let Some(face) = (0..dual.vertex_count()).find(is_misfit) else {
            return Ok(dual);
        };
        let size = dual.degree(face);
        let Some(atoms) = &self.atoms else {
            return Err(self.error(format!("{verdict}: it has a face of {size} sides")));
        };
        let ring = self.plane_cubic()?.faces().swap_remove(face);
        let number = |&vertex: &usize| (atoms.numbers[vertex] + 1).to_string();
        let ring = Vec::from_iter(ring.iter().take(LONGEST_RING).map(number)).join(", ");
        Err(self.error(format!("{verdict}: it has a ring of {size} atoms ({ring})")))
    }

    fn side(&self, is_wanted: fn(&PlaneGraph) -> bool) -> Result<PlaneGraph> {
        let plane: Cow<'_, _> = self.graph.to_plane().map_err(|cause| self.error(cause))?;
        if is_wanted(&plane) {
            Ok(plane.into_owned())
        } else if plane.is_cubic() || plane.is_triangulation() {
            self.other_side(&plane)
        } else {
            Err(self.wrong_kind())
        }
    }

    fn other_side(&self, plane: &PlaneGraph) -> Result<PlaneGraph> {
        plane.dual().map_err(|cause| self.error(cause))
    }

    fn wrong_kind(&self) -> Error {
        let graph = self.graph.to_simple();
        let mut degrees = (0..graph.vertex_count()).map(|v| (v + 1, graph.neighbours(v).len()));
        match degrees.find(|&(_, degree)| degree != 3) {
            Some((vertex, degree)) => self.error(format!(
                "the graph is not cubic (vertex {vertex} has degree {degree}), \
                 nor a plane triangulation"
            )),
            None => self.error("the graph has no vertices"),
        }
    }
}
