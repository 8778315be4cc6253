//! L0 expansions, which make most children: the look-ahead and the canonicity test.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView, Sense};

use super::pairs::{Pair, Pairs, Scores, has_pentagon, outer_scores};
use crate::canonical::ranking::{NEARBY, RAY_HASH_BITS, beyond};
use crate::canonical::rays::Rays;
use crate::canonical::ties::{Canonicity, Entry, Leaders, Ties};
use crate::faces::{bits, pentagon_of};
use crate::simd::{Lanes, RivalPairs, STRIP_STARTS, Survey};
use crate::surgery::moves::{Frame, Move, Shape, push_if};

/// What a tip and its x0 will add to the new pair's scores, by their rings in the parent, for a
/// clockwise and an anticlockwise strip. The tip's ring is read from its dart to y0, and x0's from
/// its rung to y0.
static FUTURE_SCORES: [[[u32; 256]; 2]; 2] = {
    let mut table = [[[0; 256]; 2]; 2];
    let mut entry = 0;
    while entry < 512 {
        let (side, ring) = (entry / 256, entry % 256);
        let turn = 1 - 2 * side as isize;
        // The tip gains the new pentagon between x0 and y0, which pushes y0 and two more one on.
        let moved = [(0, 1), (1, 2), (2, 3), (2, -3), (-2, -2), (-1, -1)];
        let (mut tip, mut index) = (0, 0);
        while index < moved.len() {
            tip |=
                (has_pentagon(ring, moved[index].0 * turn) as usize) << (3 + moved[index].1 * turn);
            index += 1;
        }
        table[side][0][ring] = outer_scores(tip, turn);
        // Beside x0 the tip is no longer a pentagon.
        table[side][1][ring] = outer_scores(ring & !(1 << (3 + turn)), -turn);
        entry += 1;
    }
    table
};

/// Appends the L0 expansions in the sense `SIDE` whose new pair ranks no higher in the other sense, and that no old
/// pair vetoes.
///
/// The new pair's two scores are read in the parent. They are exact: the rings of a tip and its x0
/// change only as [`FUTURE_SCORES`] says, because the other tip meeting either would close a cycle
/// of at most four edges round a vertex, and no dual fullerene has one. For the same reason the rim
/// is always distinct.
#[inline(always)]
pub fn list_moves<const SIDE: usize>(
    lanes: impl Lanes,
    view: DualView<'_>,
    rivals: &RivalPairs,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    let (sense, [of_tip, of_side]) = (Sense::BOTH[SIDE], &FUTURE_SCORES[SIDE]);
    for lane in bits(lanes.later_pentagons(&survey.far_tips[SIDE])) {
        let ends = [STRIP_STARTS[SIDE].at(lane), survey.far_tips[SIDE].at(lane)];
        let ys = ends.map(|end| view.twin(end));
        let xs = ys.map(|y| view.step(y, sense.unit()));
        let rings = lanes
            .rings(view, [ends[0], xs[0], ends[1], xs[1]])
            .map(usize::from);
        let halves = [
            Scores(of_tip[rings[0]] + of_side[rings[1]]),
            Scores(of_tip[rings[2]] + of_side[rings[3]]),
        ];
        let ranks = Scores::ranks(halves);
        let tips = ends.map(pentagon_of);
        let rim = [xs[0], xs[1], ys[0], ys[1]]
            .into_iter()
            .fold(tips[0] | tips[1], |rim, dart| rim | pentagon_of(dart));
        let mut is_beaten = (ranks[1 - SIDE] > ranks[SIDE])
            | lanes.outscores::<NEARBY>(rivals, tips, rim, ranks[SIDE] as u16);
        if (ranks[0] == ranks[1]) & !is_beaten {
            is_beaten = loses_to_twin(lanes, view, SIDE, ends, xs, halves);
        }
        push_if(moves, Move::new(Shape::PAIR, ends[0], sense), !is_beaten);
    }
}

/// Whether the new pair, which scores alike in both senses, will have its best key in the other.
///
/// Its rays start beyond the tips and the x0s, and are read in the parent. A ray that never comes
/// next to a tip stays off the rim, since every rim vertex meets a tip, and so is the same in the
/// child. The others decide nothing here.
#[inline(always)]
fn loses_to_twin(
    lanes: impl Lanes,
    view: DualView<'_>,
    side: usize,
    ends: [Dart; 2],
    xs: [Dart; 2],
    halves: [Scores; 2],
) -> bool {
    let mut starts = [Dart(0); 4];
    for end in 0..2 {
        starts[2 * end + side] = view.step(ends[end], 2 * Sense::BOTH[side].unit());
        starts[2 * end + 1 - side] = beyond(view, xs[end]);
    }
    let (rays, meets_tip) =
        Rays::read_watching(lanes, view, starts, [ends[0].face(), ends[1].face()]);
    let keys = keys(halves, rays);
    let best = |side: usize| keys[side][0].max(keys[side][1]);
    !meets_tip & (best(1 - side) > best(side))
}

/// Judges a child whose new pair has the frame `undo`, and lists its pairs if it is accepted.
#[inline(always)]
pub fn judge(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &mut Pairs,
    undo: Frame,
    ties: &mut Ties,
) -> Canonicity {
    let own = Pair::at(lanes, view, undo.dart);
    let ranks = Scores::ranks(own.halves);
    let rank = select_unpredictable(undo.sense == Sense::Clockwise, ranks[0], ranks[1]);
    if own.best_rank > rank {
        return Canonicity::Rejected;
    }
    let Some(level) = pairs.find_others(lanes, view, own, rank) else {
        return Canonicity::Rejected;
    };
    // A half turn about the new edge, the only symmetry left, would exchange the halves.
    if (level == 1) & (ranks[0] != ranks[1]) & (own.halves[0] != own.halves[1]) {
        return Canonicity::Asymmetric;
    }
    let mut leaders = Leaders::NONE;
    for index in bits(level) {
        let pair = &pairs.list()[index];
        let ranks = Scores::ranks(pair.halves);
        let [a, b, c, d] = Pair::outer(view, pair.ends);
        let starts = [
            beyond(view, a),
            beyond(view, b),
            beyond(view, c),
            beyond(view, d),
        ];
        let keys = keys(pair.halves, Rays::read(lanes, view, starts));
        let entry = |side: usize, end: usize| {
            let frame = Frame::new(pair.ends[end], Sense::BOTH[side]);
            Entry::new(keys[side][end], frame, ranks[side] == rank)
        };
        ties.enter(
            &mut leaders,
            [entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)],
        );
    }
    let own = own.ends;
    ties.settle(view, leaders, |frame| {
        ((frame.dart == own[0]) | (frame.dart == own[1])) & (frame.sense == undo.sense)
    })
}

/// The keys that rank a pair's frames among those of equal score, by sense and by end.
#[inline]
fn keys(halves: [Scores; 2], rays: Rays) -> [[u64; 2]; 2] {
    let mut keys = [[0; 2]; 2];
    for (side, sense) in Sense::BOTH.into_iter().enumerate() {
        let hashes = rays.path_hashes([sense; 2]);
        for end in 0..2 {
            keys[side][end] = u64::from(halves[end].of_valid(side)) << RAY_HASH_BITS | hashes[end];
        }
    }
    keys
}
