//! The `completions` and `man` subcommands of both binaries.

use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::Command;
use clap_mangen::Man;

use super::{Files, Outcome, Output};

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
        Files::default().stdout()?.write(&script)?;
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
            None => write_page(&Man::new(command), &Files::default().stdout()?)?,
            Some(folder) => {
                std::fs::create_dir_all(&folder)
                    .with_context(|| format!("cannot write man pages to {}", folder.display()))?;
                let mut command = command.disable_help_subcommand(true);
                command.build();
                write_pages(&command, &folder)?;
            }
        }
        Ok(Outcome::Done)
    }
}

fn write_pages(command: &Command, folder: &Path) -> anyhow::Result<()> {
    let page = Man::new(command.clone());
    write_page(
        &page,
        &Files::default().out(Some(&folder.join(page.get_filename())))?,
    )?;
    (command.get_subcommands()).try_for_each(|subcommand| write_pages(subcommand, folder))
}

fn write_page(page: &Man, output: &Output) -> anyhow::Result<()> {
    let mut text = Vec::new();
    page.render(&mut text)?;
    output.write(&text)?;
    output.finish()
}
