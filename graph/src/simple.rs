//! Graphs without an embedding.
