//! Chemists' files, Atlas numbers, coordinates and projections.

mod atlas;
mod coordinates;
mod damage;
mod dialects;
mod pictures;
mod reading;

use fullerite_graph::PlaneGraph;
use fullerite_molecule::{Input, Record};

use crate::describe::{C60, C380};
use crate::support::{Finished, fullerite, run_with_input};

const D2_C28: &str = "D2-[1,2,3,4,5,7,10,12,13,14,15,16]-C28-fullerene";
const TD_C28: &str = "Td-[1,2,3,5,7,9,10,11,12,13,14,15]-C28-fullerene";

/// Runs `fullerite` with the space-separated `line`.
fn pipe(line: &str, input: impl AsRef<[u8]>) -> Finished {
    run_with_input(fullerite(&Vec::from_iter(line.split(' '))), input.as_ref())
}

#[track_caller]
fn output(line: &str, input: impl AsRef<[u8]>) -> String {
    pipe(line, input).exits(0).text().to_owned()
}

/// Asserts exit 2 with a message that holds `cause`.
#[track_caller]
fn refuse(line: &str, input: impl AsRef<[u8]>, cause: &str) {
    let stderr = pipe(line, input).exits(2).stderr;
    assert!(stderr.contains(cause), "{stderr}");
}

#[track_caller]
fn records(text: &str) -> Vec<Record> {
    let records = Input::new().parse(text).and_then(Iterator::collect);
    records.unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

#[track_caller]
fn names(text: &str) -> Vec<String> {
    let name = |record: &Record| match record.fullerene() {
        Ok(fullerene) => fullerene.name().to_string(),
        Err(error) => panic!("{error} in\n{text}"),
    };
    records(text).iter().map(name).collect()
}

fn cubic(name: &str) -> PlaneGraph {
    records(name)[0].plane_cubic().unwrap()
}

/// The thinnest tube, whose caps are half dodecahedra. `order` is a multiple of 10.
fn tube(order: usize) -> String {
    let faces = order / 2 + 2;
    let indices = (1..=6).chain(faces - 5..=faces).map(|i| format!(" {i}"));
    format!("C{order}{}", String::from_iter(indices))
}
