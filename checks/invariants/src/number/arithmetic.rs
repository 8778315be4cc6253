//! Operations on numbers: exact on exact operands, and otherwise in floating point.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::{BigRational, Ratio};
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Form, Number};

/// Why an operation has no result.
pub type Undefined = &'static str;

/// Keeps any one operation within milliseconds. The largest cage's Kekulé count has 5,000 bits.
const MOST_BITS: u64 = 1 << 16;
const TOO_LARGE: Undefined = "the result is too large";
const BY_ZERO: Undefined = "it divides by zero";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Rounds down.
    Quotient,
    /// Has the sign of the divisor.
    Remainder,
    Power,
}

impl Operator {
    /// Refuses a right operand with which nothing has a result.
    pub fn check_right(self, right: &Number) -> Result<(), Undefined> {
        let divides = matches!(self, Self::Divide | Self::Quotient | Self::Remainder);
        match divides && right.is_zero() {
            true => Err(BY_ZERO),
            false => Ok(()),
        }
    }

    pub fn apply(self, left: &Number, right: &Number) -> Result<Number, Undefined> {
        self.check_right(right)?;
        match (&left.0, &right.0) {
            _ if self == Self::Power => left.power(right),
            (Form::Small(a), Form::Small(b)) => Ok(Number::small(self.on_ratios(*a, *b))),
            (Form::Real(_), _) | (_, Form::Real(_)) => {
                Number::through_reals([left, right], |[a, b]| self.on_reals(a, b))
            }
            _ => {
                let (a, b) = left.exact().zip(right.exact()).expect("neither is real");
                let result = self.on_ratios(a, b);
                (bits(&result) <= MOST_BITS)
                    .then(|| Number::big(result))
                    .ok_or(TOO_LARGE)
            }
        }
    }

    fn on_ratios<T: Clone + Integer>(self, a: Ratio<T>, b: Ratio<T>) -> Ratio<T> {
        // Over a common denominator, where flooring cannot overflow as the ratios' own does.
        let scaled = |x: &Ratio<T>, by: &Ratio<T>| x.numer().clone() * by.denom().clone();
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Quotient => scaled(&a, &b).div_floor(&scaled(&b, &a)).into(),
            Self::Remainder => {
                let numerator = scaled(&a, &b).mod_floor(&scaled(&b, &a));
                Ratio::new(numerator, a.denom().clone() * b.denom().clone())
            }
            Self::Power => unreachable!("a power need not be a ratio"),
        }
    }

    fn on_reals(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Quotient => (a / b).floor(),
            Self::Remainder => a - b * (a / b).floor(),
            Self::Power => a.powf(b),
        }
    }
}

fn bits(ratio: &BigRational) -> u64 {
    ratio.numer().bits().max(ratio.denom().bits())
}

impl Number {
    /// Reads digits with an optional point and exponent, exactly.
    pub(crate) fn from_decimal(text: &str) -> Result<Self, Undefined> {
        const MALFORMED: Undefined = "it is not a number";
        if text.len() as u64 > MOST_BITS / 4 {
            return Err(TOO_LARGE);
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let integer = |digits: &str| digits.parse::<BigInt>().map_err(|_| MALFORMED);
        let digits = Self::big(integer(&format!("{whole}{decimals}"))?.into());
        let exponent = Self::big((integer(exponent)? - decimals.len()).into());
        Operator::Multiply.apply(&digits, &Self::from(10_u64).power(&exponent)?)
    }

    fn is_zero(&self) -> bool {
        match &self.0 {
            Form::Small(ratio) => ratio.is_zero(),
            Form::Big(_) => false,
            Form::Real(real) => *real == 0.0,
        }
    }

    fn power(&self, exponent: &Self) -> Result<Self, Undefined> {
        if self.is_zero() && exponent.to_f64() < 0.0 {
            return Err(BY_ZERO);
        }
        let Some((base, exponent)) = self.exact().zip(exponent.to_integer()) else {
            return Self::through_reals([self, exponent], |[a, b]| Operator::Power.on_reals(a, b));
        };
        let fits =
            |exponent: &i32| (bits(&base) - 1) * u64::from(exponent.unsigned_abs()) < MOST_BITS;
        let exponent = exponent.to_i32().filter(fits).ok_or(TOO_LARGE)?;
        Ok(Self::big(base.pow(exponent)))
    }

    /// Applies a function of reals. Only an infinite operand may give an infinite result.
    pub(crate) fn through_reals<const N: usize>(
        operands: [&Self; N],
        function: impl Fn([f64; N]) -> f64,
    ) -> Result<Self, Undefined> {
        let overflows = |x: &&Self| matches!(x.0, Form::Big(_)) && !x.to_f64().is_normal();
        if operands.iter().any(overflows) {
            return Err("an operand is beyond the range of floating point");
        }
        let reals = operands.map(Self::to_f64);
        match function(reals) {
            result if result.is_nan() => Err("the result is not a real number"),
            result if result.is_infinite() && reals.iter().all(|x| x.is_finite()) => Err(TOO_LARGE),
            // Adding zero turns -0 into 0.
            result => Ok(Self(Form::Real(result + 0.0))),
        }
    }

    /// Applies a logarithm, also to numbers beyond the range of floating point.
    pub(crate) fn logarithm(&self, log: fn(f64) -> f64) -> Result<Self, Undefined> {
        let of_integer = |integer: &BigInt| {
            let excess = integer.bits().saturating_sub(1000);
            log((integer >> excess).to_f64().unwrap_or_default()) + excess as f64 * log(2.0)
        };
        match &self.0 {
            Form::Big(ratio) if ratio.is_positive() => Ok(Self(Form::Real(
                of_integer(ratio.numer()) - of_integer(ratio.denom()),
            ))),
            _ if self.to_f64() <= 0.0 => Err("only a positive number has a logarithm"),
            _ => Self::through_reals([self], |[x]| log(x)),
        }
    }

    pub(crate) fn negated(&self) -> Self {
        Self(match &self.0 {
            Form::Small(ratio) => Form::Small(-ratio),
            Form::Big(ratio) => Form::Big(Box::new(-&**ratio)),
            Form::Real(real) => Form::Real(0.0 - real),
        })
    }

    /// The greatest integer that is no greater. Infinity stays as it is.
    pub(crate) fn floor(&self) -> Self {
        match &self.0 {
            Form::Small(ratio) => Self::small(ratio.floor()),
            Form::Big(ratio) => Self::big(ratio.floor()),
            Form::Real(real) if real.abs() < 1e18 => Self::small((real.floor() as i64).into()),
            Form::Real(real) => Ratio::from_float(*real).map_or_else(|| self.clone(), Self::big),
        }
    }

    /// The nearest integer, with halves rounded away from zero.
    pub(crate) fn round(&self) -> Self {
        match &self.0 {
            Form::Small(ratio) => Self::small(ratio.round()),
            Form::Big(ratio) => Self::big(ratio.round()),
            Form::Real(real) => Self(Form::Real(real.round())).floor(),
        }
    }
}
