//! Counts fullerenes, with mirror images apart, without generating them.
//!
//! Engel and Smillie, with Goedgebeur (*Exact enumeration of fullerenes*, arXiv 2304.01655), prove
//! that this count is a sum of Eisenstein series. Here it is split by the order `k` of a rotation:
//! the *mass* `M_k` gives each oriented fullerene the share of its rotations that have order `k`,
//! so the masses add up to the count. Each is a combination of so few series that the fullerenes
//! with up to 96 vertices fix it.
//!
//! The series of each mass were **found by trial, not derived**. So [`Formula::fit`] demands more
//! sizes than it needs, and fails unless they all fit exactly.

mod linear;
mod masses;
mod series;

use fullerite_graph::symmetry::PointGroup;
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Zero;
use thiserror::Error;

use linear::Unsolvable;
use masses::masses;
use series::{BASES, Basis};

/// The fewest sizes that must fit each mass, beyond those that fix it.
const SPARE_SIZES: usize = 3;

/// Why there is no formula, or no count.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum FormulaError {
    #[error("too few sizes to fix and test the formula for rotations of order {rotation}")]
    TooFewSizes { rotation: usize },
    #[error(
        "the count at {order} vertices does not fit the formula for rotations of order {rotation}"
    )]
    DoesNotFit { rotation: usize, order: usize },
    #[error("no fullerene has the point group {0}")]
    UnknownGroup(PointGroup),
    #[error("the formula gives no whole number of fullerenes at {order} vertices")]
    NotWhole { order: usize },
}

/// The coefficients of every mass, as exact fractions.
#[derive(Clone, Debug)]
pub struct Formula([Vec<BigRational>; BASES.len()]);

impl Formula {
    /// The least `max_order` that [`fit`](Self::fit) accepts.
    pub const LEAST_MAX_ORDER: usize = 108;

    /// Solves the coefficients from all fullerenes with at most `max_order` vertices. `isomers`
    /// gives, for a number of vertices, how many have each point group, mirror images as one.
    pub fn fit(
        max_order: usize,
        isomers: impl Fn(usize) -> Vec<(PointGroup, u64)>,
    ) -> Result<Self, FormulaError> {
        let halves = 1..=max_order / 2;
        let known: Vec<_> = halves
            .clone()
            .map(|half| masses(&isomers(2 * half)))
            .collect::<Result<_, _>>()?;
        let mut coefficients: [Vec<BigRational>; BASES.len()] = Default::default();
        for (index, basis) in BASES.iter().enumerate() {
            let rotation = basis.rotation;
            let equations = halves
                .clone()
                .zip(&known)
                .map(|(half, masses)| (basis.terms(half), masses[index].clone()));
            coefficients[index] =
                linear::solve(equations, SPARE_SIZES).map_err(|cause| match cause {
                    Unsolvable::TooFewEquations => FormulaError::TooFewSizes { rotation },
                    Unsolvable::Contradicts(row) => FormulaError::DoesNotFit {
                        rotation,
                        order: 2 * (row + 1),
                    },
                })?;
        }
        Ok(Self(coefficients))
    }

    /// The number of fullerenes with `order` vertices, counting mirror images apart.
    pub fn oriented(&self, order: usize) -> Result<BigUint, FormulaError> {
        let sum: BigRational = self.masses(order).sum();
        let whole = sum.is_integer().then(|| sum.to_integer().to_biguint());
        whole.flatten().ok_or(FormulaError::NotWhole { order })
    }

    /// Whether these isomers of one size have the masses that the formula gives for the rotations
    /// other than the identity. A list that lacks an isomer with such a rotation fails.
    pub fn has_rotations_of(
        &self,
        order: usize,
        isomers: &[(PointGroup, u64)],
    ) -> Result<bool, FormulaError> {
        Ok(self
            .masses(order)
            .zip(masses(isomers)?)
            .skip(1)
            .all(|(own, theirs)| own == theirs))
    }

    fn masses(&self, order: usize) -> impl Iterator<Item = BigRational> {
        let mass = move |(basis, coefficients): (&Basis, &Vec<BigRational>)| {
            if order % 2 == 1 {
                return BigRational::zero();
            }
            let terms = basis.terms(order / 2).into_iter().zip(coefficients);
            terms.map(|(term, coefficient)| term * coefficient).sum()
        };
        BASES.iter().zip(&self.0).map(mass)
    }
}
