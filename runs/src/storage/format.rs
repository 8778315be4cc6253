//! The stored form of a state: a line with its kind and version, JSON, and a line with the CRC-32
//! of both.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;

use anyhow::{Context, bail, ensure};

use crate::files::{draft_beside, put_in_place};
use crate::state::State;

const VERSION: &str = "1";
const LONGEST_FIRST_LINE: u64 = 64;

#[derive(Clone, Copy)]
pub enum Kind {
    Checkpoint,
    Result,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::Checkpoint => "checkpoint",
            Self::Result => "result",
        }
    }

    /// Reads a state. The caller names the file in the error.
    pub fn read(self, path: &Path) -> anyhow::Result<State> {
        ensure!(fs::metadata(path)?.is_file(), "it is not a regular file");
        let mut file = BufReader::new(File::open(path)?);
        let mut bytes = Vec::new();
        let mut start = file.by_ref().take(LONGEST_FIRST_LINE);
        start.read_until(b'\n', &mut bytes)?;
        self.check_first_line(&String::from_utf8_lossy(&bytes))?;
        let body_start = bytes.len();
        file.read_to_end(&mut bytes)?;

        let seal_start = bytes.len().saturating_sub(seal(&[]).len());
        let (sealed, last_line) = bytes.split_at(seal_start.max(body_start));
        ensure!(
            last_line == seal(sealed).as_bytes(),
            "it is damaged: the checksum is wrong"
        );
        let state: State =
            serde_json::from_slice(&sealed[body_start..]).context("it is damaged")?;
        state.validate()?;
        Ok(state)
    }

    fn check_first_line(self, line: &str) -> anyhow::Result<()> {
        let kind = self.name();
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["fullerite", name, VERSION] if name == kind => Ok(()),
            ["fullerite", name, version] if name == kind => {
                bail!("it has format version {version}, and this program reads version {VERSION}")
            }
            _ => bail!("it is damaged, or not a Fullerite {kind}"),
        }
    }

    /// Replaces `path`, so that after any crash it holds the old state or the new one.
    pub fn write(self, path: &Path, state: &State) -> anyhow::Result<()> {
        let body = serde_json::to_string_pretty(state)?;
        let mut text = format!("fullerite {} {VERSION}\n{body}\n", self.name());
        text += &seal(text.as_bytes());
        let written = draft_beside(path).and_then(|mut draft| {
            draft.as_file_mut().write_all(text.as_bytes())?;
            put_in_place(draft, path).map(drop)
        });
        written.with_context(|| format!("cannot write the {} {}", self.name(), path.display()))
    }
}

fn seal(bytes: &[u8]) -> String {
    format!("crc32 {:08x}\n", crc32fast::hash(bytes))
}
