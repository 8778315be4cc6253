//! The files that let a run outlive its process: its checkpoint and its shard result.

mod checkpoint;
mod coverage;
mod format;
mod results;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use coverage::Gap;
pub use results::{Results, Sum};

use self::checkpoint::{Checkpoint, automatic_path, lock_path};
use crate::arguments::LongRun;
use crate::files::Files;
use crate::state::State;
use crate::words::note;

/// The default keeps nothing.
#[derive(Default)]
pub struct Storage<'a> {
    checkpoint: Option<Checkpoint>,
    interval: Duration,
    /// Whether the checkpoint stays when the run is done.
    is_lasting: bool,
    /// Where to checkpoint if the run proves long.
    automatic: Option<PathBuf>,
    results: Option<Results<'a>>,
}

impl<'a> Storage<'a> {
    /// Declares the files that a run with these options may write, so that nothing else does.
    pub fn reserve(options: &LongRun, state: &State, files: &mut Files) -> anyhow::Result<()> {
        if let Some(folder) = &options.results {
            let results = Results(folder);
            // A file has no identity before its folder exists.
            results.prepare()?;
            files.reserve("the result", &results.path(state))?;
        }
        if let Some(path) = options.checkpoint.clone().or_else(|| automatic_path(state)) {
            files.reserve("--checkpoint", &path)?;
            files.reserve("the checkpoint's lock", &lock_path(&path))?;
        }
        Ok(())
    }

    /// Moves `state` on to the saved one, and proves that the files can be written.
    pub fn open(options: &'a LongRun, state: &mut State) -> anyhow::Result<Self> {
        let results = options.results.as_deref().map(Results);
        if let Some(results) = &results
            && let Some(result) = results.find(state)?
        {
            *state = result;
            return Ok(Self::default());
        }
        let is_automatic = options.checkpoint.is_none() && !options.no_checkpoint;
        let mut automatic = automatic_path(state).filter(|_| is_automatic);
        let left_behind = automatic.take_if(|path| path.exists());
        let mut checkpoint = None;
        if let Some(path) = options.checkpoint.as_ref().or(left_behind.as_ref()) {
            let resumed = Checkpoint::resume(path, state)?;
            checkpoint.insert(resumed).save(state)?;
        }
        Ok(Self {
            checkpoint,
            interval: options.checkpoint_every,
            is_lasting: options.checkpoint.is_some() && results.is_none(),
            automatic,
            results,
        })
    }

    /// The longest time between saves, if there is a checkpoint.
    pub fn interval(&self) -> Option<Duration> {
        self.checkpoint.as_ref().map(|_| self.interval)
    }

    /// Starts to checkpoint in the state folder. Nobody asked for it, so a failure only warns.
    pub fn start_automatic(&mut self, state: &State) {
        let Some(path) = self.automatic.take() else {
            return;
        };
        let start = || {
            fs::create_dir_all(path.parent().unwrap_or(Path::new(".")))?;
            let mut checkpoint = Checkpoint::lock(&path)?;
            checkpoint.save(state)?;
            anyhow::Ok(checkpoint)
        };
        match start() {
            Ok(checkpoint) => {
                note(format_args!("Saving checkpoints to {}.", path.display()));
                self.checkpoint = Some(checkpoint);
            }
            Err(error) => note(format_args!(
                "warning: running without the checkpoint {} ({error:#}); --checkpoint FILE names \
                 another",
                path.display()
            )),
        }
    }

    /// Saves now if waiting for one more `slice` would be too long.
    pub fn save_if_due(&mut self, state: &State, slice: Duration) -> anyhow::Result<()> {
        match &mut self.checkpoint {
            // Twice, since a slice may overrun.
            Some(checkpoint) if checkpoint.age() + 2 * slice >= self.interval => {
                checkpoint.save(state)
            }
            _ => Ok(()),
        }
    }

    /// Saves the checkpoint, and the result of a finished run. Each is tried even if the other fails.
    pub fn save(&mut self, state: &State) -> anyhow::Result<()> {
        let checkpoint = self.checkpoint.as_mut();
        let saved = checkpoint.map_or(Ok(()), |checkpoint| checkpoint.save(state));
        let results = self.results.as_ref().filter(|_| state.is_finished());
        saved.and(results.map_or(Ok(()), |results| results.write(state)))
    }

    /// To be called once the rows are out.
    pub fn close(self, state: &State, is_quiet: bool) -> anyhow::Result<()> {
        match self.checkpoint {
            Some(checkpoint) if state.is_finished() => checkpoint.close(self.is_lasting)?,
            _ if state.is_finished() || is_quiet => {}
            Some(checkpoint) => note(format_args!(
                "Stopped early. The same command resumes from {}.",
                checkpoint.path().display()
            )),
            None => note("Stopped early. With --checkpoint FILE a stopped run can be resumed."),
        }
        Ok(())
    }
}
