//! The weighted counts of a list of isomers.

use fullerite_graph::symmetry::PointGroup;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::FormulaError;
use crate::series::BASES;

/// The mass for each order of rotation: 1, 2, 3, 5 and 6.
pub(crate) fn masses(
    isomers: &[(PointGroup, u64)],
) -> Result<[BigRational; BASES.len()], FormulaError> {
    let mut masses: [BigRational; BASES.len()] = Default::default();
    for &(group, count) in isomers {
        let rotations = rotations_by_order(group).ok_or(FormulaError::UnknownGroup(group))?;
        // A chiral isomer has two hands, and any other has half its group for rotations.
        for (mass, rotations) in masses.iter_mut().zip(rotations) {
            *mass += BigRational::new(BigInt::from(count) * 2 * rotations, group.order().into());
        }
    }
    Ok(masses)
}

fn rotations_by_order(group: PointGroup) -> Option<[u32; BASES.len()]> {
    let by_order = match group.order() / if group.is_chiral() { 1 } else { 2 } {
        1 => [1, 0, 0, 0, 0],
        2 => [1, 1, 0, 0, 0],
        3 => [1, 0, 2, 0, 0],
        4 => [1, 3, 0, 0, 0],
        6 => [1, 3, 2, 0, 0],
        10 => [1, 5, 0, 4, 0],
        12 if group.contains_tetrahedral() => [1, 3, 8, 0, 0],
        12 => [1, 7, 2, 0, 2],
        _ => [1, 15, 20, 24, 0],
    };
    group.occurs_in_fullerenes().then_some(by_order)
}
