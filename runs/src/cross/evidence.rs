//! The planar code files that hold a mismatch. No existing file is ever replaced.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use fullerite_graph::PlaneGraph;
use fullerite_graph::formats::{Encoder, Format};
use fullerite_patches::Code;

use crate::files::Output;
use crate::words::{grouped, note};

/// The folder for the files.
pub struct Evidence(PathBuf);

/// One file being written.
pub struct Exhibit {
    file: Output,
    graphs: u64,
}

impl Evidence {
    /// Proves that `folder` is writable. The default is the current folder, or else the temporary.
    pub fn new(folder: Option<PathBuf>) -> Result<Self> {
        let Some(folder) = folder else {
            let here = tempfile::tempfile_in(".").map(|_| PathBuf::new());
            return Ok(Self(here.unwrap_or_else(|_| std::env::temp_dir())));
        };
        ensure!(
            folder != Path::new("-"),
            "--out cannot be -, since it names a folder"
        );
        fs::create_dir_all(&folder)
            .and_then(|()| tempfile::tempfile_in(&folder))
            .with_context(|| format!("cannot write to the folder {}", folder.display()))?;
        Ok(Self(folder))
    }

    /// Saves the graphs, if there are any.
    pub fn save(&self, name: &str, codes: &[Code]) -> Result<()> {
        if codes.is_empty() {
            return Ok(());
        }
        let mut exhibit = self.create(name)?;
        for code in codes {
            exhibit.add(&code.to_graph())?;
        }
        exhibit.close()
    }

    /// Starts `cross-NAME.planar`, or `cross-NAME.2.planar` and so on if that exists.
    pub fn create(&self, name: &str) -> Result<Exhibit> {
        let file = Output::fresh(&self.0, &format!("cross-{name}"), "planar")?;
        Ok(Exhibit {
            file: file.with_header(Format::PlanarCode.header()),
            graphs: 0,
        })
    }
}

impl Exhibit {
    pub fn add(&mut self, graph: &PlaneGraph) -> Result<()> {
        let mut record = Vec::new();
        Encoder::new(Format::PlanarCode).plane(graph, &mut record)?;
        self.graphs += 1;
        self.file.write(&record)
    }

    /// Finishes the file, and tells the user of it.
    pub fn close(self) -> Result<()> {
        self.file.finish()?;
        let noun = if self.graphs == 1 { "graph" } else { "graphs" };
        let (graphs, path) = (grouped(self.graphs), self.file.name());
        note(format_args!("Saved {graphs} {noun} in {path}."));
        Ok(())
    }
}
