//! Where and when a run saves its state.

use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, bail};
use fullerite_generator::TREE_VERSION;

use super::format::Kind;
use crate::state::State;
use crate::words::note;

/// A checkpoint file that this process has locked.
pub struct Checkpoint {
    path: PathBuf,
    /// On a file of its own, since every save replaces the checkpoint.
    lock: File,
    saved_at: Instant,
}

impl Checkpoint {
    /// Locks `path`, and moves `state` on to the state saved there, if any.
    pub fn resume(path: &Path, state: &mut State) -> anyhow::Result<Self> {
        let refusal = || format!("cannot use the checkpoint {}", path.display());
        // Read once before locking, so that no lock file appears beside a stranger's file.
        load(path, state).with_context(refusal)?;
        let checkpoint = Self::lock(path).with_context(refusal)?;
        if let Some(saved) = load(path, state).with_context(refusal)? {
            note(format_args!("Resuming from {}.", path.display()));
            *state = saved;
        }
        if state.tree != TREE_VERSION && (state.is_sharded() || !state.is_finished()) {
            let old_tree = state.tree;
            state.move_to_current_tree();
            note(format_args!(
                "The checkpoint comes from generation tree {old_tree} and this program walks tree \
                 {TREE_VERSION}: finished sizes stand, and the unfinished band starts again from \
                 n = {}.",
                state.next_size
            ));
        }
        Ok(checkpoint)
    }

    /// Locks `path` without reading it.
    pub fn lock(path: &Path) -> anyhow::Result<Self> {
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let mut options = File::options();
        let lock = options.append(true).create(true).read(true);
        let lock = lock.open(lock_path(&path))?;
        match lock.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => bail!("another process is using it"),
            // Some cluster file systems have no locks. Each save is still whole and consistent.
            Err(TryLockError::Error(error)) => note(format_args!(
                "warning: cannot lock {} ({error}); do not start this command twice",
                path.display()
            )),
        }
        Ok(Self {
            path,
            lock,
            saved_at: Instant::now(),
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The time since the last save.
    pub fn age(&self) -> Duration {
        self.saved_at.elapsed()
    }

    pub fn save(&mut self, state: &State) -> anyhow::Result<()> {
        Kind::Checkpoint.write(&self.path, state)?;
        self.saved_at = Instant::now();
        Ok(())
    }

    /// Ends a finished run. Only now may the lock file go: two processes could then both get a lock,
    /// and neither has work to save.
    pub fn close(self, keep: bool) -> anyhow::Result<()> {
        if !keep
            && let Err(error) = fs::remove_file(&self.path)
            // Where locks are local to a node, a twin of this process may have been quicker.
            && error.kind() != ErrorKind::NotFound
        {
            return Err(error).with_context(|| format!("cannot remove {}", self.path.display()));
        }
        // A file of that name with anything in it is not ours.
        if self.lock.metadata().is_ok_and(|lock| lock.len() == 0) {
            drop(self.lock);
            fs::remove_file(lock_path(&self.path)).ok();
        }
        Ok(())
    }
}

/// Every name of a checkpoint leads to one lock.
pub fn lock_path(checkpoint: &Path) -> PathBuf {
    let path = fs::canonicalize(checkpoint).unwrap_or_else(|_| checkpoint.to_owned());
    let mut name = path.into_os_string();
    name.push(".lock");
    name.into()
}

fn load(path: &Path, run: &State) -> anyhow::Result<Option<State>> {
    if !path.try_exists()? {
        return Ok(None);
    }
    let saved = Kind::Checkpoint.read(path)?;
    run.ensure_same_run(&saved)?;
    if saved.tree == TREE_VERSION {
        saved.open_band()?;
    }
    Ok(Some(saved))
}

/// The file in the user's state folder to which a long run of this command saves.
pub fn automatic_path(state: &State) -> Option<PathBuf> {
    let folder = match std::env::var_os("FULLERITE_STATE_DIR") {
        Some(folder) if !folder.is_empty() => PathBuf::from(folder),
        _ => (dirs::state_dir().or_else(dirs::data_local_dir)?).join("fullerite"),
    };
    let (job, shard) = (state.job.file_stem(), state.shard);
    Some(folder.join(match state.is_sharded() {
        true => format!(
            "{job}-shard-{}-of-{}.checkpoint",
            shard.index(),
            shard.count()
        ),
        false => format!("{job}.checkpoint"),
    }))
}
