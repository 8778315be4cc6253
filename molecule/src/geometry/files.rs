//! A geometry as the text of an XYZ or SDF record.

use std::fmt::{self, Display, Formatter};

use super::{Geometry, RESOLUTION, kekule};

/// The most atoms or bonds that the three columns of V2000 can count.
const V2000_LIMIT: usize = 999;

pub struct Xyz<'a>(pub &'a Geometry);

impl Display for Xyz<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}\n{}", self.0.points.len(), self.0.name)?;
        for [x, y, z] in self.0.positions().map(|point| point.map(Length)) {
            writeln!(out, "C {x} {y} {z}")?;
        }
        Ok(())
    }
}

pub struct Sdf<'a>(pub &'a Geometry);

impl Display for Sdf<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Geometry { cage, name, .. } = self.0;
        let partners = kekule::partners(cage);
        let ends = (0..cage.atoms()).flat_map(|a| cage.neighbours[a].map(|b| (a, b)));
        let bond = |(a, b): (usize, usize)| [a + 1, b + 1, 1 + usize::from(partners[a] == b)];
        let bonds: Vec<_> = ends.filter(|(a, b)| a < b).map(bond).collect();
        // The program has eight columns, and the date is left blank so that bytes repeat.
        writeln!(out, "{name}\n  Fullerit          3D\n")?;
        if bonds.len() <= V2000_LIMIT {
            self.write_v2000(&bonds, out)?;
        } else {
            self.write_v3000(&bonds, out)?;
        }
        writeln!(out, "M  END\n$$$$")
    }
}

impl Sdf<'_> {
    fn write_v2000(&self, bonds: &[[usize; 3]], out: &mut Formatter<'_>) -> fmt::Result {
        let (atoms, count) = (self.0.points.len(), bonds.len());
        writeln!(out, "{atoms:3}{count:3}  0  0  0  0  0  0  0  0999 V2000")?;
        for [x, y, z] in self.0.positions().map(|point| point.map(Length)) {
            writeln!(out, "{x}{y}{z} C   0  0  0  0  0  0  0  0  0  0  0  0")?;
        }
        for [from, to, order] in bonds {
            writeln!(out, "{from:3}{to:3}{order:3}  0")?;
        }
        Ok(())
    }

    fn write_v3000(&self, bonds: &[[usize; 3]], out: &mut Formatter<'_>) -> fmt::Result {
        let (atoms, count) = (self.0.points.len(), bonds.len());
        writeln!(out, "  0  0  0  0  0  0  0  0  0  0999 V3000")?;
        writeln!(
            out,
            "M  V30 BEGIN CTAB\nM  V30 COUNTS {atoms} {count} 0 0 0"
        )?;
        writeln!(out, "M  V30 BEGIN ATOM")?;
        for (number, point) in (1..).zip(self.0.positions()) {
            let [x, y, z] = point.map(Length);
            writeln!(out, "M  V30 {number} C {x} {y} {z} 0")?;
        }
        writeln!(out, "M  V30 END ATOM\nM  V30 BEGIN BOND")?;
        for (number, [from, to, order]) in (1..).zip(bonds) {
            writeln!(out, "M  V30 {number} {order} {from} {to}")?;
        }
        writeln!(out, "M  V30 END BOND\nM  V30 END CTAB")
    }
}

/// A coordinate in ten columns with four decimals, as V2000 wants it.
struct Length(f64);

impl Display for Length {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        // Whole numbers print several times as fast as floats.
        let units = (self.0.abs() * RESOLUTION).round() as i64;
        let (whole, decimals) = (units / RESOLUTION as i64, units % RESOLUTION as i64);
        match self.0 < 0.0 {
            true if whole == 0 => write!(out, "   -0.{decimals:04}"),
            true => write!(out, "{:5}.{decimals:04}", -whole),
            false => write!(out, "{whole:5}.{decimals:04}"),
        }
    }
}

#[test]
fn lengths_print_as_floats_do() {
    for value in [0.0, -0.0001, 0.9999, -1.0, 12.0304, -2129.5007] {
        assert_eq!(Length(value).to_string(), format!("{value:10.4}"));
    }
}
