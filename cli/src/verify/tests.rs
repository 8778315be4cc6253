//! The paths that correct code and correct figures never take.

use std::fs::File;
use std::path::Path;

use fullerite_generator::Node;
use fullerite_graph::formats::Reader;

use super::crew::{self, Check, Crew};
use super::findings::Tally;
use super::job::{Job, Question, whole};
use super::record::Record;
use super::report::{Report, compare};
use super::run::Run;
use super::safekeeping::Safekeeping;
use super::symmetric::find_witness;
use super::witnesses::WitnessFiles;
use crate::common::{Class, Files, Outcome, Status, Stop};
use fullerite_runs::published::{Column, Published};

/// The outcome, and the rows that are not `match`.
fn run(
    job: Job,
    crew: Box<dyn Crew>,
    published: &Published,
    out: Option<&Path>,
) -> (Outcome, Vec<String>) {
    let csv = tempfile::NamedTempFile::new().unwrap();
    let output = Files::default().out(Some(csv.path())).unwrap();
    let run = Run {
        record: Record::new(job, whole()),
        crew,
        report: Report::new(output, job, published).unwrap(),
        witnesses: WitnessFiles::open(out).unwrap(),
        safekeeping: Safekeeping::default(),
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
    use {Class::*, Column as C, Question as Q};
    let cases = [
        (
            Q::Counts,
            Fullerenes,
            C::Fullerenes,
            2,
            "30,fullerenes,3,2,",
        ),
        (
            Q::Counts,
            Fullerenes,
            C::Fullerenes,
            4,
            "30,fullerenes,3,4,",
        ),
        (Q::Counts, Ipr, C::Ipr, 1, "30,ipr,0,1,"),
        (Q::Counts, Barnette, C::MinFace3, 0, "30,min_face_3,"),
        (Q::Barnette, Barnette, C::MinFace3, 0, "30,"),
        (Q::Barnette, Barnette, C::MinFace4, 0, "30,"),
        (Q::Barnette, Barnette, C::Fullerenes, 0, "30,"),
        (Q::Spiral, Fullerenes, C::Fullerenes, 0, "30,all,3,0,0,,"),
        (
            Q::Spiral,
            Fullerenes,
            C::NoPentagonSpiral,
            1,
            "30,all,3,0,0,,",
        ),
        (Q::Spiral, Fullerenes, C::NoSpiral, 1, "30,all,3,0,0,,"),
    ];
    for (question, class, column, figure, start) in cases {
        let published = Published::with(column, 30, figure);
        let crew = crew::for_question(question, 2);
        let (outcome, rows) = run(Job::up_to(question, class, 32), crew, &published, None);
        assert_eq!(outcome, Outcome::Contradiction, "{column:?}");
        assert_eq!(rows.len(), 1, "{rows:?}");
        assert!(rows[0].starts_with(start) && rows[0].ends_with(",mismatch"));
    }
}

#[test]
fn a_status_claims_no_more_than_was_computed() {
    let status = |n, fullerenes, is_complete| {
        let tally = Tally {
            fullerenes,
            ..Tally::default()
        };
        let columns = Column::of(Class::Fullerenes);
        compare(Published::built_in(), columns, n, &tally, is_complete)
    };
    assert_eq!(status(60, 1812, true), Status::Match);
    assert_eq!(status(60, 1812, false), Status::Partial);
    assert_eq!(status(60, 1813, false), Status::Mismatch);
    assert_eq!(status(402, 7, true), Status::Unpublished);
    assert_eq!(status(402, 7, false), Status::Partial);
}

/// Finds no cycle and no spiral in the two fullerenes with 28 vertices.
#[derive(Default)]
struct FailsAt28<const IS_SPIRAL: bool>;

impl<const IS_SPIRAL: bool> Check for FailsAt28<IS_SPIRAL> {
    fn holds(&mut self, node: Node<'_>, tally: &mut Tally) -> bool {
        let holds = (node.order(), node.smallest_face()) != (28, 5);
        match (IS_SPIRAL, holds) {
            (true, _) => tally.no_spiral += u64::from(!holds),
            (false, true) => tally.hamiltonian += 1,
            (false, false) => tally.non_hamiltonian += 1,
        }
        holds
    }
}

#[test]
fn a_graph_without_a_cycle_is_saved_and_the_run_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.planar");
    let job = Job::up_to(Question::Barnette, Class::Barnette, 40);
    let crew = crew::for_check::<FailsAt28<false>>(2);
    let (outcome, rows) = run(job, crew, Published::built_in(), Some(&out));
    assert_eq!(outcome, Outcome::Contradiction);
    assert_eq!(rows.len(), 1);
    assert!(rows[0].starts_with("28,") && rows[0].ends_with(",2,mismatch"));
    assert_eq!(saved_orders(&out), [28, 28]);
}

#[test]
fn a_fullerene_without_a_spiral_is_saved_and_named() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.planar");
    let job = Job::up_to(Question::Spiral, Class::Fullerenes, 40);
    let crew = crew::for_check::<FailsAt28<true>>(2);
    let (outcome, rows) = run(job, crew, Published::built_in(), Some(&out));
    assert_eq!(outcome, Outcome::Contradiction);
    let name = "D2-[1,2,3,4,5,7,10,12,13,14,15,16]-C28-fullerene";
    assert_eq!(rows, [format!("28,all,2,0,2,\"{name}\",mismatch")]);
    assert_eq!(saved_orders(&out), [28, 28]);
}

#[test]
fn a_symmetric_witness_against_the_published_figures_is_a_mismatch() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.planar");
    let mut job = Job::up_to(Question::Spiral, Class::Fullerenes, 380);
    job.min = 380;
    let csv = folder.path().join("csv");
    let output = Files::default().out(Some(&csv)).unwrap();
    let mut files = WitnessFiles::open(Some(&out)).unwrap();
    let published = Published::with(Column::NoSpiral, 380, 0);
    let outcome = find_witness(job, output, &mut files, &published).unwrap();
    assert_eq!(outcome, Some(Outcome::Contradiction));
    assert!(std::fs::read(csv).unwrap().ends_with(b",mismatch\n"));
    assert_eq!(saved_orders(&out), [380]);
}
