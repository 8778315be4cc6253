//! The tuned rules of the fullerene forest. They give the same children as [`crate::plain`].

mod cover;
mod distant;
mod long;
mod pairs;
pub mod rivals;
mod short;

use fullerite_graph::DualView;

use crate::lanes::{Lanes, Survey, before};
use crate::longer;
use crate::moves::{Move, Shape};
use crate::reduction::Reduction;
use crate::ties::{Ties, Verdict};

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
    ) -> Verdict {
        if undo.shape == Shape::PAIR {
            short::judge(lanes, view, &mut self.pairs, undo.frame, ties)
        } else if self.pairs.find(lanes, view, -1).is_none() {
            Verdict::Rejected
        } else {
            longer::judge::<false>(lanes, view, undo, ties)
        }
    }

    #[inline(always)]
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
        with_short: bool,
        moves: &mut Vec<Move>,
    ) {
        lanes.survey(view, &mut self.survey);
        if with_short && room >= Shape::PAIR.new_faces() {
            short::list_moves(lanes, view, &self.pairs, &self.survey, moves);
        }
        if room >= Shape::ACROSS.new_faces() {
            long::list_moves(lanes, view, &self.pairs, &self.survey, room, moves);
        }
    }
}
