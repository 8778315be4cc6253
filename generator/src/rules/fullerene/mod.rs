//! The tuned rules for all fullerenes. They give the same children as [`super::reference`].

mod cover;
mod length_1;
mod length_2;
mod length_3_up;
mod pairs;
mod rivals;

use fullerite_graph::DualView;

use crate::canonical::ties::{Canonicity, Ties};
use crate::rules::length_2_up;
use crate::simd::{Lanes, Survey, before};
use crate::surgery::moves::{Move, Shape};
use crate::surgery::reduction::Reduction;

use pairs::Pairs;

/// What is known about the fullerene that was judged last.
#[derive(Default)]
pub struct Fullerenes {
    pairs: Pairs,
    survey: Survey,
}

impl Fullerenes {
    #[inline(always)]
    pub fn adopt_root(&mut self, lanes: impl Lanes, view: DualView<'_>) {
        self.pairs.find(lanes, view, i16::MAX);
    }

    #[inline(always)]
    pub fn judge(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        undo: Reduction,
        ties: &mut Ties,
    ) -> Canonicity {
        if undo.shape == Shape::PAIR {
            length_1::judge(lanes, view, &mut self.pairs, undo.frame, ties)
        } else if self.pairs.find(lanes, view, -1).is_none() {
            Canonicity::Rejected
        } else {
            length_2_up::judge::<false>(lanes, view, undo, ties)
        }
    }

    #[inline]
    pub fn is_ipr(&self) -> bool {
        self.pairs.adjacent == 0
    }

    /// The corners that face a later pentagon or lie between two, once moves have been listed.
    #[inline(always)]
    pub fn crowded_lanes(&self, lanes: impl Lanes) -> u64 {
        lanes.later_pentagons(&self.survey.across)
            | self.pairs.adjacent & before(self.pairs.adjacent)
    }

    /// Appends the expansions that may be canonical, of those that add at most `room` faces.
    #[inline(always)]
    pub fn list_moves(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        room: usize,
        with_l0: bool,
        moves: &mut Vec<Move>,
    ) {
        lanes.survey(view, &mut self.survey);
        if with_l0 && room >= Shape::PAIR.new_faces() {
            length_1::list_moves(lanes, view, &self.pairs, &self.survey, moves);
        }
        if room >= Shape::ACROSS.new_faces() {
            length_2::list_moves(lanes, view, &self.pairs, &self.survey, room, moves);
        }
    }
}
