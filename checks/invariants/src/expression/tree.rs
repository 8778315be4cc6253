//! Parsed expressions, with one type of tree for each type of value, and their evaluation.

use std::borrow::Cow;
use std::cmp::Ordering;

use fullerite_graph::symmetry::PointGroup;

use crate::number::{Operator, Undefined};
use crate::{Error, Invariant, Invariants, Number};

/// Boxed, so that the usual result is small.
type Outcome<T> = Result<T, Box<Error>>;

/// True or false.
#[derive(Clone, Debug)]
pub(super) enum Test {
    Constant(bool),
    Ipr,
    Group(PointGroup),
    Not(Box<Test>),
    All(Vec<Test>),
    Any(Vec<Test>),
    /// A chain such as `a < b <= c`, which holds if each link does.
    Ordered(Term, Vec<(Comparison, Term)>),
    SameTruth(Box<[Test; 2]>),
    SameText([Text; 2]),
}

pub(super) type Comparison = fn(Ordering) -> bool;

impl Test {
    pub fn holds(&self, graph: &mut Invariants<'_>) -> Outcome<bool> {
        let mut has = |tests: &[Self], wanted: bool| -> Outcome<bool> {
            for test in tests {
                if test.holds(graph)? == wanted {
                    return Ok(true);
                }
            }
            Ok(false)
        };
        Ok(match self {
            Self::Constant(truth) => *truth,
            Self::Ipr => graph.is_ipr(),
            Self::Group(group) => graph.symmetry().point_group() == *group,
            Self::Not(test) => !test.holds(graph)?,
            Self::All(tests) => !has(tests, false)?,
            Self::Any(tests) => has(tests, true)?,
            Self::Ordered(first, links) => {
                let mut left = first.value(graph)?;
                for (comparison, term) in links {
                    let right = term.value(graph)?;
                    if !comparison(left.compare(&right)) {
                        return Ok(false);
                    }
                    left = right;
                }
                true
            }
            Self::SameTruth(tests) => tests[0].holds(graph)? == tests[1].holds(graph)?,
            Self::SameText([left, right]) => left.value(graph) == right.value(graph),
        })
    }
}

/// A number.
#[derive(Clone, Debug)]
pub(super) enum Term {
    Constant(Number),
    Order,
    GroupOrder,
    PentagonAdjacencies,
    Invariant(Invariant),
    /// Operations from left to right, with their text. A long sum is thus no deeper than a short.
    Chain(Box<Term>, Vec<(Operator, Term)>, String),
    Call(Function, Box<Term>, String),
    /// The first of the terms that none of the others beats in this direction.
    Extreme(Ordering, Vec<Term>),
}

pub(super) type Function = fn(&Number) -> Result<Number, Undefined>;

impl Term {
    #[inline]
    pub fn value(&self, graph: &mut Invariants<'_>) -> Outcome<Number> {
        Ok(match self {
            Self::Constant(number) => number.clone(),
            Self::Order => graph.order().into(),
            Self::PentagonAdjacencies => graph.pentagon_adjacencies().into(),
            _ => self.computed_value(graph)?,
        })
    }

    fn computed_value(&self, graph: &mut Invariants<'_>) -> Outcome<Number> {
        let undefined = |part: &String, cause| {
            let part = part.clone();
            Box::new(Error::Undefined { part, cause })
        };
        match self {
            Self::Constant(_) | Self::Order | Self::PentagonAdjacencies => self.value(graph),
            Self::GroupOrder => Ok(graph.symmetry().order().into()),
            Self::Invariant(invariant) => Ok(graph.get(*invariant)?),
            Self::Chain(first, links, text) => {
                let first = first.value(graph)?;
                links.iter().try_fold(first, |left, (operator, term)| {
                    let result = operator.apply(&left, &term.value(graph)?);
                    result.map_err(|cause| undefined(text, cause))
                })
            }
            Self::Call(function, argument, text) => {
                function(&argument.value(graph)?).map_err(|cause| undefined(text, cause))
            }
            Self::Extreme(direction, terms) => {
                let first = terms[0].value(graph)?;
                terms[1..].iter().try_fold(first, |best, term| {
                    let other = term.value(graph)?;
                    let is_better = other.compare(&best) == *direction;
                    Ok(if is_better { other } else { best })
                })
            }
        }
    }
}

/// Text, as in the column of that name.
#[derive(Clone, Debug)]
pub(super) enum Text {
    Constant(String),
    PointGroup,
    PentagonIndices,
    Nmr,
    Name,
}

impl Text {
    fn value(&self, graph: &Invariants<'_>) -> Cow<'_, str> {
        Cow::Owned(match self {
            Self::Constant(text) => return Cow::Borrowed(text),
            Self::PointGroup => graph.symmetry().point_group().to_string(),
            Self::Nmr => graph.symmetry().nmr().to_string(),
            Self::Name => graph.name().map(ToString::to_string).unwrap_or_default(),
            Self::PentagonIndices => {
                let indices = graph.name().map(|name| name.spiral().pentagons());
                let cell = indices.map(|indices| indices.map(|i| i.to_string()).join(" "));
                cell.unwrap_or_default()
            }
        })
    }
}
