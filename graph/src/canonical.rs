//! The least breadth-first code of a plane graph: plain, and independent of any generator.

use crate::{PlaneGraph, Sense};

/// Equal for two plane graphs exactly when they are isomorphic as plane graphs.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CanonicalCode(Vec<u32>);

impl PlaneGraph {
    /// A code that identifies the graph up to relabelling and mirroring.
    pub fn canonical_code(&self) -> CanonicalCode {
        self.least_code(&Sense::BOTH)
    }

    /// The graph or its mirror image, numbered so that isomorphic graphs become equal.
    #[must_use]
    pub fn canonical_form(&self) -> Self {
        let code = self.canonical_code().0;
        let list = |labels: &[u32]| Vec::from_iter(labels.iter().map(|&label| label as usize - 1));
        let lists = code.split(|&label| label == 0).take(self.vertex_count());
        let lists: Vec<_> = lists.map(list).collect();
        Self::from_rotations(&lists).expect("a code lists a plane graph")
    }

    /// A code that identifies the graph up to relabelling, and keeps mirror images apart.
    pub fn oriented_code(&self) -> CanonicalCode {
        self.least_code(&[Sense::Clockwise])
    }

    fn least_code(&self, senses: &[Sense]) -> CanonicalCode {
        let degrees = |&dart: &usize| (self.degree(self.tail(dart)), self.degree(self.heads[dart]));
        let least = (0..self.heads.len()).map(|dart| degrees(&dart)).min();
        let mut best = vec![u32::MAX; self.heads.len() + self.vertex_count()];
        let (mut labels, mut queue) = (vec![0; self.vertex_count()], Vec::new());
        for dart in (0..self.heads.len()).filter(|dart| Some(degrees(dart)) == least) {
            for &sense in senses {
                self.lower_code(dart, sense, &mut best, &mut labels, &mut queue);
            }
        }
        CanonicalCode(best)
    }

    /// Overwrites `best` with the code from `start` if that is less. The rest is working space.
    fn lower_code(
        &self,
        start: usize,
        sense: Sense,
        best: &mut [u32],
        labels: &mut [u32],
        queue: &mut Vec<usize>,
    ) {
        labels.fill(0);
        labels[self.tail(start)] = 1;
        queue.clear();
        queue.push(start);
        let (mut position, mut is_less) = (0, false);
        let mut emit = |label: u32| {
            is_less |= label < best[position];
            if is_less {
                best[position] = label;
            }
            position += 1;
            label == best[position - 1]
        };
        for next in 0..self.vertex_count() {
            let vertex = self.tail(queue[next]);
            let (first, degree) = (self.starts[vertex], self.degree(vertex));
            let mut offset = queue[next] - first;
            for _ in 0..degree {
                let head = self.heads[first + offset];
                if labels[head] == 0 {
                    queue.push(self.twins[first + offset]);
                    labels[head] = queue.len() as u32;
                }
                if !emit(labels[head]) {
                    return;
                }
                offset += if sense == Sense::Clockwise {
                    1
                } else {
                    degree - 1
                };
                offset -= if offset >= degree { degree } else { 0 };
            }
            if !emit(0) {
                return;
            }
        }
    }
}
