//! Times Fullerite beside its peers.

fn main() {}
