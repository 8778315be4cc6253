//! Expansions of length 2 and more. They are canonical only if they leave no shorter reduction.
//!
//! Two published theorems bound the lengths:
//!
//! - A reducible fullerene has a reduction no longer than 2 or than the least distance between two
//!   of its pentagons, whichever is larger (Hasheminezhad, Fleischner and McKay, 2008).
//! - The smallest fullerenes whose pentagons are all at least 3, 4, 5 and 6 apart have 140, 240,
//!   380 and 540 vertices (Goedgebeur and McKay, arXiv 1508.02878).

use fullerite_graph::{Dart, DualView, Sense};

use super::cover::Cover;
use super::pairs::Pairs;
use crate::faces::{ALL_PENTAGONS, Pentagons, at_pentagon, bits, pentagon_darts, pentagon_of};
use crate::lanes::{LANES, Lanes, NEXT_DART, OWN_DART, Survey, before, lanes_of};
use crate::moves::{Frame, Move, Shape};
use crate::reduction::Reduction;
use crate::ties::{Ties, Verdict};

/// Each length above 2, with the fewest faces of a fullerene whose shortest reduction is so long.
const FEWEST_FACES: [(usize, usize); 3] = [(3, 140 / 2 + 2), (4, 240 / 2 + 2), (5, 380 / 2 + 2)];
const _: () = assert!(crate::MAX_ORDER < 540, "length 6 would be needed");

#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    room: usize,
    moves: &mut Vec<Move>,
) {
    let mut cover = Cover::ANY;
    for pair in pairs.list() {
        let is_reducible = pair.best_rank() > 0;
        cover.require(if is_reducible {
            pentagon_of(pair.ends[0]) | pentagon_of(pair.ends[1])
        } else {
            ALL_PENTAGONS
        });
    }
    let start = moves.len();
    if cover.starts() != 0 {
        list_isolating(lanes, view, &cover, survey, moves);
        if room > 3 && view.face_count() + 4 >= FEWEST_FACES[0].1 {
            list_distant(lanes, view, cover, survey, room, moves);
        }
    }
    let triangle_corners = pairs.adjacent & before(pairs.adjacent);
    if triangle_corners != 0 {
        list_clustering(view, pairs, survey, triangle_corners, moves);
    }
    // A strip may have been found from both ends.
    if moves.len() > start + 1 {
        moves[start..].sort_unstable();
        let mut kept = start + 1;
        for index in start + 1..moves.len() {
            moves[kept] = moves[index];
            kept += usize::from(moves[kept] != moves[kept - 1]);
        }
        moves.truncate(kept);
    }
}

/// Calls `found` with the strips of length 2 that start in the corners `starts` and end in a
/// pentagon of `ends(lane)`. Their rims are distinct, or a cycle of at most four edges would
/// enclose a vertex.
#[inline(always)]
fn scan(
    view: DualView<'_>,
    survey: &Survey,
    starts: u64,
    ends: impl Fn(usize) -> Pentagons,
    mut found: impl FnMut(Move, Dart),
) {
    for lane in bits(starts) {
        let wanted = ends(lane);
        for (side, darts) in [&NEXT_DART, &OWN_DART].into_iter().enumerate() {
            let (sense, beyond_x1) = (Sense::BOTH[side], survey.far_tips[side].at(lane));
            for (shape, places) in [(Shape::OPPOSITE, -3), (Shape::ACROSS, 2)] {
                let far = view.step(beyond_x1, places * sense.unit());
                if pentagon_of(far) & wanted != 0 {
                    found(Move::new(shape, darts.at(lane), sense), far);
                }
            }
        }
    }
}

/// The pentagons among the rim vertices that are not tips.
#[inline(always)]
fn side_pentagons(view: DualView<'_>, step: Move) -> Pentagons {
    let mut found = 0;
    step.all_sides(view, |rung| {
        found |= pentagon_of(rung.x) | pentagon_of(rung.y);
        true
    });
    found
}

/// The pentagons that the new ones will meet: all on the rim but y1 of a B.
#[inline(always)]
fn touching_pentagons(view: DualView<'_>, step: Move) -> Pentagons {
    let y1 = view.step(view.twin(step.frame.dart), 3 * step.frame.sense.unit());
    side_pentagons(view, step)
        & !if step.shape == Shape::ACROSS {
            pentagon_of(y1)
        } else {
            0
        }
}

/// Expansions of length 2 whose new pentagons meet no other.
///
/// The tips must meet every reducible pair. Any other pair keeps its neighbours (y1 of a B only
/// swaps the hexagon x1 for a new hexagon), so it would keep its L0 reduction.
///
/// An L also loses to any B0,0 reduction whose pentagons are off the rim: they keep their
/// neighbours, and the hexagon between them keeps its degree and its edges to them.
#[inline(always)]
fn list_isolating(
    lanes: impl Lanes,
    view: DualView<'_>,
    cover: &Cover,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    let starts =
        bits(cover.starts().into()).fold(0, |starts, pentagon| starts | lanes_of(pentagon));
    let across = lanes.later_pentagons(&survey.across);
    scan(
        view,
        survey,
        starts,
        |lane| cover.partners(lane / 5),
        |step, far| {
            if touching_pentagons(view, step) != 0 {
                return;
            }
            let tips = pentagon_of(step.frame.dart) | pentagon_of(far);
            let survives = |lane| {
                let frame = Frame::new(NEXT_DART.at(lane), Sense::Clockwise);
                (pentagon_of(frame.dart) | pentagon_of(survey.across.at(lane))) & tips == 0
                    && Reduction {
                        shape: Shape::ACROSS,
                        frame,
                    }
                    .has_degrees(view)
            };
            if step.shape == Shape::ACROSS || !bits(across).any(survives) {
                moves.push(step.normalised(view));
            }
        },
    );
}

/// Expansions of length 2 that put a new pentagon p' next to an old one, and leave no L0.
///
/// At one end, x0, y0 or x1 is then a corner of a triangle of pentagons. For an L0 on a pair is
/// blocked only by a pentagon at one of its tips, and round p' lie the hexagon v of the path, x1,
/// x0, the hexagon p, and y0.
///
/// - If y0 is a pentagon, one L0 on p'y0 has the tips x0 and y1, and the other x1 and the fifth
///   neighbour z of y0. To block both takes x0, or y1 with x1 or z: the parent has the triangle
///   p x0 y0, y0 y1 x1 or y0 y1 z.
/// - Otherwise, on p'x0 or p'x1 both tips beside p' are hexagons, so both outer neighbours of x0 or
///   x1 are pentagons and make a triangle with it. The exception is x1 of a B, where they are the
///   other new pentagon and its own x0, so the argument applies at that end.
///
/// The rim must also meet every reducible pair, or that pair keeps its L0.
fn list_clustering(
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    triangle_corners: u64,
    moves: &mut Vec<Move>,
) {
    let in_triangles =
        bits(triangle_corners).fold(0, |set, lane| set | pentagon_of(OWN_DART.at(lane)));
    let lanes_where = |lanes: u64, dart: &dyn Fn(usize) -> Dart| {
        bits(lanes).fold(0, |set, lane| {
            set | u64::from(pentagon_of(dart(lane)) & in_triangles != 0) << lane
        })
    };
    let beside = lanes_where(pairs.adjacent, &|lane| view.twin(OWN_DART.at(lane)));
    let starts =
        beside | before(beside) | lanes_where((1 << LANES) - 1, &|lane| survey.across.at(lane));
    scan(
        view,
        survey,
        starts,
        |_| ALL_PENTAGONS,
        |step, far| {
            let rim = side_pentagons(view, step) | pentagon_of(step.frame.dart) | pentagon_of(far);
            let is_met = |ends: [Dart; 2]| (pentagon_of(ends[0]) | pentagon_of(ends[1])) & rim != 0;
            if pairs
                .list()
                .iter()
                .all(|pair| pair.best_rank() == 0 || is_met(pair.ends))
            {
                moves.push(step.normalised(view));
            }
        },
    );
}

/// Expansions of length 3 and more, whose children must have all pentagons that far apart.
///
/// A rim vertex is within `length / 2 + 1` of a new pentagon, so only the tips are pentagons. Two
/// pentagons off the rim that are at most 2 apart stay so, since a rung has both ends on the rim.
/// So the tips must meet every such pair.
#[inline(always)]
fn list_distant(
    lanes: impl Lanes,
    view: DualView<'_>,
    mut cover: Cover,
    survey: &Survey,
    room: usize,
    moves: &mut Vec<Move>,
) {
    for lane in bits(lanes.later_pentagons(&survey.across)) {
        cover.require(pentagon_of(OWN_DART.at(lane)) | pentagon_of(survey.across.at(lane)));
    }
    if cover.starts() == 0 {
        return;
    }
    for dart in pentagon_darts() {
        let opposite = view.step(view.twin(dart), 3);
        if at_pentagon(opposite) {
            cover.require(pentagon_of(dart) | pentagon_of(opposite));
        }
    }
    let fits = |&(length, fewest): &(usize, usize)| {
        length < room && view.face_count() + length + 1 >= fewest
    };
    for (length, _) in FEWEST_FACES.into_iter().filter(fits) {
        for lane in bits(cover.starts().into()).flat_map(|pentagon| bits(lanes_of(pentagon))) {
            for (b, frame) in
                (0..length).flat_map(|b| Frame::both(OWN_DART.at(lane)).map(|frame| (b, frame)))
            {
                let step = Move {
                    shape: Shape::new(length - b, b),
                    frame,
                };
                if pentagon_of(step.far_tip(view)) & cover.partners(lane / 5) != 0
                    && side_pentagons(view, step) == 0
                    && step.has_distinct_rim(view)
                {
                    let long_leg_first = if 2 * b > length {
                        step.reversed(view)
                    } else {
                        step
                    };
                    moves.push(long_leg_first.normalised(view));
                }
            }
        }
    }
}

/// Judges a child that has no L0 reduction, among the reductions that are `allowed`.
#[inline(always)]
pub fn judge(
    view: DualView<'_>,
    undo: Reduction,
    ties: &mut Ties,
    allowed: impl Fn(Reduction) -> bool,
) -> Verdict {
    ties.frames.clear();
    for shape in (2..=undo.shape.length()).flat_map(Shape::of_length) {
        for dart in pentagon_darts() {
            for frame in Frame::both(dart) {
                let rival = Reduction { shape, frame };
                if at_pentagon(rival.far_frame(view).dart)
                    && rival.has_degrees(view)
                    && allowed(rival)
                    && (shape.length() == 2 || rival.is_valid(view))
                {
                    if shape != undo.shape {
                        return Verdict::Rejected;
                    }
                    ties.frames.push(frame);
                }
            }
        }
        if shape == undo.shape {
            break;
        }
    }
    let own = undo.frames(view);
    ties.settle_paths(view, |frame| own.contains(&frame))
}
