//! Which reduction is canonical. Everything here is unchanged by relabelling and mirroring.
//!
//! Shapes rank first: a triangle, a square, then paths by rising length and falling bend. Among
//! the frames of the best shape, each of these keeps the greatest, in turn:
//!
//! 1. the shape's own score: [`pair_score`] for L0, [`square_score`] for a square;
//! 2. [`glance`], for L and B;
//! 3. [`degree_walks`];
//! 4. the breadth-first [`code`], on which only frames that an automorphism exchanges tie.
//!
//! Changing any of them changes the forest, and so [`crate::TREE_VERSION`].

use fullerite_graph::{Dart, DualView, Sense};

use crate::faces::at_pentagon;
use crate::lanes::pentagon_bits;
use crate::moves::Frame;

/// What a pentagon adds to a pair's score at each step from the tip, in the frame's sense: at
/// y0, at the tip's three outer neighbours, and at x0.
pub const TIP_WEIGHTS: [(isize, u16); 5] = [
    (1, 512 + 729),
    (2, 512 + 9),
    (3, 512 + 1),
    (-2, 512 + 81),
    (-1, 512 + 243),
];
/// The same from x0, for its two outer neighbours that the tip does not meet.
pub const SIDE_WEIGHTS: [(isize, u16); 2] = [(3, 512 + 3), (-2, 512 + 27)];

/// How crowded an L0 reduction is. Undoing the most crowded pair first leaves round parents, and
/// lets a crowded pair veto most expansions elsewhere.
pub fn pair_score(view: DualView<'_>, frame: Frame) -> u16 {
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
    half(frame.dart) + half(view.twin(frame.dart))
}

/// The score of removing a 4-vertex whose tips and sides have these degrees in total.
#[inline(always)]
pub fn square_degrees_score(tips: usize, sides: usize) -> u64 {
    (8 * (24 - tips - sides) + 12 - sides) as u64
}

/// The score of removing the 4-vertex that `dart` leaves, with a tip at the end of `dart`: first
/// by the degrees round it, then by the ray along `dart`.
pub fn square_score(view: DualView<'_>, dart: Dart) -> (u64, u32) {
    let degree = |places| view.degree(view.step(dart, places).face());
    (
        square_degrees_score(degree(0) + degree(2), degree(1) + degree(-1)),
        ray_score(view, dart),
    )
}

/// How soon the straight ray along `dart` meets a face other than a hexagon, looking beyond the
/// first face if that is one. It is the same in both senses, so a square needs only four.
#[inline(always)]
pub fn ray_score(view: DualView<'_>, dart: Dart) -> u32 {
    let mut back = view.twin(dart);
    let mut curvatures = 0_u32;
    for _ in 0..12 {
        curvatures = curvatures * 4 + (6 - view.degree(back.face())) as u32;
        back = view.step(back, 3);
    }
    // Past the first such face "straight" depends on the sense, so the rest is dropped.
    let dropped = (curvatures | 1).ilog2() & !1;
    curvatures >> dropped << dropped
}

/// Where the pentagons lie in two bands, three faces wide, that run out through the tip and x0.
#[inline(always)]
pub fn glance(view: DualView<'_>, frame: Frame) -> u64 {
    let turn = frame.sense.unit();
    let is_clockwise = frame.sense == Sense::Clockwise;
    let mut backs = [
        view.step(frame.dart, 2 * turn),
        view.step(frame.dart, -2 * turn),
    ];
    let mut seen = 0;
    for _ in 0..4 {
        for back in &mut backs {
            *back = view.step(*back, 3 * turn);
            let ahead = view.wide_window(*back)[if is_clockwise { 5 } else { 0 }..].first_chunk();
            seen = seen >> 1 | pentagon_bits(ahead.expect("four of nine slots"));
        }
    }
    // Each 16-bit lane has its high byte filled; the other sense read the lanes backwards.
    if is_clockwise {
        seen
    } else {
        seen.swap_bytes() << 8
    }
}

/// The degrees met on three walks that leave the frame in different directions.
pub fn degree_walks(view: DualView<'_>, frame: Frame) -> u64 {
    let turn = frame.sense.unit();
    let mut backs = [0, 1, -1].map(|places| view.step(frame.dart, places * turn));
    let mut seen = 0;
    for places in [2, -2, 3, 2, -2, 3, 3, 2, 3, 3] {
        for back in &mut backs {
            seen = seen * 4 + (6 - view.degree(back.face())) as u64;
            *back = view.step(*back, places * turn);
        }
    }
    seen
}

/// Writes the whole graph as seen from `frame`: the neighbours of each vertex in turn, numbered
/// breadth first, each list ended by 0.
pub fn code(view: DualView<'_>, frame: Frame, out: &mut Vec<u8>) {
    let mut labels = [0_u8; 256];
    let mut queue = [frame.dart; 256];
    let mut labelled = 1_u8;
    labels[frame.dart.face().index() % 256] = labelled;
    out.clear();
    for next in 0..view.face_count() {
        let (first, mut list) = (queue[next % 256], [0; 7]);
        let degree = view.degree(first.face());
        for (entry, places) in list.iter_mut().zip([0, 1, 2, 3, -2, -1]).take(degree) {
            let places = if degree == 5 && places == -2 {
                -1
            } else {
                places
            };
            let back = view.step(first, places * frame.sense.unit());
            let label = &mut labels[back.face().index() % 256];
            let is_new = *label == 0;
            queue[usize::from(labelled)] = back;
            labelled += u8::from(is_new);
            *label = if is_new { labelled } else { *label };
            *entry = *label;
        }
        out.extend_from_slice(&list[..=degree]);
    }
}
