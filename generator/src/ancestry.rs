//! Tests the generator from above, at sizes that no exhaustive run reaches.
//!
//! A graph is reduced to a root by the reference rules. The real walker then starts at that root, and
//! at each step exactly one of its children must be the next graph of the chain. Graphs are
//! compared by [`PlaneGraph::canonical_code`], which shares no code with the generator.

use fullerite_graph::{Class, DualView, PlaneGraph};

use crate::canonical::ranking::degree_walks;
use crate::canonical::ties::Ties;
use crate::error::SearchError;
use crate::limits::MAX_FACES;
use crate::rules::reference;
use crate::search::Search;
use crate::surgery::mesh::Mesh;
use crate::surgery::moves::{Frame, Move};
use crate::surgery::reduce::reduce;
use crate::surgery::reduction::Reduction;
use crate::walk::frontier::{Frontier, Task};
use crate::walk::walker::Walker;

/// A graph's line of descent, and whether the generator follows it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Ancestry {
    /// The dual of the irreducible ancestor.
    pub root: PlaneGraph,
    /// The length of each expansion, from the root on. Triangles and squares have length 0.
    pub lengths: Vec<usize>,
    /// Whether the generator has that root, and makes each graph on the way exactly once.
    pub is_reached: bool,
}

/// One graph of a chain, with a cheap invariant that spares most comparisons of codes.
struct Link {
    dual: PlaneGraph,
    fingerprint: u64,
    length: usize,
}

impl Search {
    /// Traces the triangulation `dual` back to its root, and checks that this search finds it.
    pub fn ancestry(&self, dual: &PlaneGraph) -> Result<Ancestry, SearchError> {
        let (root, chain) = self.reduce_fully(dual)?;
        let is_reached = self.follow(&root, &chain).is_some();
        Ok(Ancestry {
            root,
            lengths: chain.iter().map(|link| link.length).collect(),
            is_reached,
        })
    }

    /// The work of visiting `dual` and its descendants. In a shard it is that shard's part, which
    /// may be nothing.
    pub fn below(&self, dual: &PlaneGraph) -> Result<Frontier, SearchError> {
        let (root, chain) = self.reduce_fully(dual)?;
        let (root, mut path) = self.follow(&root, &chain).ok_or(SearchError::NotReached)?;
        // The line is found in the whole tree, and a shard turns back where it has no work.
        let mut walker = self.walker();
        walker.begin(root, &self.roots[root]);
        if !path.iter().all(|&step| walker.descend(step)) {
            return Ok(Frontier { tasks: Vec::new() });
        }
        let moves = path.pop().map(|last| vec![last]);
        Ok(Frontier {
            tasks: vec![Task { root, path, moves }],
        })
    }

    /// The root, and the graphs after it up to `dual`.
    fn reduce_fully(&self, dual: &PlaneGraph) -> Result<(PlaneGraph, Vec<Link>), SearchError> {
        if dual.vertex_count() > MAX_FACES && dual.is_triangulation() {
            return Err(SearchError::TooLarge {
                order: 2 * dual.vertex_count() - 4,
            });
        }
        let fewest_sides = if self.scope.class == Class::Barnette {
            3
        } else {
            5
        };
        if dual.vertex_count() > self.scope.max_faces
            || !dual.is_triangulation()
            || !dual
                .rotations()
                .all(|r| (fewest_sides..=6).contains(&r.len()))
        {
            return Err(SearchError::NotInClass);
        }
        let (mut mesh, mut ties) = (Mesh::default(), Ties::default());
        mesh.load(dual);
        if (self.scope.class == Class::Ipr || self.scope.filters_ipr)
            && !reference::is_ipr(mesh.view())
        {
            return Err(SearchError::NotInClass);
        }
        let (mut current, mut chain) = (dual.clone(), Vec::new());
        while let Some(shape) = reference::canonical_shape(mesh.view(), self.scope.class, &mut ties)
        {
            let parent = reduce(
                mesh.view(),
                Reduction {
                    shape,
                    frame: ties.frames[0],
                },
            );
            let fingerprint = fingerprint(mesh.view());
            mesh.load(&parent);
            chain.push(Link {
                dual: std::mem::replace(&mut current, parent),
                fingerprint,
                length: shape.length(),
            });
        }
        chain.reverse();
        Ok((current, chain))
    }

    /// The root's number and the moves that lead along the chain, if each is the only such move.
    fn follow(&self, root: &PlaneGraph, chain: &[Link]) -> Option<(usize, Vec<Move>)> {
        let code = root.canonical_code();
        let is_same = |other: &PlaneGraph| {
            other.vertex_count() == root.vertex_count() && other.canonical_code() == code
        };
        let number = only((0..self.roots.len()).filter(|&number| is_same(&self.roots[number])))?;
        // Moves are listed on arrival. Those far beyond the next link would only cost time.
        let limit_for = |next: usize| {
            chain
                .get(next)
                .map_or(0, |link| link.dual.vertex_count() + 4)
                .min(self.scope.max_faces)
        };
        let mut walker = self.whole_walker();
        walker.rules.scope.max_faces = limit_for(0);
        walker.begin(number, &self.roots[number]);
        for (depth, link) in chain.iter().enumerate() {
            walker.rules.scope.max_faces = 0;
            let step = only(moves_to(&mut walker, link).into_iter())?;
            walker.rules.scope.max_faces = limit_for(depth + 1);
            walker.descend(step);
        }
        Some((number, walker.path(chain.len())))
    }
}

/// The untried moves that are accepted and give `link`'s graph.
fn moves_to(walker: &mut Walker, link: &Link) -> Vec<Move> {
    let code = link.dual.canonical_code();
    let mut moves = walker.untried().to_vec();
    moves.retain(|&step| {
        if !walker.descend(step) {
            return false;
        }
        let view = walker.view();
        let is_same =
            fingerprint(view) == link.fingerprint && view.to_dual().canonical_code() == code;
        walker.retreat();
        is_same
    });
    moves
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

fn fingerprint(view: DualView<'_>) -> u64 {
    let small = view.faces().filter(|&face| view.degree(face) < 6);
    let frames = small
        .flat_map(|face| view.darts(face))
        .flat_map(Frame::both);
    frames.fold(view.face_count() as u64, |sum, frame| {
        sum.wrapping_add(degree_walks(view, frame, 1))
    })
}
