//! Arguments that several subcommands of `verify` share.

use anyhow::{Result, ensure};
use fullerite_runs::Job;
use fullerite_runs::arguments::Scope;

use crate::common::{Class, class_parser};

/// The arguments that only make sense when graphs are generated.
pub const GENERATING: [&str; 9] = [
    "min",
    "max",
    "no_pruning",
    "out",
    "checkpoint",
    "checkpoint_every",
    "no_checkpoint",
    "shard",
    "results",
];

#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub struct ClassChoice {
    /// The graphs to count [default: fullerenes]
    #[arg(long, value_parser = class_parser())]
    class: Option<Class>,
    /// With --class ipr, filter the fullerene tree: slower, and a cross-check of the usual method
    #[arg(long)]
    ipr_filter: bool,
}

impl ClassChoice {
    pub fn is_given(self) -> bool {
        self.class.is_some() || self.ipr_filter
    }

    /// The class, for a command that has no `--ipr-filter`.
    pub fn plain(self) -> Result<Class> {
        ensure!(!self.ipr_filter, "--ipr-filter is only for counts");
        Ok(self.class.unwrap_or_default())
    }

    pub fn counts_job(self, scope: Scope) -> Result<Job> {
        let class = self.class.unwrap_or_default();
        ensure!(
            class == Class::Ipr || !self.ipr_filter,
            "--ipr-filter needs --class ipr"
        );
        let mut job = scope.job("counts", class)?;
        job.ipr_filter = self.ipr_filter;
        Ok(job)
    }
}
