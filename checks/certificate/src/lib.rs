//! Small verifiers for Hamiltonian cycles and face spirals.

pub mod cycle;
pub mod forest;
pub mod spiral;
