//! Arguments, exit codes and output shared by every command.
