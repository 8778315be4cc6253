//! Trees from nothing.
//!
//! Every face starts as a root, and so every vertex as a fork. The faces take parents in reverse
//! breadth-first order, which keeps the roots connected. An end that a new chord makes is rotated
//! until it falls on a fork, which is soon while forks are many.

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{Dart, DualView, Face};

use super::{End, Finder, Trees, around, face_of};

impl Finder {
    /// One attempt, from a random face. Most succeed.
    pub(crate) fn build(&mut self, view: DualView<'_>, forest: &mut Forest) -> bool {
        let faces = view.face_count();
        let order = breadth_first(view, self.random.usize(..faces) as u8);
        forest.parents = std::array::from_fn(|face| face as u8);
        forest.roots = [order[0], order[1]];
        let mut trees = Trees::new(view, forest);
        for (place, &face) in order[..faces].iter().enumerate().skip(2).rev() {
            let chord = trees.best_chord(face, self.random.u32(..));
            trees.set_parent(face, face_of(view.twin(chord)));
            for sense in [1, -1] {
                let Some(end) = trees.end_beside(chord, sense) else {
                    continue;
                };
                if place == 2 && (sense == -1 || trees.end_beside(chord, -1).is_none()) {
                    let fork = trees.find_fork();
                    return fork.is_some_and(|fork| self.chase(view, forest, fork, end));
                }
                if !self.rotate_onto_fork(&mut trees, end) {
                    return false;
                }
            }
        }
        true
    }

    /// Gives up after a while, since the end may be going round in circles.
    fn rotate_onto_fork(&mut self, trees: &mut Trees<'_>, end: End) -> bool {
        let view = trees.view;
        let mut end = trees.upwards(end);
        for _ in 0..view.order() + 16 {
            self.steps += 1;
            let (child, near) = (face_of(end.chord), view.step(end.chord, end.sense));
            if trees.parent(face_of(near)) == child {
                // The next vertex is an end too, with a chord in the way: that swings as well.
                trees.set_parent(child, face_of(near));
                end.chord = near;
                continue;
            }
            end = trees.rotate(end);
            if trees.parent(face_of(end.chord)) != face_of(view.twin(end.chord)) {
                return true;
            }
        }
        false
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
    /// The dart from `face` to a root that makes the fewest ends. `coins` breaks ties.
    fn best_chord(&self, face: u8, coins: u32) -> Dart {
        let rank = |(slot, &back): (usize, &Dart)| {
            let root = face_of(back);
            let ends = |places| {
                let third = self.parent(face_of(self.view.step(back, places)));
                u32::from((third == root) | (third == face))
            };
            let cost = 4 * u32::from(self.parent(root) != root) + ends(1) + ends(-1);
            cost << 24 | (coins >> (4 * slot) & 15) << 16 | u32::from(back.0)
        };
        let best = around(self.view, face)[..6]
            .iter()
            .enumerate()
            .map(rank)
            .min();
        self.view.twin(Dart(best.unwrap_or_default() as u16))
    }

    /// The end, if there is one, on the `sense` side of a dart that leads to a root.
    fn end_beside(&self, dart: Dart, sense: isize) -> Option<End> {
        let (back, third) = (self.view.twin(dart), self.view.step(dart, sense));
        let [face, root, other] = [dart, back, third].map(face_of);
        let stays = |child, side| (self.parent(child) == root) | (self.parent(child) == side);
        let chord = End {
            chord: third,
            sense: -sense,
        };
        let end = if self.parent(other) == face {
            chord
        } else {
            End {
                chord: self.view.step(back, -sense),
                sense,
            }
        };
        (stays(face, other) & stays(other, face)).then_some(end)
    }

    fn find_fork(&self) -> Option<Dart> {
        let view = self.view;
        view.faces()
            .flat_map(|face: Face| view.darts(face))
            .find(|&corner| {
                let [a, b, c] = [corner, view.twin(corner), view.step(corner, 1)].map(face_of);
                !(self.is_chord(a, b) | self.is_chord(b, c) | self.is_chord(c, a))
            })
    }
}
