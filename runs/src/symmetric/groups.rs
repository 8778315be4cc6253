//! `verify groups`: how many isomers have each point group? C1 has those that the nets leave.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, RangeInclusive};

use anyhow::{Context, Result, ensure};
use fullerite_formula::Formula;
use fullerite_generator::Class;
use fullerite_generator::symmetric::{Census, Isomer, IsomerVisitor, NetSearch};
use fullerite_graph::DualView;
use fullerite_graph::symmetry::PointGroup;

use super::bands::{Session, at, bar};
use super::fitting;
use super::verdicts::Verdicts;
use crate::listing::{Consumer, Listing};
use crate::outcome::{Outcome, Status};
use crate::published;
use crate::question::cells;
use crate::share_bar::ShareBar;
use crate::table::Table;
use crate::words::note;

const HEADER: [&str; 6] = ["n", "class", "group", "count", "published", "status"];

/// The most vertices for a class, or why it has no groups to count.
pub fn largest_order(class: Class) -> Result<usize> {
    ensure!(
        class != Class::Barnette,
        "there are nets only for fullerenes, so --class must be fullerenes or ipr"
    );
    Ok(match class {
        Class::Ipr => fullerite_generator::MAX_ORDER,
        _ => NetSearch::MAX_ORDER,
    })
}

/// Prints a row for each size and group that occurs or is published, and a summary.
pub fn run(session: &Session, class: Class) -> Result<Outcome> {
    let mut rows = Rows {
        class,
        table: Table::stdout(&HEADER)?,
        verdicts: Verdicts::default(),
    };
    let is_done = match class {
        Class::Ipr => print_ipr(session, &mut rows)?,
        _ => print_fullerenes(session, &mut rows)?,
    };
    note(match class {
        Class::Ipr => {
            "The symmetric isomers come from their nets. C1 is the rest of the generated total."
        }
        _ => {
            "The symmetric isomers come from their nets. C1 is the rest of the total that \
             `verify counts --method symmetry` gives, by a formula whose series were found by trial."
        }
    });
    Ok(rows.verdicts.summarise(!is_done))
}

struct Rows {
    class: Class,
    table: Table,
    verdicts: Verdicts,
}

impl Rows {
    fn print(&mut self, n: usize, symmetric: &[(PointGroup, u64)], total: u64) -> Result<()> {
        let rest = total.checked_sub(symmetric.iter().map(|(_, count)| count).sum());
        let rest =
            rest.with_context(|| format!("the nets give more than all isomers at n = {n}"))?;
        let mut counts = BTreeMap::from_iter(symmetric.iter().copied());
        counts.insert(PointGroup::C1, rest);
        let figures = published::groups(self.class, n);
        let mut groups: Vec<_> = NetSearch::all_groups().chain([PointGroup::C1]).collect();
        groups.sort_by_cached_key(|group| (group.order(), group.to_string()));
        for group in groups {
            let count = counts.get(&group).copied().unwrap_or(0);
            let figure = figures.map(|figures| figures.get(&group).copied().unwrap_or(0));
            if count > 0 || figure > Some(0) {
                let [figure, status] = self.verdicts.compare(n, count, figure);
                self.table
                    .buffered_row(cells![n, self.class, group, count, figure, status])?;
            }
        }
        self.table.flush()
    }

    /// The formula knows how many isomers have each kind of rotation, which tests both lists.
    fn test_rotations(
        &mut self,
        formula: &Formula,
        n: usize,
        symmetric: &[(PointGroup, u64)],
    ) -> Result<()> {
        if !formula.has_rotations_of(n, symmetric)? {
            note(format_args!(
                "The nets and the formula disagree on the rotations at n = {n}."
            ));
            self.verdicts.enter(n, Status::Mismatch);
        } else if let Some(figures) = published::groups(self.class, n)
            && !formula.has_rotations_of(n, &Vec::from_iter(figures.clone()))?
        {
            note(format_args!(
                "At n = {n}, the counts from the nets fit the formula and the published ones do not."
            ));
        }
        Ok(())
    }
}

/// False if it was stopped.
fn print_fullerenes(session: &Session, rows: &mut Rows) -> Result<bool> {
    let Some(formula) = fitting::fit(session.stop)? else {
        return Ok(false);
    };
    let groups: Vec<_> = NetSearch::all_groups().collect();
    for band in session.bands() {
        let Some(census) = session.census(&groups, band.clone())? else {
            return Ok(false);
        };
        for n in band.step_by(2) {
            let symmetric = at(&census, n);
            let achiral = symmetric.iter().filter(|(group, _)| !group.is_chiral());
            let (total, _) = fitting::totals(&formula, n, achiral.map(|(_, count)| count).sum())?;
            rows.print(n, &symmetric, total)?;
            rows.test_rotations(&formula, n, &symmetric)?;
        }
    }
    Ok(true)
}

/// False if it was stopped.
fn print_ipr(session: &Session, rows: &mut Rows) -> Result<bool> {
    for band in session.bands() {
        let Some(censuses) = symmetric_ipr(session, band.clone())? else {
            return Ok(false);
        };
        let (source, _) = Listing::new(Class::Ipr, band.clone()).whole_class()?;
        let counter = |_| Totals(vec![0; band.end() / 2 + 1]);
        let mut totals: Vec<_> = (0..rayon::current_num_threads()).map(counter).collect();
        if source.feed_showing(&mut totals, session.stop, true)? == Outcome::Stopped {
            return Ok(false);
        }
        for n in band.step_by(2) {
            let total = totals.iter().map(|totals| totals.0[n / 2]).sum();
            rows.print(n, &at(&censuses, n), total)?;
        }
    }
    Ok(true)
}

/// By half the number of vertices.
struct Totals(Vec<u64>);

impl Consumer for Totals {
    #[inline]
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        self.0[view.order() / 2] += 1;
        Ok(())
    }
}

fn symmetric_ipr(session: &Session, band: RangeInclusive<usize>) -> Result<Option<Census>> {
    let bar = bar(&band);
    let counter = |_| IprCounter {
        session,
        bar: &bar,
        census: Census::new(),
    };
    let mut counters: Vec<_> = (0..rayon::current_num_threads()).map(counter).collect();
    let search = NetSearch::new(&Vec::from_iter(NetSearch::all_groups()), band)?;
    let is_done = search.run(&mut counters).is_continue();
    let mut census = Census::new();
    for (key, count) in counters.into_iter().flat_map(|counter| counter.census) {
        *census.entry(key).or_default() += count;
    }
    Ok(is_done.then_some(census))
}

struct IprCounter<'a> {
    session: &'a Session,
    bar: &'a ShareBar,
    census: Census,
}

impl IsomerVisitor for IprCounter<'_> {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        if isomer.is_ipr() {
            *self
                .census
                .entry((isomer.order(), isomer.point_group()))
                .or_default() += 1;
        }
        ControlFlow::Continue(())
    }

    fn pause(&mut self, share: f64) -> ControlFlow<()> {
        self.session.pause(self.bar, share)
    }
}
