//! One graph, and what has been computed from it so far.

use std::cell::OnceCell;

use fullerite_graph::symmetry::{Symmetry, pentagon_adjacencies};
use fullerite_graph::{DualView, GraphError, PlaneGraph};
use fullerite_spiral::{Fullerene, Name};

use crate::measures::{Cubic, Dual, cycles, distances, faces, huckel};
use crate::measures::{independence, kekule, sextets};
use crate::watch::Watch;
use crate::{Error, Invariant, Number, Watcher};

/// The invariants of one cubic polyhedron with faces of at most six sides. Making it computes
/// nothing, and nothing is computed twice.
pub struct Invariants<'a> {
    dual: Dual<'a>,
    watcher: Option<&'a dyn Watcher>,
    /// Boxed, so that the cheapest questions do not pay for setting it up.
    known: OnceCell<Box<Known>>,
}

#[derive(Default)]
struct Known {
    values: Vec<(Invariant, Number)>,
    cubic: OnceCell<Cubic>,
    tridiagonal: Option<huckel::Tridiagonal>,
    symmetry: OnceCell<Symmetry>,
    name: OnceCell<Option<Name>>,
}

impl<'a> Invariants<'a> {
    /// Those of a generator's current graph.
    #[inline]
    pub fn of_view(view: DualView<'a>) -> Self {
        Self::new(Dual::View(view))
    }

    /// Those of the polyhedron with this dual, which may be too large for a view.
    pub fn of_dual(dual: &'a PlaneGraph) -> Result<Self, GraphError> {
        if !dual.is_triangulation() || dual.rotations().any(|ring| ring.len() > 6) {
            return Err(GraphError::NotBarnetteDual);
        }
        Ok(Self::new(Dual::Graph(dual)))
    }

    #[inline]
    fn new(dual: Dual<'a>) -> Self {
        Self {
            dual,
            watcher: None,
            known: OnceCell::new(),
        }
    }

    /// Lets `watcher` interrupt long computations.
    #[inline]
    #[must_use]
    pub fn watched_by(mut self, watcher: &'a dyn Watcher) -> Self {
        self.watcher = Some(watcher);
        self
    }

    /// The value of `invariant`.
    pub fn get(&mut self, invariant: Invariant) -> Result<Number, Error> {
        let order = self.order();
        self.known();
        let known = self.known.get_mut().expect("it was just made");
        if let Some(value) = known.value(invariant) {
            return Ok(value);
        }
        let watch = &mut Watch::new(self.watcher, invariant, order);
        known.compute(self.dual, watch)?;
        Ok(known.value(invariant).expect("it was just computed"))
    }

    /// The number of vertices.
    #[inline]
    pub fn order(&self) -> usize {
        2 * self.dual.face_count() - 4
    }

    /// The number of edges that two pentagons share.
    #[inline]
    pub fn pentagon_adjacencies(&self) -> usize {
        match self.dual {
            Dual::View(view) => pentagon_adjacencies(view),
            Dual::Graph(dual) => {
                let around = dual.rotations().filter(|ring| ring.len() == 5).flatten();
                around.filter(|&&face| dual.degree(face) == 5).count() / 2
            }
        }
    }

    /// Whether it is a fullerene in which no two pentagons touch.
    pub fn is_ipr(&self) -> bool {
        let mut faces = 0..self.dual.face_count();
        self.pentagon_adjacencies() == 0 && faces.all(|face| self.dual.degree(face) >= 5)
    }

    /// Its automorphisms and point group.
    pub fn symmetry(&self) -> &Symmetry {
        self.known().symmetry.get_or_init(|| match self.dual {
            Dual::View(view) => Symmetry::of_view(view),
            Dual::Graph(dual) => Symmetry::of(dual).expect("the dual was checked"),
        })
    }

    /// Its name, which only fullerenes of up to 20,000 vertices have.
    pub fn name(&self) -> Option<&Name> {
        let name = self.known().name.get_or_init(|| {
            let fullerene = match self.dual {
                Dual::View(view) => Fullerene::from_view(view),
                Dual::Graph(dual) => Fullerene::from_dual(dual),
            };
            fullerene.ok().map(|fullerene| fullerene.name())
        });
        name.as_ref()
    }

    /// A copy of its dual triangulation.
    pub fn to_dual(&self) -> PlaneGraph {
        match self.dual {
            Dual::View(view) => view.to_dual(),
            Dual::Graph(dual) => dual.clone(),
        }
    }

    fn known(&self) -> &Known {
        self.known.get_or_init(Box::default)
    }
}

impl Known {
    fn value(&self, invariant: Invariant) -> Option<Number> {
        let entry = self.values.iter().find(|entry| entry.0 == invariant);
        entry.map(|entry| entry.1.clone())
    }

    /// Adds the watched invariant to the values, with any others that come for nothing.
    fn compute(&mut self, dual: Dual<'_>, watch: &mut Watch<'_>) -> Result<(), Error> {
        use Invariant::*;
        let cubic = || self.cubic.get_or_init(|| Cubic::new(dual));
        let value = match watch.invariant {
            PentagonDistance => {
                faces::pentagon_distance(dual).map_or(Number::INFINITY, Number::from)
            }
            HexagonStrain => Number::rounded(faces::hexagon_strain(dual)),
            Diameter | Radius | Wiener => {
                let found = distances::measure(cubic(), watch)?;
                self.values.extend([
                    (Diameter, found.diameter.into()),
                    (Radius, found.radius.into()),
                    (Wiener, found.wiener.into()),
                ]);
                return Ok(());
            }
            Kekule => kekule::count(cubic(), watch)?.into(),
            HamiltonianCycles => cycles::count(cubic(), watch)?.into(),
            Clar => sextets::clar(cubic(), watch)?.into(),
            Fries => sextets::fries(cubic(), watch)?.into(),
            Independence => independence::number(cubic(), watch)?.into(),
            Homo | Lumo | Gap | PiEnergy => {
                let matrix = match &mut self.tridiagonal {
                    Some(matrix) => matrix,
                    unknown => unknown.insert(huckel::Tridiagonal::similar_to(cubic(), watch)?),
                };
                if watch.invariant != PiEnergy {
                    let [homo, lumo] = matrix.frontier_levels();
                    let levels = [(Homo, homo), (Lumo, lumo), (Gap, homo - lumo)];
                    (self.values).extend(levels.map(|(name, x)| (name, Number::rounded(x))));
                    return Ok(());
                }
                Number::rounded(matrix.pi_energy(watch)?)
            }
        };
        self.values.push((watch.invariant, value));
        Ok(())
    }
}
