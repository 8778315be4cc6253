//! Saves counterexamples as planar code, the moment they are found.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use fullerite_graph::formats::write_planar_code;
use fullerite_spiral::Fullerene;

use super::findings::Witness;
use super::record::Record;
use crate::common::note;

/// The published name of a fullerene.
pub fn name(witness: &Witness) -> anyhow::Result<String> {
    Ok(Fullerene::from_dual(&witness.0)?.name().to_string())
}

/// Saves to `--out`, or else each graph to a file of its own.
pub struct WitnessFiles<'a> {
    out: Option<&'a Path>,
    saved: usize,
}

impl<'a> WitnessFiles<'a> {
    /// Proves that `out` can be written, and leaves its contents alone for now.
    pub fn open(out: Option<&'a Path>) -> anyhow::Result<Self> {
        if let Some(path) = out {
            let is_new = fs::symlink_metadata(path).is_err();
            let probe = File::options().append(true).create(true).open(path);
            probe.with_context(|| cannot_write(path))?;
            if is_new {
                fs::remove_file(path).with_context(|| cannot_write(path))?;
            }
        }
        Ok(Self { out, saved: 0 })
    }

    pub fn has_out(&self) -> bool {
        self.out.is_some()
    }

    /// Saves the witnesses that are new since the last call.
    pub fn catch_up(&mut self, record: &Record) -> anyhow::Result<()> {
        let witnesses = &record.findings.witnesses;
        for (index, witness) in witnesses.iter().enumerate().skip(self.saved) {
            let path = match self.out {
                Some(out) => write(out, &witnesses[..=index]).map(|()| out.to_owned()),
                None => write_alone(witness),
            };
            let path = path.with_context(|| {
                let lists = String::from(witness.clone());
                format!("cannot save the counterexample whose dual has the neighbour lists {lists}")
            })?;
            let (n, path) = (witness.order(), path.display());
            note(format_args!(
                "Saved a counterexample with {n} vertices to {path}."
            ));
            self.saved = index + 1;
        }
        Ok(())
    }

    /// Also makes `--out` an empty list if a finished run found nothing.
    pub fn finish(&mut self, record: &Record) -> anyhow::Result<()> {
        self.catch_up(record)?;
        match self.out {
            Some(out) if self.saved == 0 && record.is_finished() => write(out, &[]),
            _ => Ok(()),
        }
    }
}

/// Writes to the current folder, or failing that to the temporary one. The name depends on the
/// graph, so that shards and reruns do not overwrite each other's finds.
fn write_alone(witness: &Witness) -> anyhow::Result<PathBuf> {
    let digest = crc32fast::hash(String::from(witness.clone()).as_bytes());
    let name = format!("counterexample-n{}-{digest:08x}.planar", witness.order());
    let write_to = |path: PathBuf| write(&path, std::slice::from_ref(witness)).map(|()| path);
    write_to(PathBuf::from(&name)).or_else(|_| write_to(std::env::temp_dir().join(&name)))
}

fn write(path: &Path, witnesses: &[Witness]) -> anyhow::Result<()> {
    let graphs = witnesses.iter().map(|witness| witness.0.dual());
    let graphs: Vec<_> = graphs.collect::<Result<_, _>>()?;
    let mut bytes = Vec::new();
    write_planar_code(&mut bytes, &graphs)?;
    let write = || {
        let mut file = File::create(path)?;
        file.write_all(&bytes)?;
        // A pipe or a device cannot be synced.
        if file.metadata()?.is_file() {
            file.sync_all()?;
        }
        io::Result::Ok(())
    };
    write().with_context(|| cannot_write(path))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
