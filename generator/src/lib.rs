//! Generates fullerenes.

pub mod nets;
