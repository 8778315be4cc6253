//! Conversions to and from petgraph.
