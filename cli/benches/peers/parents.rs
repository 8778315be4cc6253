//! Draws the parents of data/benchmark-parents.csv.
//!
//! A random node's subtree is nearly always barren, so the choice starts from below: a random
//! fullerene of the full size, and then its nearest ancestor with a subtree worth timing. The
//! graphs in such subtrees are typical of that size.

use std::ops::{ControlFlow, RangeInclusive};
use std::time::Duration;

use anyhow::Result;
use fullerite::common::Table;
use fullerite_generator::{Class, Node, Search, Visitor};
use fullerite_graph::PlaneGraph;
use fullerite_spiral::{Fullerene, Spiral};

const SIZES: [usize; 2] = [316, 380];
const PARENTS_PER_SIZE: usize = 40;
/// The fullerenes in a subtree. The upper limit keeps one parent from outweighing the rest.
const SUBTREE: RangeInclusive<u64> = 10_000..=60_000;

pub fn print() -> Result<()> {
    let mut table = Table::stdout(&["n", "parent"])?;
    for n in SIZES {
        let search = Search::new(Class::Fullerenes, 0..=n)?;
        let (mut random, mut names) = (fastrand::Rng::with_seed(n as u64), Vec::new());
        while names.len() < PARENTS_PER_SIZE {
            if let Some(parent) = fertile_ancestor(&search, &random_fullerene(n, &mut random))? {
                let name = Fullerene::from_dual(&parent)?.name().to_string();
                if !names.contains(&name) {
                    table.row([&n.to_string(), &name])?;
                    names.push(name);
                }
            }
        }
    }
    Ok(())
}

/// A random spiral that closes favours isomers with many spirals, which are the round ones. So each
/// is kept with a chance inverse to their number, which evens out all that have at least `n`.
fn random_fullerene(n: usize, random: &mut fastrand::Rng) -> PlaneGraph {
    loop {
        let mut pentagons: [usize; 12] = std::array::from_fn(|_| random.usize(1..=n / 2 + 2));
        pentagons.sort_unstable();
        let spiral = Spiral::parse(&format!("{pentagons:?}"), Some(n));
        if let Ok(dual) = spiral.and_then(|spiral| spiral.wind_up())
            && let Ok(fullerene) = Fullerene::from_dual(&dual)
            && random.f64() * (fullerene.count_spirals().total as f64) < n as f64
        {
            return dual;
        }
    }
}

fn fertile_ancestor(search: &Search, dual: &PlaneGraph) -> Result<Option<PlaneGraph>> {
    let mut line = [Ancestors(Vec::new())];
    let _ = search.advance(&mut search.below(dual)?, &mut line, Duration::MAX);
    while let Some(ancestor) = line[0].0.pop() {
        let mut size = 0;
        let count = |_: Node<'_>| {
            size += 1;
            if size > *SUBTREE.end() {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        };
        let _ = search.advance(&mut search.below(&ancestor)?, &mut [count], Duration::MAX);
        if size >= *SUBTREE.start() {
            return Ok(SUBTREE.contains(&size).then_some(ancestor));
        }
    }
    Ok(None)
}

/// The graphs passed on the way to the first one visited.
struct Ancestors(Vec<PlaneGraph>);

impl Visitor for Ancestors {
    fn visit(&mut self, _: Node<'_>) -> ControlFlow<()> {
        ControlFlow::Break(())
    }

    fn pass(&mut self, node: Node<'_>) {
        self.0.push(node.view().to_dual());
    }
}
