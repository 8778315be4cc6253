//! Feeds the symmetric fullerenes, straight from their nets, to one consumer a thread.

use std::ops::ControlFlow;

use anyhow::Result;
use fullerite_generator::MAX_ORDER;
use fullerite_generator::symmetric::{Isomer, IsomerVisitor, NetSearch};
use fullerite_graph::DualTable;

use super::consumer::Consumer;
use crate::share_bar::ShareBar;
use crate::{Outcome, Stop};

/// The isomers of a search of nets whose pentagons are far enough apart.
pub struct Nets {
    pub(super) search: NetSearch,
    pub(super) min_pentagon_distance: usize,
}

impl Nets {
    pub(super) fn feed(
        &self,
        consumers: &mut [impl Consumer],
        stop: Stop,
        bar: &ShareBar,
    ) -> Result<Outcome> {
        let feeder = |consumer| Feeder {
            consumer,
            min_pentagon_distance: self.min_pentagon_distance,
            table: DualTable::default(),
            stop,
            bar,
            failure: None,
        };
        let mut feeders: Vec<_> = consumers.iter_mut().map(feeder).collect();
        let flow = self.search.run(&mut feeders);
        for feeder in feeders {
            feeder
                .failure
                .map_or_else(|| feeder.consumer.pause(), Err)?;
        }
        Ok(if flow.is_break() {
            Outcome::Stopped
        } else {
            Outcome::Done
        })
    }
}

/// Aligned so that threads do not share a cache line.
#[repr(align(128))]
struct Feeder<'a, C> {
    consumer: &'a mut C,
    min_pentagon_distance: usize,
    table: DualTable,
    stop: Stop,
    bar: &'a ShareBar,
    failure: Option<anyhow::Error>,
}

impl<C: Consumer> Feeder<'_, C> {
    fn take(&mut self, isomer: Isomer<'_>) -> Result<()> {
        if !isomer.has_pentagons_apart(self.min_pentagon_distance) {
            Ok(())
        } else if isomer.order() > MAX_ORDER {
            self.consumer.take_dual(&isomer.to_dual())
        } else {
            isomer.load_into(&mut self.table)?;
            self.consumer.take(self.table.view())
        }
    }

    fn note_failure(&mut self, result: Result<()>) -> ControlFlow<()> {
        self.failure = result.err();
        match self.failure {
            Some(_) => ControlFlow::Break(()),
            None => ControlFlow::Continue(()),
        }
    }
}

impl<C: Consumer> IsomerVisitor for Feeder<'_, C> {
    fn visit(&mut self, isomer: Isomer<'_>) -> ControlFlow<()> {
        let taken = self.take(isomer);
        self.note_failure(taken)
    }

    fn pause(&mut self, share: f64) -> ControlFlow<()> {
        self.bar.show(share);
        let paused = self.consumer.pause();
        self.note_failure(paused)?;
        self.stop.flow()
    }
}
