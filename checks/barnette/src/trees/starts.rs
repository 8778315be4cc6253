//! Repairs a patch whose chords must leave a fork and an end, by rotating the end onto the fork.
//!
//! The edges that are not chords form a loop with a tail, which runs from the fork to the end. When
//! the end meets the loop it splits it in two arcs, and the one that runs between the roots stays in
//! the loop. So with the roots far away the tail stays short, and the end near the fork.
//!
//! A pattern has about eight such recipes, and each end has two chords to leave by. These *starts*
//! differ much in how soon they succeed, and many succeed or fail together. So now and then all are
//! tried, and the two that have done best between them are the ones that race.

use fullerite_certificate::forest::Forest;
use fullerite_graph::Dart;

use super::chase::Stall;
use super::race::Race;
use super::recipe::Recipe;
use super::site::Site;
use super::{End, Trees, face_of};

/// One repair in this many is a trial, which costs as much as a dozen repairs.
const TRIAL_EVERY: u64 = 64;
/// The trials that a pattern gets in all.
const TRIALS: u64 = u64::BITS as u64;

#[derive(Clone, Copy)]
struct Start {
    recipe: Recipe,
    /// Which of the end's two chords swings first.
    chord: usize,
}

/// The starts of one pattern.
pub(super) struct Starts {
    best: [Start; 2],
    repairs: u64,
    /// Every start, with the set of trials in which it succeeded.
    all: Vec<(Start, u64)>,
}

impl Starts {
    /// `None` without recipes.
    pub(super) fn new(recipes: &[Recipe]) -> Option<Self> {
        let both = |&recipe| [0, 1].map(|chord| (Start { recipe, chord }, 0));
        let all = Vec::from_iter(recipes.iter().flat_map(both));
        let best = [all.first()?.0, all.last()?.0];
        Some(Self {
            best,
            repairs: 0,
            all,
        })
    }

    /// Completes `forest`, which has its parent's chords, or else leaves it as it is.
    #[inline(always)]
    pub(super) fn repair<const N: usize>(
        &mut self,
        race: &mut Race,
        site: &Site<'_, N>,
        forest: &mut Forest,
    ) -> Result<(), Stall> {
        self.repairs += 1;
        if self.repairs.is_multiple_of(TRIAL_EVERY) && self.repairs <= TRIAL_EVERY * TRIALS {
            self.hold_trial(race, site, forest);
        }
        // An end that has not arrived by then is probably going round in circles.
        let (view, turn) = (site.view, 3 * site.view.face_count() / 4);
        let (winner, ends, forks) = run(race, site, forest, self.best.each_ref(), turn);
        let Some(lane) = winner else {
            let chords = ends.map(|end| end.chord(view));
            return Err(Stall { forks, chords });
        };
        let end = ends[lane];
        forest.parents = *race.trees(view, lane).parents;
        forest.parents[usize::from(end.child())] = face_of(end.near(view));
        site.place_roots(&self.best[lane].recipe, forest);
        Ok(())
    }

    /// Runs every start, and chooses the best two anew each time that the trials have doubled.
    #[cold]
    fn hold_trial<const N: usize>(&mut self, race: &mut Race, site: &Site<'_, N>, forest: &Forest) {
        let (trials, steps) = (self.repairs / TRIAL_EVERY, race.steps);
        for (start, successes) in &mut self.all {
            let (winner, ..) = run(race, site, forest, [start; 2], site.view.face_count() / 2);
            *successes |= u64::from(winner.is_some()) << (trials - 1);
        }
        race.steps = steps;
        if trials >= 8 && trials.is_power_of_two() {
            let pairs = self
                .all
                .iter()
                .flat_map(|one| self.all.iter().map(move |other| [one, other]));
            let best = pairs.max_by_key(|[one, other]| (one.1 | other.1).count_ones());
            self.best = best.map_or(self.best, |pair| pair.map(|&(start, _)| start));
        }
    }
}

/// Races two starts, and returns the winner, the ends and the forks.
#[inline(always)]
fn run<const N: usize>(
    race: &mut Race,
    site: &Site<'_, N>,
    forest: &Forest,
    starts: [&Start; 2],
    turn: usize,
) -> (Option<usize>, [End; 2], [Dart; 2]) {
    let view = site.view;
    let one = starts[0].line_up(site, forest, race.trees(view, 0));
    let other = starts[1].line_up(site, forest, race.trees(view, 1));
    let mut ends = [one.0, other.0];
    let winner = race.run(view, &mut ends, [one.1, other.1], turn);
    (winner, ends, [one.1[0], other.1[0]])
}

impl Start {
    /// Carries out the recipe on a copy of `forest`. Returns the end, and the darts at the fork.
    #[inline(always)]
    fn line_up<const N: usize>(
        &self,
        site: &Site<'_, N>,
        forest: &Forest,
        trees: Trees<'_>,
    ) -> (End, [Dart; 6]) {
        let (view, [fork, end]) = (site.view, self.recipe.fork_and_end);
        *trees.parents = forest.parents;
        site.link(&self.recipe, trees.parents);
        let [a, b, c] = trees.edges_at(site.dart(fork));
        let chord = trees.chords_at(site.dart(end))[self.chord % 2];
        (
            trees.end_by(chord),
            [a, b, c, view.twin(a), view.twin(b), view.twin(c)],
        )
    }
}
