//! `read` and `isomer`.

use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use clap::ValueEnum;
use fullerite_invariants::Watcher;
use fullerite_molecule::{Input, Records};
use fullerite_runs::arguments::Threads;
use fullerite_runs::atlas::Atlas;
use fullerite_runs::query::Supervisor;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::background::Background;
use crate::cage::Cage;
use crate::cages::{Batch, Cages};
use crate::errors::invalid;
use crate::graph;

thread_local! {
    /// That of the call which this thread reads for.
    static SUPERVISOR: RefCell<Arc<Supervisor>> = RefCell::default();
}

/// Shared by all calls, so that no size is generated twice.
static ATLAS: LazyLock<Arc<Atlas>> = LazyLock::new(|| {
    let is_cancelled = || SUPERVISOR.with_borrow(|supervisor| supervisor.should_stop());
    Atlas::new().cancelled_by(is_cancelled).into()
});

/// Iterate over the fullerenes in a file of any format that the command line reads.
///
/// `n` is the size of pentagon indices that do not give their own, `format` replaces the guess at
/// the format, and `numbering` says whether a label counts "all" isomers or the "ipr" ones.
#[pyfunction]
#[pyo3(signature = (path, *, n=None, format=None, numbering=None))]
pub fn read(
    py: Python<'_>,
    path: PathBuf,
    n: Option<usize>,
    format: Option<&str>,
    numbering: Option<&str>,
) -> PyResult<Cages> {
    let input = input(n, numbering)?.with_format(choice("format", format)?);
    open(py, input, move |input| input.open(path))
}

/// Return the fullerene with an Atlas label such as "C80:7", a name, or a list of pentagon indices.
///
/// From 60 atoms up, a label's number counts the IPR isomers if there are so many, as in the
/// literature. `numbering` decides that: "all" or "ipr". `n` is the size of bare indices.
#[pyfunction]
#[pyo3(signature = (text, *, n=None, numbering=None))]
pub fn isomer(
    py: Python<'_>,
    text: String,
    n: Option<usize>,
    numbering: Option<&str>,
) -> PyResult<Cage> {
    let mut cages = open(py, input(n, numbering)?, move |input| input.parse(&text))?;
    match (cages.__next__(py)?, cages.__next__(py)?) {
        (Some(cage), None) => Ok(cage),
        _ => Err(PyValueError::new_err(
            "the text must give exactly one fullerene",
        )),
    }
}

fn input(n: Option<usize>, numbering: Option<&str>) -> PyResult<Input> {
    let input = Input::new().with_order(n).with_isomers(ATLAS.clone());
    Ok(input.with_numbering(choice("numbering", numbering)?))
}

fn choice<T: ValueEnum>(argument: &str, word: Option<&str>) -> PyResult<Option<T>> {
    let refusal = |word| {
        let values = T::value_variants().iter().filter_map(T::to_possible_value);
        let names = Vec::from_iter(values.map(|value| value.get_name().to_owned()));
        invalid(
            argument,
            word,
            format!("the possible values are {}", names.join(", ")),
        )
    };
    word.map(|word| T::from_str(word, true).map_err(|_| refusal(word)))
        .transpose()
}

fn open(
    py: Python<'_>,
    input: Input,
    records: impl FnOnce(Input) -> fullerite_molecule::Result<Records> + Send + 'static,
) -> PyResult<Cages> {
    let mut background = Background::start(Threads::default(), move |outbox| {
        SUPERVISOR.set(outbox.supervisor.clone());
        let listener = outbox.clone();
        let records = records(input.on_note(move |text| listener.note(text)))?;
        outbox.send(Batch::default())?;
        for record in records {
            let record = record?;
            record.fullerene()?;
            let codes = graph::encode(&record.plane_cubic()?)?;
            let ends = vec![codes.len()];
            outbox.send(Batch { codes, ends })?;
        }
        Ok(())
    })?;
    // The first batch is empty, and shows that the file has opened.
    background.next(py)?;
    Ok(background.into())
}
