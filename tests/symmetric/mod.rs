//! The nets of symmetric fullerenes, the formula, and the commands that rest on them.

mod commands;
mod generators;
