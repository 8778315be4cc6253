//! The questions of `verify`, and the one that a user's own check becomes.

mod barnette;
mod claim;
mod claim_on_nets;
mod conjecture;
mod counts;
mod spiral;
pub mod symmetric;
#[cfg(test)]
mod tests;

use anyhow::{Result, bail};

pub use conjecture::conjecture;

use crate::question::Question;
use crate::state::Job;

/// The question that a job of `verify` asks.
pub fn built_in(job: &Job) -> Result<Question> {
    Ok(match (&job.program, &*job.command) {
        (None, "counts") => counting(),
        (None, "barnette") => Question::new(fullerite_barnette::Checker::new, barnette::Barnette),
        (None, "spiral") => Question::new(fullerite_spiral::Checker::default, spiral::Spiral),
        (None, "claim") => claim::question(job)?,
        _ => bail!("this program does not know `{job}`: use the one that ran it"),
    })
}

pub(crate) fn counting() -> Question {
    Question::new(|| counts::Nothing, counts::Counts)
}
