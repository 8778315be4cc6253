//! The class `Cage`.

use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use fullerite_invariants::Invariant;
use fullerite_molecule::{Drawing, Geometry};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::errors::exception;
use crate::graph::{self, Graph};
use crate::values::value;

type Object<'py> = PyResult<Bound<'py, PyAny>>;

/// A fullerene, whose atoms are numbered from 0.
///
/// Cages come from `generate`, `read` and `isomer`, or from each atom's list of neighbours. They are
/// immutable, and equal when isomorphic, so also to their mirror images. An invariant is computed
/// when it is first read.
#[pyclass(frozen, eq, hash, module = "fullerite")]
pub struct Cage {
    code: Box<[u8]>,
    graph: OnceLock<Box<Graph>>,
}

impl Cage {
    /// `code` must be one record of planar code, of a fullerene's cubic graph.
    pub fn of_code(code: &[u8]) -> Self {
        Self {
            code: code.into(),
            graph: OnceLock::new(),
        }
    }

    fn graph(&self) -> &Graph {
        let decode = || Box::new(Graph::decode(&self.code).expect("the code is our own"));
        self.graph.get_or_init(decode)
    }

    fn geometry(&self, py: Python<'_>) -> PyResult<Geometry> {
        py.detach(|| Geometry::of(&self.graph().cubic))
            .map_err(exception)
    }
}

impl PartialEq for Cage {
    fn eq(&self, other: &Self) -> bool {
        self.graph().name().spiral() == other.graph().name().spiral()
    }
}

impl Hash for Cage {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.graph().name().spiral().hash(hasher);
    }
}

fn convert<'py>(cage: &Bound<'py, Cage>, function: &str) -> Object<'py> {
    cage.py()
        .import("fullerite._interop")?
        .call_method1(function, (cage,))
}

/// A class has one block of methods, so the invariants' getters join the others here.
macro_rules! methods {
    ($($(#[doc = $doc:tt])* $name:ident: $invariant:ident,)* { $($others:tt)* }) => {
        #[pymethods]
        impl Cage {
            $(
                $(#[doc = $doc])*
                #[getter]
                fn $name<'py>(&self, py: Python<'py>) -> Object<'py> {
                    value(py, self.graph(), Invariant::$invariant)
                }
            )*
            $($others)*
        }
    };
}

methods! {
    /// The least distance between two pentagons, in steps from face to face: 1 if they touch.
    pentagon_distance: PentagonDistance,
    /// The standard deviation, over the hexagons, of the number of neighbouring hexagons.
    hexagon_strain: HexagonStrain,
    /// The greatest distance between two atoms, in bonds.
    diameter: Diameter,
    /// The least, over the atoms, of the greatest distance to another.
    radius: Radius,
    /// The sum of the distances over all pairs of atoms.
    wiener: Wiener,
    /// The number of Kekulé structures (perfect matchings).
    kekule: Kekule,
    /// The number of Hamiltonian cycles, with no start or direction.
    hamiltonian_cycles: HamiltonianCycles,
    /// The most disjoint hexagons that alternate in one Kekulé structure.
    clar: Clar,
    /// The most hexagons that alternate in one Kekulé structure.
    fries: Fries,
    /// The most atoms of which no two are bonded.
    independence: Independence,
    /// Hückel's highest occupied level, in units of β, to nine decimals.
    homo: Homo,
    /// Hückel's lowest unoccupied level, in units of β, to nine decimals.
    lumo: Lumo,
    /// The difference between `homo` and `lumo`.
    gap: Gap,
    /// Twice the sum of the occupied Hückel levels.
    pi_energy: PiEnergy,
    {
        #[new]
        fn new(neighbours: Vec<Vec<usize>>) -> PyResult<Self> {
            let code = graph::from_neighbours(&neighbours).and_then(|cubic| graph::encode(&cubic));
            Ok(Self::of_code(&code.map_err(exception)?))
        }

        /// The number of atoms.
        #[getter]
        fn n(&self) -> usize {
            self.graph().cubic.vertex_count()
        }

        /// The name, which determines the isomer and which `isomer` reads.
        #[getter]
        fn name(&self) -> String {
            self.graph().name().to_string()
        }

        /// The Schoenflies symbol of the graph's symmetry.
        #[getter]
        fn point_group(&self) -> String {
            self.graph().description().point_group().to_string()
        }

        /// The number of automorphisms, with those that reverse orientation.
        #[getter]
        fn group_order(&self) -> usize {
            self.graph().description().point_group().order()
        }

        /// Whether no two pentagons touch.
        #[getter]
        fn ipr(&self) -> bool {
            self.graph().description().is_ipr()
        }

        /// The number of bonds between two pentagons.
        #[getter]
        fn pentagon_adjacencies(&self) -> usize {
            self.graph().description().pentagon_adjacencies()
        }

        /// The places of the pentagons in the canonical spiral, from 1.
        #[getter]
        fn pentagon_indices<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
            PyTuple::new(py, self.graph().name().spiral().pentagons())
        }

        /// The orbits of the atoms: "3x10 2x20" is three orbits of 10 and two of 20.
        #[getter]
        fn nmr(&self) -> String {
            self.graph().description().nmr().to_string()
        }

        /// Each atom's neighbours, clockwise.
        #[getter]
        fn neighbours(&self) -> Vec<(usize, usize, usize)> {
            let rotations = self.graph().cubic.rotations();
            rotations.map(|ring| (ring[0], ring[1], ring[2])).collect()
        }

        /// Each bond once, with the lesser atom first.
        #[getter]
        fn edges(&self) -> Vec<(usize, usize)> {
            let rotations = self.graph().cubic.rotations().enumerate();
            let darts = rotations.flat_map(|(a, ring)| ring.iter().map(move |&b| (a, b)));
            darts.filter(|(a, b)| a < b).collect()
        }

        /// Each face's atoms, clockwise.
        #[getter]
        fn faces(&self) -> Vec<Vec<usize>> {
            self.graph().cubic.faces()
        }

        /// Return each atom's place in ångström, relaxed in a force field from the graph alone.
        fn coordinates(&self, py: Python<'_>) -> PyResult<Vec<(f64, f64, f64)>> {
            Ok(self.geometry(py)?.positions().map(Into::into).collect())
        }

        /// Return the text of an XYZ file with those coordinates.
        fn to_xyz(&self, py: Python<'_>) -> PyResult<String> {
            Ok(self.geometry(py)?.xyz())
        }

        /// Return the text of an SDF record with those coordinates and a Kekulé structure.
        fn to_sdf(&self, py: Python<'_>) -> PyResult<String> {
            Ok(self.geometry(py)?.sdf())
        }

        /// Return a `networkx.Graph` with the same atom numbers.
        fn to_networkx<'py>(this: &Bound<'py, Self>) -> Object<'py> {
            convert(this, "to_networkx")
        }

        /// Return an `ase.Atoms` with the positions of `coordinates`.
        fn to_ase<'py>(this: &Bound<'py, Self>) -> Object<'py> {
            convert(this, "to_ase")
        }

        /// Return a SageMath `Graph` with the same atom numbers, and the embedding set.
        fn to_sage<'py>(this: &Bound<'py, Self>) -> Object<'py> {
            convert(this, "to_sage")
        }

        /// Return a Schlegel diagram as SVG, or a view in 3D where that would be illegible.
        fn _repr_svg_(&self, py: Python<'_>) -> PyResult<String> {
            let draw = || {
                let drawing = Drawing::new(&self.graph().cubic)?;
                match drawing.schlegel_with_legibility() {
                    (diagram, true) => Ok(diagram),
                    _ => drawing.projection(),
                }
            };
            py.detach(draw).map_err(exception)
        }

        fn __repr__(&self) -> String {
            format!("fullerite.isomer('{}')", self.graph().name())
        }

        /// The neighbour lists, which need no version.
        fn __reduce__<'py>(&self, py: Python<'py>) -> Object<'py> {
            (py.get_type::<Self>(), (self.neighbours(),)).into_bound_py_any(py)
        }
    }
}
