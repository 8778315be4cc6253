//! Solves an overdetermined linear system exactly.

use num_rational::BigRational;
use num_traits::Zero;

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Unsolvable {
    TooFewEquations,
    /// The equation with this index contradicts those before it.
    Contradicts(usize),
}

/// The one solution of equations given as coefficients and a value. At least `spare` of them must
/// follow from the others without being empty.
pub(crate) fn solve(
    equations: impl Iterator<Item = (Vec<BigRational>, BigRational)>,
    spare: usize,
) -> Result<Vec<BigRational>, Unsolvable> {
    // Each row has a 1 in its pivot column, and a 0 in those of the rows before it.
    let mut rows: Vec<(usize, Vec<BigRational>)> = Vec::new();
    let (mut unknowns, mut confirmations) = (usize::MAX, 0);
    for (index, (mut row, value)) in equations.enumerate() {
        unknowns = row.len();
        let is_empty = row.iter().all(Zero::is_zero);
        row.push(value);
        for (pivot, earlier) in &rows {
            let factor = row[*pivot].clone();
            for (entry, other) in row
                .iter_mut()
                .zip(earlier)
                .filter(|(_, other)| !other.is_zero())
            {
                *entry -= &factor * other;
            }
        }
        match row.iter().position(|entry| !entry.is_zero()) {
            None => confirmations += usize::from(!is_empty),
            Some(pivot) if pivot == unknowns => return Err(Unsolvable::Contradicts(index)),
            Some(pivot) => {
                rows.push((pivot, row.iter().map(|entry| entry / &row[pivot]).collect()))
            }
        }
    }
    if rows.len() < unknowns || confirmations < spare {
        return Err(Unsolvable::TooFewEquations);
    }
    let mut solution = vec![BigRational::zero(); unknowns];
    for (pivot, row) in rows.iter().rev() {
        let known: BigRational = row
            .iter()
            .zip(&solution)
            .map(|(entry, value)| entry * value)
            .sum();
        solution[*pivot] = &row[unknowns] - known;
    }
    Ok(solution)
}
