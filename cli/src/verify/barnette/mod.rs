//! `verify barnette`.

pub mod input;
