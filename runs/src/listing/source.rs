//! Feeds the graphs of a search, or of the lattice nets, to one consumer a thread.

use std::io::{self, IsTerminal};
use std::ops::{ControlFlow, RangeInclusive};
use std::time::Duration;

use anyhow::Result;
use fullerite_generator::{Node, Search, Shard, Visitor, nets};
use fullerite_graph::{DualTable, DualView};
use indicatif::{ProgressBar, ProgressStyle};

use crate::{Outcome, Stop};

/// How long a rare graph may wait in a buffer, and Ctrl-C for an answer.
const SLICE: Duration = Duration::from_millis(250);

/// One thread's use of the graphs. An error ends the listing.
pub trait Consumer: Send {
    /// Called once for each graph that this thread is dealt.
    fn take(&mut self, view: DualView<'_>) -> Result<()>;

    /// Called between slices of work, and after the last.
    fn pause(&mut self) -> Result<()> {
        Ok(())
    }
}

/// Where the graphs come from.
#[non_exhaustive]
pub enum Source {
    /// The generation tree.
    Search(Search),
    /// The tetrahedral and icosahedral fullerenes, dealt to the shards in turn.
    Nets(RangeInclusive<usize>, Option<Shard>),
}

impl Source {
    /// Hands each graph to one of `consumers`, unless it is told to stop first.
    pub fn feed(&self, consumers: &mut [impl Consumer], stop: Stop) -> Result<Outcome> {
        match self {
            Self::Search(search) => feed_search(search, consumers, stop),
            Self::Nets(sizes, shard) => {
                let (first, step) =
                    shard.map_or((0, 1), |s| (s.index() as usize, s.count() as usize));
                let duals = sizes.clone().step_by(2).flat_map(nets::tetrahedral);
                let mut table = DualTable::default();
                for dual in duals.skip(first).step_by(step) {
                    table.load(&dual)?;
                    consumers[0].take(table.view())?;
                }
                consumers[0].pause()?;
                Ok(Outcome::Done)
            }
        }
    }
}

/// Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Feeder<'a, C> {
    consumer: &'a mut C,
    seen: u64,
    failure: Option<anyhow::Error>,
}

impl<C: Consumer> Visitor for Feeder<'_, C> {
    #[inline]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        self.seen += 1;
        match self.consumer.take(node.view()) {
            Ok(()) => ControlFlow::Continue(()),
            Err(error) => {
                self.failure = Some(error);
                ControlFlow::Break(())
            }
        }
    }
}

fn feed_search(search: &Search, consumers: &mut [impl Consumer], stop: Stop) -> Result<Outcome> {
    let feeder = |consumer| Feeder {
        consumer,
        seen: 0,
        failure: None,
    };
    let mut feeders: Vec<_> = consumers.iter_mut().map(feeder).collect();
    let mut frontier = search.start();
    let progress = progress_line()?;
    while !frontier.is_done() {
        if stop.is_requested() {
            return Ok(Outcome::Stopped);
        }
        let _ = search.advance(&mut frontier, &mut feeders, SLICE);
        for feeder in &mut feeders {
            feeder
                .failure
                .take()
                .map_or_else(|| feeder.consumer.pause(), Err)?;
        }
        progress.set_position(feeders.iter().map(|feeder| feeder.seen).sum());
    }
    Ok(Outcome::Done)
}

/// Shown on a terminal, unless the graphs may be going there too. It clears itself when dropped.
fn progress_line() -> Result<ProgressBar> {
    if io::stdout().is_terminal() {
        return Ok(ProgressBar::hidden());
    }
    let style = ProgressStyle::with_template("{human_pos} graphs examined in {elapsed}")?;
    Ok(ProgressBar::no_length().with_style(style))
}
