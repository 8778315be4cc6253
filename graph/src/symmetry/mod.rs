//! Automorphisms and point groups.
