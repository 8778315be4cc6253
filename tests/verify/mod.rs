//! The `verify` binary.
