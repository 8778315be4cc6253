//! Numbers that stay exact for as long as they can.

mod arithmetic;

use std::cmp::Ordering;
use std::fmt;

use num_bigint::{BigInt, BigUint};
use num_rational::{BigRational, Ratio};
use num_traits::ToPrimitive;

pub(crate) use arithmetic::{Operator, Undefined};

/// An integer or fraction of any size, or else a floating-point number that is not NaN. Numbers
/// compare by their exact values.
#[derive(Clone, Debug)]
pub struct Number(Form);

#[derive(Clone, Debug)]
enum Form {
    /// Both parts fit in an `i32`, so that no single operation overflows.
    Small(Ratio<i64>),
    Big(Box<BigRational>),
    Real(f64),
}

impl Number {
    pub(crate) const INFINITY: Self = Self(Form::Real(f64::INFINITY));
    pub(crate) const PI: Self = Self(Form::Real(std::f64::consts::PI));

    /// Rounds to nine decimals, which removes the noise that depends on how a graph is labelled:
    /// levels that are equal, or zero, then compare so.
    pub(crate) fn rounded(real: f64) -> Self {
        // Adding zero turns -0 into 0.
        Self(Form::Real((real * 1e9).round() / 1e9 + 0.0))
    }

    #[inline]
    fn small(ratio: Ratio<i64>) -> Self {
        let (numerator, denominator) = ratio.into_raw();
        let fits = |part: i64| part.unsigned_abs() <= i32::MAX as u64;
        if fits(numerator) && fits(denominator) {
            return Self(Form::Small(ratio));
        }
        let big = BigRational::new_raw(numerator.into(), denominator.into());
        Self(Form::Big(Box::new(big)))
    }

    fn big(ratio: BigRational) -> Self {
        match (ratio.numer().to_i64(), ratio.denom().to_i64()) {
            (Some(numerator), Some(denominator)) => {
                Self::small(Ratio::new_raw(numerator, denominator))
            }
            _ => Self(Form::Big(Box::new(ratio))),
        }
    }

    /// Whether it is held exactly and is whole. It is then displayed in full.
    pub fn is_integer(&self) -> bool {
        match &self.0 {
            Form::Small(ratio) => ratio.is_integer(),
            Form::Big(ratio) => ratio.is_integer(),
            Form::Real(_) => false,
        }
    }

    /// Its value, if it [is an integer](Self::is_integer).
    pub fn to_integer(&self) -> Option<BigInt> {
        let exact = self.exact().filter(Ratio::is_integer)?;
        Some(exact.into_raw().0)
    }

    /// The nearest floating-point number, which may be infinite.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Form::Small(ratio) => *ratio.numer() as f64 / *ratio.denom() as f64,
            Form::Big(ratio) => ratio.to_f64().expect("no denominator is zero"),
            Form::Real(real) => *real,
        }
    }

    fn exact(&self) -> Option<BigRational> {
        match &self.0 {
            Form::Small(r) => Some(Ratio::new_raw((*r.numer()).into(), (*r.denom()).into())),
            Form::Big(ratio) => Some((**ratio).clone()),
            Form::Real(_) => None,
        }
    }

    /// The order in expressions. It differs from [`Ord`] only in that a fraction meets a real as
    /// the nearest real, so that a gap printed as 0.3 equals `0.3`.
    #[inline]
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Form::Small(a), Form::Small(b)) => a.cmp(b),
            (Form::Real(a), _) if !other.is_integer() => a.total_cmp(&other.to_f64()),
            (_, Form::Real(b)) if !self.is_integer() => self.to_f64().total_cmp(b),
            _ => self.cmp(other),
        }
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Form::Small(a), Form::Small(b)) => a.cmp(b),
            (Form::Real(a), Form::Real(b)) => a.total_cmp(b),
            (Form::Real(a), Form::Small(b)) if b.is_integer() => a.total_cmp(&other.to_f64()),
            (Form::Real(a), _) => match BigRational::from_float(*a) {
                None => a.total_cmp(&0.0),
                exact => exact.cmp(&other.exact()),
            },
            (_, Form::Real(_)) => other.cmp(self).reverse(),
            _ => self.exact().cmp(&other.exact()),
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_integer() {
            Some(integer) => integer.fmt(formatter),
            None => self.to_f64().fmt(formatter),
        }
    }
}

impl From<u64> for Number {
    #[inline]
    fn from(integer: u64) -> Self {
        match i64::try_from(integer) {
            Ok(integer) => Self::small(Ratio::from_integer(integer)),
            Err(_) => BigUint::from(integer).into(),
        }
    }
}

impl From<usize> for Number {
    #[inline]
    fn from(integer: usize) -> Self {
        (integer as u64).into()
    }
}

impl From<BigUint> for Number {
    fn from(integer: BigUint) -> Self {
        Self::big(Ratio::from_integer(integer.into()))
    }
}
