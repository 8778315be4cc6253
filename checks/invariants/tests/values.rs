//! Invariants of graphs whose values are in the literature.

use std::cell::Cell;
use std::sync::atomic::AtomicBool;

use fullerite_graph::{DualTable, PlaneGraph};
use fullerite_invariants::Invariant::{self, *};
use fullerite_invariants::{Error, Invariants, Watcher};
use fullerite_spiral::Spiral;
use num_bigint::BigUint;

const C60: [usize; 12] = [1, 7, 9, 11, 13, 15, 18, 20, 22, 24, 26, 32];
const C70: [usize; 12] = [1, 7, 9, 11, 13, 15, 27, 29, 31, 33, 35, 37];

fn wound(n: usize, pentagons: [usize; 12]) -> PlaneGraph {
    Spiral::new(n, &pentagons, &[]).unwrap().wind_up().unwrap()
}

/// The thinnest tube, with six pentagons at each end.
fn tube(n: usize) -> PlaneGraph {
    wound(
        n,
        std::array::from_fn(|i| if i < 6 { i + 1 } else { n / 2 - 9 + i }),
    )
}

/// The dual of the leapfrog, which has three times the vertices: a cone on each face.
fn leapfrog(dual: &PlaneGraph) -> PlaneGraph {
    let cubic = dual.dual().unwrap();
    let (n, faces) = (cubic.vertex_count(), cubic.faces());
    let mut rotations = vec![vec![0; 6]; n];
    for (index, face) in faces.iter().enumerate() {
        for (&vertex, &next) in face.iter().zip(face.iter().cycle().skip(1)) {
            let place = cubic.neighbours(vertex).iter().position(|&v| v == next);
            rotations[vertex][2 * place.unwrap()..][..2].copy_from_slice(&[next, n + index]);
        }
    }
    rotations.extend(faces);
    PlaneGraph::from_rotations(&rotations).unwrap()
}

fn assert_values(dual: &PlaneGraph, expected: &[(Invariant, &str)]) {
    let table = DualTable::new(dual).unwrap();
    for mut graph in [
        Invariants::of_dual(dual).unwrap(),
        Invariants::of_view(table.view()),
    ] {
        for &(invariant, value) in expected {
            assert_eq!(
                graph.get(invariant).unwrap().to_string(),
                value,
                "{invariant}"
            );
        }
    }
}

#[test]
fn buckminsterfullerene() {
    let dual = wound(60, C60);
    let expected = [
        (PentagonDistance, "2"),
        (HexagonStrain, "0"),
        (Diameter, "9"),
        (Radius, "9"),
        (Wiener, "8340"),
        (Kekule, "12500"),
        (HamiltonianCycles, "1090"),
        (Clar, "8"),
        (Fries, "20"),
        (Independence, "24"),
        (Homo, "0.618033989"),
    ];
    assert_values(&dual, &expected);
    let mut graph = Invariants::of_dual(&dual).unwrap();
    let mut real = |invariant| graph.get(invariant).unwrap().to_f64();
    assert_eq!(
        format!("{:.4} {:.2}", real(Gap), real(PiEnergy)),
        "0.7566 93.16"
    );
}

#[test]
fn a_level_that_is_zero_or_degenerate_is_exactly_so() {
    assert_values(
        &wound(70, C70),
        &[(Lumo, "0"), (Kekule, "52168"), (Clar, "9")],
    );
    // The dodecahedron's levels are 3, √5 three times, 1 five times and 0 four times.
    let expected = [
        (Gap, "0"),
        (PiEnergy, "29.416407865"),
        (HexagonStrain, "0"),
        (Kekule, "36"),
        (HamiltonianCycles, "30"),
        (Fries, "0"),
        (Independence, "8"),
    ];
    assert_values(&tube(20), &expected);
}

#[test]
fn the_tetrahedron_has_no_pentagons_to_measure_between() {
    let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]).unwrap();
    let expected = [
        (PentagonDistance, "inf"),
        (Wiener, "6"),
        (Kekule, "3"),
        (HamiltonianCycles, "3"),
        (Clar, "0"),
        (Independence, "1"),
        (PiEnergy, "4"),
    ];
    assert_values(&k4, &expected);
    assert!(!Invariants::of_dual(&k4).unwrap().is_ipr());
}

/// The perfect matchings of the tube with 10k vertices. From ring to ring, the transfer matrix has
/// the eigenvalues 5, 1 and the roots of x² - 5x + 5. C20 has 36 and C30 has 151.
fn tube_matchings(k: u32) -> BigUint {
    let start = [10_u8, 25].map(BigUint::from);
    let [rest, _] = (2..k).fold(start, |[a, b], _| [b.clone(), (b - a) * 5_u8]);
    BigUint::from(5_u8).pow(k) + rest + 1_u8
}

#[test]
fn long_tubes_follow_their_formulas() {
    assert_eq!(tube_matchings(6), 16501_u32.into());
    for k in [5_u32, 13, 14, 15, 16, 31, 64, 200] {
        let expected = [
            (Kekule, tube_matchings(k).to_string()),
            (Diameter, (2 * k - 1).to_string()),
            (Wiener, ((100 * k.pow(3) + 1175 * k) / 3 - 670).to_string()),
        ];
        let expected = expected
            .each_ref()
            .map(|(name, value)| (*name, value.as_str()));
        assert_values(&tube(10 * k as usize), &expected);
    }
}

/// For odd k the tube has 5·2^(k-1) Hamiltonian cycles, as the published minima at 30 to 110 show.
#[test]
fn cycle_counts_outgrow_machine_integers() {
    for k in [3, 11, 141] {
        let cycles = BigUint::from(5_u8) << (k - 1);
        assert_values(&tube(10 * k), &[(HamiltonianCycles, &cycles.to_string())]);
    }
}

#[test]
fn a_leapfrog_has_the_greatest_fries_number() {
    let c180 = leapfrog(&wound(60, C60));
    assert_values(&c180, &[(Fries, "60"), (PentagonDistance, "3")]);
}

struct StopsAtOnce(Cell<usize>);

impl Watcher for StopsAtOnce {
    fn should_stop(&self) -> bool {
        self.0.set(self.0.get() + 1);
        true
    }
}

#[test]
fn long_computations_stop_when_asked() {
    let c180 = leapfrog(&wound(60, C60));
    let c1620 = leapfrog(&leapfrog(&c180));
    let c4860 = leapfrog(&c1620);
    let cases = [
        (&c180, HamiltonianCycles),
        (&c180, Independence),
        (&c1620, Gap),
        (&c4860, Wiener),
        (&c4860, Kekule),
        (&c4860, Clar),
        (&c4860, Fries),
    ];
    for (dual, invariant) in cases {
        let watcher = StopsAtOnce(Cell::new(0));
        let mut graph = Invariants::of_dual(dual).unwrap().watched_by(&watcher);
        assert_eq!(graph.get(invariant), Err(Error::Stopped(invariant)));
        assert_eq!(watcher.0.get(), 1);
    }
}

#[test]
fn what_would_not_fit_in_memory_is_refused() {
    let c14580 = (0..5).fold(wound(60, C60), |dual, _| leapfrog(&dual));
    let flag = AtomicBool::new(false);
    let mut graph = Invariants::of_dual(&c14580).unwrap().watched_by(&flag);
    for invariant in [HamiltonianCycles, Independence, Gap] {
        let message = graph.get(invariant).unwrap_err().to_string();
        assert!(
            message.starts_with(&format!("{invariant} is out of reach")),
            "{message}"
        );
    }
}
