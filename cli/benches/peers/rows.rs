//! What is compared with what. A ratio is the other side's time per graph over ours.

use std::collections::HashMap;
use std::fmt;

use anyhow::{Result, ensure};

use crate::jobs::{Job, Sample};
use crate::subtrees::{Scope, Work};

/// The cost of `job`, less that of `baseline` on the same graphs.
pub struct Cost {
    pub job: Job,
    baseline: Option<Job>,
}

impl Cost {
    pub fn microseconds(&self, samples: &HashMap<&Job, Sample>) -> f64 {
        let each = |job: &Job| 1e6 * samples[job].seconds / samples[job].graphs as f64;
        each(&self.job) - self.baseline.as_ref().map_or(0.0, each)
    }
}

impl From<Job> for Cost {
    fn from(job: Job) -> Self {
        Self {
            job,
            baseline: None,
        }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let remark = if self.baseline.is_some() {
            " less generation"
        } else {
            ""
        };
        write!(f, "{}{remark}", self.job)
    }
}

pub struct Row {
    pub name: String,
    pub ours: Cost,
    pub beside: Cost,
    /// The least ratio aimed at.
    pub target: Option<f64>,
}

impl Row {
    pub fn jobs(&self) -> impl Iterator<Item = &Job> {
        let costs = [&self.ours, &self.beside].into_iter();
        costs.flat_map(|cost| cost.baseline.iter().chain([&cost.job]))
    }

    /// Two commands must report the same fullerenes, and a check must see its baseline's graphs.
    pub fn check_counts(&self, samples: &HashMap<&Job, Sample>) -> Result<()> {
        let (ours, beside) = (&self.ours, &self.beside);
        let is_whole_run = !matches!(ours.job, Job::Search(..));
        let pairs = [
            (&ours.job, is_whole_run.then_some(&beside.job)),
            (&ours.job, ours.baseline.as_ref()),
            (&beside.job, beside.baseline.as_ref()),
        ];
        for (job, other) in pairs {
            let Some(other) = other else { continue };
            let (counts, others) = (&samples[job].counts, &samples[other].counts);
            ensure!(
                counts == others && !counts.is_empty(),
                "the counts differ: {job} gave {counts:?}, and {other} gave {others:?}"
            );
        }
        Ok(())
    }
}

fn row(name: String, ours: impl Into<Cost>, beside: impl Into<Cost>, target: Option<f64>) -> Row {
    Row {
        name,
        ours: ours.into(),
        beside: beside.into(),
        target,
    }
}

pub fn all(quick: bool) -> Vec<Row> {
    let size = |n: usize| if quick { n / 4 * 2 } else { n };
    let mut rows = whole_runs(size);
    rows.extend(large_sizes(size(120)));
    rows
}

fn whole_runs(size: impl Fn(usize) -> usize) -> Vec<Row> {
    let verify = |args: &str, threads, portable| Job::Verify {
        args: args.into(),
        threads,
        portable,
    };
    let buckygen = |n: usize, switches: &str| Job::Buckygen(format!("{n}d {switches}"));
    let mut rows = Vec::new();
    // Rows that share a job are neighbours, so that the sides of each ratio run close together.
    let compare = |name: String, args: &str, peer: Job, target| {
        let (one, two) = (verify(args, 1, false), verify(args, 2, false));
        [
            row(format!("two-threads-{name}"), two, one.clone(), Some(1.9)),
            row(name, one, peer, Some(target)),
        ]
    };
    for n in [120, 140].map(&size) {
        let (args, peer) = (format!("counts --max {n}"), buckygen(n, "-S12 -u"));
        if n == size(120) {
            // What the machine itself gives two threads that never wait for each other.
            let (copies, one) = (Job::TwoCopies(args.clone()), verify(&args, 1, false));
            rows.push(row(format!("two-copies-counts-{n}"), copies, one, None));
        }
        rows.extend(compare(format!("counts-{n}"), &args, peer.clone(), 4.0));
        let portable = verify(&args, 1, true);
        rows.push(row(format!("portable-{n}"), portable, peer, Some(2.0)));
    }
    for n in [140, 160].map(&size) {
        let args = format!("counts --class ipr --n {n}");
        rows.extend(compare(
            format!("ipr-{n}"),
            &args,
            buckygen(n, "-I -u"),
            2.0,
        ));
    }
    let n = size(100);
    let args = format!("barnette --max {n}");
    rows.extend(compare(
        format!("barnette-{n}"),
        &args,
        buckygen(n, "-S12 -u"),
        1.0,
    ));
    let n = size(120);
    let args = format!("spiral --max {n}");
    rows.extend(compare(
        format!("spiral-{n}"),
        &args,
        buckygen(n, "-S12 -ur"),
        3.0,
    ));

    let (name, generate) = (format!("generate-{n}"), |threads| Job::Generate {
        max: n,
        threads,
    });
    rows.push(row(
        format!("two-threads-{name}"),
        generate(2),
        generate(1),
        Some(1.9),
    ));
    rows.push(row(name, generate(1), buckygen(n, "-S12 -d"), Some(3.0)));
    rows
}

fn large_sizes(small: usize) -> Vec<Row> {
    let cost = |scope, work: Work| Cost {
        job: Job::Search(scope, work),
        baseline: work.baseline().map(|baseline| Job::Search(scope, baseline)),
    };
    let relative = |name: &str, n, work, target| {
        let (large, whole) = (
            cost(Scope::Subtrees(n), work),
            cost(Scope::Whole(small), work),
        );
        row(format!("large-{name}-{n}"), large, whole, target)
    };
    let check = cost(Scope::Subtrees(316), Work::Cycles);
    vec![
        relative("generation", 316, Work::Fullerenes, Some(1.0 / 1.5)),
        relative("generation", 380, Work::Fullerenes, None),
        relative("spirals", 316, Work::Spirals, None),
        relative("spirals", 380, Work::Spirals, None),
        relative("barnette-class", 316, Work::BarnetteClass, None),
        relative("cycles", 316, Work::Cycles, None),
        row(
            "large-cubhamg-316".into(),
            check,
            Job::Cubhamg(316),
            Some(30.0),
        ),
    ]
}
