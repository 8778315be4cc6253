//! Follows one start through a fullerene, quickly.
//!
//! Stepping from face to face is slow, since each step waits for the last. But until it meets
//! itself, a spiral is a breadth-first order: each face's outward neighbours follow one another
//! one ring later. So the sweep lists them from the inner ring, where steps are independent, and
//! neither branches nor looks at which faces are visited.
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

use fullerite_graph::{Dart, DualTable, DualView, Sense};

/// A power of two, so that masking a place spares its bounds check.
const QUEUE: usize = DualTable::MAX_FACES;

/// The dart through which a spiral leaves its first face, and its sense.
pub(crate) type Start = (Dart, Sense);

/// A queued face: its dart to its first parent, below that parent's place in the queue.
#[derive(Clone, Copy)]
struct Entry(u32);

impl Entry {
    #[inline(always)]
    fn new(dart: Dart, parent: usize) -> Self {
        Self(u32::from(dart.0) | (parent as u32) << 16)
    }

    #[inline(always)]
    fn dart(self) -> Dart {
        Dart(self.0 as u16)
    }

    #[inline(always)]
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
    pub(crate) fn succeeds(&mut self, view: DualView<'_>, (dart, sense): Start) -> bool {
        let queued = self.queue_rings(view, dart, sense.unit());
        let visited = self.visit_until_repeat(queued.min(view.face_count()));
        self.finish_by_steps(view, visited, sense.unit())
    }

    /// The faces in the order of the last walk, which succeeded.
    pub(crate) fn spiral(&self, view: DualView<'_>) -> Vec<usize> {
        let entries = self.queue[..view.face_count()].iter();
        entries.map(|entry| entry.dart().face().index()).collect()
    }

    /// Fills the queue until it is long enough or a face has no outward side. Returns its length.
    #[inline(always)]
    fn queue_rings(&mut self, view: DualView<'_>, start: Dart, unit: isize) -> usize {
        let mut tail = self.queue_around_first_two(view, start, unit);
        let (mut head, mut entry) = (2, self.queue[2]);
        while tail < view.face_count() {
            let (dart, next) = (entry.dart(), self.queue[(head + 1) % QUEUE]);
            let parents = next.parent() - entry.parent() + 1;
            let Some(children) = view.degree(dart.face()).checked_sub(3 + parents) else {
                break;
            };
            // Only a hexagon has a second child, and there four places back is two places on.
            self.queue[tail % QUEUE] = Entry::new(view.step(dart, -3 * unit), head);
            self.queue[tail % QUEUE + 1] = Entry::new(view.step(dart, 2 * unit), head);
            (head, entry, tail) = (head + 1, next, tail + children);
        }
        tail
    }

    /// Queues the first face and the neighbours of the first two. Returns the queue's length.
    #[inline(always)]
    fn queue_around_first_two(&mut self, view: DualView<'_>, start: Dart, unit: isize) -> usize {
        let (sides, second) = (view.degree(start.face()), view.twin(start));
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

    /// Marks queued faces as visited, and returns how many come before the first repeat.
    #[inline(always)]
    fn visit_until_repeat(&mut self, queued: usize) -> usize {
        self.walk += 1;
        let walk = self.walk;
        let is_repeat = |entry: &Entry| {
            std::mem::replace(&mut self.visited_by[entry.dart().face().index()], walk) == walk
        };
        let repeat = self.queue[..queued].iter().position(is_repeat);
        repeat.unwrap_or(queued)
    }

    /// Continues the walk by its definition after the first `visited` faces.
    #[inline(always)]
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
