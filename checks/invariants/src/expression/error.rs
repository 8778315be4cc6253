//! Mistakes in an expression, and how they are shown.

use std::ops::Range;

/// The characters that are shown on either side of a mistake.
const CONTEXT: usize = 60;

/// Bytes of the user's text.
pub(super) type Span = Range<usize>;

pub(super) struct Mistake {
    span: Span,
    message: String,
}

impl Mistake {
    pub fn new(span: &Span, message: impl Into<String>) -> Self {
        Self {
            span: span.clone(),
            message: message.into(),
        }
    }

    pub fn in_text(self, text: &str) -> SyntaxError {
        let before = text[..self.span.start].chars().count();
        let width = text[self.span].chars().count().clamp(1, CONTEXT);
        let skipped = before.saturating_sub(CONTEXT);
        let shown = text
            .chars()
            .skip(skipped)
            .take(before - skipped + width + CONTEXT);
        let line: String = shown
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect();
        let marks = " ".repeat(before - skipped) + &"^".repeat(width);
        SyntaxError {
            column: before + 1,
            message: self.message,
            excerpt: format!("  {line}\n  {marks}"),
        }
    }
}

/// A mistake in an expression. It is displayed with the text, and marks under the place.
#[derive(Clone, Debug, thiserror::Error, PartialEq, Eq)]
#[error("at column {column}: {message}\n{excerpt}")]
pub struct SyntaxError {
    column: usize,
    message: String,
    excerpt: String,
}

impl SyntaxError {
    /// The place of the mistake, in characters from 1.
    pub fn column(&self) -> usize {
        self.column
    }
}
