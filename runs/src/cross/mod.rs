//! The generator's set of graphs beside the patch enumerator's, or a user's list.

mod comparison;
mod evidence;
mod list;
mod report;
mod sides;

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;
use fullerite_graph::Class;
use fullerite_molecule::Records;

use self::evidence::Evidence;
use self::list::{List, Listed};
use self::report::Report;
use self::sides::Sides;
use crate::files::Output;
use crate::outcome::Outcome;
use crate::stop::Stop;

/// A comparison that is ready to run.
pub struct Cross {
    class: Class,
    range: Option<RangeInclusive<usize>>,
    has_pruning: bool,
    evidence: Evidence,
}

impl Cross {
    /// Without a `range` the sizes are those of the list. Differences are saved in `folder`.
    pub fn new(
        class: Class,
        range: Option<RangeInclusive<usize>>,
        has_pruning: bool,
        folder: Option<PathBuf>,
    ) -> Result<Self> {
        if let Some(range) = &range {
            sides::enumeration(class, *range.end())?;
        }
        let evidence = Evidence::new(folder)?;
        Ok(Self {
            class,
            range,
            has_pruning,
            evidence,
        })
    }

    /// Compares the generator with `list`, or else with the patch enumerator.
    pub fn run(self, list: Option<Records>, csv: Output, stop: Stop) -> Result<Outcome> {
        let range = self.range;
        let read = |records| List::read(records, self.class, range.as_ref(), &self.evidence);
        let mut list = list.map(read).transpose()?;
        // Heeded only now, so that a stop still ends a wait for input.
        let sides = Sides::new(self.class, self.has_pruning, stop.heed());

        let mut sizes: BTreeSet<usize> = range.iter().flat_map(|r| r.clone().step_by(2)).collect();
        sizes.extend(list.iter().flat_map(List::sizes));
        let mut report = Report::new(csv, self.class, self.evidence)?;
        for n in sizes {
            let is_asked_for = range.as_ref().is_none_or(|r| r.contains(&n));
            let generated = match is_asked_for {
                true => sides.generate(n)?,
                false => Some(Vec::new()),
            };
            let other = match &mut list {
                Some(list) => Some(list.take(n)),
                None => sides.glue(n)?.map(Listed::from),
            };
            match generated.zip(other) {
                Some((generated, other)) => report.compare(n, is_asked_for, generated, other)?,
                None => report.partial(n)?,
            }
        }
        Ok(report.finish(if list.is_some() {
            "the list"
        } else {
            "the patch enumerator"
        }))
    }
}
