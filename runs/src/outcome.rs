//! How a row and a command end.

use std::fmt;
use std::io::{self, ErrorKind};
use std::process::ExitCode;

use crate::stop;
use crate::words::note;

const ERROR_CODE: u8 = 2;

/// How a command ended, short of an error. The greater of two outcomes is the one to report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// Exit 0: finished, and nothing contradicts the published results.
    #[default]
    Done,
    /// Exit 3: stopped early.
    Stopped,
    /// Exit 1: a mismatch or an unexpected counterexample.
    Contradiction,
}

impl Outcome {
    /// The exit code.
    pub fn code(self) -> u8 {
        match self {
            Self::Done => 0,
            Self::Contradiction => 1,
            Self::Stopped => 3,
        }
    }
}

/// The `status` column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Status {
    Match,
    Unpublished,
    Mismatch,
    Witness,
    Partial,
}

impl Status {
    /// What a row with this status means for its command.
    pub fn outcome(self) -> Outcome {
        match self {
            Self::Match | Self::Unpublished | Self::Witness => Outcome::Done,
            Self::Mismatch => Outcome::Contradiction,
            Self::Partial => Outcome::Stopped,
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Match => "match",
            Self::Unpublished => "unpublished",
            Self::Mismatch => "mismatch",
            Self::Witness => "witness",
            Self::Partial => "partial",
        })
    }
}

/// Turns a command's result into its exit code. An error is one line, and a closed pipe is none.
pub fn exit(result: anyhow::Result<Outcome>) -> ExitCode {
    ExitCode::from(match result {
        Ok(Outcome::Done) | Err(_) if stop::is_interrupted() => {
            note(stop::STOPPED);
            Outcome::Stopped.code()
        }
        Ok(outcome) => outcome.code(),
        Err(error) if is_closed_pipe(&error) => 0,
        Err(error) => {
            note(format_args!("error: {error:#}"));
            ERROR_CODE
        }
    })
}

/// Whether the reader of our output has gone away.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|e| e.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == ErrorKind::BrokenPipe)
}
