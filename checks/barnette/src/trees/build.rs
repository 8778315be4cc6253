//! Trees from nothing, or from the remains of a parent's.
//!
//! An *orphan* is a face that still lacks a parent. The orphans take parents one by one. An end that
//! a new chord makes is rotated until it falls on a fork, which is soon while forks are many.

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{Dart, DualView};

use super::chase::Stall;
use super::{End, Finder, Trees, around, face_of};

impl Finder {
    /// One attempt, from a random face. Most succeed.
    pub(crate) fn build(&mut self, view: DualView<'_>, forest: &mut Forest) -> bool {
        let faces = view.face_count();
        let order = breadth_first(view, self.random.usize(..faces) as u8);
        forest.parents = std::array::from_fn(|face| face as u8);
        forest.roots = [order[0], order[1]];
        self.adopt(view, forest, &order[2..faces])
    }

    /// Keeps the chords of `forest` that are still edges. New faces are their own parents.
    #[cold]
    pub(super) fn mend(&mut self, view: DualView<'_>, forest: &mut Forest) -> bool {
        let touches = |face, other| {
            around(view, face)[..6]
                .iter()
                .any(|&back| face_of(back) == other)
        };
        let [first, second] = forest.roots;
        if !touches(first, second) {
            forest.roots[1] = face_of(around(view, first)[0]);
            forest.parents[usize::from(forest.roots[1])] = forest.roots[1];
        }
        let mut orphans = Vec::new();
        for face in view.faces().map(|face| face.0 as u8) {
            let parent = &mut forest.parents[usize::from(face)];
            if !touches(face, *parent) && !forest.roots.contains(&face) {
                *parent = face;
                orphans.push(face);
            }
        }
        let remains = forest.clone();
        (0..4).any(|_| {
            forest.clone_from(&remains);
            self.random.shuffle(&mut orphans);
            self.adopt(view, forest, &orphans)
        })
    }

    /// Gives each of `orphans` a parent, from the last to the first.
    fn adopt(&mut self, view: DualView<'_>, forest: &mut Forest, orphans: &[u8]) -> bool {
        let mut trees = Trees::new(view, forest);
        for (left, &face) in orphans.iter().enumerate().rev() {
            let (chord, makes_ends) = trees.best_chord(face, self.random.u32(..));
            trees.set_parent(face, face_of(view.twin(chord)));
            for (index, corner) in [chord, view.twin(chord)].into_iter().enumerate() {
                // The first end's rotations may do away with the second.
                if !makes_ends[index] || (index == 1 && makes_ends[0] && !trees.is_end(corner)) {
                    continue;
                }
                let [one, other] = trees.chords_at(corner).map(|chord| trees.end_by(chord));
                let mut end = if one.child() == face { other } else { one };
                let is_last = left == 0 && (index == 1 || !makes_ends[1]);
                if !self.rotate_onto_fork(&mut trees, &mut end) {
                    let Some(fork) = trees.find_fork().filter(|_| is_last) else {
                        return false;
                    };
                    let chords = trees.chords_at(end.chord(view));
                    for lane in 0..2 {
                        *self.race.trees(view, lane).parents = forest.parents;
                    }
                    let forks = [fork; 2];
                    return self.race.chase(view, forest, Stall { forks, chords });
                }
            }
        }
        true
    }

    /// Gives up after a while, since the end may be going round in circles.
    fn rotate_onto_fork(&mut self, trees: &mut Trees<'_>, end: &mut End) -> bool {
        (0..trees.view.order() + 16).any(|_| {
            self.race.steps += 1;
            let near = end.near(trees.view);
            if trees.parent(face_of(near)) != end.child() {
                end.rotate(trees.view, trees.parents);
                return trees.parent(end.child()) != face_of(end.down(trees.view));
            }
            // The next vertex is an end too, with a chord in the way: that swings as well.
            trees.set_parent(end.child(), face_of(near));
            *end = End::new(near, end.is_clockwise());
            false
        })
    }
}

fn breadth_first(view: DualView<'_>, start: u8) -> [u8; MAX_FACES + 1] {
    let (mut order, mut length) = ([start; MAX_FACES + 1], 1);
    let mut is_seen = [false; MAX_FACES];
    is_seen[usize::from(start)] = true;
    for next in 0..view.face_count() {
        for &back in &around(view, order[next])[..6] {
            order[length] = face_of(back);
            length += usize::from(!std::mem::replace(
                &mut is_seen[usize::from(face_of(back))],
                true,
            ));
        }
    }
    order
}

impl Trees<'_> {
    /// The best dart for `face`'s chord, and whether it makes an end clockwise and anticlockwise of
    /// it. That is one to an orphan or a root if possible, and then with the fewest ends.
    fn best_chord(&self, face: u8, coins: u32) -> (Dart, [bool; 2]) {
        let rank = |(slot, &back): (usize, &Dart)| {
            let parent = face_of(back);
            let above = self.parent(parent);
            let [clockwise, anticlockwise] = [-1, 1].map(|places| {
                let third = face_of(self.view.step(back, places));
                let is_below = (self.parent(third) == parent) | (self.parent(third) == face);
                u32::from(is_below | (above == third))
            });
            let taken = 8 * u32::from(above == face) + 4 * u32::from(above != parent);
            let cost = (taken + clockwise + anticlockwise) << 4 | coins >> (4 * slot) & 15;
            cost << 18 | clockwise << 17 | anticlockwise << 16 | u32::from(back.0)
        };
        let ranks = around(self.view, face)[..6].iter().enumerate().map(rank);
        let best = ranks.min().unwrap_or_default();
        let makes_ends = [17, 16].map(|bit| best >> bit & 1 == 1);
        (self.view.twin(Dart(best as u16)), makes_ends)
    }

    fn is_end(&self, corner: Dart) -> bool {
        let [first, second, third] = self.edges_at(corner).map(|edge| self.is_chord(edge));
        first & second | second & third | third & first
    }

    fn find_fork(&self) -> Option<Dart> {
        let mut corners = self.view.faces().flat_map(|face| self.view.darts(face));
        corners.find(|&corner| {
            self.edges_at(corner)
                .iter()
                .all(|&edge| !self.is_chord(edge))
        })
    }
}

#[cfg(test)]
mod tests {
    use fullerite_certificate::forest::check_forest;
    use fullerite_graph::{DualTable, PlaneGraph};

    use super::*;

    #[test]
    fn a_cycle_is_mended_wherever_it_is_torn() {
        let pentagons = [1, 7, 9, 11, 13, 15, 18, 20, 22, 24, 26, 32];
        let spiral = Vec::from_iter(
            (1..=32)
                .map(|face| 5 + !pentagons.contains(&face) as u8)
                .map(Into::into),
        );
        let table = DualTable::new(&PlaneGraph::from_spiral(&spiral, &[]).unwrap()).unwrap();
        let (view, mut finder) = (table.view(), Finder::default());
        let mut cycle = Forest {
            parents: [0; _],
            roots: [0; 2],
        };
        assert!(
            (0..200).any(|_| finder.build(view, &mut cycle) && check_forest(view, &cycle).is_ok())
        );
        let mut mended = 0;
        for face in view.faces() {
            let mut torn = cycle.clone();
            for orphan in view.neighbours(face).chain([face]) {
                torn.parents[orphan.index()] = orphan.0 as u8;
            }
            // Most faces are far from the first root.
            if face.0 % 2 == 0 {
                torn.roots[1] = face.0 as u8;
            }
            mended +=
                usize::from(finder.mend(view, &mut torn) && check_forest(view, &torn).is_ok());
        }
        assert!(mended >= 28, "{mended} of 32");
    }
}
