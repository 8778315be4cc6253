//! The state of reading one file.

use std::collections::HashSet;
use std::sync::Arc;

use super::Input;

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
}
