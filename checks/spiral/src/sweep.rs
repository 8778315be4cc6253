//! Follows one start through a fullerene, quickly.
//!
//! Stepping from face to face is slow, since each step waits for the last. But until it meets
//! itself, a spiral is a breadth-first order: each face's outward neighbours follow one another
//! one ring later. So the sweep lists them from the inner ring, where steps are independent and
//! need no choice between neighbours.
//!
//! Invariant: in the spiral's sense, the neighbours of the face at the queue's head are
//!
//! ```text
//! previous face, parents (1 or more), next face, new children (2, 1 or none), last face queued
//! ```
//!
//! where the parents are consecutive in the queue, and the last of them is the first parent of
//! the next face. So the places of two first parents tell how many children are new. Each queued
//! face is reached from the one before it by turning past that one's parents only, and those are
//! earlier in the queue. Hence **up to its first repeat, the queue is the walk of the definition**.
//! From there, usually a face or two before the end, that walk is continued step by step.

use std::mem::replace;
use std::ops::Range;

use fullerite_graph::{Dart, DualTable, DualView, Sense};

/// A power of two, so that masking a place spares its bounds check.
const QUEUE: usize = DualTable::MAX_FACES;

/// The dart through which a spiral leaves its first face, and its sense.
pub(crate) type DartStart = (Dart, Sense);

/// A queued face: its dart to its first parent, below that parent's place in the queue.
#[derive(Clone, Copy)]
struct Entry(u32);

impl Entry {
    #[inline]
    fn new(dart: Dart, parent: usize) -> Self {
        Self(u32::from(dart.0) | (parent as u32) << 16)
    }

    #[inline]
    fn dart(self) -> Dart {
        Dart(self.0 as u16)
    }

    #[inline]
    fn parent(self) -> usize {
        (self.0 >> 16) as usize
    }
}

pub(crate) struct Sweep {
    queue: [Entry; QUEUE + 1],
    /// For each face, the last walk that visited it.
    visited_by: [u64; DualTable::MAX_FACES],
    walk: u64,
}

impl Sweep {
    pub(crate) fn new() -> Box<Self> {
        Box::new(Self {
            queue: [Entry(0); QUEUE + 1],
            visited_by: [0; DualTable::MAX_FACES],
            walk: 0,
        })
    }

    /// Whether the walk from `start` visits every face.
    #[inline]
    pub(crate) fn succeeds(&mut self, view: DualView<'_>, (dart, sense): DartStart) -> bool {
        self.walk += 1;
        let queued = self.queue_around_first_two(view, dart, sense.unit());
        let unvisited = self.queue_rings(view, queued, sense.unit());
        let visited = self.visit_until_repeat(unvisited);
        self.finish_by_steps(view, visited, sense.unit())
    }

    /// The faces in the order of the last walk, which succeeded.
    pub(crate) fn spiral(&self, view: DualView<'_>) -> Vec<usize> {
        let entries = self.queue[..view.face_count()].iter();
        entries.map(|entry| entry.dart().face().index()).collect()
    }

    /// Visits the first two faces and queues their neighbours. Returns the queue's length.
    #[inline]
    fn queue_around_first_two(&mut self, view: DualView<'_>, start: Dart, unit: isize) -> usize {
        let (sides, second) = (view.degree(start.face()), view.twin(start));
        self.visited_by[start.face().index()] = self.walk;
        self.visited_by[second.face().index()] = self.walk;
        self.queue[0] = Entry::new(start, 0);
        let ring = [0, -1, -2, -3, sides as isize - 4, 1];
        for (entry, places) in self.queue[1..].iter_mut().zip(ring) {
            *entry = Entry::new(view.step(start, places * unit), 0);
        }
        for (entry, places) in self.queue[1 + sides..].iter_mut().zip([-2, -3, 2]) {
            *entry = Entry::new(view.step(second, places * unit), 1);
        }
        1 + sides + view.degree(second.face()) - 3
    }

    /// Visits the head and queues its children until the queue is long enough, the head is a
    /// repeat or it has no outward side. Returns the places that are queued but not visited.
    #[inline]
    fn queue_rings(&mut self, view: DualView<'_>, mut tail: usize, unit: isize) -> Range<usize> {
        let (faces, walk) = (view.face_count().min(QUEUE), self.walk);
        let (mut head, mut entry) = (2, self.queue[2]);
        while tail < faces {
            let (dart, next) = (entry.dart(), self.queue[(head + 1) % QUEUE]);
            let parents = next.parent() - entry.parent() + 1;
            let Some(children) = view.degree(dart.face()).checked_sub(3 + parents) else {
                break;
            };
            if replace(&mut self.visited_by[dart.face().index()], walk) == walk {
                break;
            }
            // Only a hexagon has a second child, and there four places back is two places on.
            self.queue[tail] = Entry::new(view.step(dart, -3 * unit), head);
            self.queue[tail + 1] = Entry::new(view.step(dart, 2 * unit), head);
            (head, entry, tail) = (head + 1, next, tail + children);
        }
        head..tail.min(faces)
    }

    /// Visits the faces at `places`, and returns the place of the first repeat or else the end.
    #[inline]
    fn visit_until_repeat(&mut self, places: Range<usize>) -> usize {
        let walk = self.walk;
        let is_repeat = |entry: &Entry| {
            replace(&mut self.visited_by[entry.dart().face().index()], walk) == walk
        };
        let repeat = self.queue[places.clone()].iter().position(is_repeat);
        repeat.map_or(places.end, |offset| places.start + offset)
    }

    /// Continues the walk by its definition after the first `visited` faces.
    #[inline]
    fn finish_by_steps(&mut self, view: DualView<'_>, visited: usize, unit: isize) -> bool {
        let mut back = self.queue[visited - 1].dart();
        for place in visited..view.face_count() {
            // Four places on is two back in a hexagon. In a pentagon it is one back, which like
            // five places on in a hexagon is the last to be tried.
            let turns = [1, 2, 3, -2, -1].into_iter();
            let mut ahead = turns.map(|places| view.step(back, places * unit));
            let Some(next) = ahead.find(|dart| self.visited_by[dart.face().index()] != self.walk)
            else {
                return false;
            };
            self.visited_by[next.face().index()] = self.walk;
            self.queue[place] = Entry::new(next, 0);
            back = next;
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use fullerite_certificate::spiral::check_spiral;

    use super::*;
    use crate::{Fullerene, Spiral};

    /// Fullerenes from random spirals, whose pentagons crowd or spread as chance has it.
    fn random_spirals(order: usize, count: usize) -> impl Iterator<Item = Spiral> {
        let mut random = fastrand::Rng::with_seed(order as u64);
        let spiral = move || {
            let mut pentagons = random.choose_multiple(1..=order / 2 + 2, 12);
            pentagons.sort_unstable();
            Spiral::new(order, &pentagons, &[]).unwrap()
        };
        let spirals = std::iter::repeat_with(spiral);
        spirals.filter(|s| s.wind_up().is_ok()).take(count)
    }

    #[test]
    fn every_start_ends_as_the_plain_walk_does() {
        let awkward = [
            "C100 43,2; 1,4,5,26,27,31,32,40,43,47,48,52",
            "C380 162,2,186,3; 1,4,5,126,127,136,137,155,162,171,172,186",
            "C384 171,8,178,9; 1,3,4,5,168,169,170,178,190,191,192,194",
            "C100 1 2 3 4 5 6 47 48 49 50 51 52",
            "C20 1 2 3 4 5 6 7 8 9 10 11 12",
        ];
        let awkward = awkward.map(|text| Spiral::parse(text, None).unwrap());
        let random = (24..=50).step_by(2).flat_map(|n| random_spirals(n, 6));
        let mut sweep = Sweep::new();
        for spiral in random.chain(awkward) {
            let dual = spiral.wind_up().unwrap();
            let table = DualTable::new(&dual).unwrap();
            let view = table.view();
            let mut successes = 0;
            for dart in view.faces().flat_map(|face| view.darts(face)) {
                for sense in Sense::BOTH {
                    if sweep.succeeds(view, (dart, sense)) {
                        let faces = sweep.spiral(view);
                        let start = [dart, view.twin(dart)].map(|dart| dart.face().index());
                        assert_eq!(faces[..2], start);
                        assert_eq!(check_spiral(&dual, &faces, sense), Ok(()));
                        successes += 1;
                    }
                }
            }
            let plain = Fullerene::from_dual(&dual).unwrap().count_spirals();
            assert_eq!(successes, plain.total, "{spiral}");
        }
    }
}
