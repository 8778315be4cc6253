//! Is this a Hamiltonian cycle?
