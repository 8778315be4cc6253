//! `generate` and `count`.

use std::mem::take;

use anyhow::Result;
use fullerite_graph::formats::{Encoder, Format};
use fullerite_graph::{Class, DualView, PlaneGraph, Sense};
use fullerite_runs::Stop;
use fullerite_runs::arguments::{Sizes, Threads};
use fullerite_runs::listing::{Consumer, Listing, Selection};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyRange, PyRangeMethods, PyString};

use crate::background::{Background, Outbox};
use crate::cages::{Batch, Cages};
use crate::errors::{exception, invalid};

/// The bytes of planar code that are worth handing over.
const BATCH_BYTES: usize = 1 << 16;

/// Iterate over the fullerenes with `n` atoms, each once, in bounded memory.
///
/// `n` may be a range of sizes. `ipr` keeps those with isolated pentagons, `group` those with one
/// point group or any of several, and `where` those of which an expression such as "gap > 0.3" is
/// true. All cores work unless `threads` is given, and only one thread gives a fixed order.
#[pyfunction]
#[pyo3(signature = (n, *, ipr=false, group=None, r#where=None, threads=None))]
pub fn generate(
    n: &Bound<'_, PyAny>,
    ipr: bool,
    group: Option<&Bound<'_, PyAny>>,
    r#where: Option<&str>,
    threads: Option<i64>,
) -> PyResult<Cages> {
    let listing = listing(n, ipr, group, r#where)?;
    start(&listing, threads).map(Cages::from)
}

/// Count the fullerenes that `generate` would give, by generating them.
#[pyfunction]
#[pyo3(signature = (n, *, ipr=false, group=None, r#where=None, threads=None))]
pub fn count(
    n: &Bound<'_, PyAny>,
    ipr: bool,
    group: Option<&Bound<'_, PyAny>>,
    r#where: Option<&str>,
    threads: Option<i64>,
) -> PyResult<u64> {
    let listing = listing(n, ipr, group, r#where)?;
    let (mut background, mut total) = (start::<u64>(&listing, threads)?, 0);
    while let Some(count) = background.next(n.py())? {
        total += count;
    }
    Ok(total)
}

fn listing(
    n: &Bound<'_, PyAny>,
    ipr: bool,
    group: Option<&Bound<'_, PyAny>>,
    condition: Option<&str>,
) -> PyResult<Listing> {
    let class = if ipr { Class::Ipr } else { Class::Fullerenes };
    let mut selection = Selection::default();
    if let Some(group) = group {
        for symbol in symbols(group)? {
            let group = symbol
                .parse()
                .map_err(|cause| invalid("group", &symbol, cause))?;
            selection.groups.push(group);
        }
    }
    let parse = |text: &str| text.parse().map_err(|cause| invalid("where", text, cause));
    selection.condition = condition.map(parse).transpose()?;
    let mut listing = Listing::new(class, 0..=0);
    listing.selection = selection;
    listing.validate().map_err(exception)?;
    listing.sizes = sizes(n)?
        .range_up_to(class, listing.largest_order())
        .map_err(exception)?;
    Ok(listing)
}

fn symbols(group: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    if group.is_instance_of::<PyString>() {
        return Ok(vec![group.extract()?]);
    }
    let symbols: Vec<_> =
        (group.try_iter()?.map(|item| item?.extract())).collect::<PyResult<_>>()?;
    match symbols.is_empty() {
        true => Err(PyValueError::new_err(
            "group is empty; None means every group",
        )),
        false => Ok(symbols),
    }
}

fn sizes(n: &Bound<'_, PyAny>) -> PyResult<Sizes> {
    let size =
        |n: isize| usize::try_from(n).map_err(|_| invalid("n", &n.to_string(), "it is negative"));
    let mut sizes = Sizes::default();
    let Ok(range) = n.cast::<PyRange>() else {
        sizes.n = Some(size(n.extract()?)?);
        return Ok(sizes);
    };
    let (start, stop, step) = (size(range.start()?)?, size(range.stop()?)?, range.step()?);
    let min = start.next_multiple_of(2);
    if !(step == 1 || step == 2 && start == min) || min >= stop {
        let cause = "a range must have an even size in it, and skip none";
        return Err(invalid("n", &range.to_string(), cause));
    }
    (sizes.min, sizes.max) = (Some(min), Some((stop - 1) / 2 * 2));
    Ok(sizes)
}

fn start<T: Parcel>(listing: &Listing, threads: Option<i64>) -> PyResult<Background<T>> {
    let parse =
        |count: String| Threads::parse(&count).map_err(|cause| invalid("threads", &count, cause));
    let threads = Threads {
        threads: threads.map(|count| parse(count.to_string())).transpose()?,
    };
    let (source, mut selection) = listing.source().map_err(exception)?;
    Background::start(threads, move |outbox| {
        selection.supervisor = outbox.supervisor.clone();
        let packer = |_| Packer {
            selection: &selection,
            outbox,
            encoder: Encoder::new(Format::PlanarCode),
            parcel: T::default(),
        };
        let mut packers: Vec<_> = (0..threads.count()).map(packer).collect();
        source.feed_quietly(&mut packers, Stop::default()).map(drop)
    })
}

/// What a thread has gathered since it last handed anything over.
trait Parcel: Default + Send + 'static {
    /// Returns whether the parcel is full.
    fn add(&mut self, view: DualView<'_>, encoder: &mut Encoder) -> Result<bool>;

    /// The same, for a graph of any size.
    fn add_dual(&mut self, dual: &PlaneGraph, encoder: &mut Encoder) -> Result<bool>;
}

impl Parcel for u64 {
    #[inline]
    fn add(&mut self, _: DualView<'_>, _: &mut Encoder) -> Result<bool> {
        *self += 1;
        Ok(false)
    }

    fn add_dual(&mut self, _: &PlaneGraph, _: &mut Encoder) -> Result<bool> {
        *self += 1;
        Ok(false)
    }
}

impl Batch {
    /// Returns whether the batch is full.
    fn end_record(&mut self) -> bool {
        self.ends.push(self.codes.len());
        self.codes.len() >= BATCH_BYTES
    }
}

impl Parcel for Batch {
    #[inline]
    fn add(&mut self, view: DualView<'_>, encoder: &mut Encoder) -> Result<bool> {
        if self.codes.is_empty() {
            self.codes.reserve(BATCH_BYTES + BATCH_BYTES / 8);
        }
        encoder.cubic(view, Sense::Clockwise, &mut self.codes)?;
        Ok(self.end_record())
    }

    fn add_dual(&mut self, dual: &PlaneGraph, encoder: &mut Encoder) -> Result<bool> {
        encoder.plane(&dual.dual()?, &mut self.codes)?;
        Ok(self.end_record())
    }
}

/// Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Packer<'a, T> {
    selection: &'a Selection,
    outbox: &'a Outbox<T>,
    encoder: Encoder,
    parcel: T,
}

impl<T: Parcel> Consumer for Packer<'_, T> {
    #[inline]
    fn take(&mut self, view: DualView<'_>) -> Result<()> {
        if !self.selection.senses(view)?.is_empty() && self.parcel.add(view, &mut self.encoder)? {
            self.pause()?;
        }
        Ok(())
    }

    fn take_dual(&mut self, dual: &PlaneGraph) -> Result<()> {
        if !self.selection.senses_of_dual(dual)?.is_empty()
            && self.parcel.add_dual(dual, &mut self.encoder)?
        {
            self.pause()?;
        }
        Ok(())
    }

    fn pause(&mut self) -> Result<()> {
        self.outbox.send(take(&mut self.parcel))
    }
}
