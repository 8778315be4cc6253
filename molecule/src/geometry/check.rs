//! Accepts coordinates only if they are the cage that was asked for.
//!
//! The bonds are found again from the distances, as for any file that is read. That also rules
//! out a crossing: a bond that pierces a ring has an end within 0.8 Å of the ring's plane and 1.5 Å
//! along it of one of the ring's atoms, which is near enough to count as a bond.

use super::cage::Cage;
use super::field::pyramid;
use crate::space::{Vector, bonds, volume};

/// Large cages sag between their pentagons, but far less than this, which is 0.07 Å.
const DEEPEST_SAG: f64 = -0.12;

/// What is wrong, if anything. Atoms in the message count from 1.
pub fn check(cage: &Cage, points: &[Vector]) -> Result<(), String> {
    let too_close = |[a, b]: [usize; 2]| format!("atoms {} and {} are too close", a + 1, b + 1);
    let found = bonds(points).map_err(too_close)?;
    let is_false = |&&(a, b): &&(usize, usize)| !cage.neighbours[a].contains(&b);
    if let Some(&(a, b)) = found.iter().find(is_false) {
        return Err(too_close([a, b]));
    }
    if 2 * found.len() != 3 * cage.atoms() {
        return Err("a bond is broken".into());
    }
    if volume(&cage.faces, points) <= 0.0 {
        return Err("it is inside out".into());
    }
    let is_dent = |&atom: &usize| {
        let is_on_pentagon = cage.pentagons_at(atom) > 0;
        pyramid(cage, points, atom) <= if is_on_pentagon { 0.0 } else { DEEPEST_SAG }
    };
    match (0..cage.atoms()).find(is_dent) {
        Some(atom) => Err(format!("there is a dent at atom {}", atom + 1)),
        None => Ok(()),
    }
}
