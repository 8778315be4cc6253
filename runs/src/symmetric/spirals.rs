//! `verify spiral --group G`: which isomers of some groups have no spiral?

use std::collections::BTreeMap;
use std::ops::{ControlFlow, RangeInclusive};
use std::path::Path;

use anyhow::Result;
use fullerite_generator::symmetric::{Isomer, IsomerVisitor, NetSearch};
use fullerite_graph::formats::{Encoder, Format};
use fullerite_graph::symmetry::PointGroup;
use fullerite_graph::{DualTable, PlaneGraph};
use fullerite_spiral::{Checker, Fullerene, Verdict};

use super::bands::{Session, bar, sizes_in_words};
use super::verdicts::Verdicts;
use crate::files::{Files, Output};
use crate::outcome::{Outcome, Status};
use crate::published::{Column, Published};
use crate::question::cells;
use crate::share_bar::ShareBar;
use crate::stop::Stop;
use crate::table::Table;
use crate::words::{grouped, note};

/// The columns of every `verify spiral` that generates its graphs.
pub(crate) const HEADER: [&str; 7] = [
    "n",
    "scope",
    "checked",
    "no_pentagon_spiral",
    "no_spiral",
    "witness",
    "status",
];

/// What the isomers of one size showed.
#[derive(Default)]
pub(crate) struct Tested {
    pub(crate) isomers: u64,
    /// Includes those with no spiral at all.
    pub(crate) no_pentagon_spiral: u64,
    /// The duals of those with no spiral, by name.
    pub(crate) witnesses: BTreeMap<String, PlaneGraph>,
}

impl Tested {
    pub(crate) fn add(&mut self, other: Self) {
        self.isomers += other.isomers;
        self.no_pentagon_spiral += other.no_pentagon_spiral;
        self.witnesses.extend(other.witnesses);
    }

    /// These are only some of the isomers, so only more than is published is a mismatch.
    fn status(&self, n: usize, published: &Published) -> Status {
        let exceeds = |column, count: u64| {
            published
                .get(column, n)
                .is_some_and(|figure| count > figure)
        };
        if exceeds(Column::NoPentagonSpiral, self.no_pentagon_spiral)
            || exceeds(Column::NoSpiral, self.witnesses.len() as u64)
        {
            Status::Mismatch
        } else if self.witnesses.is_empty() {
            Status::Holds
        } else {
            Status::Witness
        }
    }
}

/// Tests the isomers of these groups and sizes in the current rayon pool. Gives what each size
/// showed, and whether the search was stopped short.
pub(crate) fn test(
    groups: &[PointGroup],
    sizes: RangeInclusive<usize>,
    stop: Stop,
) -> Result<(BTreeMap<usize, Tested>, ControlFlow<()>)> {
    let bar = bar(&sizes);
    let tester = |_| Tester {
        checker: Checker::default(),
        table: DualTable::default(),
        sizes: BTreeMap::new(),
        bar: &bar,
        stop,
    };
    let mut testers: Vec<_> = (0..rayon::current_num_threads()).map(tester).collect();
    let flow = NetSearch::new(groups, sizes)?.run(&mut testers);
    let mut all = BTreeMap::<usize, Tested>::new();
    for (n, tested) in testers.into_iter().flat_map(|tester| tester.sizes) {
        all.entry(n).or_default().add(tested);
    }
    Ok((all, flow))
}

struct Tester<'a> {
    checker: Checker,
    table: DualTable,
    sizes: BTreeMap<usize, Tested>,
    bar: &'a ShareBar,
    stop: Stop,
}

impl IsomerVisitor for Tester<'_> {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        let fullerene =
            || Fullerene::from_dual(&isomer.to_dual()).expect("nets fold into fullerenes");
        let verdict = match isomer.load_into(&mut self.table) {
            Ok(()) => self.checker.check(self.table.view(), 0, None),
            Err(_) => match fullerene().count_spirals() {
                counts if counts.from_pentagons > 0 => Verdict::FromPentagon,
                counts if counts.total > 0 => Verdict::FromHexagonOnly,
                _ => Verdict::NoSpiral,
            },
        };
        let tested = self.sizes.entry(isomer.order()).or_default();
        tested.isomers += 1;
        tested.no_pentagon_spiral += u64::from(verdict != Verdict::FromPentagon);
        if verdict == Verdict::NoSpiral {
            tested
                .witnesses
                .insert(fullerene().name().to_string(), isomer.to_dual());
        }
        ControlFlow::Continue(())
    }

    fn pause(&mut self, share: f64) -> ControlFlow<()> {
        self.bar.show(share);
        self.stop.flow()
    }
}

/// Prints a row for each size, and a summary. The isomers with no spiral go to `out`, or else to a
/// new file.
pub fn run(session: &Session, groups: &[PointGroup], out: Option<&Path>) -> Result<Outcome> {
    NetSearch::new(groups, session.sizes.clone())?;
    let mut files = Files::default();
    let csv = files.stdout()?;
    let mut saved = Saved(
        out.map(|path| files.file("--out", path))
            .transpose()?
            .map(with_header),
    );
    let (mut table, mut verdicts) = (Table::new(csv, &HEADER)?, Verdicts::default());
    let (mut isomers, mut witnesses, mut is_stopped) = (0, 0, false);
    for band in session.bands() {
        let (mut sizes, flow) = test(groups, band.clone(), session.stop)?;
        is_stopped = flow.is_break();
        for n in band.step_by(2) {
            let tested = sizes.remove(&n).unwrap_or_default();
            saved.save(&tested)?;
            isomers += tested.isomers;
            witnesses += tested.witnesses.len() as u64;
            let status = match tested.status(n, Published::built_in()) {
                Status::Holds | Status::Witness if is_stopped => continue,
                status => status,
            };
            verdicts.enter(n, status);
            let (found, least) = (tested.witnesses.len(), tested.witnesses.keys().next());
            let least = least.map_or("", String::as_str);
            table.row(cells![
                n,
                "symmetric",
                tested.isomers,
                tested.no_pentagon_spiral,
                found,
                least,
                status
            ])?;
        }
        if is_stopped {
            break;
        }
    }
    let symbols: Vec<String> = groups.iter().map(PointGroup::to_string).collect();
    note(format_args!(
        "Checked {} isomers with the group {} at {}: {} with no spiral. This says nothing of other groups.",
        grouped(isomers),
        symbols.join(" or "),
        sizes_in_words(&session.sizes),
        grouped(witnesses),
    ));
    match &saved.0 {
        Some(output) if witnesses > 0 => note(format_args!("Saved those to {}.", output.name())),
        _ => {}
    }
    if let Some(output) = saved.0.filter(|_| !is_stopped) {
        output.finish()?;
    }
    Ok(verdicts.summarise(is_stopped))
}

fn with_header(output: Output) -> Output {
    output.with_header(Format::PlanarCode.header())
}

/// Where the witnesses go. Without `--out`, there is no file until there is a witness.
struct Saved(Option<Output>);

impl Saved {
    fn save(&mut self, tested: &Tested) -> Result<()> {
        for (name, dual) in &tested.witnesses {
            note(format_args!("No spiral: {name}."));
            let mut record = Vec::new();
            Encoder::new(Format::PlanarCode).plane(&dual.dual()?, &mut record)?;
            let fresh =
                |folder: &Path| Output::fresh(folder, "no-spiral", "planar").map(with_header);
            let output = match self.0.take() {
                Some(output) => output,
                None => fresh(Path::new("")).or_else(|_| fresh(&std::env::temp_dir()))?,
            };
            // The cause becomes text, since even a closed pipe is a failure here.
            let written = self.0.insert(output).write(&record);
            written.map_err(|cause| anyhow::anyhow!("cannot save {name}: {cause:#}"))?;
        }
        Ok(())
    }
}
