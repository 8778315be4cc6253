//! Winds a spiral up into a graph.
//!
//! Invariant: the faces so far form a disc. `boundary` lists those that still lack a neighbour,
//! in order round the disc, and each face's known neighbours are an unbroken clockwise arc.

use std::collections::VecDeque;

use crate::{GraphError, PlaneGraph};

impl PlaneGraph {
    /// The dual of the cubic graph whose faces have these numbers of `sides` along a spiral, with
    /// its vertices numbered in that order.
    ///
    /// A jump `(place, length)` passes over `length` faces of the boundary before it adds the face
    /// at `place`. Places count from 1, and must rise from 3.
    ///
    /// ```
    /// use fullerite_graph::PlaneGraph;
    /// assert!(PlaneGraph::from_spiral(&[5; 12], &[])?.is_fullerene_dual());
    /// assert!(PlaneGraph::from_spiral(&[5; 13], &[]).is_err());
    /// # Ok::<(), fullerite_graph::GraphError>(())
    /// ```
    pub fn from_spiral(sides: &[usize], jumps: &[(usize, usize)]) -> Result<Self, GraphError> {
        let faces = sides.len();
        let misfit = |place| GraphError::SpiralDoesNotClose { place };
        let mut disc = Disc::of_two_faces(sides).ok_or(misfit(faces))?;
        let mut jumps = jumps.iter().peekable();
        for face in 2..faces {
            if let Some((_, length)) = jumps.next_if(|(place, _)| *place == face + 1) {
                disc.boundary.rotate_left(length % disc.boundary.len());
            }
            let fitted = if face + 1 < faces {
                disc.add(face)
            } else {
                disc.close(face)
            };
            fitted.ok_or(misfit(face + 1))?;
        }
        if let Some(&(place, _)) = jumps.next() {
            return Err(misfit(place));
        }
        let rotations: Vec<Vec<usize>> = disc.arcs.into_iter().map(Vec::from).collect();
        let has_sides = |dual: &Self| dual.rotations().map(<[_]>::len).eq(sides.iter().copied());
        let dual = Self::from_rotations(&rotations).ok();
        dual.filter(|dual| dual.is_triangulation() && has_sides(dual))
            .ok_or(misfit(faces))
    }
}

struct Disc<'a> {
    sides: &'a [usize],
    arcs: Vec<VecDeque<usize>>,
    boundary: VecDeque<usize>,
}

impl<'a> Disc<'a> {
    fn of_two_faces(sides: &'a [usize]) -> Option<Self> {
        let mut arcs = vec![VecDeque::new(); sides.len()];
        arcs.get_mut(0)?.push_back(1);
        arcs.get_mut(1)?.push_back(0);
        Some(Self {
            sides,
            arcs,
            boundary: VecDeque::from([0, 1]),
        })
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn just_the_platonic_lists_of_equal_faces_close() {
        let closes =
            |&(sides, faces): &_| PlaneGraph::from_spiral(&vec![sides; faces], &[]).is_ok();
        let lists = (0..8).flat_map(|sides| (0..30).map(move |faces| (sides, faces)));
        assert_eq!(
            Vec::from_iter(lists.filter(closes)),
            [(3, 4), (4, 6), (5, 12)]
        );
    }

    #[test]
    fn a_jump_at_no_place_of_the_spiral_is_refused() {
        for place in [0, 2, 13] {
            let wound = PlaneGraph::from_spiral(&[5; 12], &[(place, 1)]);
            assert_eq!(wound, Err(GraphError::SpiralDoesNotClose { place }));
        }
    }
}
