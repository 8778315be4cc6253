//! `verify cross`.
