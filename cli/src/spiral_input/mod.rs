//! `verify spiral --input`.
