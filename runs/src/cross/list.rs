//! A user's list, read into canonical codes.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, RangeInclusive};

use anyhow::{Result, ensure};
use fullerite_graph::{Class, DualTable, PlaneGraph};
use fullerite_molecule::{Record, Records};
use fullerite_patches::Code;

use super::evidence::Evidence;
use super::sides::enumeration;
use crate::published::Column;

/// The graphs of a file, by size.
pub struct List(BTreeMap<usize, Listed>);

/// The graphs of one size.
#[derive(Default)]
pub struct Listed {
    pub codes: Vec<Code>,
    /// For each row, the number of graphs that are too large or too irregular to have a code.
    /// They are foreign, and are saved as they are read.
    pub uncoded: BTreeMap<Column, usize>,
}

impl From<Vec<Code>> for Listed {
    fn from(codes: Vec<Code>) -> Self {
        let uncoded = BTreeMap::new();
        Self { codes, uncoded }
    }
}

enum Entry {
    Coded(Code),
    Uncoded(PlaneGraph),
}

impl List {
    /// Reads every record. Without a `range`, every size in it must be small enough to audit.
    pub fn read(
        records: Records,
        class: Class,
        range: Option<&RangeInclusive<usize>>,
        evidence: &Evidence,
    ) -> Result<Self> {
        let mut sizes: BTreeMap<usize, Listed> = BTreeMap::new();
        let mut foreign = None;
        let encode = |table: &mut DualTable, record: &Record| {
            let (n, entry) = encode(table, record)?;
            if range.is_none() {
                enumeration(class, n).map_err(|cause| record.error(cause))?;
            }
            anyhow::Ok((n, entry))
        };
        let _ = records.map_ordered(DualTable::default, encode, |(n, entry)| {
            let listed = sizes.entry(n).or_default();
            match entry {
                Entry::Coded(code) => listed.codes.push(code),
                Entry::Uncoded(cubic) => {
                    let smallest_face = cubic.faces().iter().map(Vec::len).min();
                    let row = row_of(class, smallest_face.unwrap_or(0));
                    *listed.uncoded.entry(row).or_default() += 1;
                    match &mut foreign {
                        Some(exhibit) => exhibit,
                        None => foreign.insert(evidence.create("only-other")?),
                    }
                    .add(&cubic)?;
                }
            }
            Ok(ControlFlow::Continue(()))
        })?;
        foreign.map(|exhibit| exhibit.close()).transpose()?;
        ensure!(
            range.is_some() || !sizes.is_empty(),
            "the list is empty: give the sizes that it should hold, with --n or --max"
        );
        Ok(Self(sizes))
    }

    /// The sizes that occur.
    pub fn sizes(&self) -> impl Iterator<Item = usize> {
        self.0.keys().copied()
    }

    /// Removes the graphs of one size.
    pub fn take(&mut self, n: usize) -> Listed {
        self.0.remove(&n).unwrap_or_default()
    }
}

fn encode(table: &mut DualTable, record: &Record) -> Result<(usize, Entry)> {
    if record.dual().is_ok_and(|dual| table.load(&dual).is_ok())
        && let Some(code) = Code::of(table.view())
    {
        return Ok((table.view().order(), Entry::Coded(code)));
    }
    let cubic = record.plane_cubic()?;
    Ok((cubic.vertex_count(), Entry::Uncoded(cubic)))
}

/// The row that counts a graph: the Barnette class is split by smallest face, as it was published.
pub fn row_of(class: Class, smallest_face: usize) -> Column {
    match (class, smallest_face) {
        (Class::Barnette, 3) => Column::MinFace3,
        (Class::Barnette, 4) => Column::MinFace4,
        (Class::Ipr, _) => Column::Ipr,
        _ => Column::Fullerenes,
    }
}
