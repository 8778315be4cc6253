//! The files that let a run outlive its process: its checkpoint and its shard result.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::checkpoint::{Checkpoint, automatic_path};
use super::command_line::LongRun;
use super::record::Record;
use super::results::Results;
use crate::common::note;

/// The default keeps nothing.
#[derive(Default)]
pub struct Safekeeping<'a> {
    checkpoint: Option<Checkpoint>,
    interval: Duration,
    /// Whether the checkpoint stays when the run is done.
    is_lasting: bool,
    /// Where to checkpoint if the run proves long.
    automatic: Option<PathBuf>,
    results: Option<Results<'a>>,
}

impl<'a> Safekeeping<'a> {
    /// Moves `record` on to its saved state, and proves that the files can be written.
    pub fn open(options: &'a LongRun, record: &mut Record) -> anyhow::Result<Self> {
        let results = options.results.as_deref().map(Results);
        if let Some(results) = &results {
            results.prepare()?;
            if let Some(result) = results.find(record)? {
                *record = result;
                return Ok(Self::default());
            }
        }
        let is_automatic = options.checkpoint.is_none() && !options.no_checkpoint;
        let mut automatic = automatic_path(record).filter(|_| is_automatic);
        let left_behind = automatic.take_if(|path| path.exists());
        let mut checkpoint = None;
        if let Some(path) = options.checkpoint.as_ref().or(left_behind.as_ref()) {
            let resumed = Checkpoint::resume(path, record)?;
            checkpoint.insert(resumed).save(record)?;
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
    pub fn start_automatic(&mut self, record: &Record) {
        let Some(path) = self.automatic.take() else {
            return;
        };
        let start = || {
            fs::create_dir_all(path.parent().unwrap_or(Path::new(".")))?;
            let mut checkpoint = Checkpoint::lock(&path)?;
            checkpoint.save(record)?;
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
    pub fn save_if_due(&mut self, record: &Record, slice: Duration) -> anyhow::Result<()> {
        match &mut self.checkpoint {
            // Twice, since a slice may overrun.
            Some(checkpoint) if checkpoint.age() + 2 * slice >= self.interval => {
                checkpoint.save(record)
            }
            _ => Ok(()),
        }
    }

    /// Saves the checkpoint, and the result of a finished run. Each is tried even if the other fails.
    pub fn save(&mut self, record: &Record) -> anyhow::Result<()> {
        let checkpoint = self.checkpoint.as_mut();
        let saved = checkpoint.map_or(Ok(()), |checkpoint| checkpoint.save(record));
        let results = self.results.as_ref().filter(|_| record.is_finished());
        saved.and(results.map_or(Ok(()), |results| results.write(record)))
    }

    /// To be called once the rows are out.
    pub fn close(self, record: &Record) -> anyhow::Result<()> {
        match self.checkpoint {
            Some(checkpoint) if record.is_finished() => checkpoint.close(self.is_lasting)?,
            Some(checkpoint) => note(format_args!(
                "Stopped early. The same command resumes from {}.",
                checkpoint.path().display()
            )),
            None if record.is_finished() => {}
            None => note("Stopped early. With --checkpoint FILE a stopped run can be resumed."),
        }
        Ok(())
    }
}
