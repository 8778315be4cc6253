//! Measures the force field against reference geometries, or fits it to them.
//!
//! `cargo run --release -p fullerite-molecule --example fit -- FILE [ROUNDS]`
//!
//! FILE holds fullerenes with coordinates. Of each kind, IPR or not, the first of every two is for
//! fitting and the second only for measuring. With ROUNDS, the fitted constants are printed for
//! `src/geometry/field.rs`.

use anyhow::{Context, Result};
use fullerite_graph::PlaneGraph;
use fullerite_molecule::{Constants, Description, Geometry, Input};
use nalgebra::{DMatrix, DVector, Matrix3xX};

/// The step for differences, as a share of a constant's leeway. Coordinates have four decimals.
const STEP: f64 = 0.1;
/// The pull towards the start, which settles the constants that the cages say little about.
const RESTRAINT: f64 = 0.002;

/// Round values from the geometry of pentagons and graphene.
const START: Constants = Constants {
    length: [[1.43, 1.42, 1.395], [1.45, 1.44, 1.43], [1.47, 1.47, 1.46]],
    stretching: [1.0, 0.9, 0.7],
    cosine: [[-0.5; 3], [-0.309; 3]],
    bending: [0.3; 2],
    pyramid: [0.0, 0.45, 0.65, 0.8],
    pyramid_per_neighbour: [0.1, 0.02, 0.01, 0.0],
    puckering: [0.1; 4],
};

struct Reference {
    cubic: PlaneGraph,
    /// Centred.
    points: Matrix3xX<f64>,
}

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1);
    let file = arguments.next().context("usage: fit FILE [ROUNDS]")?;
    let rounds = arguments.next().map(|text| text.parse()).transpose()?;
    // By kind, then for fitting and for measuring.
    let mut sets: [[Vec<Reference>; 2]; 2] = Default::default();
    for record in Input::new().open(file)? {
        let record = record?;
        let positions = record.positions().context("a record has no coordinates")?;
        let [fitted, held_out] = &mut sets[usize::from(Description::of_record(&record)?.is_ipr())];
        let set = if fitted.len() > held_out.len() {
            held_out
        } else {
            fitted
        };
        set.push(Reference {
            cubic: record.plane_cubic()?,
            points: centred(positions),
        });
    }
    let mut constants = rounds.map_or(Constants::FITTED, |_| START);
    for _ in 0..rounds.unwrap_or(0) {
        let references: Vec<_> = sets.iter().flat_map(|[fitted, _]| fitted).collect();
        improve(&mut constants, &references)?;
        eprintln!("{constants:.4?}");
    }
    println!("kind,use,cages,smallest,largest,mean_rmsd,worst_rmsd");
    for (kind, sets) in ["not IPR", "IPR"].into_iter().zip(&sets) {
        for (purpose, set) in ["fitted", "held out"].into_iter().zip(sets) {
            let rmsd = |reference| Ok(deviation(reference, &constants)?.norm());
            let distances = DVector::from_vec(set.iter().map(rmsd).collect::<Result<_>>()?);
            let sizes = set.iter().map(|reference| reference.points.ncols());
            if let (Some(smallest), Some(largest)) = (sizes.clone().min(), sizes.max()) {
                let (cages, mean, worst) = (set.len(), distances.mean(), distances.max());
                println!("{kind},{purpose},{cages},{smallest},{largest},{mean:.4},{worst:.4}");
            }
        }
    }
    Ok(())
}

/// The constants that are fitted, each with how far it may plausibly move. The others set the
/// scale of energy, or make a sheet of hexagons flat and free of strain.
fn free(constants: &mut Constants) -> Vec<(&mut f64, f64)> {
    let groups = [
        (constants.length.as_flattened_mut(), 0.03),
        (&mut constants.stretching[1..], 0.2),
        (&mut constants.cosine.as_flattened_mut()[1..], 0.05),
        (&mut constants.bending, 0.05),
        (&mut constants.pyramid[1..], 0.1),
        (&mut constants.pyramid_per_neighbour[..3], 0.03),
        (&mut constants.puckering, 0.015),
    ];
    let with_leeway = groups.map(|(group, leeway)| group.iter_mut().map(move |c| (c, leeway)));
    with_leeway.into_iter().flatten().collect()
}

/// One step of Gauss and Newton's method, weighted so that it lowers the mean distance.
fn improve(constants: &mut Constants, references: &[&Reference]) -> Result<()> {
    let (mut start, count) = (START, free(constants).len());
    let drift = free(constants).into_iter().zip(free(&mut start));
    let drift = drift.map(|((now, leeway), (start, _))| (*now - *start) / leeway);
    let restraint = RESTRAINT * references.len() as f64 / count as f64;
    let mut gradient = DVector::from_iterator(count, drift) * restraint;
    let mut hessian = DMatrix::identity(count, count) * restraint;
    for reference in references {
        let residual = deviation(reference, constants)?;
        let mut jacobian = DMatrix::zeros(residual.len(), count);
        for column in 0..count {
            let mut moved = constants.clone();
            let (constant, leeway) = free(&mut moved).swap_remove(column);
            *constant += STEP * leeway;
            jacobian.set_column(
                column,
                &((deviation(reference, &moved)? - &residual) / STEP),
            );
        }
        gradient += jacobian.tr_mul(&residual) / residual.norm();
        hessian += jacobian.tr_mul(&jacobian) / residual.norm();
    }
    let step = hessian.cholesky().context("no step")?.solve(&gradient);
    for ((constant, leeway), step) in free(constants).into_iter().zip(&step) {
        *constant -= leeway * step;
    }
    Ok(())
}

/// Our coordinates less the reference's after Kabsch's superposition, scaled so that the norm is
/// the root mean square distance.
fn deviation(reference: &Reference, constants: &Constants) -> Result<DVector<f64>> {
    let geometry = Geometry::with_constants(&reference.cubic, constants)?;
    let ours = centred(&Vec::from_iter(geometry.positions()));
    let parts = (&reference.points * ours.transpose()).svd(true, true);
    let rotation = parts.u.zip(parts.v_t).map(|(u, v_t)| u * v_t);
    let rotation = rotation.filter(|rotation| rotation.determinant() > 0.0);
    let difference = rotation.context("the hands differ")? * &ours - &reference.points;
    Ok(DVector::from_column_slice(difference.as_slice()) / (ours.ncols() as f64).sqrt())
}

fn centred(positions: &[[f64; 3]]) -> Matrix3xX<f64> {
    let mut points = Matrix3xX::from_column_slice(positions.as_flattened());
    let centre = points.column_mean();
    points
        .column_iter_mut()
        .for_each(|mut point| point -= centre);
    points
}
