//! A folder of shard results: every file in it whose name ends in `.result`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use fullerite_generator::TREE_VERSION;

use super::coverage::Coverage;
use super::job::whole;
use super::record::Record;
use super::store::Kind;
use crate::common::note;

const EXTENSION: &str = "result";

pub struct Results<'a>(pub &'a Path);

/// The sum of a folder's results.
pub struct Sum {
    /// An unsharded run, finished if no shard is missing.
    pub record: Record,
    pub coverage: Coverage,
}

impl Results<'_> {
    /// Creates the folder and proves that it can be written.
    pub fn prepare(&self) -> anyhow::Result<()> {
        let probe = fs::create_dir_all(self.0).and_then(|()| tempfile::tempfile_in(self.0));
        probe.with_context(|| format!("cannot write results to {}", self.0.display()))?;
        Ok(())
    }

    fn path(&self, run: &Record) -> PathBuf {
        let (index, count) = (run.shard.index(), run.shard.count());
        self.0.join(format!("shard-{index}-of-{count}.{EXTENSION}"))
    }

    pub fn write(&self, record: &Record) -> anyhow::Result<()> {
        let tag = format!(".{}", std::process::id());
        Kind::Result.write(&self.path(record), &tag, record)
    }

    /// The result of `run`, if the folder holds one that still stands.
    pub fn find(&self, run: &Record) -> anyhow::Result<Option<Record>> {
        let path = self.path(run);
        if !path.exists() {
            return Ok(None);
        }
        let saved = read(&path)?;
        run.ensure_same_run(&saved)
            .with_context(|| refusal(&path))?;
        let is_complete = |sum: Option<Sum>| sum.is_some_and(|sum| sum.record.is_finished());
        if saved.tree == TREE_VERSION || self.sum().is_ok_and(is_complete) {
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
    ) -> anyhow::Result<impl Iterator<Item = anyhow::Result<(PathBuf, Record)>> + use<>> {
        let list = |entries: fs::ReadDir| entries.map(|entry| Ok(entry?.path())).collect();
        let mut paths: Vec<PathBuf> = fs::read_dir(self.0)
            .and_then(list)
            .with_context(|| format!("cannot read the folder {}", self.0.display()))?;
        paths.retain(|path| path.extension().is_some_and(|end| end == EXTENSION));
        paths.sort();
        Ok((paths.into_iter()).map(|path| read(&path).map(|record| (path, record))))
    }

    /// Adds the results up. They must be disjoint shards of one job and one tree.
    pub fn sum(&self) -> anyhow::Result<Option<Sum>> {
        let mut results = self.read_all()?.peekable();
        let (first, mut record) = match results.peek() {
            None => return Ok(None),
            Some(Err(error)) => return Err(anyhow!("{error:#}")),
            Some(Ok((path, result))) => {
                let mut empty = Record::new(result.job, whole());
                empty.tree = result.tree;
                (path.display().to_string(), empty)
            }
        };
        let mut coverage = Coverage::default();
        for result in results {
            let (path, result) = result?;
            let path = path.display();
            ensure!(
                result.job == record.job,
                "{path} is from `verify {}`, but {first} is from `verify {}`",
                result.job,
                record.job
            );
            ensure!(
                result.tree == record.tree,
                "{path} is from generation tree {}, but {first} is from tree {}: trees cannot be \
                 mixed, so run the older shards again",
                result.tree,
                record.tree
            );
            (coverage.insert(result.shard, path.to_string()))
                .map_err(|other| anyhow!("{path} overlaps {other}: remove one of them"))?;
            record.cpu_seconds += result.cpu_seconds;
            record.findings.add(result.findings);
        }
        if coverage.gaps().is_empty() {
            record.next_size = record.job.max + 2;
        }
        Ok(Some(Sum { record, coverage }))
    }
}

fn read(path: &Path) -> anyhow::Result<Record> {
    let record = Kind::Result.read(path).with_context(|| refusal(path))?;
    ensure!(record.is_finished(), "{}: it is unfinished", refusal(path));
    Ok(record)
}

fn refusal(path: &Path) -> String {
    format!("cannot use the result {}", path.display())
}
