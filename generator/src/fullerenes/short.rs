//! L0 expansions, which make most children: the look-ahead and the canonicity test.

use fullerite_graph::{DualView, Sense};

use super::pairs::{Pair, Pairs, Scores, has_pentagon, outer_scores};
use crate::faces::{Pentagons, bits, pentagon_of};
use crate::lanes::{Lanes, NEXT_DART, OWN_DART, Survey};
use crate::moves::{Frame, Move, Shape};
use crate::ties::{Ties, Verdict};

/// The pairs that may veto an expansion. A graph with more than these keeps the first ones.
const RIVALS: usize = 16;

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

/// Appends the L0 expansions that pass both look-aheads.
///
/// The new pair's two scores are read in the parent. They are exact: the rings of a tip and its x0
/// change only as [`FUTURE_SCORES`] says, because the other tip meeting either would close a cycle
/// of at most four edges round a vertex, and no dual fullerene has one. For the same reason the rim
/// is always distinct.
///
/// 1. If the new pair scores higher in the other sense, the child is not canonical.
/// 2. Nor is it if an old pair scores higher and neither tip is next to one of that pair's outer
///    neighbours. Every rim vertex is next to a tip, so the pair and its outer neighbours are off
///    the rim, and its reduction is in the child with the same score.
#[inline(always)]
pub fn list_moves(
    lanes: impl Lanes,
    view: DualView<'_>,
    pairs: &Pairs,
    survey: &Survey,
    moves: &mut Vec<Move>,
) {
    let mut rival_ranks = [0; RIVALS];
    let mut rival_reach: [Pentagons; RIVALS] = [0; RIVALS];
    for (index, pair) in pairs.list().iter().take(RIVALS).enumerate() {
        rival_ranks[index] = pair.best_rank() as i16;
        rival_reach[index] = lanes.pentagons_round(view, Pair::outer(view, pair.ends));
    }
    let strips = [0, 1].map(|side| lanes.later_pentagons(&survey.far_tips[side]));
    let mut found = [Move::new(Shape::PAIR, OWN_DART.at(0), Sense::Clockwise); 64];
    let mut count = 0;
    for (side, starts) in [&NEXT_DART, &OWN_DART].into_iter().enumerate() {
        let (sense, [of_tip, of_side]) = (Sense::BOTH[side], &FUTURE_SCORES[side]);
        for lane in bits(strips[side]) {
            let ends = [starts.at(lane), survey.far_tips[side].at(lane)];
            let rungs = ends.map(|end| view.step(view.twin(end), sense.unit()));
            let rings = lanes
                .rings(view, [ends[0], rungs[0], ends[1], rungs[1]])
                .map(usize::from);
            let ranks =
                Scores(of_tip[rings[0]] + of_side[rings[1]] + of_tip[rings[2]] + of_side[rings[3]])
                    .ranks();
            let tips = pentagon_of(ends[0]) | pentagon_of(ends[1]);
            let mut is_beaten = ranks[1 - side] > ranks[side];
            for index in 0..RIVALS {
                is_beaten |=
                    (rival_reach[index] & tips == 0) & (rival_ranks[index] > ranks[side] as i16);
            }
            found[count % 64] = Move::new(Shape::PAIR, ends[0], sense);
            count += usize::from(!is_beaten);
        }
    }
    moves.extend_from_slice(&found[..count]);
}

/// Judges a child whose new pair has the frame `undo`.
#[inline(always)]
pub fn judge(view: DualView<'_>, pairs: &Pairs, undo: Frame, ties: &mut Ties) -> Verdict {
    // The move started at the lower tip, so `undo` is the first end of its pair.
    let (mut own_rank, mut is_balanced, mut leaders) = (0, false, 0);
    for pair in pairs.list() {
        let is_own = pair.ends[0] == undo.dart;
        own_rank |= pair.rank(undo.sense) * u16::from(is_own);
        is_balanced |= is_own & pair.is_balanced;
        leaders += pair
            .ranks
            .iter()
            .filter(|&&rank| rank == pairs.best_score)
            .count();
    }
    if own_rank < pairs.best_score {
        return Verdict::Rejected;
    }
    if leaders == 1 && !is_balanced {
        return Verdict::Asymmetric;
    }
    ties.frames.clear();
    for pair in pairs.list() {
        for sense in Sense::BOTH {
            if pair.rank(sense) == own_rank {
                ties.frames
                    .extend(pair.ends.map(|end| Frame::new(end, sense)));
            }
        }
    }
    let own = [undo, Frame::new(view.twin(undo.dart), undo.sense)];
    ties.settle_paths(view, |frame| own.contains(&frame))
}
