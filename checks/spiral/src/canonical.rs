//! The least spirals of a fullerene: the one in its name, and the one that ranks it in the Atlas.

use std::collections::VecDeque;
use std::ops::ControlFlow;

use fullerite_graph::Sense;
use fullerite_graph::symmetry::{PointGroup, Symmetry};

use crate::fullerene::{Start, Unwinder};
use crate::spiral::PENTAGONS;
use crate::{Fullerene, Jump, Name, Spiral};

impl Fullerene {
    /// The general spiral from a pentagon with the fewest jumps, then the least list of jumps,
    /// then the least sequence of face sizes.
    pub fn canonical_spiral(&self) -> Spiral {
        match self.least_plain_spiral(5) {
            Some((spiral, _)) => spiral,
            None => self.least_general_spiral(),
        }
    }

    /// The least spiral without jumps from any start, or the canonical spiral if there is none.
    ///
    /// Sorting the isomers of one size by it puts them in the order of Fowler and Manolopoulos's
    /// *Atlas of Fullerenes*, with those that have no spiral last.
    pub fn atlas_spiral(&self) -> Spiral {
        match self
            .least_plain_spiral(5)
            .or_else(|| self.least_plain_spiral(6))
        {
            Some((spiral, _)) => spiral,
            None => self.least_general_spiral(),
        }
    }

    /// The point group and the canonical spiral.
    pub fn name(&self) -> Name {
        let (spiral, is_asymmetric) = match self.least_plain_spiral(5) {
            // An automorphism would carry this start to another with the same spiral.
            Some((spiral, starts)) => (spiral, starts == 1),
            None => (self.least_general_spiral(), false),
        };
        let group = if is_asymmetric {
            PointGroup::C1
        } else {
            let symmetry = Symmetry::of(&self.to_dual());
            symmetry.expect("this is a fullerene").point_group()
        };
        Name { group, spiral }
    }

    /// The least jump-free spiral from a face with so many sides, and how many starts give it.
    fn least_plain_spiral(&self, sides: usize) -> Option<(Spiral, usize)> {
        let mut unwinder = Unwinder::new(self);
        let (mut least, mut ties) = ([u16::MAX; PENTAGONS], 0);
        for start in self.starts(sides) {
            let mut pentagons = [0; PENTAGONS];
            let (mut place, mut found, mut is_less) = (0, 0, false);
            let is_spiral = unwinder.walk(start, |face| {
                place += 1;
                if self.sides(face) == 5 {
                    is_less |= place < least[found];
                    pentagons[found] = place;
                    found += 1;
                } else if !is_less && least.get(found) == Some(&place) {
                    return ControlFlow::Break(());
                }
                ControlFlow::Continue(())
            });
            if is_spiral {
                ties = if is_less { 1 } else { ties + 1 };
                least = pentagons;
            }
        }
        let spiral = Spiral {
            faces: self.faces(),
            jumps: Box::default(),
            pentagons: least,
        };
        (ties > 0).then_some((spiral, ties))
    }

    fn least_general_spiral(&self) -> Spiral {
        let spirals = self.starts(5).map(|start| self.general_spiral(start));
        spirals.min().expect("a fullerene has pentagons")
    }

    /// Unwinds from `start`, jumping whenever the next face would cut the unvisited ones in two.
    ///
    /// Some jump always helps. The unvisited faces are connected, so they have an end block, and
    /// since the dual is simple, one of that block's other faces meets two boundary faces.
    fn general_spiral(&self, (side, sense): Start) -> Spiral {
        let mut peel = Peel::new(self, sense);
        peel.visit(side.face());
        peel.visit(self.step(side, 0, sense).face());
        let mut jumps = Vec::new();
        for place in 3..=self.faces() {
            let mut length = 0;
            while peel.would_cut(peel.next_face()) {
                peel.boundary.rotate_left(1);
                length += 1;
            }
            if length > 0 {
                jumps.push(Jump { place, length });
            }
            peel.visit(peel.next_face());
        }
        let spiral = Spiral::new(2 * self.faces() - 4, &peel.pentagons, &jumps);
        spiral.expect("unwinding gives twelve rising places")
    }
}

/// The visited faces, which form a disc.
struct Peel<'a> {
    fullerene: &'a Fullerene,
    sense: Sense,
    is_visited: Vec<bool>,
    /// The visited faces that have an unvisited neighbour, in order round the disc.
    boundary: VecDeque<usize>,
    visits: usize,
    pentagons: Vec<usize>,
}

impl<'a> Peel<'a> {
    fn new(fullerene: &'a Fullerene, sense: Sense) -> Self {
        Self {
            fullerene,
            sense,
            is_visited: vec![false; fullerene.faces()],
            boundary: VecDeque::new(),
            visits: 0,
            pentagons: Vec::new(),
        }
    }

    /// The unvisited face that meets both the back and the front of the boundary.
    fn next_face(&self) -> usize {
        let (front, back) = (self.boundary[0], self.boundary[self.boundary.len() - 1]);
        let mut corners = self.corners(back).map(|(one, next)| match self.sense {
            Sense::Clockwise => (one, next),
            Sense::Anticlockwise => (next, one),
        });
        let corner = corners.find(|&(one, _)| one == front);
        corner.expect("the boundary is a cycle").1
    }

    /// Whether `face` meets the disc in two places.
    fn would_cut(&self, face: usize) -> bool {
        let leaves_disc = |&(a, b): &(usize, usize)| self.is_visited[a] && !self.is_visited[b];
        self.corners(face).filter(leaves_disc).count() > 1
    }

    fn visit(&mut self, face: usize) {
        self.is_visited[face] = true;
        self.visits += 1;
        if self.fullerene.sides(face) == 5 {
            self.pentagons.push(self.visits);
        }
        while self.boundary.front().is_some_and(|&f| self.is_enclosed(f)) {
            self.boundary.pop_front();
        }
        while self.boundary.back().is_some_and(|&f| self.is_enclosed(f)) {
            self.boundary.pop_back();
        }
        self.boundary.push_back(face);
    }

    fn is_enclosed(&self, face: usize) -> bool {
        let mut neighbours = self.fullerene.neighbours(face);
        neighbours.all(|other| self.is_visited[other])
    }

    /// Each neighbour of `face` with the next one clockwise.
    fn corners(&self, face: usize) -> impl Iterator<Item = (usize, usize)> {
        let ring = move || self.fullerene.neighbours(face);
        ring().zip(ring().skip(1).chain(ring()))
    }
}
