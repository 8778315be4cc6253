//! Hands a thread's records over to the output.

use anyhow::Result;
use fullerite_molecule::{OutputFormat, Printer};

use crate::common::Output;

/// Empties the printer into `output`, numbering CSV rows as they arrive there.
pub fn flush(printer: &mut Printer, output: &Output) -> Result<()> {
    let written = match printer.style().format {
        OutputFormat::Csv => output.write_numbered(printer.bytes()),
        _ => output.write(printer.bytes()),
    };
    printer.clear();
    written
}
