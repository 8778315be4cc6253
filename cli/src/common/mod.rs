//! Arguments, exit codes and output shared by every command.

mod manual;

pub use fullerite_graph::Class;
pub use fullerite_runs::arguments::{Sizes, Threads, class_parser, parse_duration};
pub use fullerite_runs::files::{Files, Output};
pub use fullerite_runs::table::Table;
pub use fullerite_runs::words::{grouped, note, rough_time};
pub use fullerite_runs::{Outcome, Status, Stop, exit, parse_command_line};
pub use manual::{CompletionsArgs, ManArgs};
