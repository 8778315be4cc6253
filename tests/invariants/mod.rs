//! Invariants over whole classes, and the options that ask for them.

mod options;
mod published;
