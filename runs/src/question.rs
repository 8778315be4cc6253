//! A check together with the table that reports it, in a form whose type no longer names either.

use anyhow::Result;
use fullerite_generator::Class;
use fullerite_generator::symmetric::NetSearch;

use crate::check::Check;
use crate::outcome::Status;
use crate::published::{Column, Published};
use crate::state::{Adder, Census, Findings, State, Totals};
use crate::workers::{self, Workers};

/// Asks a question of a search of nets, on some threads. An interrupted search has no findings.
pub(crate) type NetCheck = dyn Fn(&NetSearch, usize) -> Result<Option<Findings>>;

/// Everything that runs, merges and plans need to know of one check.
pub struct Question {
    new_workers: Box<dyn Fn(usize) -> Box<dyn Workers>>,
    /// Takes the place of the workers, for a job that uses nets.
    pub(crate) net_check: Option<Box<NetCheck>>,
    pub(crate) add: Adder,
    pub(crate) presentation: Box<dyn Presentation>,
    pub(crate) published: &'static Published,
}

impl Question {
    pub(crate) fn new<C: Check>(
        new_check: impl Fn() -> C + 'static,
        presentation: impl Presentation + 'static,
    ) -> Self {
        Self::of_teams(
            move |threads| (0..threads).map(|_| new_check()).collect(),
            presentation,
        )
    }

    /// For checks that share something with the others of their run, but not with a trial's.
    pub(crate) fn of_teams<C: Check>(
        new_team: impl Fn(usize) -> Vec<C> + 'static,
        presentation: impl Presentation + 'static,
    ) -> Self {
        let new_workers = move |threads| workers::for_checks(new_team(threads).into_iter());
        Self {
            new_workers: Box::new(new_workers),
            net_check: None,
            add: Totals::add::<C::Tally>,
            presentation: Box::new(presentation),
            published: Published::built_in(),
        }
    }

    pub(crate) fn workers(&self, threads: usize) -> Box<dyn Workers> {
        (self.new_workers)(threads)
    }

    pub(crate) fn size<'a>(&self, state: &'a State, n: usize) -> Size<'a> {
        Size {
            n,
            totals: state.findings.at(n),
            is_complete: state.is_complete_at(n),
            state,
            published: self.published,
        }
    }
}

/// How a check's findings are put into rows and words.
pub(crate) trait Presentation {
    fn header(&self) -> Vec<&'static str>;

    /// Our figure for each published column that the check is compared with.
    fn figures(&self, size: &Size<'_>) -> Result<Vec<Figure>> {
        Ok(census_figures(size.state.job.class, size.totals.census))
    }

    /// How the size compares with everything that is published.
    fn comparison(&self, size: &Size<'_>) -> Result<Status> {
        Ok(size.compare(&self.figures(size)?))
    }

    /// What the size as a whole amounts to.
    fn status(&self, size: &Size<'_>) -> Result<Status> {
        self.comparison(size)
    }

    /// The cells of each of the size's rows, whose status is `status`.
    fn rows(&self, size: &Size<'_>, status: Status) -> Result<Vec<Vec<String>>>;

    /// The summary's first sentence. `graphs` says how many there were, and of what kind.
    fn summary(&self, graphs: &str, all_sizes: &Totals) -> Result<String>;

    /// The cost of a graph is taken to grow as this power of its size.
    fn cost_exponent(&self) -> f64 {
        0.4
    }

    /// Whether counterexamples are an ordinary result, and too many for a file each.
    fn expects_counterexamples(&self) -> bool {
        false
    }
}

/// A published column, with our count for it.
pub(crate) type Figure = (Column, u64);

pub(crate) fn census_figures(class: Class, census: Census) -> Vec<Figure> {
    let figure = |&column: &Column| match column {
        Column::MinFace3 => (column, census.min_face_3),
        Column::MinFace4 => (column, census.min_face_4),
        _ => (column, census.fullerenes),
    };
    Column::of(class).iter().map(figure).collect()
}

/// A run's findings at one size.
pub(crate) struct Size<'a> {
    pub n: usize,
    pub totals: Totals,
    pub is_complete: bool,
    pub state: &'a State,
    pub published: &'a Published,
}

impl Size<'_> {
    /// Compares `figures` with the published ones. An incomplete count can already be too large.
    pub fn compare(&self, figures: &[Figure]) -> Status {
        self.compare_pairs(self.pairs(figures))
    }

    /// Each of our figures that has a published one, with that.
    pub fn pairs(&self, figures: &[Figure]) -> impl Iterator<Item = (u64, u64)> {
        let pair = |&(column, ours): &Figure| Some((ours, self.published.get(column, self.n)?));
        figures.iter().filter_map(pair)
    }

    pub fn compare_pairs(&self, pairs: impl Iterator<Item = (u64, u64)>) -> Status {
        let mut pairs = pairs.peekable();
        let is_published = pairs.peek().is_some();
        if pairs.any(|(ours, theirs)| ours > theirs || (self.is_complete && ours < theirs)) {
            Status::Mismatch
        } else if !self.is_complete {
            Status::Partial
        } else if is_published {
            Status::Match
        } else {
            Status::Unpublished
        }
    }
}

/// The cells of a row.
macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}
pub(crate) use cells;
