//! The command line's errors as ordinary exceptions, and its remarks as warnings and log records.

use std::fmt::Display;
use std::io;

use fullerite_molecule::Error;
use pyo3::exceptions::{PyRuntimeWarning, PyValueError};
use pyo3::prelude::*;

/// An `OSError` of the fitting kind if the system refused something, and else a `ValueError`.
pub fn exception(error: impl Into<anyhow::Error>) -> PyErr {
    let error = error.into();
    let refusal = match error.downcast_ref() {
        Some(Error::Open { cause, .. } | Error::Threads { cause, .. }) => Some(cause),
        _ => error.chain().find_map(|cause| cause.downcast_ref()),
    };
    let message = format!("{error:#}");
    match refusal {
        Some(cause) => io::Error::new(cause.kind(), message).into(),
        None => PyValueError::new_err(message),
    }
}

pub fn invalid(argument: &str, value: &str, cause: impl Display) -> PyErr {
    PyValueError::new_err(format!("invalid value '{value}' for {argument}: {cause}"))
}

pub fn warn(py: Python<'_>, message: &str) -> PyResult<()> {
    let category = py.get_type::<PyRuntimeWarning>();
    py.import("warnings")?
        .call_method1("warn", (message, category))?;
    Ok(())
}

pub fn log(py: Python<'_>, message: &str) -> PyResult<()> {
    let logger = py
        .import("logging")?
        .call_method1("getLogger", ("fullerite",))?;
    logger.call_method1("info", ("%s", message))?;
    Ok(())
}
