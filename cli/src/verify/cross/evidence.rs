//! The planar code files that hold a mismatch. No existing file is ever replaced.

use std::fs::{self, File};
use std::io::{BufWriter, ErrorKind, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use fullerite_graph::PlaneGraph;
use fullerite_graph::formats::{Encoder, Format};
use fullerite_patches::Code;

use crate::common::{grouped, note};

/// The folder for the files.
pub struct Evidence(PathBuf);

/// One file being written.
pub struct Exhibit {
    path: PathBuf,
    file: BufWriter<File>,
    graphs: u64,
}

impl Evidence {
    /// Proves that `folder` is writable. The default is the current folder, or else the temporary.
    pub fn new(folder: Option<PathBuf>) -> Result<Self> {
        let Some(folder) = folder else {
            let here = tempfile::tempfile_in(".").map(|_| PathBuf::new());
            return Ok(Self(here.unwrap_or_else(|_| std::env::temp_dir())));
        };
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
        let mut path = self.0.join(format!("cross-{name}.planar"));
        let mut copy = 1;
        let file = loop {
            match File::create_new(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => copy += 1,
                file => break file.with_context(|| format!("cannot create {}", path.display()))?,
            }
            path.set_file_name(format!("cross-{name}.{copy}.planar"));
        };
        let mut exhibit = Exhibit {
            path,
            file: BufWriter::new(file),
            graphs: 0,
        };
        exhibit.write(|file| file.write_all(Format::PlanarCode.header()))?;
        Ok(exhibit)
    }
}

impl Exhibit {
    pub fn add(&mut self, graph: &PlaneGraph) -> Result<()> {
        let mut record = Vec::new();
        Encoder::new(Format::PlanarCode).plane(graph, &mut record)?;
        self.graphs += 1;
        self.write(|file| file.write_all(&record))
    }

    /// Finishes the file, and tells the user of it.
    pub fn close(mut self) -> Result<()> {
        self.write(Write::flush)?;
        let noun = if self.graphs == 1 { "graph" } else { "graphs" };
        let (graphs, path) = (grouped(self.graphs), self.path.display());
        note(format_args!("Saved {graphs} {noun} in {path}."));
        Ok(())
    }

    fn write(
        &mut self,
        action: impl FnOnce(&mut BufWriter<File>) -> std::io::Result<()>,
    ) -> Result<()> {
        action(&mut self.file).with_context(|| format!("cannot write {}", self.path.display()))
    }
}
