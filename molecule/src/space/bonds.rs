//! Bonds between carbon atoms, from their distances alone.

use std::collections::HashMap;

use super::Vector;

/// In ångström. In 9,691 public geometries of fullerenes, bonds were at most 1.571 and other
/// distances at least 1.98.
const LONGEST_BOND: f64 = 1.78;
/// Far below a triple bond. It bounds the atoms in a cell, and so keeps the search linear.
const CLOSEST: f64 = 0.9;

/// The pairs of points within a bond's length, each with its lesser number first.
///
/// Fails with two points that are too close to be carbon atoms.
pub fn bonds(points: &[Vector]) -> Result<Vec<(usize, usize)>, [usize; 2]> {
    // With cells two bonds wide, a point's partners lie in the eight cells nearest to it.
    let cell = |value: f64| (value / (2.0 * LONGEST_BOND)).floor() as i32;
    let mut last_in_cell = HashMap::with_capacity(points.len());
    let mut earlier_in_cell: Vec<Option<usize>> = Vec::with_capacity(points.len());
    let mut bonds = Vec::with_capacity(3 * points.len() / 2);
    for (atom, &point) in points.iter().enumerate() {
        let lowest = point.0.map(|value| cell(value - LONGEST_BOND));
        for corner in 0..8 {
            let near = [0, 1, 2].map(|axis| lowest[axis].wrapping_add(corner >> axis & 1));
            let last = last_in_cell.get(&near).copied();
            for other in std::iter::successors(last, |&other: &usize| earlier_in_cell[other]) {
                let distance = (point - points[other]).length();
                if distance < CLOSEST {
                    return Err([other, atom]);
                } else if distance <= LONGEST_BOND {
                    bonds.push((other, atom));
                }
            }
        }
        earlier_in_cell.push(last_in_cell.insert(point.0.map(cell), atom));
    }
    Ok(bonds)
}
