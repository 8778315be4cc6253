//! The tuned rules for all fullerenes. They give the same children as [`super::reference`].

mod clustering;
mod length_1;
mod length_2;
mod length_3_up;
mod pairs;
mod rivals;

use fullerite_graph::{Class, DualView};

use crate::canonical::ties::{Canonicity, Ties};
use crate::rules::cover::Cover;
use crate::rules::{length_2_up, reference};
use crate::simd::{Lanes, RivalPairs, Survey, before};
use crate::surgery::moves::{Move, Shape};
use crate::surgery::reduction::Reduction;

use pairs::Pairs;

/// What is known about the fullerene that was judged last.
#[derive(Default)]
pub struct Fullerenes {
    pairs: Pairs,
    survey: Survey,
    /// Whether judging has begun the survey.
    has_second_ring: bool,
}

impl Fullerenes {
    pub fn adopt(&mut self, view: DualView<'_>) {
        self.pairs.find(view);
        self.has_second_ring = false;
    }

    #[inline(always)]
    pub fn judge(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        undo: Reduction,
        ties: &mut Ties,
    ) -> Canonicity {
        self.has_second_ring = false;
        if undo.shape == Shape::PAIR {
            length_1::judge(lanes, view, &mut self.pairs, undo.frame, ties)
        } else if lanes.adjacent(view).1 == 0 {
            self.pairs.clear();
            self.has_second_ring = true;
            length_2_up::judge::<false>(lanes, view, &mut self.survey, undo, ties)
        } else {
            self.judge_clustered(view, undo, ties)
        }
    }

    /// Judges a child by a longer move that has adjacent pentagons. It stands only if none of them
    /// can be reduced, which is too rare to be worth tuning.
    #[cold]
    fn judge_clustered(
        &mut self,
        view: DualView<'_>,
        undo: Reduction,
        ties: &mut Ties,
    ) -> Canonicity {
        self.pairs.find(view);
        if self.pairs.list().iter().any(|pair| pair.best_rank >= 0) {
            return Canonicity::Rejected;
        }
        reference::judge(view, Class::Fullerenes, undo, ties)
    }

    #[inline]
    pub fn is_ipr(&self) -> bool {
        self.pairs.adjacent == 0
    }

    /// The corners that face a later pentagon, and those between two, once moves have been listed.
    #[inline(always)]
    pub fn crowded_corners(&self, lanes: impl Lanes) -> [u64; 2] {
        [
            lanes.later_pentagons(&self.survey.across),
            self.pairs.adjacent & before(self.pairs.adjacent),
        ]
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
        if !self.has_second_ring {
            lanes.second_ring(view, &mut self.survey);
        }
        lanes.third_ring(view, &mut self.survey);
        let (mut rivals, mut cover) = (RivalPairs::default(), Cover::ANY);
        for (index, pair) in self.pairs.list().iter().enumerate() {
            rivals::add(&mut rivals, index, lanes, view, pair);
            cover.require(pair.must_touch());
        }
        if with_l0 && room >= Shape::PAIR.new_faces() {
            length_1::list_moves::<0>(lanes, view, &rivals, &self.survey, moves);
            length_1::list_moves::<1>(lanes, view, &rivals, &self.survey, moves);
        }
        if room >= Shape::ACROSS.new_faces() {
            length_2::list_moves(lanes, view, &self.pairs, cover, &self.survey, room, moves);
        }
    }
}
