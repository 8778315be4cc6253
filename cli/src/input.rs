//! Users' files, as every command reads them.

use std::sync::{Arc, LazyLock};

use fullerite_molecule::{Input, InputFormat, Numbering};
use fullerite_runs::atlas::Atlas;

use crate::common::note;

/// Shared by labels and `inspect --atlas`, so that no size is generated twice.
pub static ATLAS: LazyLock<Arc<Atlas>> =
    LazyLock::new(|| Arc::new(Atlas::new().with_progress_bar()));

/// `--from` and `--numbering`, for a command whose file has the id `input`.
#[derive(clap::Args, Clone, Copy, Debug)]
pub struct Reading {
    /// The format of the input [default: told from its content]
    #[arg(
        long,
        value_enum,
        value_name = "FORMAT",
        ignore_case = true,
        requires = "input"
    )]
    from: Option<InputFormat>,
    /// What a label such as C80:7 counts [default: ipr, if there are so many]
    #[arg(long, value_enum, ignore_case = true, requires = "input")]
    numbering: Option<Numbering>,
}

impl Reading {
    /// `n` is the size of spirals that do not give their own.
    pub fn input(self, n: Option<usize>) -> Input {
        Input::new()
            .with_order(n)
            .with_format(self.from)
            .with_numbering(self.numbering)
            .with_isomers(ATLAS.clone())
            .on_note(|text| note(text))
    }
}
