//! Chemists' files.

pub mod mol;
pub mod program_fullerene;
pub mod smiles;
pub mod xyz;
