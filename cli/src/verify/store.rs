//! The stored form of a record: a line with its kind and version, JSON, and a line with the CRC-32
//! of both.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::record::Record;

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

    /// Reads a record. The caller names the file in the error.
    pub fn read(self, path: &Path) -> anyhow::Result<Record> {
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
        let record: Record =
            serde_json::from_slice(&sealed[body_start..]).context("it is damaged")?;
        record.validate()?;
        Ok(record)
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

    /// Replaces `path`, so that after any crash it holds the old record or the new one. `tag` keeps
    /// the drafts of simultaneous writers apart.
    pub fn write(self, path: &Path, tag: &str, record: &Record) -> anyhow::Result<()> {
        let body = serde_json::to_string_pretty(record)?;
        let mut text = format!("fullerite {} {VERSION}\n{body}\n", self.name());
        text += &seal(text.as_bytes());
        let draft = with_suffix(path, &format!("{tag}.tmp"));
        let written = replace(path, &draft, text.as_bytes()).inspect_err(|_| {
            fs::remove_file(&draft).ok();
        });
        written.with_context(|| format!("cannot write the {} {}", self.name(), path.display()))
    }
}

fn seal(bytes: &[u8]) -> String {
    format!("crc32 {:08x}\n", crc32fast::hash(bytes))
}

pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn replace(path: &Path, draft: &Path, bytes: &[u8]) -> io::Result<()> {
    // A crash may have left a draft behind.
    fs::remove_file(draft).ok();
    let mut file = File::create_new(draft)?;
    file.write_all(bytes)?;
    file.sync_all()?;
    drop(file);
    fs::rename(draft, path)?;
    // This makes the rename durable where folders can be synced, which Windows and some network
    // file systems do not allow. Without it a power cut brings back the previous record.
    if let Some(folder) = std::path::absolute(path)?.parent() {
        File::open(folder).and_then(|folder| folder.sync_all()).ok();
    }
    Ok(())
}
