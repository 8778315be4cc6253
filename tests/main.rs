//! Workspace-wide tests: published counts, command lines and peers.

mod barnette_input;
mod cross;
mod describe;
mod generation;
mod imports;
mod invariants;
mod molecules;
mod safety;
mod spiral_input;
mod support;
mod symmetric;
mod tool;
mod verify;
