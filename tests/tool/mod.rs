//! The `fullerite` binary.
