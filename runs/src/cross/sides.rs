//! The graphs of one size from each of the two programs, as codes of one canonical form.

use std::ops::ControlFlow;

use anyhow::Result;
use fullerite_generator::{Node, Search, Visitor};
use fullerite_graph::Class;
use fullerite_patches::{Code, Enumeration, TooLarge};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::published::{Column, Published};
use crate::stop::Stop;

/// The graphs that a thread collects between looks at the clock.
const BATCH: usize = 1024;

/// Each of its lists is `None` if the run was stopped first.
pub struct Sides {
    class: Class,
    pruning: bool,
    stop: Stop,
}

/// Refuses the sizes that would not fit in memory.
pub fn enumeration(class: Class, n: usize) -> Result<Enumeration, TooLarge> {
    Enumeration::new(class, n)
}

impl Sides {
    pub fn new(class: Class, pruning: bool, stop: Stop) -> Self {
        Self {
            class,
            pruning,
            stop,
        }
    }

    /// The generator's graphs, with any repeats.
    pub fn generate(&self, n: usize) -> Result<Option<Vec<Code>>> {
        if self.stop.is_requested() {
            return Ok(None);
        }
        let mut search = Search::new(self.class, n..=n)?;
        if !self.pruning {
            search = search.without_pruning();
        }
        let bar = self.bar(n, "generator");
        let new_collector = |_| Collector {
            sides: self,
            bar: &bar,
            codes: Vec::new(),
        };
        let threads = 0..rayon::current_num_threads();
        let mut collectors: Vec<_> = threads.map(new_collector).collect();
        let finished = search.run_parallel(&mut collectors).continue_value();
        Ok(finished.map(|()| collectors.into_iter().flat_map(|c| c.codes).collect()))
    }

    /// The patch enumerator's graphs.
    pub fn glue(&self, n: usize) -> Result<Option<Vec<Code>>> {
        if self.stop.is_requested() {
            return Ok(None);
        }
        let mut enumeration = enumeration(self.class, n)?;
        if !self.pruning {
            enumeration = enumeration.without_pruning();
        }
        let bar = self.bar(n, "patches");
        Ok(enumeration.run_watched(|found| {
            bar.set_position(found as u64);
            self.go_on()
        }))
    }

    fn go_on(&self) -> ControlFlow<()> {
        match self.stop.is_requested() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    /// Shown on a terminal only, until it is dropped.
    fn bar(&self, n: usize, side: &str) -> ProgressBar {
        let expected = |&column| Published::built_in().expected(column, n);
        let graphs: f64 = Column::of(self.class).iter().map(expected).sum();
        let style = ProgressStyle::with_template("[{bar:12}] {msg}: {human_pos} graphs");
        ProgressBar::new(graphs as u64)
            .with_style(style.expect("the template is valid").progress_chars("=> "))
            .with_message(format!("n = {n}, {side}"))
            .with_finish(ProgressFinish::AndClear)
    }
}

struct Collector<'a> {
    sides: &'a Sides,
    bar: &'a ProgressBar,
    codes: Vec<Code>,
}

impl Visitor for Collector<'_> {
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        let code = Code::of(node.view());
        self.codes.push(code.expect("the size is within the limit"));
        if self.codes.len().is_multiple_of(BATCH) {
            self.bar.inc(BATCH as u64);
            self.sides.go_on()?;
        }
        ControlFlow::Continue(())
    }
}
