//! Do these two trees of faces describe a Hamiltonian cycle?
//!
//! The faces inside a Hamiltonian cycle of a cubic polyhedron form a tree, and so do those outside.
//! The certificate gives each face its parent in its tree. Call the edge between a face and its
//! parent a *chord*. With `F` faces, and so `2F - 4` vertices, four things are checked:
//!
//! 1. Every face but the two roots is adjacent to its parent.
//! 2. No two chords meet at a vertex.
//! 3. No two faces are each other's parents.
//! 4. The roots are adjacent, or else following parents leads from every face to a root.
//!
//! By 1 and 3 there are `F - 2` chords, and by 2 they cover each vertex once. So the other edges
//! form disjoint cycles through all the vertices. `c` such cycles cut the sphere into `c + 1`
//! regions, each made of faces joined by chords. If every face leads to a root, there are two
//! regions, and `c = 1`.
//!
//! Adjacent roots imply that. The regions, linked by the cycles between them, form a tree. A leaf of
//! it is a disc, which each of its chords cuts in two, so it has one face more than it has chords:
//! it holds a root. With only two roots the tree is a path, and they lie at its two ends. If they
//! are adjacent, so are those ends, and `c = 1`.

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
/// a Hamiltonian cycle. It is quickest when the roots are adjacent.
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
    let survey = survey(view, forest);
    let [first, second] = forest.roots.map(|root| Face(root.into()));
    let are_roots_adjacent = dart_from(view, first, second).is_some();
    if survey.chords + 2 != view.face_count() {
        Err(ForestError::NotAnEdge)
    } else if survey.chords_meet {
        Err(ForestError::MissedVertex)
    } else if survey.has_mutual_parents
        || !(are_roots_adjacent || all_lead_to_roots(view.face_count(), forest))
    {
        Err(ForestError::SeveralCycles)
    } else {
        Ok(())
    }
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

/// What is seen from the faces that are adjacent to their parents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Survey {
    /// The number of those faces.
    chords: usize,
    chords_meet: bool,
    has_mutual_parents: bool,
}

#[inline]
fn survey(view: DualView<'_>, forest: &Forest) -> Survey {
    #[cfg(target_arch = "x86_64")]
    if let Some(survey) = avx512::survey(view, forest).or_else(|| avx2::survey(view, forest)) {
        debug_assert_eq!(survey, survey_portably(view, forest));
        debug_assert_eq!(Some(survey), avx2::survey(view, forest));
        return survey;
    }
    survey_portably(view, forest)
}

/// A chord runs between two more faces, on its `left` and `right`. Two chords at one vertex either
/// follow each other, so that the first one's grandparent is one of those, or lead to the same
/// parent, and then one of the two children is on the other's left.
fn survey_portably(view: DualView<'_>, forest: &Forest) -> Survey {
    let parent = |face: Face| Face(forest.parents[face.index() % MAX_FACES].into());
    let mut survey = Survey::default();
    for face in view.faces() {
        let Some(chord) = dart_from(view, parent(face), face) else {
            continue;
        };
        let [left, right] = [1, -1].map(|places| view.step(chord, places).face());
        let grandparent = parent(parent(face));
        survey.chords += 1;
        survey.chords_meet |= (grandparent == left) | (grandparent == right);
        survey.chords_meet |= parent(left) == parent(face);
        survey.has_mutual_parents |= grandparent == face;
    }
    survey
}

/// The dart from `other` to `face`, if they are adjacent. Of the darts that arrive at `face`, only
/// that one differs from `other`'s first dart in nothing but its position.
#[inline]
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
