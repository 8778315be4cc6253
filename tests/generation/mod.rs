//! The generator against published figures.
