//! The per-thread checker. Its certificates keep it right, so these tests watch the stages: a fault
//! in the finder shows as graphs that fall through to a slower one.

use std::ops::ControlFlow;

use fullerite_barnette::{Checker, Stage, Statistics};
use fullerite_generator::{Class, Node, Search, Visitor};
use fullerite_graph::simple::SimpleGraph;
use fullerite_graph::{DualTable, Face, Growth};
use fullerite_spiral::Spiral;

struct Checking(Checker);

impl Visitor for Checking {
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        assert!(self.0.check(node.view(), node.depth(), node.growth()));
        ControlFlow::Continue(())
    }

    fn pass(&mut self, node: Node<'_>) {
        self.0.follow(node.view(), node.depth(), node.growth());
    }
}

#[test]
fn nearly_every_cycle_comes_from_the_parent() {
    let mut checking = Checking(Checker::new());
    let _ = Search::new(Class::Barnette, 54..=56)
        .unwrap()
        .run(&mut checking);
    let statistics = checking.0.take_statistics();
    let share = |stage| statistics.decided_by(stage) as f64 / statistics.graphs() as f64;
    assert!(
        share(Stage::Inherited) > 0.6 && share(Stage::Built) < 0.0002,
        "{statistics}"
    );
    assert_eq!(statistics.decided_by(Stage::Exact), 0);
    assert_eq!(checking.0.take_statistics().graphs(), 0);
}

#[test]
fn wrong_hints_change_no_answer() {
    let (mut checker, mut random) = (Checker::new(), fastrand::Rng::with_seed(1));
    let _ = Search::new(Class::Barnette, 0..=44)
        .unwrap()
        .run(&mut |node: Node<'_>| {
            let faces = node.view().face_count();
            let tips = [(); 2].map(|()| Face(random.u16(..faces as u16 + 2)));
            let parent_faces = random.usize(faces - 4..=faces + 1);
            let growth = Growth {
                parent_faces,
                tips: random.bool().then_some(tips),
            };
            assert!(checker.check(node.view(), node.depth(), Some(growth)));
            ControlFlow::Continue(())
        });
    assert_eq!(checker.take_statistics().decided_by(Stage::Exact), 0);
}

#[test]
fn thin_tubes_are_decided_at_every_length() {
    let mut checker = Checker::new();
    for faces in (12..=262).step_by(5) {
        let pentagons: Vec<usize> = (1..=6).chain(faces - 5..=faces).collect();
        let spiral = Spiral::parse(&format!("{pentagons:?}"), Some(2 * faces - 4)).unwrap();
        let thinnest = (1..faces).flat_map(|f| (f.saturating_sub(3)..f).map(move |g| (f, g)));
        let thinnest = SimpleGraph::from_edges(faces, thinnest)
            .unwrap()
            .embed()
            .unwrap();
        for dual in [spiral.wind_up().unwrap(), thinnest] {
            assert!(checker.check(DualTable::new(&dual).unwrap().view(), 0, None));
        }
    }
    // Four have too many faces for a forest, and the thinnest have very few cycles to find.
    let statistics = checker.take_statistics();
    assert!(
        (4..10).contains(&statistics.decided_by(Stage::Exact)),
        "{statistics}"
    );
}

#[test]
fn merged_statistics_add_up_and_keep_the_slowest() {
    let parts = [20, 44, 30].map(|n| {
        let mut checking = Checking(Checker::new());
        let _ = Search::new(Class::Barnette, n..=n)
            .unwrap()
            .run(&mut checking);
        checking.0.take_statistics()
    });
    let mut whole = Statistics::default();
    assert_eq!(whole.to_string(), "No graph was checked.");
    parts.iter().for_each(|part| whole.merge(part.clone()));
    let steps = |statistics: &Statistics| statistics.slowest().unwrap().steps;
    assert_eq!(
        whole.graphs(),
        parts.iter().map(Statistics::graphs).sum::<u64>()
    );
    assert_eq!(Some(steps(&whole)), parts.iter().map(steps).max());
    assert!(whole.to_string().contains("% inherited"), "{whole}");
}
