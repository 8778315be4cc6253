//! The process's arguments.

use clap::error::ErrorKind;

use crate::exit::ERROR_CODE;
use crate::words::note;

/// Parses the process's arguments. Help exits with 0, and a bad argument with one line and 2.
pub fn parse_command_line<P: clap::Parser>() -> P {
    P::try_parse().unwrap_or_else(|error| {
        if !error.use_stderr()
            || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
        {
            error.exit();
        }
        let text = error.render().to_string();
        let is_cause = |line: &&str| !line.starts_with("Usage:") && !line.starts_with("For more");
        let cause = text.lines().take_while(is_cause);
        let words: Vec<&str> = cause.flat_map(str::split_whitespace).collect();
        note(words.join(" ").replace(" tip:", "; tip:"));
        std::process::exit(ERROR_CODE.into())
    })
}
