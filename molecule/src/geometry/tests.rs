use super::*;
use crate::Input;

const C54: &str = "C1-[1,2,4,7,11,17,20,21,23,24,25,27]-C54-fullerene";
const C60: &str = "C60 1 7 9 11 13 15 18 20 22 24 26 32";

fn relaxed(name: &str) -> Geometry {
    let record = Input::new().parse(name).unwrap().pick(1).unwrap();
    Geometry::of(&record.plane_cubic().unwrap()).unwrap()
}

#[test]
fn the_gradient_is_that_of_the_energy() {
    let Geometry { cage, .. } = relaxed(C54);
    let field = Field::new(&cage, &Constants::FITTED);
    let points = start::surface_of_revolution(&cage, &Laplacian::new(&cage.neighbours));
    let mut gradient = points.clone();
    field.energy(&points, &mut gradient);
    for (atom, axis) in (0..54).map(|atom| (atom, atom % 3)) {
        let [ahead, behind] = [1e-5, -1e-5].map(|step| {
            let mut moved = points.clone();
            moved[atom].0[axis] += step;
            field.energy(&moved, &mut points.clone())
        });
        assert!(((ahead - behind) / 2e-5 - gradient[atom].0[axis]).abs() < 1e-7);
    }
}

#[test]
fn potentials_give_back_their_currents() {
    let Geometry { cage, points, .. } = relaxed(C54);
    let current = |values: &[Vector], atom: usize| -> Vector {
        let flows = cage.neighbours[atom].map(|other| values[atom] - values[other]);
        flows.into_iter().sum()
    };
    let mut solved: Vec<Vector> = (0..54).map(|atom| current(&points, atom)).collect();
    Laplacian::new(&cage.neighbours).solve(&mut solved);
    for atom in 0..54 {
        assert!((solved[atom] - solved[0] - (points[atom] - points[0])).length() < 1e-10);
    }
}

#[test]
fn the_check_refuses_every_kind_of_wrong_cage() {
    let Geometry { cage, points, .. } = relaxed(C60);
    let flaw = |moved: &dyn Fn(usize, Vector) -> Vector| {
        let points: Vec<_> = (0..60).map(|atom| moved(atom, points[atom])).collect();
        check::check(&cage, &points).unwrap_err()
    };
    let seventh = |factor| move |atom, point| point * if atom == 6 { factor } else { 1.0 };
    assert_eq!(flaw(&seventh(0.85)), "there is a dent at atom 7");
    assert_eq!(flaw(&seventh(1.4)), "a bond is broken");
    assert_eq!(flaw(&|_, point| point * -1.0), "it is inside out");
    assert!(flaw(&|_, Vector([x, y, z])| Vector([x, y, 0.2 * z])).contains("too close"));
    assert_eq!(flaw(&|_, _| Vector([f64::NAN; 3])), "a bond is broken");
}

#[test]
fn a_field_that_crumples_the_cage_gives_an_error() {
    let constants = Constants {
        pyramid: [-0.8; 4],
        puckering: [5.0; 4],
        ..Constants::FITTED
    };
    let record = Input::new().parse(C60).unwrap().pick(1).unwrap();
    let outcome = Geometry::with_constants(&record.plane_cubic().unwrap(), &constants);
    assert!(matches!(outcome, Err(Error::Geometry { .. })));
}

#[test]
fn c60_has_its_two_bond_lengths_and_no_double_bond_in_a_pentagon() {
    let Geometry { cage, points, .. } = relaxed(C60);
    let partners = kekule::partners(&cage);
    for (atom, bond) in (0..60).flat_map(|atom| [(atom, 0), (atom, 1), (atom, 2)]) {
        let other = cage.neighbours[atom][bond];
        let is_short = cage.pentagons(cage.beside(atom, bond)) == 0;
        // The lengths of Program Fullerene's extended force field.
        let measured = if is_short { 1.401 } else { 1.458 };
        assert!(((points[atom] - points[other]).length() - measured).abs() < 0.02);
        assert_eq!(partners[atom] == other, is_short);
    }
}
