//! The `completions` and `man` subcommands of both binaries.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Context;
use clap::Command;

use super::Outcome;

/// Print a completion script for a shell
#[derive(clap::Args, Debug)]
pub struct CompletionsArgs {
    /// The shell
    shell: clap_complete::Shell,
}

impl CompletionsArgs {
    /// Prints the script for `command`.
    pub fn run(self, mut command: Command) -> anyhow::Result<Outcome> {
        // Built in memory, since the generator panics on a closed pipe.
        let (name, mut script) = (command.get_name().to_owned(), Vec::new());
        clap_complete::generate(self.shell, &mut command, name, &mut script);
        io::stdout().write_all(&script)?;
        Ok(Outcome::Done)
    }
}

/// Print the man page, or write one for every subcommand into a folder
#[derive(clap::Args, Debug)]
pub struct ManArgs {
    /// The folder, such as ~/.local/share/man/man1
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,
}

impl ManArgs {
    /// Renders the pages of `command`.
    pub fn run(self, command: Command) -> anyhow::Result<Outcome> {
        match self.folder {
            None => clap_mangen::Man::new(command).render(&mut io::stdout())?,
            Some(folder) => std::fs::create_dir_all(&folder)
                .and_then(|()| clap_mangen::generate_to(command, &folder))
                .with_context(|| format!("cannot write man pages to {}", folder.display()))?,
        }
        Ok(Outcome::Done)
    }
}
