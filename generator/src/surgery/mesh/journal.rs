//! Rows as they were before an expansion overwrote them.
//!
//! Invariant: each expansion leaves a *page* of at least [`PAGE`] entries. Nearly all need no more,
//! so taking one back is a straight run of copies, with no loop to mispredict.

use fullerite_graph::{Dart, DualEditor, DualTable, DualView, Face};

use crate::limits::MAX_FACES;

#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct Row([Dart; 16]);

/// An L0 rewrites 12 rows, a square at most as many, and a path of length 2 takes 14.
const PAGE: usize = 14;
/// No expansion rewrites more than 18 rows for each face that it adds.
const ENTRIES: usize = 8192;
const _: () = assert!(18 * MAX_FACES <= ENTRIES);
/// Room after any entry, which spares the bounds checks of the next few.
const SLACK: usize = 32;
/// A dart of a face that no graph has, for the entries of a page that are not needed.
const UNUSED: Dart = Face(DualTable::MAX_FACES as u16 - 1).dart(0);

pub struct Journal {
    rows: [Row; ENTRIES + SLACK],
    /// A dart of each row's face.
    darts: [Dart; ENTRIES + SLACK],
}

impl Journal {
    pub fn new() -> Box<Self> {
        Box::new(Self {
            rows: [Row::default(); _],
            darts: [UNUSED; _],
        })
    }

    /// Puts back the entries from `start` up to `end`, which are whole pages, the last first.
    #[inline(always)]
    pub fn restore(&self, table: &mut DualEditor<'_>, start: usize, end: usize) {
        let mut put_back = |entry: usize| *table.row_of(self.darts[entry]) = self.rows[entry].0;
        let start = start % ENTRIES;
        let mut end = end % ENTRIES;
        while end > start + PAGE {
            end -= 1;
            put_back(end);
        }
        for offset in (0..PAGE).rev() {
            put_back(start + offset);
        }
    }
}

/// One expansion under way. It writes a row only if the row is saved, or its face is new.
pub struct Edit<'a> {
    pub table: DualEditor<'a>,
    journal: &'a mut Journal,
    saved: usize,
}

impl<'a> Edit<'a> {
    /// Opens a page after the first `saved` entries.
    #[inline(always)]
    pub fn new(table: DualEditor<'a>, journal: &'a mut Journal, saved: usize) -> Self {
        let saved = saved % ENTRIES;
        journal.darts[saved..saved + PAGE].fill(UNUSED);
        Self {
            table,
            journal,
            saved,
        }
    }

    /// The number of entries in the journal, if this page started at `start`.
    #[inline(always)]
    pub fn finish(self, start: usize) -> usize {
        self.saved.max(start + PAGE)
    }

    #[inline(always)]
    pub fn view(&self) -> DualView<'_> {
        self.table.view()
    }

    /// Saves the row of the face that `dart` leaves.
    #[inline(always)]
    pub fn save(&mut self, dart: Dart) -> [Dart; 16] {
        let row = *self.table.row_of(dart);
        self.journal.rows[self.saved] = Row(row);
        self.journal.darts[self.saved] = dart;
        self.saved += 1;
        row
    }

    /// Gives some darts of one face new twins, in that face's row only.
    #[inline(always)]
    pub fn redirect<const COUNT: usize>(&mut self, changes: [(Dart, Dart); COUNT]) {
        let row = *self.table.row_of(changes[0].0);
        self.rewrite(row, changes);
    }

    /// Saves that row first.
    #[inline(always)]
    pub fn save_and_redirect<const COUNT: usize>(&mut self, changes: [(Dart, Dart); COUNT]) {
        let row = self.save(changes[0].0);
        self.rewrite(row, changes);
    }

    #[inline(always)]
    fn rewrite<const COUNT: usize>(&mut self, old: [Dart; 16], changes: [(Dart, Dart); COUNT]) {
        let mut row = old;
        for (dart, twin) in changes {
            let former = self.view().twin(dart);
            row = std::array::from_fn(|slot| if old[slot] == former { twin } else { row[slot] });
        }
        *self.table.row_of(changes[0].0) = row;
    }
}
