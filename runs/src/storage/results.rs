//! A folder of shard results: every file in it whose name ends in `.result`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use fullerite_generator::{Shard, TREE_VERSION};

use super::coverage::Coverage;
use super::format::Kind;
use crate::state::{Adder, Job, State, whole};
use crate::words::note;

const EXTENSION: &str = "result";
/// Bounds the memory of a list of work.
const MOST_LISTED: u64 = 10_000_000;

pub struct Results<'a>(pub &'a Path);

/// The sum of a folder's results.
pub struct Sum {
    /// An unsharded run, finished if no shard is missing.
    pub state: State,
    pub coverage: Coverage,
}

impl Results<'_> {
    /// Creates the folder and proves that it can be written.
    pub fn prepare(&self) -> anyhow::Result<()> {
        let probe = fs::create_dir_all(self.0).and_then(|()| tempfile::tempfile_in(self.0));
        probe.with_context(|| format!("cannot write results to {}", self.0.display()))?;
        Ok(())
    }

    pub fn path(&self, run: &State) -> PathBuf {
        let (index, count) = (run.shard.index(), run.shard.count());
        self.0.join(format!("shard-{index}-of-{count}.{EXTENSION}"))
    }

    pub fn write(&self, state: &State) -> anyhow::Result<()> {
        Kind::Result.write(&self.path(state), state)
    }

    /// The result of `run`, if the folder holds one that still stands.
    pub fn find(&self, run: &State) -> anyhow::Result<Option<State>> {
        let path = self.path(run);
        if !path.exists() {
            return Ok(None);
        }
        let saved = read(&path)?;
        run.ensure_same_run(&saved)
            .with_context(|| refusal(&path))?;
        if saved.tree == TREE_VERSION || self.is_complete() {
            note(format_args!("Already done: {}.", path.display()));
            return Ok(Some(saved));
        }
        note(format_args!(
            "{} is from an unfinished set of generation tree {}, and this program walks tree \
             {TREE_VERSION}: the shard starts again.",
            path.display(),
            saved.tree
        ));
        Ok(None)
    }

    /// Every result with its path, read one at a time.
    pub fn read_all(
        &self,
    ) -> anyhow::Result<impl Iterator<Item = anyhow::Result<(PathBuf, State)>> + use<>> {
        let list = |entries: fs::ReadDir| entries.map(|entry| Ok(entry?.path())).collect();
        let mut paths: Vec<PathBuf> = fs::read_dir(self.0)
            .and_then(list)
            .with_context(|| format!("cannot read the folder {}", self.0.display()))?;
        paths.retain(|path| is_result(path));
        paths.sort();
        Ok((paths.into_iter()).map(|path| read(&path).map(|state| (path, state))))
    }

    /// The job of the first result, if there is one.
    pub fn job(&self) -> anyhow::Result<Option<Job>> {
        let first = self.read_all()?.next().transpose()?;
        Ok(first.map(|(_, result)| result.job))
    }

    fn is_complete(&self) -> bool {
        matches!(self.sum(|_, _| Ok(())), Ok(Some(sum)) if sum.state.is_finished())
    }

    /// The shards that have still to run for a complete set: those of `partition`, or their halves
    /// where a part is done. The results of an unfinished older tree are run again as they were cut.
    pub fn work_left(&self, partition: Shard) -> anyhow::Result<Vec<Shard>> {
        ensure!(
            partition.count() <= MOST_LISTED,
            "{} shards are too many: a folder takes up to {MOST_LISTED}",
            partition.count()
        );
        if self.is_complete() {
            return Ok(Vec::new());
        }
        let (mut coverage, mut work, mut first) = (Coverage::default(), Vec::new(), None);
        for result in self.read_all()? {
            let (path, result) = result?;
            let (first, job) = first.get_or_insert_with(|| (path.clone(), result.job.clone()));
            ensure_same_job((&path, &result.job), (first, job))?;
            cover(&mut coverage, &path, &result)?;
            work.extend((result.tree != TREE_VERSION).then_some(result.shard));
        }
        let missing = coverage.missing(partition.count()).map_err(|root| {
            anyhow!(
                "{} shards do not fit the results in {}: only {root}, {}, {} and so on, doubling, \
                 can complete them",
                partition.count(),
                self.0.display(),
                2 * u128::from(root),
                4 * u128::from(root)
            )
        })?;
        work.extend(missing);
        work.sort_by_key(|shard| (shard.count(), shard.index()));
        Ok(work)
    }

    /// Adds the results up. They must be disjoint shards of one job and one tree.
    pub fn sum(&self, add: Adder) -> anyhow::Result<Option<Sum>> {
        let mut results = self.read_all()?.peekable();
        let (first, mut state) = match results.peek() {
            None => return Ok(None),
            Some(Err(error)) => return Err(anyhow!("{error:#}")),
            Some(Ok((path, result))) => {
                let mut empty = State::new(result.job.clone(), whole());
                empty.tree = result.tree;
                (path.clone(), empty)
            }
        };
        let mut coverage = Coverage::default();
        for result in results {
            let (path, result) = result?;
            ensure_same_job((&path, &result.job), (&first, &state.job))?;
            ensure!(
                result.tree == state.tree,
                "{} is from generation tree {}, but {} is from tree {}: trees cannot be mixed, so \
                 run the older shards again",
                path.display(),
                result.tree,
                first.display(),
                state.tree
            );
            cover(&mut coverage, &path, &result)?;
            state.cpu_seconds += result.cpu_seconds;
            (state.findings.add(result.findings, add)).with_context(|| refusal(&path))?;
        }
        if coverage.gaps().is_empty() {
            state.next_size = state.job.max + 2;
        }
        Ok(Some(Sum { state, coverage }))
    }
}

/// macOS keeps a file's attributes in `._NAME` on file systems that have no place for them.
fn is_result(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    path.extension().is_some_and(|end| end == EXTENSION) && !name.starts_with(b"._")
}

fn ensure_same_job(
    (path, job): (&Path, &Job),
    (first, other): (&Path, &Job),
) -> anyhow::Result<()> {
    let (path, first) = (path.display(), first.display());
    ensure!(
        job == other,
        "{path} is from `{job}`, but {first} is from `{other}`"
    );
    Ok(())
}

fn cover(coverage: &mut Coverage, path: &Path, result: &State) -> anyhow::Result<()> {
    let path = path.display();
    (coverage.insert(result.shard, path.to_string()))
        .map_err(|other| anyhow!("{path} overlaps {other}: remove one of them"))
}

fn read(path: &Path) -> anyhow::Result<State> {
    let state = Kind::Result.read(path).with_context(|| refusal(path))?;
    ensure!(state.is_finished(), "{}: it is unfinished", refusal(path));
    Ok(state)
}

fn refusal(path: &Path) -> String {
    format!("cannot use the result {}", path.display())
}
