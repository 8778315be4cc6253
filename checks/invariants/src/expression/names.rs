//! What each name in an expression means.

use std::cmp::Ordering;

use fullerite_graph::symmetry::PointGroup;

use super::operands::Value;
use super::tree::{Function, Term, Test, Text};
use crate::spelling::nearest;
use crate::{Invariant, Number};

/// The names besides those of the invariants and the point groups.
const VALUES: [(&str, Value); 11] = [
    ("n", Value::Number(Term::Order)),
    ("point_group", Value::Text(Text::PointGroup)),
    ("group_order", Value::Number(Term::GroupOrder)),
    ("ipr", Value::Truth(Test::Ipr)),
    (
        "pentagon_adjacencies",
        Value::Number(Term::PentagonAdjacencies),
    ),
    ("pentagon_indices", Value::Text(Text::PentagonIndices)),
    ("nmr", Value::Text(Text::Nmr)),
    ("name", Value::Text(Text::Name)),
    ("true", Value::Truth(Test::Constant(true))),
    ("false", Value::Truth(Test::Constant(false))),
    ("pi", Value::Number(Term::Constant(Number::PI))),
];

#[derive(Clone, Copy)]
pub(super) enum Callee {
    OfOne(Function),
    Extreme(Ordering),
}

macro_rules! real {
    ($function:ident) => {
        Callee::OfOne(|x| Number::through_reals([x], |[x]| x.$function()))
    };
}

const FUNCTIONS: [(&str, Callee); 16] = [
    ("abs", Callee::OfOne(|x| Ok(x.negated().max(x.clone())))),
    ("floor", Callee::OfOne(|x| Ok(x.floor()))),
    ("ceil", Callee::OfOne(|x| Ok(x.negated().floor().negated()))),
    ("round", Callee::OfOne(|x| Ok(x.round()))),
    ("min", Callee::Extreme(Ordering::Less)),
    ("max", Callee::Extreme(Ordering::Greater)),
    ("sqrt", real!(sqrt)),
    ("cbrt", real!(cbrt)),
    ("exp", real!(exp)),
    ("sin", real!(sin)),
    ("cos", real!(cos)),
    ("tan", real!(tan)),
    ("log", Callee::OfOne(|x| x.logarithm(f64::ln))),
    ("ln", Callee::OfOne(|x| x.logarithm(f64::ln))),
    ("log2", Callee::OfOne(|x| x.logarithm(f64::log2))),
    ("log10", Callee::OfOne(|x| x.logarithm(f64::log10))),
];

/// The meaning of a name on its own, or what is wrong with it.
pub(super) fn value(name: &str) -> Result<Value, String> {
    if let Some((_, value)) = VALUES.into_iter().find(|entry| entry.0 == name) {
        return Ok(value);
    }
    if let Ok(invariant) = name.parse() {
        return Ok(Value::Number(Term::Invariant(invariant)));
    }
    if name.starts_with(char::is_uppercase) && name.parse::<PointGroup>().is_ok() {
        return Ok(Value::Text(Text::Constant(name.into())));
    }
    Err(if matches!(name, "index" | "atlas" | "atlas_ipr") {
        format!("`{name}` is a place in a list, and cannot be computed from one graph")
    } else if FUNCTIONS.iter().any(|entry| entry.0 == name) {
        format!("`{name}` is a function: write `{name}(...)`")
    } else {
        let known = VALUES
            .map(|entry| entry.0)
            .into_iter()
            .chain(Invariant::names());
        let nearest = nearest(name, known.chain(["not"]));
        format!("there is no name `{name}`; the nearest is `{nearest}`")
    })
}

/// The meaning of a name before a bracket, or what is wrong with it.
pub(super) fn function(name: &str) -> Result<Callee, String> {
    match FUNCTIONS.iter().find(|entry| entry.0 == name) {
        Some(entry) => Ok(entry.1),
        None if value(name).is_ok() => Err(format!(
            "`{name}` is not a function: leave out the brackets, or write `*` to multiply"
        )),
        None => {
            let nearest = nearest(name, FUNCTIONS.map(|entry| entry.0));
            Err(format!(
                "there is no function `{name}`; the nearest is `{nearest}`"
            ))
        }
    }
}
