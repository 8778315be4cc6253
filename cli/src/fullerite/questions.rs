//! The arguments that ask for invariants.

use std::num::NonZeroUsize;

use fullerite_invariants::{Invariant, Quantity};

#[derive(clap::Args, Debug)]
pub struct With {
    /// Add a CSV column for each of these invariants, such as kekule,gap
    #[arg(long = "with", value_name = "NAMES", value_delimiter = ',', long_help = with_help())]
    pub invariants: Vec<Invariant>,
}

fn with_help() -> String {
    let names = Vec::from_iter(Invariant::ALL.iter().map(|invariant| invariant.name()));
    format!(
        "Add a CSV column for each of these invariants: {}",
        names.join(", ")
    )
}

#[derive(clap::Args, Debug)]
pub struct Ranking {
    /// Write only the K isomers with the least values of --by, least first
    #[arg(long, value_name = "K", requires = "by", conflicts_with_all = ["count", "sort"])]
    best: Option<NonZeroUsize>,
    /// The number to rank by, such as hexagon_strain, or -gap for the greatest gap first
    #[arg(
        long,
        value_name = "EXPRESSION",
        requires = "best",
        allow_hyphen_values = true
    )]
    pub by: Option<Quantity>,
}

impl Ranking {
    pub fn chosen(&self) -> Option<(usize, &Quantity)> {
        self.best.map(NonZeroUsize::get).zip(self.by.as_ref())
    }
}
