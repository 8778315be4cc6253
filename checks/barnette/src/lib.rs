//! Hamiltonian cycles in cubic graphs.
