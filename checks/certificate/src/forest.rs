//! Do these two trees of faces describe a Hamiltonian cycle?
//!
//! The faces inside a Hamiltonian cycle of a cubic polyhedron form a tree, and so do those outside.
//! The certificate gives each face its parent in its tree. Call the edge between a face and its
//! parent a *chord*. With `F` faces, and so `2F - 4` vertices, three things are checked:
//!
//! 1. Following parents leads from every face to one of two roots.
//! 2. Every face but the roots is adjacent to its parent.
//! 3. No two chords meet at a vertex.
//!
//! By 1 and 2 there are `F - 2` chords, and by 3 they cover each vertex once. So the other edges
//! form disjoint cycles through all the vertices. `c` such cycles cut the sphere into `c + 1`
//! regions, and no tree crosses a cycle. Two trees hold all the faces, hence `c = 1`.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx2;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx512;

use fullerite_graph::{Dart, DualView, Face};
use thiserror::Error;

/// The most faces that a [`Forest`] holds.
pub const MAX_FACES: usize = 256;

/// A claimed Hamiltonian cycle, as the trees of faces on its two sides.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Forest {
    /// Each face's parent; a root is its own. Entries beyond the graph's faces mean nothing.
    pub parents: [u8; MAX_FACES],
    /// One face on each side.
    pub roots: [u8; 2],
}

/// Why a [`Forest`] does not describe a Hamiltonian cycle.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ForestError {
    #[error("the graph has more than {MAX_FACES} faces")]
    TooLarge,
    #[error("the roots are not two different faces, each its own parent")]
    BadRoots,
    #[error("a face is not adjacent to its parent")]
    NotAnEdge,
    #[error("two chords meet, so the cycle misses their common vertex")]
    MissedVertex,
    #[error("a face does not lead to a root, so there is more than one cycle")]
    SeveralCycles,
}

/// Accepts `forest` if the edges of `view`'s cubic graph that separate no face from its parent are
/// a Hamiltonian cycle.
///
/// ```
/// use fullerite_certificate::forest::{Forest, check_forest};
/// use fullerite_graph::{DualTable, PlaneGraph};
/// let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
/// let mut forest = Forest { parents: [0; 256], roots: [0, 1] };
/// forest.parents[..4].copy_from_slice(&[0, 1, 0, 1]);
/// assert!(check_forest(DualTable::new(&k4)?.view(), &forest).is_ok());
/// # Ok::<(), fullerite_graph::GraphError>(())
/// ```
#[inline]
pub fn check_forest(view: DualView<'_>, forest: &Forest) -> Result<(), ForestError> {
    check_roots(view, forest)?;
    #[cfg(target_arch = "x86_64")]
    if let Some(verdict) =
        avx512::check_trees(view, forest).or_else(|| avx2::check_trees(view, forest))
    {
        debug_assert_eq!(verdict, check_trees(view, forest));
        debug_assert_eq!(Some(verdict), avx2::check_trees(view, forest));
        return verdict;
    }
    check_trees(view, forest)
}

#[inline]
fn check_roots(view: DualView<'_>, forest: &Forest) -> Result<(), ForestError> {
    let faces = view.face_count();
    let [first, second] = forest.roots;
    let is_root = |face: u8| usize::from(face) < faces && forest.parents[usize::from(face)] == face;
    if faces > MAX_FACES {
        Err(ForestError::TooLarge)
    } else if first != second && is_root(first) && is_root(second) {
        Ok(())
    } else {
        Err(ForestError::BadRoots)
    }
}

fn check_trees(view: DualView<'_>, forest: &Forest) -> Result<(), ForestError> {
    let (all_adjacent, chords_meet) =
        survey_chords(view, forest, |other, face| dart_from(view, other, face));
    verdict(
        all_adjacent,
        chords_meet,
        all_lead_to_roots(view.face_count(), forest),
    )
}

/// Whether every face but the roots is adjacent to its parent, and whether two chords meet.
// Inlined by force, so that each path compiles it for its own instructions.
#[inline(always)]
fn survey_chords(
    view: DualView<'_>,
    forest: &Forest,
    dart_from: impl Fn(Face, Face) -> Option<Dart>,
) -> (bool, bool) {
    let parent = |face: Face| Face(forest.parents[face.index() % MAX_FACES].into());
    let (mut chords, mut chords_meet) = (0, false);
    for face in view.faces() {
        let Some(chord) = dart_from(parent(face), face) else {
            continue;
        };
        chords += 1;
        // Of two chords at one vertex, one leaves the third face there for a side of the other.
        for places in [-1, 1] {
            let target = parent(view.step(chord, places).face());
            chords_meet |= (target == face) | (target == parent(face));
        }
    }
    (chords + 2 == view.face_count(), chords_meet)
}

/// The dart from `other` to `face`, if they are adjacent. Of the darts that arrive at `face`, only
/// that one differs from `other`'s first dart in nothing but its position.
fn dart_from(view: DualView<'_>, other: Face, face: Face) -> Option<Dart> {
    let arriving = view.window(face.dart(0))[..6].iter();
    let position = arriving.map(|dart| dart.0 ^ other.dart(0).0).min()?;
    (position < 6).then(|| other.dart(position.into()))
}

/// Each round at least doubles the number of generations between a face and its entry.
fn all_lead_to_roots(faces: usize, forest: &Forest) -> bool {
    let [first, second] = forest.roots;
    let mut ancestors = forest.parents;
    (0..MAX_FACES.ilog2()).any(|_| {
        let known = ancestors;
        let leap = |face: u8| known[usize::from(face)];
        for ancestor in &mut ancestors[..faces] {
            *ancestor = leap(leap(leap(*ancestor)));
        }
        let is_root = |face: u8| (face == first) | (face == second);
        ancestors[..faces]
            .iter()
            .fold(true, |all, &face| all & is_root(face))
    })
}

fn verdict(all_adjacent: bool, chords_meet: bool, all_rooted: bool) -> Result<(), ForestError> {
    if !all_adjacent {
        Err(ForestError::NotAnEdge)
    } else if chords_meet {
        Err(ForestError::MissedVertex)
    } else if !all_rooted {
        Err(ForestError::SeveralCycles)
    } else {
        Ok(())
    }
}
