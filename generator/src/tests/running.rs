//! Threads, pauses and shards each divide the work without losing or repeating a graph.

use std::time::Duration;

use fullerite_graph::Face;

use super::*;
use crate::rules::reference;
use crate::surgery::moves::Move;
use crate::{Class, SearchError, Shard, Visitor};

pub const SEARCHES: [(Class, usize); 3] = [
    (Class::Fullerenes, 64),
    (Class::Ipr, 104),
    (Class::Barnette, 44),
];

/// Collects graphs, and checks each against the parent that it was last shown.
#[derive(Clone, Default)]
struct Collector {
    found: Vec<PlaneGraph>,
    path: Vec<PlaneGraph>,
    breaks_every: usize,
}

impl Visitor for Collector {
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        self.pass(node);
        self.found.push(self.path[node.depth()].clone());
        if self.found.len().is_multiple_of(self.breaks_every) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn pass(&mut self, node: Node<'_>) {
        let dual = node.view().to_dual();
        assert_eq!(
            Some(node.smallest_face()),
            dual.rotations().map(<[usize]>::len).min()
        );
        assert_eq!(node.growth().is_some(), node.depth() > 0);
        if let Some(growth) = node.growth() {
            let parent = &self.path[node.depth() - 1];
            assert_eq!(growth.parent_faces, parent.vertex_count());
            let moved = |face| {
                growth
                    .tips
                    .and_then(|tips| tips.iter().position(|&tip| tip == Face(face as u16)))
            };
            let now = |face| moved(face).map_or(face, |tip| growth.parent_faces + tip);
            let edges = (0..parent.vertex_count()).flat_map(|face| {
                parent
                    .neighbours(face)
                    .iter()
                    .map(move |&other| (face, other))
            });
            let lost = edges
                .filter(|&(face, other)| !dual.neighbours(now(face)).contains(&now(other)))
                .count()
                / 2;
            let added = dual.vertex_count() - parent.vertex_count();
            assert_eq!(
                lost,
                if node.smallest_face() == 3 {
                    0
                } else {
                    2 * added - 1
                },
                "only rungs go"
            );
        }
        self.path.truncate(node.depth());
        self.path.push(dual);
    }
}

fn gathered(collectors: Vec<Collector>) -> Vec<CanonicalCode> {
    codes(
        &collectors
            .into_iter()
            .flat_map(|collector| collector.found)
            .collect::<Vec<_>>(),
    )
}

#[test]
fn threads_share_the_work() {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(3)
        .build()
        .unwrap();
    for (class, max) in SEARCHES {
        let search = Search::new(class, 30..=max).unwrap();
        let mut collectors = vec![Collector::default(); 5];
        assert!(
            pool.install(|| search.run_parallel(&mut collectors))
                .is_continue()
        );
        assert!(gathered(collectors) == codes(&duals(&search)));
    }
}

#[test]
fn a_run_resumes_from_text_after_any_pause() {
    for (class, max) in SEARCHES {
        let search = Search::new(class, 0..=max).unwrap();
        let mut collectors = vec![
            Collector {
                breaks_every: 331,
                ..Collector::default()
            };
            2
        ];
        let (mut frontier, mut pauses) = (search.start(), 0);
        while !frontier.is_done() {
            let _ = search.advance(&mut frontier, &mut collectors, Duration::ZERO);
            frontier = search.resume(&frontier.to_string()).unwrap();
            pauses += 1;
        }
        assert!(pauses > 3 && gathered(collectors) == codes(&duals(&search)));
    }
}

#[test]
fn a_slow_visitor_is_paused_without_waiting_for_hundreds_of_graphs() {
    let search = Search::new(Class::Fullerenes, 0..=60).unwrap();
    let mut visits = 0;
    let mut visitors = [|_: Node<'_>| {
        std::thread::sleep(Duration::from_millis(10));
        visits += 1;
        ControlFlow::Continue(())
    }];
    let _ = search.advance(
        &mut search.start(),
        &mut visitors,
        Duration::from_millis(50),
    );
    assert!((1..20).contains(&visits), "{visits}");
}

#[test]
fn a_frontier_may_hold_moves_that_only_weaker_look_aheads_list() {
    let shards = [Shard::WHOLE, Shard::new(1, 3).unwrap()];
    for ((class, max), shard) in SEARCHES
        .into_iter()
        .flat_map(|search| shards.map(|shard| (search, shard)))
    {
        let search = Search::new(class, 0..=max).unwrap().with_shard(shard);
        let mut collectors = vec![Collector {
            breaks_every: 97,
            ..Collector::default()
        }];
        let (mut frontier, mut dropped) = (search.start(), 0);
        while !frontier.is_done() {
            let unpruned = search.clone().without_pruning();
            let _ = unpruned.advance(&mut frontier, &mut collectors, Duration::MAX);
            let stored = frontier.to_string();
            frontier = search.resume(&stored).unwrap();
            dropped += stored.len() - frontier.to_string().len();
            collectors[0].breaks_every *= 2;
            let _ = search.advance(&mut frontier, &mut collectors, Duration::MAX);
        }
        assert!(dropped > 0 && gathered(collectors) == codes(&duals(&search)));
    }
}

#[test]
fn a_frontier_that_holds_two_equivalent_moves_is_refused() {
    let search = Search::new(Class::Fullerenes, 0..=24).unwrap();
    let (mut walker, mut real) = (search.walker(), Vec::new());
    walker.begin(0, &search.roots[0]);
    reference::list_moves(walker.view(), Class::Fullerenes, 2, &mut real);
    let resumes = |step: &&Move| search.resume(&format!("0::{:x}", step.code())).is_ok();
    assert_eq!((real.len(), real.iter().filter(resumes).count()), (60, 1));
}

#[test]
fn a_frontier_from_elsewhere_is_refused() {
    let search = Search::new(Class::Fullerenes, 0..=60).unwrap();
    for text in [
        "",
        "x",
        "99",
        "0:",
        "0::1ffff",
        "0:ffffffff:10000",
        "0::10000:1",
        "0;;1",
    ] {
        assert_eq!(search.resume(text), Err(SearchError::BadFrontier), "{text}");
    }
}

#[test]
fn a_subtree_is_its_graph_and_the_deeper_ones_that_follow() {
    let search = Search::new(Class::Fullerenes, 0..=52).unwrap();
    let mut walk = Vec::new();
    let _ = search.run(&mut |node: Node<'_>| {
        walk.push((node.depth(), node.view().to_dual()));
        ControlFlow::Continue(())
    });
    for (place, (depth, top)) in walk.iter().enumerate().take(40) {
        let (mut frontier, mut collectors) = (search.below(top).unwrap(), [Collector::default()]);
        assert!(
            search
                .advance(&mut frontier, &mut collectors, Duration::MAX)
                .is_continue()
                && frontier.is_done()
        );
        let deeper = walk[place + 1..]
            .iter()
            .take_while(|(other, _)| other > depth);
        assert!(
            collectors[0]
                .found
                .iter()
                .eq([top].into_iter().chain(deeper.map(|(_, dual)| dual)))
        );
    }
}

#[test]
fn the_shards_of_a_subtree_add_up_to_it() {
    let subtree = |search: &Search, top: &PlaneGraph| {
        let text = search.below(top).unwrap().to_string();
        let (mut frontier, mut collectors) =
            (search.resume(&text).unwrap(), vec![Collector::default()]);
        let _ = search.advance(&mut frontier, &mut collectors, Duration::MAX);
        collectors
    };
    for (class, max) in SEARCHES {
        let search = Search::new(class, 0..=max).unwrap();
        let all = duals(&search);
        for top in all.iter().step_by(all.len() / 40) {
            let shards =
                (0..3).map(|index| search.clone().with_shard(Shard::new(index, 3).unwrap()));
            let parts = shards.flat_map(|shard| subtree(&shard, top));
            assert!(gathered(parts.collect()) == gathered(subtree(&search, top)));
        }
    }
}

#[test]
fn impossible_searches_are_refused() {
    assert_eq!(
        Search::new(Class::Ipr, 0..=502).unwrap_err(),
        SearchError::TooLarge { order: 502 }
    );
    let (min, max) = (62, 60);
    assert_eq!(
        Search::new(Class::Ipr, min..=max).unwrap_err(),
        SearchError::EmptyRange { min, max }
    );
    for text in ["2/2", "0/0", "1", "-1/4", "1/2/3"] {
        assert_eq!(text.parse::<Shard>(), Err(SearchError::BadShard));
    }
}
