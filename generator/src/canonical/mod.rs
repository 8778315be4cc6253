//! Which of a graph's reductions is canonical.
//!
//! [`ranking`] is the definition, [`rays`] computes one of its keys for many frames at once, and
//! [`ties`] finds the winner with as few keys as it can.

pub mod automorphisms;
pub mod ranking;
pub mod rays;
pub mod ties;
