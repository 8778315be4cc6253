//! What a parser finds, and the record that is made of it.

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::Result;
use fullerite_graph::formats::Graph;
use fullerite_spiral::Spiral;

use super::chemistry::{Atoms, Molecule};
use super::{Input, Label};

/// One item of a file, as it is written there.
pub enum Entry {
    Graph(Graph),
    Spiral(Spiral),
    Label(Label),
    Molecule(Molecule),
}

/// A graph and what else the file said of it.
pub struct Found {
    pub graph: Graph,
    pub is_spiral: bool,
    pub atoms: Option<Atoms>,
}

/// The options for one file, and the notes that it has had.
pub struct Context {
    pub file: Arc<str>,
    pub input: Input,
    /// The records so far.
    pub count: u64,
    topics: HashSet<String>,
}

impl Context {
    pub fn new(file: Arc<str>, input: Input) -> Self {
        Self {
            file,
            input,
            count: 0,
            topics: HashSet::new(),
        }
    }

    /// Remarks on the record being read, unless an earlier one had a note on this topic.
    pub fn note(&mut self, topic: &str, text: &str) {
        if self.topics.insert(topic.to_owned()) {
            let (file, index) = (&self.file, self.count + 1);
            self.input.note(&format!("{file}: record {index}: {text}."));
        }
    }

    /// The graphs of an entry: one, unless a molecule has several cages.
    pub fn resolve(&mut self, entry: Entry) -> Result<Vec<Found>> {
        let (graph, is_spiral) = match entry {
            Entry::Graph(graph) => (graph, false),
            Entry::Spiral(spiral) => (Graph::Plane(spiral.wind_up()?), true),
            Entry::Label(label) => (Graph::Plane(label.resolve(self)?), true),
            Entry::Molecule(molecule) => return molecule.cages(self),
        };
        Ok(vec![Found {
            graph,
            is_spiral,
            atoms: None,
        }])
    }
}
