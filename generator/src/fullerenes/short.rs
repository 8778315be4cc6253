//! L0 expansions, which make most children: the look-ahead and the canonicity test.

use std::hint::select_unpredictable;

use fullerite_graph::{DualView, Sense};

use super::pairs::{Pair, Pairs, Scores, has_pentagon, outer_scores};
use super::rivals::Rivals;
use crate::faces::{bits, pentagon_of};
use crate::lanes::{Lanes, NEXT_DART, OWN_DART, Survey};
use crate::moves::{Frame, Move, Shape, push_if};
use crate::order::glance;
use crate::ties::{Ties, Verdict};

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

/// Appends the L0 expansions whose new pair scores no higher in the other sense, and that no old
/// pair vetoes.
///
/// The new pair's two scores are read in the parent. They are exact: the rings of a tip and its x0
/// change only as [`FUTURE_SCORES`] says, because the other tip meeting either would close a cycle
/// of at most four edges round a vertex, and no dual fullerene has one. For the same reason the rim
/// is always distinct.
#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    let rivals = Rivals::new(lanes, view, pairs);
    let strips = [
        lanes.later_pentagons(&survey.far_tips[0]),
        lanes.later_pentagons(&survey.far_tips[1]),
    ];
    for (side, starts) in [&NEXT_DART, &OWN_DART].into_iter().enumerate() {
        let (sense, [of_tip, of_side]) = (Sense::BOTH[side], &FUTURE_SCORES[side]);
        for lane in bits(strips[side]) {
            let ends = [starts.at(lane), survey.far_tips[side].at(lane)];
            let ys = ends.map(|end| view.twin(end));
            let xs = ys.map(|y| view.step(y, sense.unit()));
            let rings = lanes
                .rings(view, [ends[0], xs[0], ends[1], xs[1]])
                .map(usize::from);
            let ranks =
                Scores(of_tip[rings[0]] + of_side[rings[1]] + of_tip[rings[2]] + of_side[rings[3]])
                    .ranks();
            let tips = ends.map(pentagon_of);
            let rim = [xs[0], xs[1], ys[0], ys[1]]
                .into_iter()
                .fold(tips[0] | tips[1], |rim, dart| rim | pentagon_of(dart));
            let is_beaten = (ranks[1 - side] > ranks[side])
                | lanes.outscores(
                    &rivals,
                    [ends[0].face(), ends[1].face()],
                    rim,
                    ranks[side] as u16,
                );
            push_if(moves, Move::new(Shape::PAIR, ends[0], sense), !is_beaten);
        }
    }
}

/// Judges a child whose new pair has the frame `undo`, and lists its pairs if it is accepted.
#[inline(always)]
pub fn judge(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &mut Pairs,
    undo: Frame,
    ties: &mut Ties,
) -> Verdict {
    let (own, ranks) = Pair::at(lanes, view, undo.dart);
    let rank = select_unpredictable(undo.sense == Sense::Clockwise, ranks[0], ranks[1]);
    let Some(level) = pairs.find(lanes, view, rank) else {
        return Verdict::Rejected;
    };
    // A half turn about the new edge, the only symmetry left, would exchange the halves.
    if level.is_power_of_two() && own.halves[0] != own.halves[1] {
        return Verdict::Asymmetric;
    }
    ties.frames.clear();
    let mut best_half = 0;
    for index in bits(level) {
        let (pair, side) = (&pairs.list()[index / 2], index % 2);
        for (end, scores) in pair.ends.into_iter().zip(pair.halves) {
            let half = (scores.0 >> (16 * side)) as u16;
            ties.offer(Frame::new(end, Sense::BOTH[side]), half, &mut best_half);
        }
    }
    let own = own.ends.map(|end| Frame::new(end, undo.sense));
    ties.settle(
        view,
        #[inline(always)]
        |frame| glance(lanes, view, frame),
        |frame| (frame == own[0]) | (frame == own[1]),
    )
}
