//! Every row, in a file for each subject.
//!
//! Jobs run in the order of their rows, so rows that share a job should be neighbours.

mod claims;
mod large_sizes;
mod molecules;
mod shards;
mod symmetry;
mod whole_runs;

use crate::row::Row;

/// With `quick`, the sizes are tiny.
pub fn all(quick: bool) -> Vec<Row> {
    let mut rows = whole_runs::rows(quick);
    rows.extend(shards::rows(quick));
    rows.extend(large_sizes::rows(quick));
    rows.extend(molecules::rows(quick));
    rows.extend(claims::rows(quick));
    rows.extend(symmetry::rows(quick));
    rows
}
