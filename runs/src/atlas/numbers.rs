//! Atlas numbers, both ways.

use std::collections::hash_map::{Entry, HashMap};
use std::sync::{Mutex, PoisonError};

use anyhow::{Result, ensure};
use fullerite_generator::Class;
use fullerite_molecule::{Error, Isomers, Numbering};
use fullerite_spiral::Spiral;
use indicatif::{ProgressBar, ProgressStyle};

use super::catalogue::Catalogue;
use crate::published::{Column, Published};
use crate::words::grouped;

/// Numbers isomers, and finds them by number.
///
/// The first question about a size generates all of its isomers, on rayon's current pool. Later
/// ones are answered from 12 bytes an isomer, which large sizes keep in the temporary folder.
///
/// ```
/// use std::sync::Arc;
/// use fullerite_molecule::{Input, Numbering};
/// use fullerite_runs::atlas::Atlas;
/// let atlas = Arc::new(Atlas::new());
/// let c60 = Input::new().with_isomers(atlas.clone()).parse("Ih(1)-C60")?.pick(1)?;
/// assert_eq!(atlas.number(&c60.fullerene()?.atlas_spiral(), Numbering::All)?, Some(1812));
/// # Ok::<(), anyhow::Error>(())
/// ```
#[derive(Default)]
pub struct Atlas {
    catalogues: Mutex<HashMap<(usize, Numbering), Catalogue>>,
    has_progress_bar: bool,
    is_cancelled: Option<Box<dyn Fn() -> bool + Send + Sync>>,
}

impl Atlas {
    /// An atlas that has generated nothing yet, and prints nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Shows a bar on standard error while it generates, if that is a terminal.
    pub fn with_progress_bar(mut self) -> Self {
        self.has_progress_bar = true;
        self
    }

    /// Asks `is_cancelled` about ten times a second while it generates, and fails if told so.
    pub fn cancelled_by(mut self, is_cancelled: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        self.is_cancelled = Some(Box::new(is_cancelled));
        self
    }

    /// The largest size that is numbered. It has about 15 million isomers.
    pub const fn reach(numbering: Numbering) -> usize {
        match numbering {
            Numbering::All => 150,
            Numbering::Ipr => 200,
        }
    }

    /// The number, from 1, of the isomer with this
    /// [`atlas_spiral`](fullerite_spiral::Fullerene::atlas_spiral), or `None` if its size is out of
    /// reach. It is an error to ask for the IPR number of an isomer that has none.
    pub fn number(&self, spiral: &Spiral, numbering: Numbering) -> Result<Option<u64>> {
        let look_up = || self.consult(spiral.order(), numbering, |list| list.number(spiral));
        let is_in_reach = spiral.order() <= Self::reach(numbering);
        is_in_reach.then(look_up).transpose()
    }

    fn consult<T>(
        &self,
        order: usize,
        numbering: Numbering,
        question: impl FnOnce(&mut Catalogue) -> Result<T>,
    ) -> Result<T> {
        let (reach, isomers) = (Self::reach(numbering), noun(numbering));
        ensure!(
            order <= reach,
            "C{order} is out of reach: {isomers} are numbered up to {reach} atoms; give its name"
        );
        ensure!(
            order >= 20 && order != 22 && order.is_multiple_of(2),
            "no fullerene has {order} vertices"
        );
        let mut catalogues = (self.catalogues.lock()).unwrap_or_else(PoisonError::into_inner);
        question(match catalogues.entry((order, numbering)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(self.generate(order, numbering)?),
        })
    }

    fn generate(&self, order: usize, numbering: Numbering) -> Result<Catalogue> {
        let class = match numbering {
            Numbering::All => Class::Fullerenes,
            Numbering::Ipr => Class::Ipr,
        };
        let expected = Published::built_in().expected(Column::of(class)[0], order);
        let bar = match self.has_progress_bar {
            true => ProgressBar::new(expected as u64),
            false => ProgressBar::hidden(),
        };
        bar.set_style(ProgressStyle::with_template(
            "[{bar:12}] {msg}, {eta} left",
        )?);
        let message = format!("Numbering the {} of C{order}", noun(numbering));
        let bar = bar.with_message(message);
        Catalogue::new(class, order, |count| {
            bar.set_position(count);
            let is_cancelled = self.is_cancelled.as_ref().is_some_and(|ask| ask());
            ensure!(!is_cancelled, "interrupted");
            Ok(())
        })
    }
}

impl Isomers for Atlas {
    fn count(&self, order: usize, numbering: Numbering) -> Result<u64, Error> {
        let count = self.consult(order, numbering, |list| Ok(list.count()));
        count.map_err(refusal)
    }

    fn spiral(&self, order: usize, numbering: Numbering, number: u64) -> Result<Spiral, Error> {
        let look_up = |list: &mut Catalogue| {
            ensure!(
                (1..=list.count()).contains(&number),
                "there is no number {number} among the {} of C{order}, which end at {}",
                noun(numbering),
                grouped(list.count())
            );
            list.spiral(number)
        };
        self.consult(order, numbering, look_up).map_err(refusal)
    }
}

fn noun(numbering: Numbering) -> &'static str {
    match numbering {
        Numbering::All => "isomers",
        Numbering::Ipr => "IPR isomers",
    }
}

fn refusal(error: anyhow::Error) -> Error {
    Error::Request(format!("{error:#}"))
}
