//! Every patch, filed by its boundary sequence.
//!
//! A *patch* is a disc of faces. Its *stubs* are the inner edges that reach the rim, and they cut
//! the rim into *gaps*, each the side of one face. The *boundary* lists the gaps' lengths in order.
//! A single face has no stubs, and its boundary is its size. A boundary is *regular* if
//!
//! - no gap but the last is a single edge, and the gaps are two edges long on average or more; and
//! - the first gap has three edges or more, or all have two and the first face is not a hexagon.
//!
//! **Peeling lemma.** Take a regular patch of two faces or more, in a 3-connected graph. Removing
//! the face at its first gap leaves a regular patch.
//!
//! *Proof.* That face meets the rim nowhere else. A second gap would bring two inner edges, and
//! with at most six sides only a hexagon with gaps of three edges and one has room. But a gap of one
//! edge is the last, next to the first, and no edge has the same face on both sides. So the face's
//! inner edges form one path, of 1, 2 or 3 edges, and the boundary `[t, a, .., z]` becomes
//!
//! | inner edges | what is left |
//! |---|---|
//! | 1 | `[z + 1 + a, ..]`, or the single face `[a + 1]` if the boundary was `[t, a]` |
//! | 2 | `[a + 1, .., z + 1]` |
//! | 3 | `[a + 1, .., z + 1, 1]` |
//!
//! With two stubs only the first row occurs, as two faces share at most one edge. Otherwise `a` is
//! not the last gap, so the new first gap has three edges or more. The sum of (gap - 2) rises by 6
//! less the face's size, so it does not fall below 0. ∎
//!
//! So every regular patch is reached from a single face by reading the table from right to left.

use std::collections::{HashMap, VecDeque};

use crate::cubic::{Cubic, Dart};

type Boundary = Vec<u8>;

/// All the patches with one boundary and one number of faces.
#[derive(Clone, Copy)]
pub(crate) struct Family {
    pub faces: usize,
    number: usize,
}

/// The regular patches up to some number of faces. Only their families are stored.
#[derive(Default)]
pub(crate) struct Catalogue {
    families: HashMap<Boundary, Vec<Family>>,
    /// For each family, every way to peel: the face's inner edges, and the family that is left.
    peelings: Vec<Vec<(u8, usize)>>,
}

/// The number of inner edges of each face as it is peeled, down to the last, which has none.
pub(crate) struct Patch(Vec<u8>);

impl Catalogue {
    /// The patches of at most `max_faces` faces, each with `smallest_face` to six sides.
    pub fn new(smallest_face: u8, max_faces: usize) -> Self {
        let mut catalogue = Self::default();
        let single_faces = (smallest_face..=6).map(|size| (vec![size], Vec::new()));
        let mut level: HashMap<Boundary, Vec<(u8, usize)>> = single_faces.collect();
        for faces in 1..=max_faces {
            for (boundary, peelings) in std::mem::take(&mut level) {
                let number = catalogue.peelings.len();
                for (inner_edges, grown) in grow(&boundary, smallest_face) {
                    level.entry(grown).or_default().push((inner_edges, number));
                }
                catalogue.peelings.push(peelings);
                let families = catalogue.families.entry(boundary).or_default();
                families.push(Family { faces, number });
            }
        }
        catalogue
    }

    /// The families with this boundary.
    pub fn families(&self, boundary: &[u8]) -> &[Family] {
        self.families.get(boundary).map_or(&[], Vec::as_slice)
    }

    /// The members of a family.
    pub fn patches(&self, family: Family) -> Vec<Patch> {
        let mut patches = Vec::new();
        self.peel(family.number, &mut Vec::new(), &mut patches);
        patches
    }

    fn peel(&self, family: usize, peeled: &mut Vec<u8>, patches: &mut Vec<Patch>) {
        if self.peelings[family].is_empty() {
            patches.push(Patch(peeled.clone()));
        }
        for &(inner_edges, rest) in &self.peelings[family] {
            peeled.push(inner_edges);
            self.peel(rest, peeled, patches);
            peeled.pop();
        }
    }
}

/// The regular boundaries that peel to `boundary`, each with the inner edges of the peeled face.
fn grow(boundary: &[u8], smallest_face: u8) -> Vec<(u8, Boundary)> {
    // The lemma's table from right to left, without the new first gap.
    let mut rests = Vec::new();
    match *boundary {
        [size] => rests.push((1, vec![size - 1])),
        [first, ref others @ ..] => {
            let split = |a| (1, [&[a], others, &[first - 1 - a]].concat());
            rests.extend((1..first - 1).map(split));
        }
        [] => {}
    }
    if let [first, ref middle @ .., last] = *boundary {
        rests.push((2, [&[first - 1], middle, &[last - 1]].concat()));
    }
    if let [first, ref middle @ .., last, 1] = *boundary {
        rests.push((3, [&[first - 1], middle, &[last - 1]].concat()));
    }
    let mut grown = Vec::new();
    for (inner_edges, rest) in rests {
        for size in smallest_face..=6 {
            let gaps = [&[size - inner_edges], rest.as_slice()].concat();
            if is_regular(&gaps, size) {
                grown.push((inner_edges, gaps));
            }
        }
    }
    grown
}

fn is_regular(gaps: &[u8], first_face: u8) -> bool {
    let last = gaps.len() - 1;
    let rim: usize = gaps.iter().copied().map(usize::from).sum();
    gaps[..last].iter().all(|&gap| gap >= 2)
        && gaps[last] >= 1
        && rim >= 2 * gaps.len()
        && (gaps[0] >= 3 || first_face < 6 && gaps.iter().all(|&gap| gap == 2))
}

impl Patch {
    /// Draws the patch into the hole with these stubs, which it uses up. Its inner vertices are
    /// numbered from `vertex`, and the first number still unused is returned.
    pub fn draw(&self, graph: &mut Cubic, stubs: &mut VecDeque<Dart>, mut vertex: usize) -> usize {
        for &inner_edges in &self.0 {
            // The face's inner path leads from the second stub back to the first.
            let mut next_stub = || stubs.pop_front().expect("the patch fits the hole");
            let (first, mut end) = (next_stub(), next_stub());
            for _ in 1..inner_edges {
                graph.join(end, 3 * vertex);
                end = 3 * vertex + 1;
                vertex += 1;
            }
            graph.join(end, first);
            match inner_edges {
                1 => stubs.rotate_right(stubs.len().min(1)),
                2 => stubs.push_front(3 * vertex - 1),
                _ => {
                    stubs.push_front(3 * vertex - 4);
                    stubs.push_back(3 * vertex - 1);
                }
            }
        }
        vertex
    }
}
