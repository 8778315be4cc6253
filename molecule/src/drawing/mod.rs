//! Pictures of a cubic polyhedron, as SVG.

mod layout;
mod outer_face;
mod projection;
mod schlegel;
mod style;

use fullerite_graph::PlaneGraph;
use fullerite_spiral::Fullerene;

use crate::{Error, Geometry, Result};
use projection::Projection;
use schlegel::Diagram;

/// A polyhedron and what to show on it. Vertices and faces count from 0, as in [`PlaneGraph`].
#[derive(Clone, Debug)]
pub struct Drawing<'a> {
    cubic: &'a PlaneGraph,
    dual: PlaneGraph,
    outer_face: Option<usize>,
    cycle: Vec<usize>,
    walk: Vec<usize>,
    labels: bool,
}

impl<'a> Drawing<'a> {
    /// A plain drawing of a cubic polyhedron.
    pub fn new(cubic: &'a PlaneGraph) -> Result<Self> {
        if !cubic.is_cubic() {
            return Err(Error::Request("only cubic graphs are drawn".into()));
        }
        Ok(Self {
            cubic,
            dual: cubic.dual()?,
            outer_face: None,
            cycle: Vec::new(),
            walk: Vec::new(),
            labels: false,
        })
    }

    /// Shows the cycle through these vertices.
    pub fn with_cycle(self, cycle: Vec<usize>) -> Result<Self> {
        let closed = [&cycle[..], &cycle[..cycle.len().min(1)]].concat();
        check_walk(self.cubic, &closed, "the cycle")?;
        Ok(Self { cycle, ..self })
    }

    /// Shows the spiral through these faces. If it misses any, it is shown as stuck.
    pub fn with_spiral(self, walk: Vec<usize>) -> Result<Self> {
        check_walk(&self.dual, &walk, "the spiral")?;
        Ok(Self { walk, ..self })
    }

    /// Numbers the vertices, or with a spiral the faces along it.
    pub fn with_labels(self, labels: bool) -> Self {
        Self { labels, ..self }
    }

    /// Looks through this face, or in a projection onto it.
    pub fn with_outer_face(self, face: usize) -> Result<Self> {
        let count = self.dual.vertex_count();
        if face >= count {
            return Err(Error::Request(format!("there are only {count} faces")));
        }
        let outer_face = Some(face);
        Ok(Self { outer_face, ..self })
    }

    /// The Schlegel diagram, as SVG.
    pub fn schlegel(&self) -> String {
        self.schlegel_with_legibility().0
    }

    /// The Schlegel diagram, and whether all of its edges can be made out. Those at the far end of
    /// a thin tube cannot.
    pub fn schlegel_with_legibility(&self) -> (String, bool) {
        let faces = self.cubic.faces();
        let choose = || outer_face::choose(&self.dual, &self.walk);
        let outer = self.outer_face.unwrap_or_else(choose);
        let diagram = Diagram {
            title: self.title(),
            cubic: self.cubic,
            points: layout::spread(self.cubic, &faces, outer),
            faces,
            outer,
            cycle: self.cycle.clone(),
            walk: self.walk.clone(),
            labels: self.labels,
        };
        (diagram.to_string(), diagram.is_legible())
    }

    /// A shaded projection of the relaxed cage, as SVG. Only fullerenes have one.
    pub fn projection(&self) -> Result<String> {
        Ok(Projection::new(self, &Geometry::of(self.cubic)?).to_string())
    }

    fn title(&self) -> String {
        let order = self.cubic.vertex_count();
        match Fullerene::from_dual(&self.dual) {
            Ok(fullerene) => fullerene.name().to_string(),
            Err(_) => format!("A cubic polyhedron with {order} vertices"),
        }
    }
}

/// Passes no stops at all, or a walk along at least one edge.
fn check_walk(graph: &PlaneGraph, stops: &[usize], what: &str) -> Result<()> {
    let is_step = |pair: &[usize]| {
        pair[0] < graph.vertex_count() && graph.neighbours(pair[0]).contains(&pair[1])
    };
    if stops.len() != 1 && stops.windows(2).all(is_step) {
        return Ok(());
    }
    let message = format!("{what} does not step from neighbour to neighbour");
    Err(Error::Request(message))
}
