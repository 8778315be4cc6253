//! Runs any check over every graph of a class: on all cores, with checkpoints that survive
//! `kill -9`, in shards that merge, and on Slurm.
//!
//! A [`Check`] looks at one graph and enters its answer in a [`Tally`]. [`main`] makes a program
//! of it:
//!
//! ```no_run
//! use fullerite_generator::Node;
//! use fullerite_graph::symmetry::pentagon_adjacencies;
//!
//! struct PentagonsTouch;
//!
//! impl fullerite_runs::Check for PentagonsTouch {
//!     type Tally = ();
//!
//!     fn holds(&mut self, node: Node<'_>, _: &mut ()) -> bool {
//!         pentagon_adjacencies(node.view()) > 0
//!     }
//! }
//!
//! fn main() -> std::process::ExitCode {
//!     fullerite_runs::main("pentagons-touch", || PentagonsTouch)
//! }
//! ```
//!
//! Inside, a *job* says what to compute and a *state* how far that has got. The engine moves a
//! state on, and rows, checkpoints and shard results are all views of one.

pub mod atlas;
mod check;
mod exit;
pub mod listing;
mod outcome;
mod parsing;
mod program;
mod question;
mod share_bar;
mod state;
mod stop;
mod storage;
mod supervisor;
mod workers;

// What follows serves the two binaries, and is no stable interface.
#[doc(hidden)]
pub mod arguments;
#[doc(hidden)]
pub mod cross;
#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod merge;
#[doc(hidden)]
pub mod plan;
#[doc(hidden)]
pub mod published;
#[doc(hidden)]
pub mod query;
#[doc(hidden)]
pub mod questions;
#[doc(hidden)]
pub mod symmetric;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod words;

pub use check::{Check, Tally};
pub use outcome::Outcome;
pub use program::main;
pub use stop::Stop;
#[doc(hidden)]
pub use {
    exit::{exit, is_closed_pipe},
    outcome::Status,
    parsing::parse_command_line,
    question::Question,
    state::Job,
};
