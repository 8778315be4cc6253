//! Fits a parent's trees to its child.
//!
//! The *patch* is the new faces and their neighbours, the *rim*. Chords that ran across it are
//! gone, and the new faces have none. The best new chords depend only on the patch's shape and on
//! the parents within it, so they are worked out once for each such [`Pattern`] and remembered.
//! There are a few thousand patterns.

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{DualView, Face, Growth};
use rustc_hash::FxHashMap;

use super::recipe::{Key, MAX_NEW, Pattern, Recipe, SLOTS};
use super::roots::{distant_edge, set_roots};
use super::site::Site;
use super::starts::Starts;
use super::widest::with_widest;
use super::{Finder, Trees, around, face_of};

/// The best that new chords can do for a pattern.
enum Fitting {
    /// They leave neither fork nor end.
    Exact(Recipe),
    /// They leave one of each.
    Flawed(Box<Starts>),
    /// They would leave more.
    None,
}

#[derive(Default)]
pub(super) struct Recipes(FxHashMap<Key, Fitting>);

impl Finder {
    /// Makes `forest` from `parent`, the cycle of the graph that `view` grew from.
    #[inline]
    pub(crate) fn inherit(
        &mut self,
        view: DualView<'_>,
        growth: Growth,
        parent: &Forest,
        forest: &mut Forest,
    ) -> bool {
        with_widest(
            #[inline(always)]
            || {
                (forest.parents, forest.roots) = (parent.parents, parent.roots);
                self.grow(view, growth, forest)
            },
        )
    }

    #[inline(always)]
    fn grow(&mut self, view: DualView<'_>, growth: Growth, forest: &mut Forest) -> bool {
        let (old, faces) = (growth.parent_faces, view.face_count());
        let (first, added) = (old as u8, faces.saturating_sub(old));
        let Some(tips) = growth.tips else {
            return added == 1 && self.fit(view, forest, [first]);
        };
        if added < 2 || tips.iter().any(|tip| tip.index() >= old) {
            return false;
        }
        let [p, q] = [tips[0].0 as u8, tips[1].0 as u8];
        renumber(forest, faces, [p, q], first);
        match added {
            2 => self.fit(view, forest, [p, q]),
            MAX_NEW => self.fit(view, forest, [p, q, first + 2]),
            _ => {
                for face in tips.map(Face::index).into_iter().chain(old + 2..faces) {
                    forest.parents[face] = face as u8;
                }
                self.mend(view, forest)
            }
        }
    }

    #[inline(always)]
    fn fit<const N: usize>(
        &mut self,
        view: DualView<'_>,
        forest: &mut Forest,
        new: [u8; N],
    ) -> bool {
        let mut trees = Trees::new(view, forest);
        let mut faces = [0; SLOTS];
        for (index, face) in new.into_iter().enumerate() {
            faces[Pattern::own_slot(index)] = face;
            for side in 0..Pattern::sides(N, index) {
                faces[Pattern::side_slot(index, side)] = face_of(around(view, face)[side]);
            }
            trees.set_parent(face, face);
        }
        let site = Site { view, faces, new };
        let mut has_moved_roots = false;
        loop {
            let pattern = pattern::<N>(&Trees::new(view, forest), &site.faces);
            let fitting = match self.recipes.0.get_mut(&pattern.key()) {
                Some(known) => known,
                None => self.recipes.learn(pattern),
            };
            let stall = match fitting {
                Fitting::Exact(recipe) => {
                    site.link(recipe, &mut forest.parents);
                    site.place_roots(recipe, forest);
                    return true;
                }
                Fitting::Flawed(starts) => match starts.repair(&mut self.race, &site, forest) {
                    Ok(()) => return true,
                    Err(stall) => stall,
                },
                Fitting::None => return self.mend(view, forest),
            };
            // With other roots the same starts lead elsewhere.
            let roots = distant_edge(view, forest, around(view, new[0])[0]);
            if has_moved_roots || roots.iter().any(|root| new.contains(root)) {
                return self.race.chase(view, forest, stall);
            }
            set_roots(view, forest, roots);
            has_moved_roots = true;
        }
    }
}

impl Recipes {
    #[cold]
    fn learn(&mut self, pattern: Pattern) -> &mut Fitting {
        let fitting = match Recipe::all(&pattern, 0).first() {
            Some(&recipe) => Fitting::Exact(recipe),
            None => Starts::new(&Recipe::all(&pattern, 1))
                .map_or(Fitting::None, |starts| Fitting::Flawed(Box::new(starts))),
        };
        self.0.entry(pattern.key()).or_insert(fitting)
    }
}

#[inline(always)]
fn pattern<const N: usize>(trees: &Trees<'_>, faces: &[u8; SLOTS]) -> Pattern {
    // A face may fill several slots. The last counts, but a new face goes by its own.
    let mut slots = [Pattern::OUTSIDE; MAX_FACES];
    let mut enter = |slot: usize| slots[usize::from(faces[slot])] = slot as u8;
    for index in 0..N {
        (0..Pattern::sides(N, index)).for_each(|side| enter(Pattern::side_slot(index, side)));
    }
    (0..N).for_each(|index| enter(Pattern::own_slot(index)));
    let slot = |face: u8| slots[usize::from(face)];
    let mut pattern = Pattern::default();
    for index in 0..N {
        for side in 0..Pattern::sides(N, index) {
            let face = faces[Pattern::side_slot(index, side)];
            pattern.set(index, side, slot(face), slot(trees.parent(face)));
        }
    }
    pattern
}

/// The parent's faces `tips` are the child's `first` and `first + 1`.
#[inline(always)]
fn renumber(forest: &mut Forest, faces: usize, tips: [u8; 2], first: u8) {
    let renumbered = |face: u8| match face {
        _ if face == tips[0] => first,
        _ if face == tips[1] => first + 1,
        _ => face,
    };
    forest.roots = forest.roots.map(renumbered);
    let moved = tips.map(|tip| renumbered(forest.parents[usize::from(tip)]));
    for block in forest
        .parents
        .as_chunks_mut::<32>()
        .0
        .iter_mut()
        .take(faces.div_ceil(32))
    {
        block
            .iter_mut()
            .for_each(|parent| *parent = renumbered(*parent));
    }
    forest.parents[usize::from(first)] = moved[0];
    forest.parents[usize::from(first + 1)] = moved[1];
}
