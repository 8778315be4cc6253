//! Feeds the graphs of a search, or of the lattice nets, to one consumer a thread.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::time::Duration;

use anyhow::Result;
use fullerite_generator::{Node, Search, Visitor};
use indicatif::{ProgressBar, ProgressStyle};

use super::consumer::Consumer;
use super::nets::Nets;
use crate::share_bar::ShareBar;
use crate::{Outcome, Stop};

/// How long a rare graph may wait in a buffer, and Ctrl-C for an answer.
const SLICE: Duration = Duration::from_millis(250);

/// Where the graphs come from.
#[non_exhaustive]
pub enum Source {
    /// The generation tree.
    Search(Search),
    /// The nets of symmetric fullerenes.
    Nets(Nets),
}

impl Source {
    /// Hands each graph to one of `consumers`, in the current rayon pool, unless it is told to stop
    /// first. Progress is shown on a terminal, unless the graphs may be going there too.
    pub fn feed(&self, consumers: &mut [impl Consumer], stop: Stop) -> Result<Outcome> {
        self.feed_showing(consumers, stop, !io::stdout().is_terminal())
    }

    /// Like [`feed`](Self::feed), and never shows progress.
    pub fn feed_quietly(&self, consumers: &mut [impl Consumer], stop: Stop) -> Result<Outcome> {
        self.feed_showing(consumers, stop, false)
    }

    pub(crate) fn feed_showing(
        &self,
        consumers: &mut [impl Consumer],
        stop: Stop,
        is_shown: bool,
    ) -> Result<Outcome> {
        match self {
            Self::Search(search) => feed_search(search, consumers, stop, is_shown),
            Self::Nets(nets) => nets.feed(consumers, stop, &ShareBar::optional("Nets", is_shown)),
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

fn feed_search(
    search: &Search,
    consumers: &mut [impl Consumer],
    stop: Stop,
    is_shown: bool,
) -> Result<Outcome> {
    let feeder = |consumer| Feeder {
        consumer,
        seen: 0,
        failure: None,
    };
    let mut feeders: Vec<_> = consumers.iter_mut().map(feeder).collect();
    let mut frontier = search.start();
    let progress = progress_line(is_shown)?;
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

/// It clears itself when dropped.
fn progress_line(is_shown: bool) -> Result<ProgressBar> {
    if !is_shown {
        return Ok(ProgressBar::hidden());
    }
    let style = ProgressStyle::with_template("{human_pos} graphs examined in {elapsed}")?;
    Ok(ProgressBar::no_length().with_style(style))
}
