//! The graph under construction: expansions in place, and a journal to take them back.
//!
//! Invariant: undoing restores every dart's number, so moves listed for a parent stay good while
//! its children come and go.
//!
//! Rows are written whole. That takes one or two vector stores, from which the processor can
//! serve the loads that follow.

mod expand;

use fullerite_graph::{Dart, DualTable, DualView, Face, PlaneGraph};

use crate::limits::MAX_FACES;

#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct Row([Dart; 16]);

/// No expansion rewrites more than 21 rows for each face that it adds.
const JOURNAL: usize = 8192;
const _: () = assert!(21 * MAX_FACES <= JOURNAL);

struct Journal {
    rows: [Row; JOURNAL],
    faces: [Face; JOURNAL],
}

/// A state to come back to.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    saved: u16,
    raised: u16,
    pub faces: u16,
}

pub struct Mesh {
    table: DualTable,
    /// The first `saved` entries are rows as they were before they were overwritten.
    journal: Box<Journal>,
    saved: usize,
    /// The faces that have gained a side.
    raised: Vec<Face>,
}

impl Default for Mesh {
    fn default() -> Self {
        let journal = Box::new(Journal {
            rows: [Row::default(); JOURNAL],
            faces: [Face(0); JOURNAL],
        });
        Self {
            table: DualTable::default(),
            journal,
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

    #[inline(always)]
    pub fn undo(&mut self, mark: Mark) {
        for entry in (mark.saved.into()..self.saved).rev() {
            *self.table.row_mut(self.journal.faces[entry % JOURNAL]) =
                self.journal.rows[entry % JOURNAL].0;
        }
        self.saved = mark.saved.into();
        for &face in &self.raised[mark.raised.into()..] {
            self.table
                .set_degree(face, self.table.view().degree(face) - 1);
        }
        self.raised.truncate(mark.raised.into());
        self.table.set_face_count(mark.faces.into());
    }

    /// Gives some darts of one face new twins, in that face's row only.
    #[inline(always)]
    fn redirect<const COUNT: usize>(&mut self, changes: [(Dart, Dart); COUNT]) {
        let face = changes[0].0.face();
        let old = self.save(face);
        let mut row = old;
        for (dart, twin) in changes {
            let former = self.view().twin(dart);
            row = std::array::from_fn(|slot| if old[slot] == former { twin } else { row[slot] });
        }
        *self.table.row_mut(face) = row;
    }

    #[inline(always)]
    fn save(&mut self, face: Face) -> [Dart; 16] {
        let row = *self.table.row_mut(face);
        self.journal.rows[self.saved % JOURNAL] = Row(row);
        self.journal.faces[self.saved % JOURNAL] = face;
        self.saved += 1;
        row
    }
}
