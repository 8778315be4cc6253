//! The library at the sizes of the full runs, beside itself at a small size and beside cubhamg.

use crate::job::Job;
use crate::peers::cubhamg;
use crate::row::{Cost, Part, Row};
use crate::subtrees::{Scope, Subtrees, Work};

pub fn rows(quick: bool) -> Vec<Row> {
    let job = |scope: Scope, work: Work| {
        Job::new(format!("{work} {scope}"), move || {
            let subtrees = Subtrees::load(quick)?;
            Ok(move || subtrees.time(scope, work))
        })
    };
    let cost = |scope, work: Work| Cost {
        job: job(scope, work),
        less: work
            .baseline()
            .map(|baseline| (Part::Generation, job(scope, baseline))),
    };
    let small = Scope::Whole(if quick { 50 } else { 100 });
    let relative = |name: &str, n, work| {
        let large = cost(Scope::Subtrees(n), work);
        Row::new(format!("large-{name}-{n}"), large, cost(small, work)).on_different_graphs()
    };
    let cycles = cost(Scope::Subtrees(316), Work::Cycles);
    vec![
        relative("generation", 316, Work::Fullerenes),
        relative("generation", 380, Work::Fullerenes),
        relative("spirals", 316, Work::Spirals),
        relative("spirals", 380, Work::Spirals),
        Row::alone(
            "large-barnette-class-316",
            job(Scope::Subtrees(316), Work::BarnetteClass),
        ),
        Row::new("large-cubhamg-316", cycles, cubhamg(316, quick))
            .on_different_graphs()
            .target(30.0),
    ]
}
