//! The graph under construction: expansions in place, and a journal to take them back.
//!
//! Invariant: undoing restores every dart's number, so moves listed for a parent stay good while
//! its children come and go.
//!
//! Rows are written whole. That takes one or two vector stores, from which the processor can
//! serve the loads that follow.

mod faces;
mod journal;
mod paths;
mod small_faces;

use fullerite_graph::{DualTable, DualView, Face, PlaneGraph};

use crate::simd::Lanes;
use crate::surgery::moves::{Frame, Move, Shape};

use journal::{Edit, Journal};

/// A state to come back to.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    saved: u16,
    raised: u16,
    pub faces: u16,
}

pub struct Mesh {
    table: DualTable,
    journal: Box<Journal>,
    /// The number of its entries in use.
    saved: usize,
    /// The faces that have gained a side.
    raised: Vec<Face>,
}

impl Default for Mesh {
    fn default() -> Self {
        Self {
            table: DualTable::default(),
            journal: Journal::new(),
            saved: 0,
            raised: Vec::new(),
        }
    }
}

impl Mesh {
    /// Starts again from `dual`, renumbered by rising degree so that pentagons come first.
    pub fn load(&mut self, dual: &PlaneGraph) {
        let mut by_degree: Vec<usize> = (0..dual.vertex_count()).collect();
        by_degree.sort_by_key(|&vertex| dual.degree(vertex));
        let mut number = vec![0; by_degree.len()];
        for (new, &old) in by_degree.iter().enumerate() {
            number[old] = new;
        }
        (self.saved, self.raised) = (0, Vec::new());
        self.table.set_face_count(by_degree.len());
        for (new, &old) in by_degree.iter().enumerate() {
            let (face, degree) = (Face(new as u16), dual.degree(old));
            self.table.set_degree(face, degree);
            for (position, &neighbour) in dual.neighbours(old).iter().enumerate() {
                let back = dual.neighbours(neighbour).iter().position(|&v| v == old);
                let back = Face(number[neighbour] as u16).dart(back.expect("edges are two-way"));
                self.table.set_twin(face.dart(position), degree, back);
            }
        }
    }

    #[inline]
    pub fn view(&self) -> DualView<'_> {
        self.table.view()
    }

    #[inline(always)]
    pub fn mark(&self) -> Mark {
        Mark {
            saved: self.saved as u16,
            raised: self.raised.len() as u16,
            faces: self.view().face_count() as u16,
        }
    }

    /// Applies `step`, and returns the frame of the reduction that takes it back.
    #[inline(always)]
    pub fn expand(&mut self, lanes: impl Lanes, step: Move) -> Frame {
        match step.shape {
            Shape::PAIR => self.expand_here(lanes, Shape::PAIR, step.frame),
            Shape::SQUARE => self.expand_here(lanes, Shape::SQUARE, step.frame),
            Shape::ACROSS => self.expand_here(lanes, Shape::ACROSS, step.frame),
            Shape::OPPOSITE => self.expand_here(lanes, Shape::OPPOSITE, step.frame),
            _ => lanes.apart(
                #[inline(always)]
                || self.expand_here(lanes, step.shape, step.frame),
            ),
        }
    }

    /// The common shapes come as constants, so that each is compiled without loops.
    #[inline(always)]
    fn expand_here(&mut self, lanes: impl Lanes, shape: Shape, frame: Frame) -> Frame {
        let (start, raised) = (self.saved, &mut self.raised);
        let mut edit = Edit::new(self.table.editor(), &mut self.journal, start);
        let undo = match shape {
            Shape::PAIR => paths::insert_pair(&mut edit, lanes, frame),
            Shape::SQUARE => small_faces::insert_square(&mut edit, lanes, frame.dart, raised),
            Shape::TRIANGLE => small_faces::insert_triangle(&mut edit, lanes, frame.dart, raised),
            _ => paths::insert_path(&mut edit, lanes, Move { shape, frame }),
        };
        self.saved = edit.finish(start);
        undo
    }

    /// Takes back the expansions since `mark`, of which there is at least one.
    #[inline(always)]
    pub fn undo(&mut self, mark: Mark) {
        debug_assert!(usize::from(mark.saved) < self.saved);
        let mut table = self.table.editor();
        self.journal
            .restore(&mut table, mark.saved.into(), self.saved);
        self.saved = mark.saved.into();
        while self.raised.len() > mark.raised.into()
            && let Some(face) = self.raised.pop()
        {
            table.set_degree(face, table.view().degree(face) - 1);
        }
        table.set_face_count(mark.faces.into());
    }
}
