//! How a process ends.

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use crate::outcome::Outcome;
use crate::stop;
use crate::words::note;

pub const ERROR_CODE: u8 = 2;

/// Turns a command's result into its exit code. An error is one line, and a closed pipe is none.
pub fn exit(result: anyhow::Result<Outcome>) -> ExitCode {
    ExitCode::from(match result {
        Ok(Outcome::Done) | Err(_) if stop::is_interrupted() => {
            note(stop::STOPPED);
            Outcome::Stopped.code()
        }
        Ok(outcome) => outcome.code(),
        Err(error) if is_closed_pipe(&error) => 0,
        Err(error) => {
            note(format_args!("error: {error:#}"));
            ERROR_CODE
        }
    })
}

/// Whether the reader of our output has gone away.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|e| e.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == ErrorKind::BrokenPipe)
}
