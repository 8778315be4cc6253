//! Times the library at sizes that no whole run reaches, on the subtrees below stored parents.

use std::fmt;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use fullerite_generator::{Class, Frontier, MAX_ORDER, Node, Search, Visitor};
use fullerite_graph::formats::{Encoder, Format};
use fullerite_graph::symmetry::pentagon_adjacencies;
use fullerite_graph::{PlaneGraph, Sense};
use fullerite_spiral::Spiral;

use crate::job::Sample;

const PARENTS: &str = include_str!("../../../data/benchmark-parents.csv");
/// One graph in this many goes to cubhamg.
const SAMPLE_STRIDE: u64 = 499;

/// Graphs of every size up to this one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Scope {
    Whole(usize),
    Subtrees(usize),
}

impl fmt::Display for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(n) => write!(f, "up to {n}"),
            Self::Subtrees(n) => write!(f, "in the subtrees up to {n}"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Work {
    Fullerenes,
    Spirals,
    BarnetteClass,
    Cycles,
}

impl Work {
    /// For a check, the generation of the same graphs.
    pub fn baseline(self) -> Option<Self> {
        match self {
            Self::Spirals => Some(Self::Fullerenes),
            Self::Cycles => Some(Self::BarnetteClass),
            Self::Fullerenes | Self::BarnetteClass => None,
        }
    }

    fn class(self) -> Class {
        match self {
            Self::Fullerenes | Self::Spirals => Class::Fullerenes,
            Self::BarnetteClass | Self::Cycles => Class::Barnette,
        }
    }
}

impl fmt::Display for Work {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Fullerenes => "generating fullerenes",
            Self::Spirals => "checking spirals",
            Self::BarnetteClass => "generating the Barnette class",
            Self::Cycles => "checking cycles",
        })
    }
}

/// Counts the graphs of each size, and shows each node to `look` with whether it is visited.
struct Counter<F> {
    counts: Vec<u64>,
    look: F,
}

impl<F: FnMut(Node<'_>, bool)> Visitor for Counter<F> {
    #[inline]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        self.counts[node.order()] += 1;
        (self.look)(node, true);
        ControlFlow::Continue(())
    }

    fn pass(&mut self, node: Node<'_>) {
        (self.look)(node, false);
    }
}

/// The stored parents' duals, each with the size that it was drawn for.
pub struct Subtrees(Vec<(usize, PlaneGraph)>);

impl Subtrees {
    /// With `quick`, only one parent for each size.
    pub fn load(quick: bool) -> Result<Self> {
        let mut parents = Vec::new();
        for row in csv::Reader::from_reader(PARENTS.as_bytes()).deserialize() {
            let (n, name): (usize, String) = row?;
            parents.push((n, Spiral::parse(&name, None)?.wind_up()?));
        }
        if quick {
            parents.dedup_by_key(|(n, _)| *n);
        }
        Ok(Self(parents))
    }

    pub fn time(&self, scope: Scope, work: Work) -> Result<Sample> {
        let class = work.class();
        let mut sample = match work {
            Work::Fullerenes | Work::BarnetteClass => self.walk(scope, class, |_, _| {}),
            Work::Spirals => {
                let mut checker = fullerite_spiral::Checker::default();
                self.walk(scope, class, |node, is_visited| {
                    if is_visited {
                        std::hint::black_box(checker.check(
                            node.view(),
                            node.depth(),
                            node.growth(),
                        ));
                    }
                })
            }
            Work::Cycles => {
                let mut checker = fullerite_barnette::Checker::new();
                let sample = self.walk(scope, class, |node, is_visited| match is_visited {
                    true => assert!(checker.check(node.view(), node.depth(), node.growth())),
                    false => checker.follow(node.view(), node.depth(), node.growth()),
                });
                fullerite::common::note(checker.take_statistics().to_string());
                sample
            }
        }?;
        if let Scope::Subtrees(n) = scope {
            sample.ipr_share = Some(self.ipr_share(n)?);
        }
        Ok(sample)
    }

    /// The number of graphs in an even sample of the Barnette class, and the graphs in sparse6.
    pub fn sample(&self, n: usize) -> Result<(u64, Vec<u8>)> {
        let (mut encoder, mut sparse6, mut seen) = (Encoder::new(Format::Sparse6), Vec::new(), 0);
        self.walk(Scope::Subtrees(n), Class::Barnette, |node, is_visited| {
            seen += u64::from(is_visited);
            if is_visited && seen % SAMPLE_STRIDE == 0 {
                let written = encoder.cubic(node.view(), Sense::Clockwise, &mut sparse6);
                written.expect("sparse6 holds any size");
            }
        })?;
        Ok((seen / SAMPLE_STRIDE, sparse6))
    }

    fn ipr_share(&self, n: usize) -> Result<f64> {
        let mut ipr = 0;
        let sample = self.walk(Scope::Subtrees(n), Class::Fullerenes, |node, _| {
            ipr += u32::from(node.order() == n && pentagon_adjacencies(node.view()) == 0);
        })?;
        let fullerenes = sample
            .counts
            .get(&n)
            .context("no stored parent has a subtree that reaches this size")?;
        Ok(f64::from(ipr) / *fullerenes as f64)
    }

    /// Finding the parents in the tree is not timed.
    fn walk(
        &self,
        scope: Scope,
        class: Class,
        look: impl FnMut(Node<'_>, bool) + Send,
    ) -> Result<Sample> {
        let (Scope::Whole(n) | Scope::Subtrees(n)) = scope;
        let search = Search::new(class, 0..=n)?;
        let parents = self.0.iter().filter(|(size, _)| *size == n);
        let frontiers: Vec<Frontier> = match scope {
            Scope::Whole(_) => vec![search.start()],
            Scope::Subtrees(_) => parents
                .map(|(_, dual)| search.below(dual))
                .collect::<Result<_, _>>()?,
        };
        let mut counter = [Counter {
            counts: vec![0; MAX_ORDER + 1],
            look,
        }];
        let start = Instant::now();
        for mut frontier in frontiers {
            let _ = search.advance(&mut frontier, &mut counter, Duration::MAX);
            ensure!(frontier.is_done(), "the search stopped early");
        }
        let seconds = start.elapsed().as_secs_f64();
        Ok(Sample::new(
            seconds,
            counter[0].counts.iter().copied().enumerate().collect(),
        ))
    }
}
