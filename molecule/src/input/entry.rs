//! What a parser finds, and the graphs that are made of it.

use anyhow::Result;
use fullerite_graph::formats::Graph;
use fullerite_spiral::Spiral;

use super::context::Context;
use super::label::Label;
use super::molecule::Molecule;
use super::record::Found;

/// One item of a file, as it is written there.
pub enum Entry {
    Graph(Graph),
    Spiral(Spiral),
    Label(Label),
    Molecule(Molecule),
}

impl Entry {
    /// Its graphs: one, unless a molecule has several cages.
    pub fn resolve(self, context: &mut Context) -> Result<Vec<Found>> {
        let (graph, is_spiral) = match self {
            Self::Graph(graph) => (graph, false),
            Self::Spiral(spiral) => (Graph::Plane(spiral.wind_up()?), true),
            Self::Label(label) => (Graph::Plane(label.resolve(context)?), true),
            Self::Molecule(molecule) => return molecule.cages(context),
        };
        Ok(vec![Found {
            graph,
            is_spiral,
            atoms: None,
        }])
    }
}
