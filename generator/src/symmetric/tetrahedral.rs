//! The fullerenes with the twelve rotations of a tetrahedron.
//!
//! The pentagons of a fullerene are the corners of an icosahedron with flat faces. With those
//! rotations, the faces can be chosen in three orbits: four equilateral triangles with side `u`,
//! four with side `v`, and twelve spanned by `u` and `v`. A size has few enough such nets to sort.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::LazyLock;

use fullerite_graph::PlaneGraph;
use rayon::prelude::*;

use super::fold::Folder;
use super::groups::{Group, Shape};
use super::labelling::Labellings;
use super::lattice::{UNIT, Vector, widest_coordinate};
use super::net::Sheets;

/// Up to this many atoms, isomers come in the order of their canonical codes.
pub(super) const MOST_IN_CODE_ORDER: usize = 500;

/// The duals of all fullerenes with `order` vertices and point group T, Td, Th, I or Ih.
///
/// Each isomer comes once, in a fixed order, and stands for its mirror image too.
///
/// ```
/// use fullerite_generator::nets::tetrahedral;
/// assert_eq!([22, 28, 100].map(|order| tetrahedral(order).len()), [0, 1, 3]);
/// ```
pub fn tetrahedral(order: usize) -> Vec<PlaneGraph> {
    let mut duals: Vec<_> = isomers(order, false)
        .into_iter()
        .map(Span::to_dual)
        .collect();
    duals.sort_by_cached_key(PlaneGraph::canonical_code);
    duals
}

/// Two sides of a spanned triangle, in edges. `v` points to the left of `u`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    u: Vector,
    v: Vector,
}

/// One net for each isomer of this size, or for each icosahedral one, in a fixed order.
pub(super) fn isomers(order: usize, is_icosahedral: bool) -> Vec<Span> {
    let code = |(folder, labellings): &mut (Folder, Labellings), span: &Span| {
        span.fold(folder, labellings);
        labellings.label(&folder.cage);
        labellings.code().to_vec()
    };
    // Codes are long, so only those with equal hashes are held together.
    let hash = |code| BuildHasherDefault::<DefaultHasher>::new().hash_one(code);
    let mut hashed: Vec<(u64, usize, Span)> =
        (spans(order, is_icosahedral).into_par_iter().enumerate())
            .map_init(Default::default, |space, (index, span)| {
                (hash(code(space, &span)), index, span)
            })
            .collect();
    hashed.sort_unstable_by_key(|&(hash, index, _)| (hash, index));
    let distinct = |space: &mut _, alike: &[(u64, usize, Span)]| {
        let mut codes = Vec::new();
        let mut is_new = |span: &Span| {
            let code = code(space, span);
            let is_new = !codes.contains(&code);
            codes.push(code);
            is_new
        };
        let kept = alike
            .iter()
            .filter(|net| alike.len() == 1 || is_new(&net.2));
        kept.map(|&(_, index, span)| (index, span))
            .collect::<Vec<_>>()
    };
    let alike = hashed.par_chunk_by(|a, b| a.0 == b.0);
    let mut kept: Vec<_> = alike
        .map_init(Default::default, distinct)
        .flatten_iter()
        .collect();
    if order <= MOST_IN_CODE_ORDER {
        kept.sort_by_cached_key(|(_, span)| span.to_dual().canonical_code());
    } else {
        kept.sort_unstable_by_key(|&(index, _)| index);
    }
    kept.into_iter().map(|(_, span)| span).collect()
}

/// The solutions of `order = 4 (|u|² + |v|² + 3 det(u, v))`.
fn spans(order: usize, is_icosahedral: bool) -> Vec<Span> {
    if !order.is_multiple_of(4) || is_icosahedral && !order.is_multiple_of(20) {
        return Vec::new();
    }
    let quarter = order as i64 / 4;
    // Turning both vectors by 60 degrees gives the same net, and swapping the two orbits of
    // equilateral triangles gives its mirror image. So `u` is the shorter.
    let firsts = Vector::up_to_norm(quarter / 2).filter(|u| u.0 > 0 && u.1 >= 0);
    if is_icosahedral {
        let sides = firsts.filter(|u| 5 * u.norm() == quarter);
        return sides.map(|u| Span { u, v: u.turned(1) }).collect();
    }
    let (widest, mut spans) = (widest_coordinate(quarter), Vec::new());
    for u in firsts {
        for row in -widest..=widest {
            // A quadratic equation for the first coordinate of `v`.
            let linear = row - 3 * u.1;
            let square = linear * linear - 4 * (row * row + 3 * u.0 * row + u.norm() - quarter);
            let Some(root) = square.checked_isqrt().filter(|root| root * root == square) else {
                continue;
            };
            let roots = [root, -root].into_iter().take(1 + usize::from(root > 0));
            let seconds = roots.map(|root| Vector((root - linear) / 2, row));
            spans.extend(
                seconds
                    .filter(|&v| u.det(v) > 0 && u.norm() <= v.norm())
                    .map(|v| Span { u, v }),
            );
        }
    }
    spans
}

/// The sheets beyond a threefold pole, the twofold pole and the other threefold pole. A sheet is
/// an even permutation of four things, and the product of the three turns is the identity.
static TURNS: LazyLock<[Sheets; 3]> = LazyLock::new(|| {
    let turns = [[1, 2, 0, 3], [1, 0, 3, 2], [3, 1, 0, 2]];
    let times = |g: [usize; 4], h: [usize; 4]| h.map(|i| g[i]);
    let mut sheets = vec![[0, 1, 2, 3]];
    for next in 0..12 {
        for product in turns.map(|turn| times(sheets[next], turn)) {
            if !sheets.contains(&product) {
                sheets.push(product);
            }
        }
    }
    let number = |sheet| {
        sheets
            .iter()
            .position(|&other| other == sheet)
            .expect("it is a group")
    };
    turns.map(|turn| Sheets::from_fn(12, |sheet| number(times(sheets[sheet], turn))))
});

impl Span {
    /// The net is the spanned triangle, with a third of an equilateral one on each of two sides.
    pub(super) fn fold(&self, folder: &mut Folder, labellings: &mut Labellings) -> Group {
        let Self { u, v } = *self;
        let order = 4 * (u.norm() + v.norm() + 3 * u.det(v));
        let (u, v, net) = (u * UNIT, v * UNIT, &mut folder.net);
        net.clear(12);
        net.push_notch(Vector::ZERO, (u + u.turned(-1)).over(3), 4, TURNS[0]);
        net.push_notch(u, (u + v).over(2), 3, TURNS[1]);
        net.push_notch(v, (v + v.turned(1)).over(3), 4, TURNS[2]);
        folder.fold(order as usize);
        let known = Shape {
            rotations: 12,
            axis: 3,
            mirrors: None,
        };
        labellings.classify(&folder.cage, known)
    }

    fn to_dual(self) -> PlaneGraph {
        let mut folder = Folder::default();
        self.fold(&mut folder, &mut Labellings::default());
        folder.cage.to_dual()
    }
}
