//! A cage's graph: compact until something is asked of it.

use std::io::Read;
use std::sync::{Mutex, OnceLock, PoisonError};

use anyhow::{Context, Result, ensure};
use fullerite_graph::PlaneGraph;
use fullerite_graph::formats::{Encoder, Format, Reader};
use fullerite_graph::simple::SimpleGraph;
use fullerite_invariants::{Error, Invariant, Invariants, Number, Watcher};
use fullerite_molecule::Description;
use fullerite_spiral::{Fullerene, Name};

const HEADER: &[u8] = b">>planar_code le<<";

/// One record of planar code.
pub fn encode(cubic: &PlaneGraph) -> Result<Vec<u8>> {
    let mut code = Vec::new();
    Encoder::new(Format::PlanarCode).plane(cubic, &mut code)?;
    Ok(code)
}

/// The fullerene with these neighbour lists, which keep their order if it is that of a drawing.
pub fn from_neighbours(lists: &[Vec<usize>]) -> Result<PlaneGraph> {
    let cubic = match PlaneGraph::from_rotations(lists) {
        Err(fullerite_graph::GraphError::NotPlanar { .. }) => {
            let edges = (lists.iter().enumerate())
                .flat_map(|(a, list)| list.iter().filter(move |&&b| a < b).map(move |&b| (a, b)));
            SimpleGraph::from_edges(lists.len(), edges)?.embed()?
        }
        graph => graph?,
    };
    ensure!(cubic.is_cubic(), "not a fullerene: the graph is not cubic");
    let dual = cubic.dual()?;
    ensure!(
        dual.is_fullerene_dual(),
        "not a fullerene: a face has neither five nor six sides"
    );
    Fullerene::from_dual(&dual)?;
    Ok(cubic)
}

/// A fullerene, and what has been worked out for it.
pub struct Graph {
    pub cubic: PlaneGraph,
    dual: PlaneGraph,
    description: OnceLock<Description>,
    values: Mutex<Vec<(Invariant, Number)>>,
}

impl Graph {
    pub fn decode(code: &[u8]) -> Result<Self> {
        let graph = Reader::new(HEADER.chain(code))?
            .next()
            .context("no graph")??;
        let cubic = graph.to_plane()?.into_owned();
        Ok(Self {
            dual: cubic.dual()?,
            cubic,
            description: OnceLock::new(),
            values: Mutex::default(),
        })
    }

    pub fn description(&self) -> &Description {
        let describe = || Description::of_dual(&self.dual).expect("a cage is a fullerene");
        self.description.get_or_init(describe)
    }

    pub fn name(&self) -> &Name {
        self.description().name().expect("a fullerene has a name")
    }

    pub fn invariant(&self, invariant: Invariant, watcher: &dyn Watcher) -> Result<Number, Error> {
        let values = || self.values.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, value)) = values().iter().find(|entry| entry.0 == invariant) {
            return Ok(value.clone());
        }
        let invariants = Invariants::of_dual(&self.dual).expect("a cage is a fullerene");
        let value = invariants.watched_by(watcher).get(invariant)?;
        values().push((invariant, value.clone()));
        Ok(value)
    }
}
