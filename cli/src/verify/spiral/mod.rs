//! `verify spiral`.

pub mod input;
