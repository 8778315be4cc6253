//! Winds a spiral up into a graph.
//!
//! Invariant: the faces so far form a disc. `boundary` lists those that still lack a neighbour,
//! in order round the disc, and each face's known neighbours are an unbroken clockwise arc.

use std::collections::VecDeque;

use fullerite_graph::PlaneGraph;

use crate::{Spiral, SpiralError};

impl Spiral {
    /// The dual of the fullerene, with its vertices numbered along the spiral.
    pub fn wind_up(&self) -> Result<PlaneGraph, SpiralError> {
        let faces = self.faces;
        let misfit = |place| SpiralError::DoesNotClose { place, faces };
        let mut disc = Disc::of_two_faces(self);
        let mut jumps = self.jumps.iter().peekable();
        for face in 2..faces {
            if let Some(jump) = jumps.next_if(|jump| jump.place == face + 1) {
                disc.boundary.rotate_left(jump.length % disc.boundary.len());
            }
            let fitted = if face + 1 < faces {
                disc.add(face)
            } else {
                disc.close(face)
            };
            fitted.ok_or(misfit(face + 1))?;
        }
        let rotations: Vec<Vec<usize>> = disc.arcs.into_iter().map(Vec::from).collect();
        let dual = PlaneGraph::from_rotations(&rotations).ok();
        dual.filter(PlaneGraph::is_fullerene_dual)
            .ok_or(misfit(faces))
    }
}

struct Disc {
    sides: Vec<usize>,
    arcs: Vec<VecDeque<usize>>,
    boundary: VecDeque<usize>,
}

impl Disc {
    fn of_two_faces(spiral: &Spiral) -> Self {
        let mut sides = vec![6; spiral.faces];
        for index in spiral.pentagons() {
            sides[index - 1] = 5;
        }
        let mut arcs = vec![VecDeque::new(); spiral.faces];
        arcs[0].push_back(1);
        arcs[1].push_back(0);
        Self {
            sides,
            arcs,
            boundary: VecDeque::from([0, 1]),
        }
    }

    /// Puts `face` between the back and the front of the boundary, and past any that it completes.
    fn add(&mut self, face: usize) -> Option<()> {
        self.join_back(face)?;
        self.join_front(face)?;
        while self.is_complete(*self.boundary.front()?) {
            self.boundary.pop_front();
            self.join_front(face)?;
        }
        while self.is_complete(*self.boundary.back()?) {
            self.boundary.pop_back();
            self.join_back(face)?;
        }
        self.boundary.push_back(face);
        (!self.is_complete(face)).then_some(())
    }

    /// The last face must complete the whole boundary, and be completed by it.
    fn close(&mut self, face: usize) -> Option<()> {
        while !self.boundary.is_empty() {
            let front = self.join_front(face)?;
            self.is_complete(front).then_some(())?;
            self.boundary.pop_front();
        }
        self.is_complete(face).then_some(())
    }

    fn join_front(&mut self, face: usize) -> Option<usize> {
        let front = *self.boundary.front()?;
        self.can_join(face, front).then_some(())?;
        self.arcs[front].push_front(face);
        self.arcs[face].push_back(front);
        Some(front)
    }

    fn join_back(&mut self, face: usize) -> Option<()> {
        let back = *self.boundary.back()?;
        self.can_join(face, back).then_some(())?;
        self.arcs[back].push_back(face);
        self.arcs[face].push_front(back);
        Some(())
    }

    fn can_join(&self, face: usize, other: usize) -> bool {
        !self.is_complete(face) && !self.arcs[face].contains(&other)
    }

    fn is_complete(&self, face: usize) -> bool {
        self.arcs[face].len() == self.sides[face]
    }
}
