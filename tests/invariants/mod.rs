//! Invariants over whole classes, and the options that ask for them.

mod enumeration;
mod options;
mod published;
