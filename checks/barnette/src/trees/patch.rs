//! Fits a parent's trees to its child.
//!
//! The *patch* is the new faces and their neighbours, the *rim*. Chords that ran across it are
//! gone, and the new faces have none. The best new chords depend only on the patch's shape and on
//! the parents within it, so they are worked out once for each such [`Pattern`] and remembered.
//! There are a few thousand patterns.

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{DualView, Growth};
use rustc_hash::FxHashMap;

use super::recipe::{Key, MAX_NEW, Pattern, Recipe, SLOTS};
use super::{Finder, Trees, around, face_of};

pub(super) struct Recipes {
    known: FxHashMap<Key, Option<Recipe>>,
    /// Each face's slot in the patch at hand, and `Pattern::OUTSIDE` between patches.
    slots: [u8; MAX_FACES],
}

impl Default for Recipes {
    fn default() -> Self {
        Self {
            known: FxHashMap::default(),
            slots: [Pattern::OUTSIDE; MAX_FACES],
        }
    }
}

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
        forest.clone_from(parent);
        let first = growth.parent_faces as u8;
        let added = view.face_count().wrapping_sub(growth.parent_faces);
        let Some(tips) = growth.tips else {
            return added == 1 && self.fit(view, forest, [first]);
        };
        let [p, q] = tips.map(|tip| tip.0 as u8);
        if !(2..=MAX_NEW).contains(&added) {
            return false;
        }
        renumber(forest, view.face_count(), [p, q], first);
        match added {
            2 => self.fit(view, forest, [p, q]),
            _ => self.fit(view, forest, [p, q, first + 2]),
        }
    }

    #[inline]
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
            for side in 0..6 {
                faces[Pattern::side_slot(index, side)] = face_of(around(view, face)[side]);
            }
            trees.set_parent(face, face);
        }
        let pattern = self.recipes.pattern::<N>(&trees, &faces);
        let recipe = match self.recipes.known.get(&pattern.key()) {
            Some(known) => known,
            None => self.recipes.learn(pattern),
        };
        let Some(recipe) = recipe else {
            return false;
        };
        let face = |slot: u8| faces[usize::from(slot) % SLOTS];
        for &[child, parent] in &recipe.links[..Recipe::most_links(N)] {
            trees.set_parent(face(child), face(parent));
        }
        let Some(defects) = recipe.fork_and_end else {
            return true;
        };
        let [fork, end] = defects.map(|corner| {
            let face = new[usize::from(corner.new_face) % N];
            view.twin(around(view, face)[usize::from(corner.side) % 8])
        });
        let end = trees.end_at(end);
        self.chase(view, forest, fork, end)
    }
}

impl Recipes {
    #[cold]
    fn learn(&mut self, pattern: Pattern) -> &Option<Recipe> {
        self.known
            .entry(pattern.key())
            .or_insert(Recipe::best(&pattern))
    }

    #[inline]
    fn pattern<const N: usize>(&mut self, trees: &Trees<'_>, faces: &[u8; SLOTS]) -> Pattern {
        let used = &faces[..Pattern::own_slot(N - 1) + 1];
        // A face may fill several slots. The last counts, but a new face goes by its own.
        for slot in (0..used.len()).chain((0..N - 1).map(Pattern::own_slot)) {
            self.slots[usize::from(faces[slot])] = slot as u8;
        }
        let slot = |face: u8| self.slots[usize::from(face)];
        let mut pattern = Pattern::default();
        for index in 0..N {
            for side in 0..6 {
                let face = faces[Pattern::side_slot(index, side)];
                pattern.set(index, side, slot(face), slot(trees.parent(face)));
            }
        }
        for &face in used {
            self.slots[usize::from(face)] = Pattern::OUTSIDE;
        }
        pattern
    }
}

/// The parent's faces `tips` are the child's `first` and `first + 1`.
#[inline]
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
