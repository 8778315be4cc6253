//! How a row and a command end.

use std::fmt;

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
    Holds,
    Refuted,
    Partial,
}

impl Status {
    /// What a row with this status means for its command.
    pub fn outcome(self) -> Outcome {
        match self {
            Self::Match | Self::Unpublished | Self::Witness | Self::Holds => Outcome::Done,
            Self::Mismatch | Self::Refuted => Outcome::Contradiction,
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
            Self::Holds => "holds",
            Self::Refuted => "refuted",
            Self::Partial => "partial",
        })
    }
}
