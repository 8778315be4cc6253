//! Puts finished records into Atlas order, and changes nothing else about them.

use std::fs::File;
use std::io::{BufWriter, Read, Seek, SeekFrom, Write};

use anyhow::{Context, Result};
use fullerite_spiral::Spiral;

use super::SPILL_FAILED;
use super::key::{self, WIDE};
use super::spill::Spill;

/// Sorts any number of records in the temporary folder. Equal ones keep their order.
pub struct RecordSorter {
    /// Each record after its length. A key's tag is the place of that.
    records: BufWriter<File>,
    length: u64,
    keys: Vec<[u8; WIDE]>,
    spill: Spill<WIDE>,
}

impl RecordSorter {
    /// A sorter without records.
    pub fn new() -> Result<Self> {
        Ok(Self {
            records: BufWriter::new(tempfile::tempfile().context(SPILL_FAILED)?),
            length: 0,
            keys: Vec::new(),
            spill: Spill::default(),
        })
    }

    /// Adds the record of the fullerene that has this
    /// [`atlas_spiral`](fullerite_spiral::Fullerene::atlas_spiral).
    pub fn push(&mut self, spiral: &Spiral, record: &[u8]) -> Result<()> {
        let key = key::pack(spiral, self.length)?;
        self.spill.push(&mut self.keys, key).context(SPILL_FAILED)?;
        for part in [&(record.len() as u64).to_le_bytes(), record] {
            self.records.write_all(part).context(SPILL_FAILED)?;
            self.length += part.len() as u64;
        }
        Ok(())
    }

    /// The records in order.
    pub fn finish(self) -> Result<impl Iterator<Item = Result<Vec<u8>>>> {
        let mut file = self.records.into_inner().context(SPILL_FAILED)?;
        let keys = self.spill.merge(vec![self.keys]).context(SPILL_FAILED)?;
        let mut read = move |key: [u8; WIDE]| {
            let mut length = [0; 8];
            file.seek(SeekFrom::Start(key::tag(&key)))?;
            file.read_exact(&mut length)?;
            let mut record = vec![0; u64::from_le_bytes(length) as usize];
            file.read_exact(&mut record).map(|()| record)
        };
        Ok(keys.map(move |key| key.and_then(&mut read).context(SPILL_FAILED)))
    }
}
