//! The iterator of cages.

use pyo3::prelude::*;

use crate::background::Background;
use crate::cage::Cage;

/// Graphs in planar code, one after another. Handing them over in bulk keeps locks and the
/// allocator's traffic between threads out of the loop.
#[derive(Default)]
pub struct Batch {
    pub codes: Vec<u8>,
    pub ends: Vec<usize>,
}

impl Batch {
    fn get(&self, index: usize) -> Option<&[u8]> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Some(&self.codes[start..end])
    }
}

/// An iterator of cages, which other threads produce a little ahead of it.
///
/// As with a generator, an exception ends it. Dropping it, or `close()`, stops the threads.
#[pyclass(module = "fullerite")]
pub struct Cages {
    background: Option<Background<Batch>>,
    batch: Batch,
    taken: usize,
}

impl From<Background<Batch>> for Cages {
    fn from(background: Background<Batch>) -> Self {
        Self {
            background: Some(background),
            batch: Batch::default(),
            taken: 0,
        }
    }
}

#[pymethods]
impl Cages {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    pub fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Cage>> {
        loop {
            if let Some(code) = self.batch.get(self.taken) {
                self.taken += 1;
                return Ok(Some(Cage::of_code(code)));
            }
            match self
                .background
                .as_mut()
                .map_or(Ok(None), |work| work.next(py))
            {
                Ok(Some(batch)) => (self.batch, self.taken) = (batch, 0),
                end => {
                    self.close(py);
                    return end.map(|_| None);
                }
            }
        }
    }

    /// Stop the threads. The iterator then yields nothing more.
    fn close(&mut self, py: Python<'_>) {
        self.batch = Batch::default();
        let background = self.background.take();
        py.detach(|| drop(background));
    }
}
