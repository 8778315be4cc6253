//! Coordinates for a fullerene: a start without folds, relaxed in a force field, then checked.

mod cage;
mod check;
mod field;
mod files;
mod kekule;
mod laplacian;
mod relax;
mod start;
#[cfg(test)]
mod tests;

use fullerite_graph::PlaneGraph;
use fullerite_spiral::{Fullerene, Name};

use crate::space::{Vector, to_principal_axes};
use crate::{Error, Result};
use cage::Cage;
pub use field::Constants;
use field::Field;
use laplacian::Laplacian;

/// Coordinates are whole multiples of this part of an ångström, so that files hold them exactly.
const RESOLUTION: f64 = 1e4;

/// A relaxed cage: a start for a real calculation, and no substitute for one.
///
/// Atoms have the numbers of the graph's vertices, whose neighbours run clockwise from outside.
/// The origin is the centre of mass, x is the longest principal axis and z the shortest.
///
/// ```
/// use fullerite_molecule::{Geometry, Input};
/// let c60 = Input::new().parse("C60 1 7 9 11 13 15 18 20 22 24 26 32")?.pick(1)?;
/// let geometry = Geometry::of(&c60.plane_cubic()?)?;
/// let radius = |[x, y, z]: [f64; 3]| (x * x + y * y + z * z).sqrt();
/// assert!(geometry.positions().all(|atom| (radius(atom) - 3.55).abs() < 0.03));
/// assert!(geometry.xyz().starts_with("60\nIh-[1,7,9,"));
/// # Ok::<(), fullerite_molecule::Error>(())
/// ```
pub struct Geometry {
    cage: Cage,
    name: Name,
    points: Vec<Vector>,
}

impl Geometry {
    /// Relaxes the fullerene with this cubic graph.
    ///
    /// Fails, where it would give a wrong cage, unless the distances give back the same bonds and
    /// there is no dent.
    pub fn of(cubic: &PlaneGraph) -> Result<Self> {
        Self::with_constants(cubic, &Constants::FITTED)
    }

    /// For fitting the force field. Not stable.
    #[doc(hidden)]
    pub fn with_constants(cubic: &PlaneGraph, constants: &Constants) -> Result<Self> {
        let cage = Cage::new(cubic)?;
        let name = Fullerene::from_dual(&cubic.dual()?)?.name();
        let laplacian = Laplacian::new(&cage.neighbours);
        let mut points = start::surface_of_revolution(&cage, &laplacian);
        let field = Field::new(&cage, constants);
        relax::relax(&field, &laplacian, &cage.neighbours, &mut points);
        to_principal_axes(&mut points);
        // Adding zero turns a negative zero into a plain one.
        let round = |value: f64| (value * RESOLUTION).round() / RESOLUTION + 0.0;
        points.iter_mut().for_each(|p| p.0 = p.0.map(round));
        match check::check(&cage, &points) {
            Ok(()) => Ok(Self { cage, name, points }),
            Err(flaw) => Err(Error::Geometry { name, flaw }),
        }
    }

    /// The name of the isomer.
    pub fn name(&self) -> &Name {
        &self.name
    }

    /// The place of each atom, in ångström.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = [f64; 3]> {
        self.points.iter().map(|point| point.0)
    }

    /// One frame of an XYZ file, with the name as its title.
    pub fn xyz(&self) -> String {
        files::Xyz(self).to_string()
    }

    /// One record of an SDF file, with a Kekulé structure: V2000, or V3000 above 666 atoms.
    pub fn sdf(&self) -> String {
        files::Sdf(self).to_string()
    }
}
