//! Builds trees from parts, checking their types. Constant parts are worked out here, so that their
//! mistakes too are found before any graph is made.

use std::cmp::Ordering;

use fullerite_graph::symmetry::PointGroup;

use super::error::{Mistake, Span};
use super::tree::{Comparison, Function, Term, Test, Text};
use crate::number::{Operator, Undefined};

pub(super) enum Value {
    Number(Term),
    Truth(Test),
    Text(Text),
}

/// A finished part of an expression, and its place.
pub(super) struct Operand {
    pub value: Value,
    pub span: Span,
}

impl Operand {
    pub fn into_term(self) -> Result<Term, Mistake> {
        match self.value {
            Value::Number(term) => Ok(term),
            _ => Err(self.is_not("a number")),
        }
    }

    pub fn into_test(self) -> Result<Test, Mistake> {
        match self.value {
            Value::Truth(test) => Ok(test),
            _ => Err(self.is_not("a condition, such as a comparison,")),
        }
    }

    fn is_not(&self, wanted: &str) -> Mistake {
        let found = match self.value {
            Value::Number(_) => "a number",
            Value::Truth(_) => "true or false",
            Value::Text(_) => "text",
        };
        Mistake::new(
            &self.span,
            format!("{wanted} is needed here, but this is {found}"),
        )
    }
}

pub(super) fn undefined(span: &Span, cause: Undefined) -> Mistake {
    Mistake::new(span, format!("this has no value: {cause}"))
}

/// Operations of one precedence, from left to right. `text` is the whole of it.
pub(super) fn chain(
    first: Operand,
    rest: Vec<(Operator, Operand)>,
    text: String,
) -> Result<Value, Mistake> {
    let start = first.span.start;
    let (mut first, mut links) = (first.into_term()?, Vec::new());
    for (operator, operand) in rest {
        let span = start..operand.span.end;
        let term = operand.into_term()?;
        let mistake = |cause| undefined(&span, cause);
        if let Term::Constant(right) = &term {
            operator.check_right(right).map_err(mistake)?;
            if let (Term::Constant(left), true) = (&mut first, links.is_empty()) {
                *left = operator.apply(left, right).map_err(mistake)?;
                continue;
            }
        }
        links.push((operator, term));
    }
    Ok(Value::Number(match links.is_empty() {
        true => first,
        false => Term::Chain(Box::new(first), links, text),
    }))
}

pub(super) fn call(function: Function, argument: Operand, text: String) -> Result<Value, Mistake> {
    let span = argument.span.clone();
    Ok(Value::Number(match argument.into_term()? {
        Term::Constant(number) => {
            Term::Constant(function(&number).map_err(|cause| undefined(&span, cause))?)
        }
        term => Term::Call(function, Box::new(term), text),
    }))
}

pub(super) const COMPARISONS: [(&str, Comparison); 6] = [
    ("==", Ordering::is_eq),
    ("!=", Ordering::is_ne),
    ("<", Ordering::is_lt),
    ("<=", Ordering::is_le),
    (">", Ordering::is_gt),
    (">=", Ordering::is_ge),
];

/// Numbers may be compared in chains, and other values only for equality, two at a time.
pub(super) fn compare(
    first: Operand,
    mut rest: Vec<(Comparison, Operand)>,
) -> Result<Test, Mistake> {
    let ignores_order = |test: Comparison| test(Ordering::Less) == test(Ordering::Greater);
    if matches!(first.value, Value::Number(_)) || rest.len() > 1 || !ignores_order(rest[0].0) {
        let first = first.into_term()?;
        let links = rest
            .into_iter()
            .map(|(test, operand)| Ok((test, operand.into_term()?)));
        return Ok(Test::Ordered(first, links.collect::<Result<_, _>>()?));
    }
    let (comparison, second) = rest.remove(0);
    let same = equality(first, second)?;
    Ok(match comparison(Ordering::Equal) {
        true => same,
        false => Test::Not(Box::new(same)),
    })
}

fn equality(first: Operand, second: Operand) -> Result<Test, Mistake> {
    let group = |symbol: &str, span| {
        let group = symbol.parse::<PointGroup>().map(Test::Group);
        group.map_err(|cause| Mistake::new(span, cause.to_string()))
    };
    let Value::Text(left) = first.value else {
        return Ok(Test::SameTruth(Box::new([
            first.into_test()?,
            second.into_test()?,
        ])));
    };
    let Value::Text(right) = second.value else {
        return Err(second.is_not("text"));
    };
    match [left, right] {
        [Text::PointGroup, Text::Constant(symbol)] => group(&symbol, &second.span),
        [Text::Constant(symbol), Text::PointGroup] => group(&symbol, &first.span),
        texts => Ok(Test::SameText(texts)),
    }
}
