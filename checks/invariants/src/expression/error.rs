//! Mistakes in an expression.

use std::ops::Range;

/// Bytes of the user's text.
pub(super) type Span = Range<usize>;

pub(super) struct Mistake {
    start: usize,
    message: String,
}

impl Mistake {
    pub fn new(span: &Span, message: impl Into<String>) -> Self {
        Self {
            start: span.start,
            message: message.into(),
        }
    }

    pub fn in_text(self, text: &str) -> SyntaxError {
        SyntaxError {
            column: text[..self.start].chars().count() + 1,
            message: self.message,
        }
    }
}

/// A mistake in an expression, and its place.
#[derive(Clone, Debug, thiserror::Error, PartialEq, Eq)]
#[error("at column {column}: {message}")]
pub struct SyntaxError {
    column: usize,
    message: String,
}

impl SyntaxError {
    /// The place of the mistake, in characters from 1.
    pub fn column(&self) -> usize {
        self.column
    }
}
