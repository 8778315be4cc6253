//! Tetrahedral and icosahedral fullerenes, built from lattice nets.
