//! The `fullerite` binary.

fn main() {}
