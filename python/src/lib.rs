//! The native module of the Python package. Doc comments on its classes and functions are their
//! docstrings, and `fullerite/_native.pyi` has their types.
#![cfg(feature = "python")]

mod background;
mod cage;
mod cages;
mod errors;
mod generating;
mod graph;
mod reading;
mod values;

/// The native part of the package.
#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        cage::Cage,
        cages::Cages,
        generating::{count, generate},
        reading::{isomer, read},
    };

    #[pymodule_export]
    #[allow(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
