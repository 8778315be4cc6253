//! `verify ancestry`.
