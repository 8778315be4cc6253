//! Neighbour lists, as the writers take them and as the readers collect them.

use super::{Cause, MAX_EDGES, MAX_VERTICES};
use crate::simple::SimpleGraph;
use crate::{DualView, Face, PlaneGraph, Sense};

/// A graph that can be written.
pub(super) trait Lists {
    fn order(&self) -> usize;

    /// Clockwise, if the graph is embedded.
    fn list(&self, vertex: usize) -> impl Iterator<Item = usize>;
}

impl Lists for PlaneGraph {
    fn order(&self) -> usize {
        self.vertex_count()
    }

    fn list(&self, vertex: usize) -> impl Iterator<Item = usize> {
        self.neighbours(vertex).iter().copied()
    }
}

impl Lists for SimpleGraph {
    fn order(&self) -> usize {
        self.vertex_count()
    }

    fn list(&self, vertex: usize) -> impl Iterator<Item = usize> {
        self.neighbours(vertex).iter().copied()
    }
}

/// A cubic graph as planar code has it.
impl Lists for &[[u8; 4]] {
    fn order(&self) -> usize {
        self.len()
    }

    fn list(&self, vertex: usize) -> impl Iterator<Item = usize> {
        self[vertex][..3]
            .iter()
            .map(|&number| usize::from(number) - 1)
    }
}

impl Lists for (DualView<'_>, Sense) {
    fn order(&self) -> usize {
        self.0.face_count()
    }

    fn list(&self, vertex: usize) -> impl Iterator<Item = usize> {
        let (view, face) = (self.0, Face(vertex as u16));
        let degree = view.degree(face);
        (0..degree).map(move |place| {
            let position = match self.1 {
                Sense::Clockwise => place,
                Sense::Anticlockwise => degree - 1 - place,
            };
            view.twin(face.dart(position)).face().index()
        })
    }
}

/// Rotations in the course of being read, held within the size limits.
#[derive(Default)]
pub(super) struct Rotations {
    heads: Vec<usize>,
    ends: Vec<usize>,
}

impl Rotations {
    pub fn clear(&mut self) {
        self.heads.clear();
        self.ends.clear();
    }

    /// The number of finished lists.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn push(&mut self, neighbour: usize) -> Result<(), Cause> {
        if self.heads.len() == 2 * MAX_EDGES {
            return Err(Cause::TooManyEdges);
        }
        self.heads.push(neighbour);
        Ok(())
    }

    pub fn end_list(&mut self) -> Result<(), Cause> {
        if self.ends.len() == MAX_VERTICES {
            let message = format!("the graph has more than the limit of {MAX_VERTICES} vertices");
            return Err(Cause::Malformed(message));
        }
        self.ends.push(self.heads.len());
        Ok(())
    }

    pub fn lists(&self) -> Vec<&[usize]> {
        let starts = std::iter::once(&0).chain(&self.ends);
        let list = |(&start, &end)| &self.heads[start..end];
        starts.zip(&self.ends).map(list).collect()
    }

    pub fn to_graph(&self) -> Result<PlaneGraph, Cause> {
        Ok(PlaneGraph::from_rotations(&self.lists())?)
    }
}

/// Appends a number in decimal.
#[inline]
pub(super) fn push_decimal(number: usize, out: &mut Vec<u8>) {
    /// The digits of each number below 1,000, and in the last byte how many they are.
    const SMALL: [[u8; 4]; 1000] = {
        let (mut table, mut n) = ([[0; 4]; 1000], 0);
        while n < 1000 {
            let (a, b, c) = (
                b'0' + (n / 100) as u8,
                b'0' + (n / 10 % 10) as u8,
                b'0' + (n % 10) as u8,
            );
            table[n] = match n {
                0..10 => [c, 0, 0, 1],
                10..100 => [b, c, 0, 2],
                _ => [a, b, c, 3],
            };
            n += 1;
        }
        table
    };
    match SMALL.get(number) {
        Some(entry) => {
            // A copy of fixed length avoids both a call and a branch on the number of digits.
            out.extend_from_slice(entry);
            out.truncate(out.len() - 4 + usize::from(entry[3]));
        }
        None => {
            push_decimal(number / 10, out);
            out.push(b'0' + (number % 10) as u8);
        }
    }
}
