//! Users' files, as every command reads them.

use std::path::Path;

pub use fullerite_molecule::Record;
use fullerite_molecule::{Input, Records};

use crate::common::note;

/// Opens `path`, or standard input for `-`. `n` is the size of spirals that do not give their own.
pub fn open(path: &Path, n: Option<usize>) -> anyhow::Result<Records> {
    let input = Input::new().with_order(n).on_note(|text| note(text));
    Ok(input.open(path)?)
}
