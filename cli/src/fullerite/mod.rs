//! The `fullerite` command.
