//! The paths that correct code and correct figures never take.

use std::fs::File;
use std::path::Path;

use fullerite_generator::{Class, Node};
use fullerite_graph::formats::Reader;

use super::barnette::{Barnette, CycleTally};
use super::spiral::{Spiral, SpiralTally};
use super::symmetric::{report_witness, search};
use super::{built_in, counting};
use crate::check::Check;
use crate::engine::report::Report;
use crate::engine::witnesses::WitnessFiles;
use crate::engine::{Product, Run};
use crate::files::Files;
use crate::outcome::{Outcome, Status};
use crate::published::{Column, Published};
use crate::question::{Question, Size};
use crate::state::{Job, State, whole};
use crate::stop::Stop;
use crate::storage::Storage;

fn up_to(command: &str, class: Class, max: usize) -> Job {
    Job::new(command, class, class.first_size()..=max)
}

/// The job's question, compared with figures of which one is changed.
fn with_figure(job: &Job, column: Column, n: usize, figure: u64) -> Question {
    let mut question = built_in(job).unwrap();
    question.published = Box::leak(Box::new(Published::with(column, n, figure)));
    question
}

/// The outcome, and the rows that are not `match`.
fn run(job: Job, question: &Question, out: Option<&Path>) -> (Outcome, Vec<String>) {
    let csv = tempfile::NamedTempFile::new().unwrap();
    let output = Files::default().out(Some(csv.path())).unwrap();
    let run = Run {
        report: Report::new(output, &job, question).unwrap(),
        state: State::new(job, whole()),
        question,
        workers: question.workers(2),
        witnesses: WitnessFiles::open(&mut Files::default(), out, question).unwrap(),
        product: Product::Rows,
        storage: Storage::default(),
        stop: Stop::default(),
    };
    let outcome = run.finish().unwrap();
    let csv = std::fs::read_to_string(csv).unwrap();
    let rows = csv.lines().skip(1);
    let rows = rows.filter(|row| !row.ends_with(",match"));
    (outcome, rows.map(str::to_owned).collect())
}

fn saved_orders(path: &Path) -> Vec<usize> {
    let graphs = Reader::new(File::open(path).unwrap()).unwrap();
    let graphs = graphs.map(|graph| graph.unwrap().to_simple().vertex_count());
    graphs.collect()
}

#[test]
fn a_wrong_published_figure_is_a_mismatch() {
    use {Class::*, Column as C};
    let cases = [
        ("counts", Fullerenes, C::Fullerenes, 2, "30,fullerenes,3,2,"),
        ("counts", Fullerenes, C::Fullerenes, 4, "30,fullerenes,3,4,"),
        ("counts", Ipr, C::Ipr, 1, "30,ipr,0,1,"),
        ("counts", Barnette, C::MinFace3, 0, "30,min_face_3,"),
        ("barnette", Barnette, C::MinFace3, 0, "30,"),
        ("barnette", Barnette, C::MinFace4, 0, "30,"),
        ("barnette", Barnette, C::Fullerenes, 0, "30,"),
        ("spiral", Fullerenes, C::Fullerenes, 0, "30,all,3,0,0,,"),
        (
            "spiral",
            Fullerenes,
            C::NoPentagonSpiral,
            1,
            "30,all,3,0,0,,",
        ),
        ("spiral", Fullerenes, C::NoSpiral, 1, "30,all,3,0,0,,"),
    ];
    for (command, class, column, figure, start) in cases {
        let job = up_to(command, class, 32);
        let (outcome, rows) = run(job.clone(), &with_figure(&job, column, 30, figure), None);
        assert_eq!(outcome, Outcome::Contradiction, "{column:?}");
        assert_eq!(rows.len(), 1, "{rows:?}");
        assert!(rows[0].starts_with(start) && rows[0].ends_with(",mismatch"));
    }
}

#[test]
fn a_status_claims_no_more_than_was_computed() {
    let status = |n, fullerenes, is_complete| {
        let state = State::new(up_to("counts", Class::Fullerenes, 500), whole());
        let size = Size {
            is_complete,
            ..counting().size(&state, n)
        };
        size.compare(&[(Column::Fullerenes, fullerenes)])
    };
    assert_eq!(status(60, 1812, true), Status::Match);
    assert_eq!(status(60, 1812, false), Status::Partial);
    assert_eq!(status(60, 1813, false), Status::Mismatch);
    assert_eq!(status(402, 7, true), Status::Unpublished);
    assert_eq!(status(402, 7, false), Status::Partial);
}

/// Whether the graph is one of the two fullerenes with 28 vertices.
fn is_c28(node: Node<'_>) -> bool {
    (node.order(), node.smallest_face()) == (28, 5)
}

struct NoCycleAt28;

impl Check for NoCycleAt28 {
    type Tally = CycleTally;

    fn holds(&mut self, node: Node<'_>, tally: &mut CycleTally) -> bool {
        tally.enter(!is_c28(node))
    }
}

struct NoSpiralAt28;

impl Check for NoSpiralAt28 {
    type Tally = SpiralTally;

    fn holds(&mut self, node: Node<'_>, tally: &mut SpiralTally) -> bool {
        tally.no_spiral += u64::from(is_c28(node));
        !is_c28(node)
    }
}

#[test]
fn a_graph_without_a_cycle_is_saved_and_the_run_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.planar");
    let job = up_to("barnette", Class::Barnette, 40);
    let question = Question::new(|| NoCycleAt28, Barnette);
    let (outcome, rows) = run(job, &question, Some(&out));
    assert_eq!(outcome, Outcome::Contradiction);
    assert_eq!(rows.len(), 1);
    assert!(rows[0].starts_with("28,") && rows[0].ends_with(",2,mismatch"));
    assert_eq!(saved_orders(&out), [28, 28]);
}

#[test]
fn a_fullerene_without_a_spiral_is_saved_and_named() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.planar");
    let job = up_to("spiral", Class::Fullerenes, 40);
    let question = Question::new(|| NoSpiralAt28, Spiral);
    let (outcome, rows) = run(job, &question, Some(&out));
    assert_eq!(outcome, Outcome::Contradiction);
    let name = "D2-[1,2,3,4,5,7,10,12,13,14,15,16]-C28-fullerene";
    assert_eq!(rows, [format!("28,all,2,0,2,\"{name}\",mismatch")]);
    assert_eq!(saved_orders(&out), [28, 28]);
}

#[test]
fn a_symmetric_witness_against_the_published_figures_is_a_mismatch() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.planar");
    let mut job = up_to("spiral", Class::Fullerenes, 380);
    job.min = 380;
    let csv = folder.path().join("csv");
    let output = Files::default().out(Some(&csv)).unwrap();
    let question = with_figure(&job, Column::NoSpiral, 380, 0);
    let files = WitnessFiles::open(&mut Files::default(), Some(&out), &question).unwrap();
    let outcome = report_witness(&job, &question, output, files, |n| {
        search(n, Stop::default())
    })
    .unwrap();
    assert_eq!(outcome, Some(Outcome::Contradiction));
    assert!(std::fs::read(csv).unwrap().ends_with(b",mismatch\n"));
    assert_eq!(saved_orders(&out), [380]);
}
