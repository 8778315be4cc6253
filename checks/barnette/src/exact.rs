//! The exhaustive search, which alone may say that a graph has no Hamiltonian cycle.
//!
//! It takes the first undecided edge, and tries it in the cycle and then out of it. The two cases
//! exclude each other, so every cycle is met once. The stack is on the heap, and the search can pause.

mod bridges;
mod paths;

use paths::{Paths, Use};

/// Why [`Exact::advance`] returned.
pub(crate) enum Progress {
    Found(Vec<usize>),
    Exhausted,
    Paused,
}

/// An edge that was put into the cycle, and has yet to be left out.
struct Guess {
    edge: usize,
    decided_before: usize,
}

pub(crate) struct Exact<'a> {
    paths: Paths<'a>,
    guesses: Vec<Guess>,
    /// Every edge before this one is decided.
    next_edge: usize,
    /// Whether the present decisions may still lead to a cycle that has not been reported.
    is_open: bool,
    /// The value of `paths.work` from which to look for bridges again.
    next_bridge_test: u64,
}

impl<'a> Exact<'a> {
    pub(crate) fn new(neighbours: &'a [[usize; 3]]) -> Self {
        Self {
            paths: Paths::new(neighbours),
            guesses: Vec::new(),
            next_edge: 0,
            is_open: true,
            next_bridge_test: 0,
        }
    }

    /// Goes on to the next cycle, or until about `work` edges have been decided.
    pub(crate) fn advance(&mut self, work: u64) -> Progress {
        let pause = self.paths.work + work;
        while self.paths.work < pause {
            if !self.is_open {
                let Some(guess) = self.guesses.pop() else {
                    return Progress::Exhausted;
                };
                self.paths.undo_to(guess.decided_before);
                self.next_edge = guess.edge;
                self.is_open = self.paths.decide(guess.edge, Use::Out);
            } else if self.is_cut_off() {
                self.is_open = false;
            } else if let Some(edge) = self.paths.undecided_from(self.next_edge) {
                let decided_before = self.paths.decided();
                self.guesses.push(Guess {
                    edge,
                    decided_before,
                });
                self.next_edge = edge;
                self.is_open = self.paths.decide(edge, Use::In);
            } else {
                self.is_open = false;
                return Progress::Found(self.paths.cycle());
            }
        }
        Progress::Paused
    }

    /// A Hamiltonian cycle crosses every cut at least twice, so the edges not yet left out must be
    /// connected and have no bridge. The test takes linear time. It is rationed while it finds
    /// nothing, and repeated at once when it does, to back up to the guess at fault.
    fn is_cut_off(&mut self) -> bool {
        if self.paths.work < self.next_bridge_test {
            return false;
        }
        let order = self.paths.order() as u64;
        self.paths.work += order;
        let is_cut_off = !bridges::is_two_edge_connected(&self.paths);
        if !is_cut_off {
            self.next_bridge_test = self.paths.work + 4 * order;
        }
        is_cut_off
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn count(mut exact: Exact<'_>) -> usize {
        let found = || matches!(exact.advance(1 << 40), Progress::Found(_)).then_some(());
        std::iter::from_fn(found).count()
    }

    #[test]
    fn the_bridge_test_loses_no_cycle() {
        for (n, k) in (5..16).flat_map(|n| (1..=(n - 1) / 2).map(move |k| (n, k))) {
            let rim = (0..n).map(|i| [(i + 1) % n, (i + n - 1) % n, n + i]);
            let star = (0..n).map(|i| [n + (i + k) % n, n + (i + n - k) % n, i]);
            let graph: Vec<_> = rim.chain(star).collect();
            let mut unpruned = Exact::new(&graph);
            unpruned.next_bridge_test = u64::MAX;
            assert_eq!(count(Exact::new(&graph)), count(unpruned), "GP({n}, {k})");
        }
    }
}
