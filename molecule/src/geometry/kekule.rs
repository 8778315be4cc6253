//! A Kekulé structure: a perfect matching, which every fullerene has by Petersen's theorem.
//!
//! Bonds with few pentagons beside them and many at their ends are the short ones, and are taken
//! first. Edmonds's blossom search then pairs the atoms that are left. petgraph's matching cannot
//! start from such a choice, and would put double bonds into the pentagons of C60.

use std::collections::VecDeque;

use super::cage::Cage;

const NONE: usize = usize::MAX;

/// Each atom's partner in its double bond.
pub fn partners(cage: &Cage) -> Vec<usize> {
    let atoms = cage.atoms();
    let mut search = Search {
        partner: vec![NONE; atoms],
        parent: vec![NONE; atoms],
        blossom: (0..atoms).collect(),
        is_outer: vec![false; atoms],
        seen_at: vec![0; atoms],
        clock: 0,
        tree: Vec::new(),
        queue: VecDeque::new(),
    };
    let mut bonds: Vec<_> = (0..atoms).flat_map(|a| [(a, 0), (a, 1), (a, 2)]).collect();
    bonds.sort_by_cached_key(|&(atom, bond)| {
        let around = cage.pentagons_at(atom) + cage.pentagons_at(cage.neighbours[atom][bond]);
        let beside = cage.pentagons(cage.beside(atom, bond));
        (beside, std::cmp::Reverse(around))
    });
    for (atom, bond) in bonds {
        let other = cage.neighbours[atom][bond];
        if search.partner[atom] == NONE && search.partner[other] == NONE {
            (search.partner[atom], search.partner[other]) = (other, atom);
        }
    }
    for atom in 0..atoms {
        if search.partner[atom] == NONE {
            search.pair(cage, atom);
        }
    }
    search.partner
}

/// A tree of paths from an unpaired atom whose bonds are single and double by turns.
struct Search {
    partner: Vec<usize>,
    /// The atom from which a single bond led here.
    parent: Vec<usize>,
    /// Leads towards the base of the odd cycle that the atom has been shrunk into.
    blossom: Vec<usize>,
    /// Whether a path of even length leads here.
    is_outer: Vec<bool>,
    seen_at: Vec<u64>,
    clock: u64,
    tree: Vec<usize>,
    queue: VecDeque<usize>,
}

impl Search {
    fn pair(&mut self, cage: &Cage, root: usize) {
        let mut end = self.find_unpaired(cage, root);
        while end != NONE {
            let before = self.parent[end];
            self.partner[end] = before;
            end = std::mem::replace(&mut self.partner[before], end);
        }
        self.queue.clear();
        for atom in self.tree.drain(..) {
            (self.parent[atom], self.blossom[atom], self.is_outer[atom]) = (NONE, atom, false);
        }
    }

    fn find_unpaired(&mut self, cage: &Cage, root: usize) -> usize {
        self.reach(root);
        loop {
            let atom = self.queue.pop_front().expect("Petersen's theorem holds");
            for other in cage.neighbours[atom] {
                if self.is_outer[other] {
                    let base = self.common_base(atom, other);
                    self.shrink(atom, other, base);
                    self.shrink(other, atom, base);
                } else if self.parent[other] == NONE {
                    self.parent[other] = atom;
                    self.tree.push(other);
                    match self.partner[other] {
                        NONE => return other,
                        partner => self.reach(partner),
                    }
                }
            }
        }
    }

    fn reach(&mut self, atom: usize) {
        if !std::mem::replace(&mut self.is_outer[atom], true) {
            self.tree.push(atom);
            self.queue.push_back(atom);
        }
    }

    fn base(&mut self, mut atom: usize) -> usize {
        while self.blossom[atom] != atom {
            self.blossom[atom] = self.blossom[self.blossom[atom]];
            atom = self.blossom[atom];
        }
        atom
    }

    /// Climbs from both atoms by turns, until one comes to where the other has been.
    fn common_base(&mut self, mut atom: usize, mut other: usize) -> usize {
        self.clock += 1;
        loop {
            if atom != NONE {
                let base = self.base(atom);
                if std::mem::replace(&mut self.seen_at[base], self.clock) == self.clock {
                    return base;
                }
                atom = *self.parent.get(self.partner[base]).unwrap_or(&NONE);
            }
            std::mem::swap(&mut atom, &mut other);
        }
    }

    /// Shrinks one side of an odd cycle, and lets paths run round it by way of `across`.
    fn shrink(&mut self, mut atom: usize, mut across: usize, base: usize) {
        let mut side = Vec::new();
        while self.base(atom) != base {
            self.parent[atom] = across;
            across = self.partner[atom];
            self.reach(across);
            side.extend([atom, across]);
            atom = self.parent[across];
        }
        for member in side {
            let own = self.base(member);
            self.blossom[own] = base;
        }
    }
}
