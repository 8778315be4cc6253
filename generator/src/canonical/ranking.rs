//! Which reduction is canonical. Everything here is unchanged by relabelling and mirroring.
//!
//! Shapes rank first: a triangle, a square, then paths by rising length and falling bend. Among
//! the frames of the best shape, each of these keeps the greatest, in turn:
//!
//! 1. [`pair_score`] for L0, or [`small_face_score`] for a triangle or a square;
//! 2. [`path_ray_hash`] for L and B, [`square_ray_hash`] for a square, or [`short_walk`] for a triangle;
//! 3. [`degree_walks`], for each number of [`LAPS`];
//! 4. the breadth-first [`code`], on which only frames that an automorphism exchanges tie.
//!
//! Changing any of them changes the trees, and so [`crate::TREE_VERSION`].

use fullerite_graph::{Dart, DualView, Sense};

use crate::faces::at_pentagon;
use crate::surgery::moves::{Frame, Shape};
use crate::surgery::reduction::Reduction;

/// What any nearby pentagon adds to a pair's score. The weights' remainders add up to less.
pub const NEARBY: u16 = 1024;
/// What a pentagon adds to a pair's score at each step from the tip, in the frame's sense: at
/// y0, at the tip's three outer neighbours, and at x0.
pub const TIP_WEIGHTS: [(isize, u16); 5] = [
    (1, NEARBY),
    (2, NEARBY + 9),
    (3, NEARBY + 1),
    (-2, NEARBY + 81),
    (-1, NEARBY + 243),
];
/// The same from x0, for its two outer neighbours that the tip does not meet.
pub const SIDE_WEIGHTS: [(isize, u16); 2] = [(3, NEARBY + 3), (-2, NEARBY + 27)];

/// How crowded an L0 reduction is, and then how crowded the frame's own end. Undoing the most
/// crowded pair first leaves round parents, and lets a crowded pair veto most expansions.
pub fn pair_score(view: DualView<'_>, frame: Frame) -> u32 {
    let turn = frame.sense.unit();
    let weigh = |back, weights: &[(isize, u16)]| -> u16 {
        let found = weights
            .iter()
            .filter(|(places, _)| at_pentagon(view.step(back, places * turn)));
        found.map(|(_, weight)| weight).sum()
    };
    let half = |end| {
        weigh(view.step(end, 2 * turn), &TIP_WEIGHTS)
            + weigh(view.step(end, -2 * turn), &SIDE_WEIGHTS)
    };
    u32::from(half(frame.dart) + half(view.twin(frame.dart))) << 16 | u32::from(half(frame.dart))
}

/// The score of removing a 3-vertex or a 4-vertex, from the total degree of its tips and of its
/// sides. A 3-vertex has three tips.
#[inline]
pub fn degrees_score(tips: usize, sides: usize) -> usize {
    8 * (24 - tips - sides) + 12 - sides
}

/// The score of removing the 3-vertex or 4-vertex that `dart` leaves, with a tip at its end.
#[inline]
pub fn small_face_score(view: DualView<'_>, dart: Dart) -> usize {
    let degree = |places| view.degree(view.step(dart, places).face());
    let (tips, sides) = (degree(0) + degree(2), degree(1) + degree(-1));
    if view.degree(dart.face()) == 3 {
        degrees_score(tips + degree(1), 0)
    } else {
        degrees_score(tips, sides)
    }
}

/// The degrees met on one walk, which turns in the frame's sense and then goes straight.
#[inline]
pub fn short_walk(view: DualView<'_>, frame: Frame) -> u64 {
    let turn = frame.sense.unit();
    let mut back = view.step(view.twin(frame.dart), 2 * turn);
    let mut seen = 0;
    for _ in 0..8 {
        seen = seen * 4 + view.degree(back.face()) as u64;
        back = view.step(back, 3 * turn);
    }
    // Smaller faces count for more: hexagons alone should not win.
    u64::from(u32::MAX) - seen
}

/// Reads a *ray*: up to four hexagons in a straight row from the face that `back` leaves, ending
/// early at any other face. The result tells where the small faces lie ahead of each.
pub fn ray(view: DualView<'_>, mut back: Dart, sense: Sense) -> u16 {
    let is_small = |dart: Dart| view.degree(dart.face()) < 6;
    let mut seen = 0;
    for stop in 0..4 {
        if is_small(back) {
            break;
        }
        for (bit, places) in [(1, 2), (2, 3), (3, -2)] {
            seen |= u16::from(is_small(view.step(back, places * sense.unit()))) << (4 * stop + bit);
        }
        back = view.step(back, 3);
    }
    seen
}

/// The number of bits in a hash.
pub const RAY_HASH_BITS: u32 = 34;

/// Shortens four rays to a hash.
#[inline]
pub fn hash_rays(rays: u64) -> u64 {
    rays.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - RAY_HASH_BITS)
}

/// Where the two rays at one end of a path start: at the tip and x0, or at y0 and x0 for a B0,0,
/// so that a reduction and its twin in the other sense share them.
#[inline]
pub fn ray_starts(view: DualView<'_>, shape: Shape, end: Frame) -> [Dart; 2] {
    let turn = end.sense.unit();
    let first = view.step(end.dart, if shape == Shape::ACROSS { 1 } else { 2 } * turn);
    let second = view.step(end.dart, -2 * turn);
    if shape == Shape::PAIR {
        [beyond(view, first), beyond(view, second)]
    } else {
        [first, second]
    }
}

/// One face further on, unless this is a pentagon. A pair's score has seen the nearer faces.
#[inline]
pub fn beyond(view: DualView<'_>, back: Dart) -> Dart {
    std::hint::select_unpredictable(at_pentagon(back), back, view.step(back, 3))
}

/// The two rays at the frame's own end of an L or B reduction, and the two at the other.
pub fn path_ray_hash(view: DualView<'_>, reduction: Reduction) -> u64 {
    let rays = [reduction.frame, reduction.far_frame(view)]
        .map(|end| ray_starts(view, reduction.shape, end).map(|start| ray(view, start, end.sense)));
    hash_in_turn(rays.as_flattened())
}

/// The rays from a 4-vertex's neighbours, from the frame's on.
pub fn square_ray_hash(view: DualView<'_>, Frame { dart, sense }: Frame) -> u64 {
    let from = |places| ray(view, view.step(dart, places * sense.unit()), sense);
    hash_in_turn(&[0, 1, 2, -1].map(from))
}

fn hash_in_turn(rays: &[u16]) -> u64 {
    hash_rays((rays.iter().rev()).fold(0, |word, &ray| word << 16 | u64::from(ray)))
}

/// Round fullerenes look alike from many frames, so short walks are followed by long ones.
pub const LAPS: [usize; 2] = [1, 6];

/// A hash of the degrees met on three walks that leave the frame in different directions, and
/// take ten steps for each of the `laps`.
#[inline]
pub fn degree_walks(view: DualView<'_>, frame: Frame, laps: usize) -> u64 {
    let turn = frame.sense.unit();
    let mut backs = [0, 1, -1].map(|places| view.step(frame.dart, places * turn));
    let mut seen = 0_u64;
    for _ in 0..laps {
        // Each face's shortfall from six sides is a digit in base 4, and a lap has thirty.
        const HEXAGONS: u64 = 2 * ((1 << 60) - 1);
        let mut degrees = 0;
        for places in [3, -2, 3, 3, 3, 3, 2, 3, 3, 3] {
            for back in &mut backs {
                degrees = 4 * degrees + view.degree(back.face()) as u64;
                *back = view.step(*back, places * turn);
            }
        }
        seen = seen.rotate_left(60) ^ (HEXAGONS - degrees);
    }
    seen
}

/// The whole graph as seen from one frame: each vertex's degree and neighbours in turn, numbered
/// breadth first. The neighbour it was reached from and the two beside that are left out, as they
/// follow from that neighbour's own list.
pub fn code(view: DualView<'_>, frame: Frame, out: &mut Vec<u32>) {
    let mut labels = [0_u8; 256];
    let mut queue = [frame.dart; 256];
    let mut labelled = 1_u8;
    labels[frame.dart.face().index() % 256] = labelled;
    let mut list = |next: usize, places: [isize; 3]| {
        let first = queue[next % 256];
        places
            .into_iter()
            .fold(view.degree(first.face()) as u32, |list, places| {
                let back = view.step(first, places * frame.sense.unit());
                let label = &mut labels[back.face().index() % 256];
                let is_new = *label == 0;
                queue[usize::from(labelled)] = back;
                labelled += u8::from(is_new);
                *label = std::hint::select_unpredictable(is_new, labelled, *label);
                list << 8 | u32::from(*label)
            })
    };
    out.clear();
    out.push(list(0, [-1, 0, 1]));
    out.extend((0..view.face_count()).map(|next| list(next, [2, 3, -2])));
}
