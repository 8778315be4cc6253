//! Invariants as Python's numbers, computed without the GIL and awake to Ctrl-C.

use std::cell::OnceCell;

use fullerite_invariants::{Invariant, Watcher};
use fullerite_runs::query::Supervisor;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyInt;

use crate::errors::{exception, warn};
use crate::graph::Graph;

pub fn value<'py>(
    py: Python<'py>,
    graph: &Graph,
    invariant: Invariant,
) -> PyResult<Bound<'py, PyAny>> {
    let number = py.detach(|| {
        let signals = Signals(OnceCell::new());
        let number = graph.invariant(invariant, &signals);
        signals
            .0
            .into_inner()
            .map_or_else(|| number.map_err(exception), Err)
    })?;
    let Some(integer) = number.to_integer() else {
        return number.to_f64().into_bound_py_any(py);
    };
    match u64::try_from(&integer) {
        Ok(small) => small.into_bound_py_any(py),
        // Python limits the length of decimal integers, but not of hexadecimal ones.
        Err(_) => py.get_type::<PyInt>().call1((format!("{integer:x}"), 16)),
    }
}

/// Stops at the first exception from a signal handler, or from a warning that is set to be an error.
struct Signals(OnceCell<PyErr>);

impl Signals {
    fn attempt(&self, action: impl FnOnce(Python<'_>) -> PyResult<()>) {
        if let Some(Err(error)) = Python::try_attach(action) {
            self.0.set(error).ok();
        }
    }
}

impl Watcher for Signals {
    fn should_stop(&self) -> bool {
        self.attempt(|py| py.check_signals());
        self.0.get().is_some()
    }

    fn warn_of_delay(&self, invariant: Invariant, order: usize) {
        self.attempt(|py| warn(py, &Supervisor::words_for_delay(invariant, order)));
    }
}
