//! The Clar and Fries numbers, as integer programs over the perfect matchings.
//!
//! The solver works in floating point. Its answer is rounded and checked to be a perfect matching
//! with that many alternating hexagons; that none has more rests on its branch and bound.

use std::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

use crate::Error;
use crate::measures::cubic::{Cubic, Ring, place};
use crate::watch::Watch;

/// How long the solver runs between two looks at the watcher.
const SLICE: Duration = Duration::from_millis(100);

/// Hansen and Zheng's program: every vertex lies in one chosen hexagon or one double bond.
pub fn clar(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<usize, Error> {
    let mut program = Program::new(cubic);
    let sextets = program.add_sextets();
    let covers = |vertex: usize| {
        let around = cubic.faces_at[vertex].into_iter();
        (around.filter_map(|face| sextets[face])).chain(program.bonds[vertex])
    };
    for vertex in 0..cubic.order() {
        let terms = covers(vertex).map(|variable| (variable, 1.0));
        (program.problem).add_constraint(terms, ComparisonOp::Eq, 1.0);
    }
    let solution = solve(&mut program.problem, watch)?;
    let is_chosen = |variable: &Variable| solution.var_value(*variable) > 0.5;
    let is_cover = (0..cubic.order()).all(|vertex| covers(vertex).filter(is_chosen).count() == 1);
    let count = sextets.iter().flatten().copied().filter(is_chosen).count();
    confirm(is_cover.then_some(count), &solution, watch)
}

/// A hexagon alternates in one of two ways, each of which needs its three double bonds.
pub fn fries(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<usize, Error> {
    let mut program = Program::new(cubic);
    for bonds in &program.bonds {
        let terms = bonds.map(|bond| (bond, 1.0));
        (program.problem).add_constraint(terms, ComparisonOp::Eq, 1.0);
    }
    let hexagons = || cubic.faces.iter().filter(|face| face.len() == 6);
    for hexagon in hexagons() {
        let ways = [(); 2].map(|()| program.problem.add_binary_var(1.0));
        for (side, bond) in program.sides(hexagon).into_iter().enumerate() {
            let terms = [(ways[side % 2], 1.0), (bond, -1.0)];
            (program.problem).add_constraint(terms, ComparisonOp::Le, 0.0);
        }
    }
    let solution = solve(&mut program.problem, watch)?;
    let doubles = |bonds: &[Variable]| {
        let values = bonds.iter().map(|&bond| solution.var_value(bond));
        values.filter(|&value| value > 0.5).count()
    };
    let is_matching = program.bonds.iter().all(|bonds| doubles(bonds) == 1);
    let alternating = hexagons().filter(|hexagon| doubles(&program.sides(hexagon)) == 3);
    confirm(is_matching.then(|| alternating.count()), &solution, watch)
}

struct Program<'a> {
    cubic: &'a Cubic,
    problem: Problem,
    /// Whether each vertex's edges are double bonds.
    bonds: Vec<[Variable; 3]>,
}

impl<'a> Program<'a> {
    fn new(cubic: &'a Cubic) -> Self {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mut bonds: Vec<[Variable; 3]> = Vec::with_capacity(cubic.order());
        for (vertex, ends) in cubic.neighbours.iter().enumerate() {
            bonds.push(ends.map(|end| match bonds.get(end) {
                Some(earlier) => earlier[place(&cubic.neighbours[end], vertex)],
                None => problem.add_binary_var(0.0),
            }));
        }
        Self {
            cubic,
            problem,
            bonds,
        }
    }

    /// A variable to be maximised for each face that is a hexagon.
    fn add_sextets(&mut self) -> Vec<Option<Variable>> {
        let sextet = |face: &Ring| (face.len() == 6).then(|| self.problem.add_binary_var(1.0));
        self.cubic.faces.iter().map(sextet).collect()
    }

    fn sides(&self, face: &Ring) -> Vec<Variable> {
        let bond = |(a, b): (usize, usize)| self.bonds[a][place(&self.cubic.neighbours[a], b)];
        face.pairs().map(bond).collect()
    }
}

fn solve(problem: &mut Problem, watch: &mut Watch<'_>) -> Result<Solution, Error> {
    problem.set_time_limit(SLICE);
    let mut attempt = problem.solve();
    loop {
        let outcome = attempt.map_err(|cause| failure(cause, watch))?;
        if outcome.is_optimal() {
            return Ok(outcome.into_solution().expect("it is optimal"));
        }
        watch.look()?;
        attempt = outcome.resume();
    }
}

fn confirm(count: Option<usize>, solution: &Solution, watch: &Watch<'_>) -> Result<usize, Error> {
    let count = count.filter(|&count| count as f64 == solution.objective().round());
    count.ok_or_else(|| {
        failure(
            "its solution is not a Kekulé structure of that value",
            watch,
        )
    })
}

fn failure(cause: impl ToString, watch: &Watch<'_>) -> Error {
    Error::Solver {
        invariant: watch.invariant,
        cause: cause.to_string(),
    }
}
