//! `verify counts --method symmetry`: fullerenes = (oriented + achiral) / 2.

use anyhow::Result;
use fullerite_generator::symmetric::NetSearch;

use super::bands::{Session, at};
use super::fitting::{self, FITTED_TO};
use super::verdicts::Verdicts;
use crate::outcome::Outcome;
use crate::published::{Column, Published};
use crate::question::cells;
use crate::table::Table;
use crate::words::note;

const HEADER: [&str; 7] = [
    "n",
    "class",
    "count",
    "published",
    "status",
    "oriented",
    "achiral",
];

/// Prints a row for each size, and a summary.
pub fn run(session: &Session) -> Result<Outcome> {
    let (mut table, mut verdicts) = (Table::stdout(&HEADER)?, Verdicts::default());
    let is_done = print_rows(session, Published::built_in(), &mut table, &mut verdicts)?;
    note(format_args!(
        "Each count is (oriented + achiral) / 2, and no published count went in. The achiral \
         isomers are counted from their nets. The oriented count comes from a formula whose series \
         were found by trial, not derived; its coefficients are solved from the main generator's \
         fullerenes up to n = {FITTED_TO}, which are more than they need and must all fit. A match \
         confirms the published table, not the main generator at larger sizes."
    ));
    Ok(verdicts.summarise(!is_done))
}

/// False if it was stopped.
fn print_rows(
    session: &Session,
    published: &Published,
    table: &mut Table,
    verdicts: &mut Verdicts,
) -> Result<bool> {
    let Some(formula) = fitting::fit(session.stop)? else {
        return Ok(false);
    };
    let groups: Vec<_> = NetSearch::all_groups()
        .filter(|group| !group.is_chiral())
        .collect();
    for band in session.bands() {
        let Some(census) = session.census(&groups, band.clone())? else {
            return Ok(false);
        };
        for n in band.step_by(2) {
            let achiral = at(&census, n).iter().map(|(_, count)| count).sum();
            let (count, oriented) = fitting::totals(&formula, n, achiral)?;
            let [figure, status] = verdicts.compare(n, count, published.get(Column::Fullerenes, n));
            table.row(cells![
                n,
                Column::Fullerenes.name(),
                count,
                figure,
                status,
                oriented,
                achiral
            ])?;
        }
    }
    Ok(true)
}
