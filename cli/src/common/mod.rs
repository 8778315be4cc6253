//! Arguments, exit codes and output shared by every command.

mod arguments;
mod manual;
mod outcome;
mod stop;
mod table;
mod words;

pub use arguments::{ClassName, Sizes, Threads, parse_duration};
pub use manual::{CompletionsArgs, ManArgs};
pub use outcome::{Outcome, Status, exit, is_closed_pipe, parse_command_line};
pub use stop::Stop;
pub use table::Table;
pub use words::{grouped, note, rough_time};
