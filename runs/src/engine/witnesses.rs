//! Saves counterexamples as planar code, as soon as they are found.

use std::path::Path;

use anyhow::{Result, anyhow};
use fullerite_graph::formats::{Encoder, Format};

use crate::files::{Files, Output};
use crate::question::Question;
use crate::state::{State, Witness};
use crate::words::note;

const HEADER: &[u8] = Format::PlanarCode.header();

/// Saves to `--out`. Without it, a sensation gets a file of its own, and expected counterexamples
/// share a new one.
pub struct WitnessFiles {
    list: Option<Output>,
    has_out: bool,
    are_expected: bool,
    saved: usize,
}

impl WitnessFiles {
    /// Proves that `out` can be written, and leaves its contents alone for now.
    pub fn open(files: &mut Files, out: Option<&Path>, question: &Question) -> Result<Self> {
        let list = out.map(|path| files.file("--out", path)).transpose()?;
        Ok(Self {
            has_out: list.is_some(),
            list: list.map(|list| list.with_header(HEADER)),
            are_expected: question.presentation.expects_counterexamples(),
            saved: 0,
        })
    }

    pub fn has_out(&self) -> bool {
        self.has_out
    }

    /// Saves the witnesses that are new since the last call.
    pub fn catch_up(&mut self, state: &State) -> Result<()> {
        let new = &state.findings.witnesses[self.saved..];
        let at_once = if self.are_expected { usize::MAX } else { 1 };
        for witnesses in new.chunks(at_once) {
            // The cause becomes text, since even a closed pipe is a failure here.
            let path = self.save(witnesses).map_err(|cause| {
                let lists = String::from(witnesses[0].clone());
                anyhow!(
                    "cannot save the counterexample whose dual has the neighbour lists {lists}: \
                     {cause:#}"
                )
            })?;
            let n = witnesses[0].order();
            if !self.are_expected {
                note(format_args!(
                    "Saved a counterexample with {n} vertices to {path}."
                ));
            } else if self.saved == 0 {
                note(format_args!("Saving counterexamples to {path}."));
            }
            self.saved += witnesses.len();
        }
        Ok(())
    }

    /// Also makes `--out` an empty list if a finished run found nothing.
    pub fn finish(&mut self, state: &State) -> Result<()> {
        self.catch_up(state)?;
        match &self.list {
            Some(list) if state.is_finished() => list.finish().map_err(|e| anyhow!("{e:#}")),
            _ => Ok(()),
        }
    }

    /// Returns the file's name.
    fn save(&mut self, witnesses: &[Witness]) -> Result<String> {
        let (mut records, mut encoder) = (Vec::new(), Encoder::new(Format::PlanarCode));
        for witness in witnesses {
            encoder.plane(&witness.0.dual()?, &mut records)?;
        }
        let write = |output: &Output| {
            output.write(&records)?;
            output.sync().map(|()| output.name())
        };
        if let Some(list) = &self.list {
            return write(list);
        }
        let mut write_in = |folder: &Path| {
            if !self.are_expected {
                let path = folder.join(own_file_name(&witnesses[0]));
                return write(&Files::default().out(Some(&path))?.with_header(HEADER));
            }
            let list = Output::fresh(folder, "counterexamples", "planar")?;
            write(self.list.insert(list.with_header(HEADER)))
        };
        write_in(Path::new("")).or_else(|_| write_in(&std::env::temp_dir()))
    }
}

/// It depends on the graph, so that shards and reruns do not overwrite each other's finds.
fn own_file_name(witness: &Witness) -> String {
    let digest = crc32fast::hash(String::from(witness.clone()).as_bytes());
    format!("counterexample-n{}-{digest:08x}.planar", witness.order())
}
