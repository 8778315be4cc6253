//! What is compared with what. A ratio is the other side's time per graph over ours.

use std::collections::HashMap;
use std::fmt;

use anyhow::{Result, ensure};

use crate::job::{Job, Sample};

/// One round's samples, by their jobs' labels.
pub type Round<'a> = HashMap<&'a str, Sample>;

/// The cost of a graph in `job`, less a part that another job measures.
pub struct Cost {
    pub job: Job,
    pub less: Option<(Part, Job)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// Of the same graphs.
    Generation,
    /// What every shard repeats: a shard that owns no graph.
    SharedWork,
}

impl Cost {
    pub fn sample<'a>(&self, round: &'a Round<'_>) -> &'a Sample {
        &round[&*self.job.label]
    }

    pub fn microseconds(&self, round: &Round<'_>) -> f64 {
        let sample = self.sample(round);
        let less = self
            .less
            .as_ref()
            .map_or(0.0, |(_, job)| round[&*job.label].seconds);
        1e6 * (sample.seconds - less) / sample.graphs as f64
    }
}

impl<T: Into<Job>> From<T> for Cost {
    fn from(job: T) -> Self {
        Self {
            job: job.into(),
            less: None,
        }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.job.label)?;
        match self.less {
            Some((Part::Generation, _)) => f.write_str(" less generation"),
            Some((Part::SharedWork, _)) => f.write_str(" less shared work"),
            None => Ok(()),
        }
    }
}

pub struct Row {
    pub name: String,
    pub ours: Cost,
    pub beside: Option<Cost>,
    /// The least ratio aimed at.
    pub target: Option<f64>,
    pub is_default: bool,
    has_same_graphs: bool,
}

impl Row {
    /// Two sides that must report the same number of fullerenes of each size.
    pub fn new(name: impl Into<String>, ours: impl Into<Cost>, beside: impl Into<Cost>) -> Self {
        Self {
            beside: Some(beside.into()),
            ..Self::alone(name, ours)
        }
    }

    /// A time with nothing to compare it with.
    pub fn alone(name: impl Into<String>, ours: impl Into<Cost>) -> Self {
        Self {
            name: name.into(),
            ours: ours.into(),
            beside: None,
            target: None,
            is_default: true,
            has_same_graphs: true,
        }
    }

    pub fn target(mut self, ratio: f64) -> Self {
        self.target = Some(ratio);
        self
    }

    /// The two sides' counts are not compared.
    pub fn on_different_graphs(mut self) -> Self {
        self.has_same_graphs = false;
        self
    }

    /// For a row that takes minutes: it runs only under `--all` or its whole name.
    pub fn on_request(mut self) -> Self {
        self.is_default = false;
        self
    }

    pub fn costs(&self) -> impl Iterator<Item = &Cost> {
        [&self.ours].into_iter().chain(&self.beside)
    }

    pub fn jobs(&self) -> impl Iterator<Item = &Job> {
        self.costs()
            .flat_map(|cost| cost.less.iter().map(|(_, job)| job).chain([&cost.job]))
    }

    /// Two commands must report the same fullerenes, a check must see the graphs whose generation
    /// is taken off, and shared work must hold none.
    pub fn check_counts(&self, round: &Round<'_>) -> Result<()> {
        let beside = self.beside.as_ref().filter(|_| self.has_same_graphs);
        let mut alike = Vec::from_iter(beside.map(|beside| (&self.ours.job, &beside.job)));
        for cost in self.costs() {
            ensure!(cost.sample(round).graphs > 0, "{cost} counted no graph");
            match &cost.less {
                Some((Part::Generation, job)) => alike.push((&cost.job, job)),
                Some((Part::SharedWork, job)) => {
                    ensure!(round[&*job.label].graphs == 0, "{} owns a graph", job.label);
                }
                None => {}
            }
        }
        for (job, other) in alike {
            let (job, other) = (&*job.label, &*other.label);
            let (counts, others) = (&round[job].counts, &round[other].counts);
            ensure!(
                counts == others,
                "the counts differ: {job} gave {counts:?}, and {other} gave {others:?}"
            );
        }
        Ok(())
    }
}
