//! `verify counts`: how many graphs are there?

use anyhow::Result;
use fullerite_generator::Node;
use serde::{Deserialize, Serialize};

use crate::check::{Check, Tally};
use crate::outcome::Status;
use crate::question::{Presentation, Size, cells};
use crate::state::Totals;

/// Every run takes a census, which is all that is asked.
pub struct Nothing;

#[derive(Default, Serialize, Deserialize)]
pub struct NoTally {}

impl Tally for NoTally {
    fn add(&mut self, _: Self) {}
}

impl Check for Nothing {
    type Tally = NoTally;

    #[inline]
    fn holds(&mut self, _: Node<'_>, _: &mut NoTally) -> bool {
        true
    }
}

pub struct Counts;

impl Presentation for Counts {
    fn header(&self) -> Vec<&'static str> {
        vec!["n", "class", "count", "published", "status"]
    }

    fn rows(&self, size: &Size<'_>, _: Status) -> Result<Vec<Vec<String>>> {
        let rows = self.figures(size)?.into_iter().map(|(column, count)| {
            let published = size.published.get(column, size.n);
            let published = published.map_or_else(String::new, |figure| figure.to_string());
            let status = size.compare(&[(column, count)]);
            cells![size.n, column.name(), count, published, status]
        });
        Ok(rows.collect())
    }

    fn summary(&self, graphs: &str, _: &Totals) -> Result<String> {
        Ok(format!("Generated {graphs}."))
    }
}
