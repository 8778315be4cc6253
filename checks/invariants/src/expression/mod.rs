//! Users' expressions over the invariants.
//!
//! Invariant: a parsed expression is well typed and of bounded depth, and its text, as displayed,
//! is one line that parses to the same expression.

mod error;
mod names;
mod operands;
mod parser;
mod tokens;
mod tree;

use std::fmt;
use std::str::FromStr;

pub use error::SyntaxError;

use crate::{Error, Invariant, Invariants, Number};
use operands::Operand;
use tree::{Term, Test};

/// The deepest that brackets, signs, powers and `not` may be nested.
pub const MAX_DEPTH: usize = 32;

#[derive(Clone, Debug)]
struct Parsed<T> {
    tree: T,
    /// With regular spacing.
    text: String,
    invariants: Vec<Invariant>,
}

/// An expression that is true or false of a graph, such as `ipr and gap > 0.3`. Two are equal if
/// they differ only in spacing.
#[derive(Clone, Debug)]
pub struct Condition(Parsed<Test>);

impl Condition {
    /// Evaluates from left to right, computing only what decides the answer.
    #[inline]
    pub fn holds(&self, graph: &mut Invariants<'_>) -> Result<bool, Error> {
        self.0.tree.holds(graph).map_err(|error| *error)
    }
}

/// An expression that gives each graph a number, such as `log(kekule) / n`. Two are equal if they
/// differ only in spacing.
#[derive(Clone, Debug)]
pub struct Quantity(Parsed<Term>);

impl Quantity {
    /// Its value for `graph`.
    #[inline]
    pub fn value(&self, graph: &mut Invariants<'_>) -> Result<Number, Error> {
        self.0.tree.value(graph).map_err(|error| *error)
    }
}

macro_rules! expression {
    ($kind:ident, $root:expr) => {
        impl $kind {
            /// The invariants that it names, in order of first appearance.
            pub fn invariants(&self) -> &[Invariant] {
                &self.0.invariants
            }
        }

        impl FromStr for $kind {
            type Err = SyntaxError;

            fn from_str(text: &str) -> Result<Self, SyntaxError> {
                let parsed = parser::parse(text, $root);
                parsed.map(Self).map_err(|mistake| mistake.in_text(text))
            }
        }

        impl fmt::Display for $kind {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(&self.0.text)
            }
        }

        impl PartialEq for $kind {
            fn eq(&self, other: &Self) -> bool {
                self.0.text == other.0.text
            }
        }

        impl Eq for $kind {}
    };
}

expression!(Condition, Operand::into_test);
expression!(Quantity, Operand::into_term);
