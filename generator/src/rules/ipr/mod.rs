//! The tuned rules of the trees that stay among IPR fullerenes (Goedgebeur and McKay,
//! *Recursive generation of IPR fullerenes*, arXiv 1501.02680).
//!
//! The shortest reduction may leave the class, so no length is ruled out beforehand. Instead each
//! strip must disturb every allowed reduction of length 2 or 3 that would beat it.

mod legs;
mod rivals;

use fullerite_graph::DualView;

use crate::canonical::ties::{Canonicity, Ties};
use crate::rules::cover::Cover;
use crate::rules::isolating;
use crate::rules::length_2_up::{self, Finder};
use crate::rules::scope::Scope;
use crate::simd::{ALL_LANES, Lanes, Portable, Survey};
use crate::surgery::moves::Move;
use crate::surgery::reduction::Reduction;

use legs::Legs;
use rivals::RivalReductions;

/// What is known about the IPR fullerene that was judged last.
#[derive(Default)]
pub struct IprFullerenes {
    /// Judging fills in the second ring.
    survey: Survey,
    rivals: RivalReductions,
    legs: Legs,
}

impl IprFullerenes {
    pub fn adopt(&mut self, view: DualView<'_>) {
        Portable.second_ring(view, &mut self.survey);
    }

    #[inline(always)]
    pub fn judge(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        undo: Reduction,
        ties: &mut Ties,
    ) -> Canonicity {
        length_2_up::judge::<true>(lanes, view, &mut self.survey, undo, ties)
    }

    /// Appends the expansions up to length `longest` that give an IPR child, may be canonical and
    /// may lead to a wanted size.
    #[inline(always)]
    pub fn list_moves(
        &mut self,
        lanes: impl Lanes,
        view: DualView<'_>,
        scope: &Scope,
        longest: usize,
        moves: &mut Vec<Move>,
    ) {
        let Self {
            survey,
            rivals,
            legs,
        } = self;
        let lengths = useful_lengths(view.face_count(), scope, longest);
        let Some(longest) = lengths.checked_ilog2().map(|length| length as usize) else {
            return;
        };
        rivals.find(Finder::new(lanes, view, survey), longest);
        if lengths >> 2 & 1 == 1 {
            lanes.third_ring(view, survey);
            let admits = |step| rivals.are_all_disturbed(view, step);
            isolating::list_moves(lanes, view, 0, survey, [&Cover::ANY; 2], admits, moves);
        }
        if longest > 2 {
            // Of the faces that a new pentagon meets, only x1 can be one: x0 and y0 meet the tip.
            let clear = !lanes.pentagons(&survey.across) & ALL_LANES;
            legs.list_moves(view, rivals, clear, lengths & !(1 << 2), moves);
        }
    }
}

/// The lengths, one bit each, whose children are of a wanted size or have room for children. A
/// strip's rim has `2 * length + 4` vertices, and the shortest expansion adds three faces.
#[inline]
fn useful_lengths(faces: usize, scope: &Scope, longest: usize) -> u128 {
    let is_useful = |child: usize| child >= scope.min_faces || child + 3 <= scope.max_faces;
    let room = scope.max_faces.saturating_sub(faces + 1);
    (2..=longest.min(room).min(faces / 2 - 2))
        .filter(|length| is_useful(faces + length + 1))
        .fold(0, |set, length| set | 1 << length)
}
